/** The sandbox lacks something that the real chain has. This says nothing about the contract. */
export class UnsupportedError extends Error {
  override readonly name = "UnsupportedError";
  constructor(feature: string) {
    super(`the sandbox does not implement ${feature}`);
  }
}

/** A value that no chain could hold or be sent, or a damaged snapshot. */
export class SandboxInputError extends Error {
  override readonly name = "SandboxInputError";
}

export type FailureKind =
  | "functionNotFound"
  | "functionWrongSignature"
  | "contractNotFound"
  | "userError"
  | "outOfGas"
  | "outOfFunds"
  | "contractInvalid"
  | "upgradeFailed"
  | "executionFailed";

/** A refusal by the chain. It unwinds the contract and becomes an outcome, so users never catch one. */
export class VmFailure extends Error {
  override readonly name = "VmFailure";
  readonly kind: FailureKind;
  readonly detail: string | undefined;
  /** What a calling contract fails with: once code has run, the VM passes on only the kind of failure. */
  messageToCaller: string;

  constructor(kind: FailureKind, message: string, detail?: string) {
    super(message);
    this.kind = kind;
    this.detail = detail;
    this.messageToCaller = message;
  }
}

/** Fails the way a host function does. */
export function fail(message: string, detail?: string): never {
  throw new VmFailure("executionFailed", message, detail);
}

/** Fails the way MultiversX's protocol does, with the code that a user's own transaction gets. */
export function refuse(message: string, detail?: string): never {
  throw new VmFailure("userError", message, detail);
}
