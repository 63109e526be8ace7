import type { Output } from "../host.ts";
import { progressBar } from "./layout.ts";

const CLEAR_LINE = "\r\u001b[K";

/** One line that is redrawn in place. It prints nothing unless the output is a terminal. */
export class ProgressBar {
  readonly #output: Output;
  readonly #total: number;

  constructor(output: Output, total: number) {
    this.#output = output;
    this.#total = total;
  }

  show(done: number): void {
    const bar = progressBar(BigInt(done), BigInt(this.#total));
    if (this.#output.isTTY) this.#output.write(`${CLEAR_LINE}${bar}  ${done} of ${this.#total}`);
  }

  clear(): void {
    if (this.#output.isTTY) this.#output.write(CLEAR_LINE);
  }
}
