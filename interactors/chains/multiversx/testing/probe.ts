import { contract } from "../../../../sandbox/testing/wat.ts";

/** Handle -1 is the first argument, an address, and handle -2 the second, an endpoint. */
const READ = "(drop (mBufferGetArgument #0 #-1)) (drop (mBufferGetArgument #1 #-2))";
const NONE = "(mBufferNew)";
const ISSUE_ARGUMENTS = String.raw`@'\ff\ff\ff\fe\ff\ff\ff\fe'`;
/** Receiver, count, token, nonce and amount. */
const PAYOUT_ARGUMENTS = String.raw`@'\ff\ff\ff\ff\ff\ff\ff\fb\ff\ff\ff\fe\ff\ff\ff\f8\ff\ff\ff\f9'`;
/** Reads a small big-endian handle from memory. */
const HANDLE_AT = "(func $handleAt (param i32) (result i32) (i32.load8_u offset=3 (local.get 0)))";

/** A contract that takes any payment, and calls and pays others in each of the ways that matter to a client. */
export const PROBE = contract(
  "multiversx",
  {
    upgrade: "",
    answer: "(smallIntFinishUnsigned #42L) (finish '')",
    fail: "(signalError 'wrong token')",
    sync: `${READ} (drop (managedExecuteOnDestContext #20000000L #-1 %0 #-2 ${NONE} #-3))`,
    promise: `${READ} (drop (managedCreateAsyncCall #-1 %0 #-2 ${NONE} 'done' 'done' #20000000L #0L ${NONE}))`,
    done: "",
    issue: `${READ} (bigIntGetCallValue #-4) (managedAsyncCall #-1 #-4 @'issueSemiFungible' ${ISSUE_ARGUMENTS})`,
    callBack: "(drop (mBufferGetArgument #1 #-1)) (drop (mBufferStorageStore @'token' #-1))",
    token: "(drop (mBufferStorageLoad @'token' #-1)) (drop (mBufferFinish #-1))",
    payOut: `(drop (mBufferGetArgument #0 #-1)) (drop (mBufferSetBytes #-5 '\\01'))
    (managedGetMultiESDTCallValue #-6) (drop (mBufferGetByteSlice #-6 #0 #4 #0)) (drop (mBufferGetByteSlice #-6 #12 #4 #4))
    (drop (mBufferFromBigIntUnsigned #-7 (call $handleAt #4))) (drop (mBufferSetBytes #-8 ''))
    (drop (mBufferSetBytes #-2 '')) (drop (mBufferAppend #-2 (call $handleAt #0))) (managedSCAddress #-3)
    (drop (managedCreateAsyncCall #-3 %0 @'MultiESDTNFTTransfer' ${PAYOUT_ARGUMENTS} 'done' 'bounced' #600000L #0L ${NONE}))`,
    bounced: "(drop (mBufferStorageStore @'token' @'bounced'))",
    forward: `(drop (mBufferGetArgument #0 #-1)) (managedGetMultiESDTCallValue #-2)
    (drop (managedMultiTransferESDTNFTExecute #-1 #-2 #0L ${NONE} ${NONE}))`,
  },
  HANDLE_AT,
);
