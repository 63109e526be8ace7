import { isBuiltIn } from "../builtins/index.ts";
import { fromName, toName, toUnsigned } from "../bytes.ts";
import { isContractAddress } from "../chains/addresses.ts";
import { sendValue } from "../chains/multiversx-transfers.ts";
import type { Transfer } from "../chains/rules.ts";
import { fail, UnsupportedError } from "../errors.ts";
import { requireBuiltInGas, transferPrice } from "../gas/built-in-prices.ts";
import { outOfGas } from "../gas/gas.ts";
import type { Payment } from "../types.ts";
import { joinCallData } from "../vm/async.ts";
import type { Call } from "../vm/call.ts";
import { callDataLength } from "../vm/callbacks.ts";
import { asVmError, callAccount, callPaid, propagateFailure, tryCall } from "../vm/calls.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { isCrossShard, nativePayments, pay, READ_ONLY } from "../vm/payments.ts";
import { FREE_DATA_BYTES } from "./async-calls.ts";
import {
  type CallPointers,
  loadAmount,
  loadList,
  loadTarget,
  managedTarget,
  outgoing,
  type Target,
  totalLength,
} from "./call-arguments.ts";
import { unsigned } from "./integers.ts";
import { readPayments } from "./payment-lists.ts";

/** A contract need not be payable to be paid by the contract that it is calling. */
function isBackTransfer({ call }: Frame, to: string): boolean {
  return to === (call.callback?.firstCaller ?? call.from) && isContractAddress(to);
}

/** Sends EGLD without running any code, even if the data names a function. */
function sendPlain(
  frame: Frame,
  to: string,
  amount: bigint,
  data: string,
  gas: bigint,
  call?: Target,
): number {
  const { execution, world } = frame;
  const from = frame.call.to;
  frame.gas.persist(data.length);
  if (isBuiltIn(world.chain, data.split("@", 1)[0] ?? "")) fail("transfer value on esdt call");
  if (execution.readOnly) return amount === 0n && data === "" && gas === 0n ? 0 : fail(READ_ONLY);
  // The standalone VM only credits an account in another shard. On a chain, a contract there can run or refuse.
  const crossShard =
    !execution.standaloneVm && isCrossShard(world, { from, to }) && frame.rules.isContract(world, to);
  const back = data === "" && isBackTransfer(frame, to);
  const payments = nativePayments(world, amount);
  // If gas is attached, even a back transfer needs a payable receiver.
  const type = back && gas === 0n ? "BackTransfer" : "DirectCall";
  const transfer: Transfer = { from, to, payments, type, crossShard };
  for (const log of asVmError(() => pay(execution, transfer, () => [sendValue(world, transfer, amount)]))) {
    const words =
      call && gas !== 0n && isContractAddress(to)
        ? [fromName("TransferAndExecute"), fromName(call.func), ...call.args]
        : [fromName(back ? "BackTransfer" : "DirectCall"), fromName(data)];
    execution.countedLog({ ...log, data: words });
  }
  if (crossShard) execution.outbox.push({ transfer: { ...transfer, ...(call && { call }) }, gas });
  execution.sentTransfers.push(data === "" ? transfer : { ...transfer, call: { func: data, args: [] } });
  return 0;
}

function sendValueAndCall(frame: Frame, target: Target, amount: bigint, gas: bigint): number {
  const { execution, world, rules } = frame;
  const { to, func, args } = target;
  if (isBuiltIn(world.chain, func)) fail("nil esdt data");
  if (func === "" || !rules.isContract(world, to) || world.shard(to) !== world.shard(frame.call.to)) {
    // The gas leaves with the payment, whether or not there is anything to run.
    frame.gas.reserve(unsigned(gas));
    return func === ""
      ? sendPlain(frame, to, amount, "", gas)
      : sendPlain(frame, to, amount, joinCallData(func, args), gas, target);
  }
  const call = outgoing(frame, target, amount, gas);
  frame.receive(propagateFailure(() => callAccount(execution, call, "TransferAndExecute")));
  return 0;
}

/** Moves the tokens, and returns the call that is to follow, if any. */
function sendTokens(
  frame: Frame,
  target: Target,
  payments: readonly Payment[],
  gas: bigint,
): Call | undefined {
  const { execution, world, rules } = frame;
  const { to, func, args } = target;
  const executes = func !== "" && rules.isContract(world, to);
  if (executes && isBuiltIn(world.chain, func)) throw new UnsupportedError(`tokens sent along with ${func}`);
  const plainType = isBackTransfer(frame, to) ? "BackTransfer" : "DirectCall";
  const transfer: Transfer = {
    from: frame.call.to,
    to,
    payments,
    type: executes ? "TransferAndExecute" : plainType,
    crossShard: isCrossShard(world, { from: frame.call.to, to }),
    ...(func !== "" && { call: { func, args } }),
  };
  const { crossShard } = transfer;
  const call = outgoing(frame, target, 0n, gas);
  const price = transferPrice(world, transfer, execution.schedule);
  execution.chargeOutputCopy();
  requireBuiltInGas(price, frame.gas.left());
  for (const log of pay(execution, transfer, rules.transferTokens)) execution.log(log);
  execution.sentTransfers.push(transfer);
  frame.gas.use(price);
  if (func !== "" && (crossShard || !executes))
    frame.gas.persist(Math.max(0, callDataLength(target) - FREE_DATA_BYTES));
  // The gas for the call also pays for the transfer.
  const rest = executes ? (call.gas ?? 0n) - BigInt(price) : 0n;
  if (rest < 0n || rest > frame.gas.left()) throw outOfGas("a transfer has too little gas for its call");
  if (!crossShard) return executes ? { ...call, payments, gas: rest } : undefined;
  frame.gas.reserve(rest);
  execution.outbox.push({ transfer, gas: rest });
  return undefined;
}

type TokenSender = (frame: Frame, target: Target, payments: readonly Payment[], gas: bigint) => number;

function chargeTransfers({ gas }: Frame, { length }: readonly Payment[]): void {
  gas.use(gas.prices.transfer * length);
}

const revertOnFailure: TokenSender = (frame, ...rest) => {
  chargeTransfers(frame, rest[1]);
  const call = propagateFailure(() => sendTokens(frame, ...rest));
  if (call) frame.receive(propagateFailure(() => callPaid(frame.execution, call)));
  return 0;
};

const returnOnFailure: TokenSender = (frame, ...rest) => {
  const { execution } = frame;
  chargeTransfers(frame, rest[1]);
  let call: Call | undefined;
  const failure = tryCall(execution, () => {
    call = sendTokens(frame, ...rest);
    if (call) frame.receive(callPaid(execution, call));
  });
  // The VM logs the failure of a call, but not that of the transfer before it.
  if (failure && !call) execution.caughtFailures.pop();
  return failure ? 1 : 0;
};

function managed(send: TokenSender): Hook {
  return (frame: Frame, to: number, list: number, gas: bigint, func: number, args: number): number =>
    send(frame, managedTarget(frame, to, func, args), readPayments(frame, list), gas);
}

function sendOneToken(
  frame: Frame,
  to: number,
  token: number,
  length: number,
  value: number,
  nonce: bigint,
  gas: bigint,
  ...rest: CallPointers
): number {
  const payment = {
    token: frame.memory.name(token, length),
    nonce: unsigned(nonce),
    amount: loadAmount(frame, value),
  };
  return revertOnFailure(frame, loadTokenTarget(frame, to, ...rest), [payment], gas);
}

/** The pointer-based token transfers charge for the call's arguments a second time. */
function loadTokenTarget(frame: Frame, to: number, ...rest: CallPointers): Target {
  const target = loadTarget(frame, to, ...rest);
  frame.gas.copy(totalLength(target.args));
  return target;
}

export const transferHooks: Hooks = {
  managedTransferValueExecute: (
    frame,
    to: number,
    value: number,
    gas: bigint,
    func: number,
    args: number,
  ): number => sendValueAndCall(frame, managedTarget(frame, to, func, args), frame.bigInts.get(value), gas),
  managedMultiTransferESDTNFTExecute: managed(revertOnFailure),
  managedMultiTransferESDTNFTExecuteWithReturn: managed(returnOnFailure),
  managedMultiTransferKDANFTExecute: managed(revertOnFailure),
  // A node allows it only to the contracts in its configuration.
  managedMultiTransferESDTNFTExecuteByUser: (): never => fail("opcode is not allowed"),

  transferValue: (frame, to: number, value: number, data: number, length: number): number =>
    sendPlain(frame, frame.memory.address(to), loadAmount(frame, value), frame.memory.name(data, length), 0n),
  transferValueExecute: (frame, to: number, value: number, gas: bigint, ...rest: CallPointers): number =>
    sendValueAndCall(frame, loadTarget(frame, to, ...rest), loadAmount(frame, value), gas),
  transferESDTNFTExecute: sendOneToken,
  transferESDTExecute: (
    frame,
    to: number,
    token: number,
    length: number,
    value: number,
    gas: bigint,
    ...rest: CallPointers
  ): number => sendOneToken(frame, to, token, length, value, 0n, gas, ...rest),
  multiTransferESDTNFTExecute(
    frame,
    to: number,
    count: number,
    lengths: number,
    items: number,
    gas: bigint,
    ...rest: CallPointers
  ): number {
    if (count === 0) fail("failed transfer");
    const target = loadTokenTarget(frame, to, ...rest);
    const fields = loadList(frame, count * 3, lengths, items);
    const field = (index: number): Uint8Array => fields[index] ?? fail("failed transfer");
    const payments = Array.from({ length: count }, (_, index) => ({
      token: toName(field(index * 3)),
      nonce: unsigned(toUnsigned(field(index * 3 + 1))),
      amount: toUnsigned(field(index * 3 + 2)),
    }));
    return revertOnFailure(frame, target, payments, gas);
  },
};
