/** The sandbox lacks a feature of the real chain. This does not mean that the contract is at fault. */
export class UnsupportedError extends Error {
  override readonly name = "UnsupportedError";
  constructor(feature: string) {
    super(`the sandbox does not implement ${feature}`);
  }
}

/** An input that is invalid on any chain, or a corrupt snapshot. */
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

/** A revert. It unwinds the contract and is converted to a failed `Outcome`, so users never catch one. */
export class VmFailure extends Error {
  override readonly name = "VmFailure";
  readonly kind: FailureKind;
  readonly detail: string | undefined;
  /** What a calling contract fails with: once code has run, the VM passes on only the kind of failure. */
  messageToCaller: string;
  /** The call failed before the VM had taken its gas, so its caller keeps that. */
  beforeStart = false;

  constructor(kind: FailureKind, message: string, detail?: string) {
    super(message);
    this.kind = kind;
    this.detail = detail;
    this.messageToCaller = message;
  }
}

/** Reverts with "execution failed", the return code of a host function's errors. */
export function fail(message: string, detail?: string): never {
  throw new VmFailure("executionFailed", message, detail);
}

/** Reverts with "user error", the return code that MultiversX's protocol gives a user's own transaction. */
export function revert(message: string, detail?: string): never {
  throw new VmFailure("userError", message, detail);
}

export function beforeStart<T>(error: T): T {
  if (error instanceof VmFailure) error.beforeStart = true;
  return error;
}
