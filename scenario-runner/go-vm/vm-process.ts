// The client side of the protocol in engines/vm/protocol.go.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import * as z from "zod";
import type { Environment } from "../../engines/cache.ts";
import type { StepGas } from "../gas/uses.ts";
import type { StepOutcome } from "../result.ts";

const integer = z.string().regex(/^\d+$/).transform(BigInt);
const hexList = z.array(z.string());

const gasSchema = z.object({
  receiver: z.string(),
  function: z.string(),
  used: integer,
  succeeded: z.boolean(),
});

const outcomeSchema = z.object({
  status: z.int(),
  message: z.string(),
  results: hexList,
  logs: z.array(z.object({ address: z.string(), identifier: z.string(), topics: hexList, data: hexList })),
  gasLeft: integer,
  refund: integer,
});

const verdictSchema = z.object({
  passed: z.boolean(),
  message: z.string(),
  unparsed: z.string().optional(),
  gasIgnored: z.boolean(),
  output: z.string(),
});

const reportSchema = z.union([
  z.object({ step: z.int().nonnegative() }),
  z.object({ gas: gasSchema }),
  z.object({ outcome: outcomeSchema }),
  z.object({ read: z.string() }),
  z.object({ verdict: verdictSchema }),
]);

export interface VmRequest {
  /** An absolute path. */
  readonly file: string;
  readonly ignoreGas: boolean;
  /** Whether to report what each step returned. */
  readonly outcomes?: boolean;
}

export interface VmRun {
  /** The index of the last step that began, with external steps flattened. */
  readonly step: number | undefined;
  readonly gas: readonly StepGas[];
  readonly outcomes: readonly StepOutcome[];
  /** If the process ends without reporting a result, `crash` describes the cause as far as it is known. */
  readonly end: z.output<typeof verdictSchema> | { crash: string };
}

/** Go prints the cause of a crash first and then every goroutine's stack, so only the start is kept. */
const MAX_STDERR_LENGTH = 4096;

/** One Go process, which runs scenarios one after another until it is stopped or crashes. */
export class VmProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #lines: AsyncIterator<string>;
  readonly #ended: Promise<string>;
  #errors = "";
  #isReady = true;

  constructor(program: string, environment: Environment) {
    const child = spawn(program, [], { env: environment });
    this.#child = child;
    this.#lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    this.#ended = new Promise((resolve) => {
      child.on("error", (error) => resolve(error.message));
      child.on("close", (status, signal) => resolve(signal ? `signal ${signal}` : `exit status ${status}`));
    });
    // A write only fails if the process has exited, which is detected when its output ends.
    child.stdin.on("error", () => undefined);
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      if (this.#errors.length < MAX_STDERR_LENGTH) this.#errors += text;
    });
  }

  /** Permanently false once a run has ended without reporting a result. */
  get isReady(): boolean {
    return this.#isReady;
  }

  async run(request: VmRequest, readText: (path: string) => string): Promise<VmRun> {
    const gas: StepGas[] = [];
    const outcomes: StepOutcome[] = [];
    let step: number | undefined;
    this.#errors = "";
    this.#isReady = false;
    this.#send(request);
    for (let line = await this.#lines.next(); !line.done; line = await this.#lines.next()) {
      const report = parseReport(line.value);
      if (!report) return { step, gas, outcomes, end: { crash: `it sent ${line.value.slice(0, 200)}` } };
      if ("step" in report) step = report.step;
      else if ("gas" in report) gas.push({ ...report.gas, step: step ?? 0 });
      else if ("outcome" in report) outcomes.push({ ...report.outcome, step: step ?? 0 });
      else if ("read" in report) this.#send(readText(report.read));
      else {
        this.#isReady = true;
        return { step, gas, outcomes, end: report.verdict };
      }
    }
    const how = await this.#ended;
    const cause = /^(?:panic|fatal error|SIG[A-Z]+): .*/m.exec(this.#errors) ?? /\S.*/.exec(this.#errors);
    return { step, gas, outcomes, end: { crash: cause ? `${how}, ${cause[0]}` : how } };
  }

  async stop(): Promise<void> {
    this.#child.kill("SIGKILL");
    await this.#ended;
  }

  #send(value: VmRequest | string): void {
    this.#child.stdin.write(`${JSON.stringify(value)}\n`);
  }
}

function parseReport(line: string): z.output<typeof reportSchema> | undefined {
  try {
    return reportSchema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}
