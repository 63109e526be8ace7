import { contract } from "../../../../sandbox/testing/wat.ts";

/** Handle 1 is the first argument, an address, and handle 2 the second, an endpoint. */
const READ = "(drop (mBufferGetArgument #0 #1)) (drop (mBufferGetArgument #1 #2))";
const NONE = "(mBufferNew)";
const ISSUE_ARGUMENTS = String.raw`@'\00\00\00\02\00\00\00\02'`;

/** A contract that takes any payment, and calls and pays others in each of the ways that matter to a client. */
export const PROBE = contract("multiversx", {
  upgrade: "",
  answer: "(smallIntFinishUnsigned #42L) (finish '')",
  fail: "(signalError 'wrong token')",
  sync: `${READ} (drop (managedExecuteOnDestContext #20000000L #1 %0 #2 ${NONE} #3))`,
  promise: `${READ} (drop (managedCreateAsyncCall #1 %0 #2 ${NONE} 'done' 'done' #20000000L #0L ${NONE}))`,
  done: "",
  issue: `${READ} (bigIntGetCallValue #4) (managedAsyncCall #1 #4 @'issueSemiFungible' ${ISSUE_ARGUMENTS})`,
  callBack: "(drop (mBufferGetArgument #1 #1)) (drop (mBufferStorageStore @'token' #1))",
  token: "(drop (mBufferStorageLoad @'token' #1)) (drop (mBufferFinish #1))",
  forward: `(drop (mBufferGetArgument #0 #1)) (managedGetMultiESDTCallValue #2)
    (drop (managedMultiTransferESDTNFTExecute #1 #2 #0L ${NONE} ${NONE}))`,
});
