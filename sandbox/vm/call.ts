import type { Payment } from "../types.ts";

/** A call that runs once the function that made it has returned. */
export interface AsyncCall {
  readonly to: string;
  readonly value: bigint;
  /** `function@hex@hex…`, which the VM reads only when it makes the call. */
  readonly data: string;
  readonly gas: bigint;
  /** Set aside for the callback. */
  readonly lockedGas: bigint;
  /** Names of the caller's functions, or "" for none. */
  readonly onSuccess: string;
  readonly onError: string;
  readonly closure: Uint8Array;
}

export interface Callback {
  readonly closure: Uint8Array;
  /** The caller of the function that made the async call. A payment to it counts as a back transfer. */
  readonly firstCaller: string;
  readonly backTransfers: readonly Payment[];
}

/** What a caller gets from a call that succeeded. */
export interface CallResult {
  readonly results: Uint8Array[];
  readonly backTransfers: readonly Payment[];
  readonly gasLeft: bigint;
}

/** A function's results, and the async calls that it registered. */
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
  /** Absent for a transaction's own call, which gets the whole gas limit. */
  readonly gas?: bigint;
  /** This is an asynchronous call or a callback, or runs inside one. */
  readonly withinAsync?: boolean;
  readonly callback?: Callback;
  /** Set for a same-context call: the address whose code runs, and the output shared with the caller. */
  readonly library?: { readonly address: string; readonly output: Output };
}
