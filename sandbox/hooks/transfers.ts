import { toName, toUnsigned } from "../bytes.ts";
import { hasContractShape } from "../chains/addresses.ts";
import { sendTokens, sendValue } from "../chains/multiversx-transfers.ts";
import type { Transfer } from "../chains/rules.ts";
import { fail, UnsupportedError, VmFailure } from "../errors.ts";
import type { Log } from "../types.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { readPayments } from "./payment-lists.ts";

/** Where a transfer that names no function goes. */
function route({ call }: Frame, to: string, func: Uint8Array): Omit<Transfer, "payments"> {
  if (func.length > 0)
    throw new UnsupportedError(`a contract's transfer that calls a function (${toName(func)})`);
  return {
    from: call.to,
    to,
    type: to === call.from && hasContractShape(to) ? "BackTransfer" : "DirectCall",
  };
}

/** Returns the chain's refusal, if any, with nothing moved. */
function attempt({ execution }: Frame, move: () => Log[]): string | undefined {
  try {
    execution.atomically(() => {
      for (const log of move()) execution.log(log);
    });
    return undefined;
  } catch (error) {
    if (error instanceof VmFailure && error.kind !== "outOfGas") return error.message;
    throw error;
  }
}

function orFail(refusal: string | undefined): number {
  return refusal === undefined ? 0 : fail(refusal);
}

function multiTransfer(report: (refusal: string | undefined) => number): Hook {
  return (frame: Frame, to: number, list: number, _gas: bigint, func: number, args: number): number => {
    const { world, rules, buffers } = frame;
    const receiver = buffers.address(to);
    buffers.getList(args);
    const transfer = { ...route(frame, receiver, buffers.get(func)), payments: readPayments(frame, list) };
    return report(
      attempt(frame, () => {
        // Here "EGLD" is a token's name like any other, and never a plain value.
        if (world.chain === "multiversx") return [sendTokens(world, transfer)];
        return transfer.payments.length > 0
          ? rules.transfer(world, transfer)
          : fail("transfer value on kda call");
      }),
    );
  };
}

export const transferHooks: Hooks = {
  managedTransferValueExecute(
    frame,
    to: number,
    value: number,
    _gas: bigint,
    func: number,
    args: number,
  ): number {
    const { world, buffers, bigInts } = frame;
    const receiver = buffers.address(to);
    buffers.getList(args);
    const amount = bigInts.get(value);
    const transfer = route(frame, receiver, buffers.get(func));
    return orFail(attempt(frame, () => [sendValue(world, transfer, amount)]));
  },

  transferValue(frame, to: number, value: number, data: number, length: number): number {
    const { world, memory } = frame;
    const transfer = route(frame, memory.address(to), memory.load(data, length));
    const amount = toUnsigned(memory.load(value, 32));
    return orFail(attempt(frame, () => [sendValue(world, transfer, amount)]));
  },

  managedMultiTransferESDTNFTExecute: multiTransfer(orFail),
  managedMultiTransferESDTNFTExecuteWithReturn: multiTransfer((refusal) => Number(refusal !== undefined)),
  managedMultiTransferKDANFTExecute: multiTransfer(orFail),
};
