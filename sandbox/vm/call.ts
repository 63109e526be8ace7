import type { Payment } from "../types.ts";

/** A call that runs once the function that made it has returned. */
export interface AsyncCall {
  readonly to: string;
  readonly value: bigint;
  /** `function@hex@hex…`, which the VM reads only when it makes the call. */
  readonly data: string;
  readonly gas: bigint;
  /** Names of the caller's functions, or "" for none. */
  readonly onSuccess: string;
  readonly onError: string;
  readonly closure: Uint8Array;
}

export interface Callback {
  readonly closure: Uint8Array;
  /** Who called the function that made the asynchronous call. Paying it counts as paying back. */
  readonly firstCaller: string;
  readonly backTransfers: readonly Payment[];
}

/** What a caller gets from a call that succeeded. */
export interface Answer {
  readonly results: Uint8Array[];
  readonly backTransfers: readonly Payment[];
}

/** What a function leaves behind. */
export interface Output {
  readonly results: Uint8Array[];
  readonly asyncCalls: AsyncCall[];
}

/** One run of one function of a contract. The caller moves its payments. */
export interface Call {
  readonly from: string;
  readonly to: string;
  readonly func: string;
  readonly args: readonly Uint8Array[];
  readonly payments: readonly Payment[];
  /** The code to run, when the VM itself runs `init` or `upgrade`. The account gets it only afterwards. */
  readonly install?: { readonly code: Uint8Array; readonly codeHash: string };
  /** What `getGasLeft` answers, if a contract passed on less than the transaction's limit. */
  readonly gas?: bigint;
  /** This is an asynchronous call or a callback, or runs inside one. */
  readonly withinAsync?: boolean;
  readonly callback?: Callback;
  /** In a call on the same context: whose code runs, and the output that it shares with its caller. */
  readonly library?: { readonly address: string; readonly output: Output };
}
