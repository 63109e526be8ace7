// Shared by the functions of the ESDT system contract.

import { Arguments } from "../builtins/built-in.ts";
import { runBuiltIn } from "../builtins/index.ts";
import { ESDT_SYSTEM_CONTRACT } from "../builtins/multiversx/checks.ts";
import { fromName } from "../bytes.ts";
import { revert, VmFailure } from "../errors.ts";
import type { Call } from "../vm/call.ts";
import type { Execution } from "../vm/execution.ts";
import type { TokenRecord } from "../world/records.ts";
import type { World } from "../world/world.ts";

export type SystemFunctions = Readonly<Record<string, (request: Request) => Uint8Array[] | undefined>>;

export function wrongSignature(message: string): never {
  throw new VmFailure("functionWrongSignature", message);
}

export class Request {
  readonly execution: Execution;
  readonly world: World;
  readonly from: string;
  readonly func: string;
  readonly args: Arguments;
  /** In EGLD. */
  readonly value: bigint;

  constructor(execution: Execution, call: Call, value: bigint) {
    this.execution = execution;
    this.world = execution.world;
    this.from = call.from;
    this.func = call.func;
    this.args = new Arguments(call.args);
    this.value = value;
  }

  /** Returns the token named by the first argument, after checking that its owner is calling with no value. */
  ownedToken(): TokenRecord {
    if (this.value !== 0n) throw new VmFailure("outOfFunds", "callValue must be 0");
    const token = this.world.token(this.args.text(0)) ?? revert("no ticker with given name");
    return token.issuer === this.from ? token : revert("can be called by owner only");
  }

  log(identifier: string, topics: readonly (string | Uint8Array)[]): void {
    const bytes = topics.map((topic) => (typeof topic === "string" ? fromName(topic) : topic));
    this.execution.log({ address: this.from, identifier, topics: bytes, data: [] });
  }

  /** Calls a built-in function on an account, with the ESDT system contract as the caller. */
  callBuiltIn(to: string, func: string, args: readonly string[]): void {
    runBuiltIn(this.execution, {
      from: ESDT_SYSTEM_CONTRACT,
      to,
      func,
      args: args.map(fromName),
      payments: [],
    });
  }
}
