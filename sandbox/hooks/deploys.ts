// A contract deploys, upgrades or deletes another.

import { abs, fromHex } from "../bytes.ts";
import { decodeFlags } from "../code-flags.ts";
import { fail } from "../errors.ts";
import { outOfGas } from "../gas/gas.ts";
import { joinCallData } from "../vm/async.ts";
import { callAccount, logCall, propagateFailure, runCall } from "../vm/calls.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { deploy, newAddress } from "../vm/lifecycle.ts";
import { READ_ONLY } from "../vm/payments.ts";
import { committedAccount } from "../vm/pending-deploy.ts";
import { legacyAsyncCall } from "./async-calls.ts";
import {
  type ListPointers,
  loadAmount,
  loadList,
  managedArguments,
  outgoing,
  type Target,
} from "./call-arguments.ts";
import { withResults } from "./sync-calls.ts";

interface Installation {
  readonly gas: bigint;
  readonly value: bigint;
  readonly code: Uint8Array;
  readonly metadata: Uint8Array;
  readonly args: readonly Uint8Array[];
}

type DeployType = "DeploySmartContract" | "DeployFromSource";
type CodeReader = (frame: Frame, handle: number) => Uint8Array;
type Handles = [gas: bigint, value: number, code: number, metadata: number, args: number];

function codeAt({ world, call }: Frame, address: string): Uint8Array {
  const account = world.shard(address) === world.shard(call.to) ? world.account(address) : undefined;
  if (!account) fail(`account not found: ${address}`);
  return account.code ?? fail("invalid contract code (not found)");
}

const ownCode: CodeReader = ({ buffers }, handle) => buffers.get(handle);
const sourceCode: CodeReader = (frame, handle) => codeAt(frame, frame.buffers.address(handle));

function create(
  frame: Frame,
  { gas, value, code, metadata, args }: Installation,
  type: DeployType,
): Uint8Array {
  const { execution, world } = frame;
  // The VM bounds the gas for `init` before it charges for compiling.
  const bounded = outgoing(frame, { to: "", func: "init", args }, value, gas);
  frame.gas.use(frame.gas.prices.compiledCodeByte * code.length);
  if (execution.readOnly) fail(READ_ONLY);
  execution.chargeBytes([code]);
  const creator = frame.call.to;
  const { nonce } =
    world.chain === "klever" ? world.createAccount(creator) : committedAccount(execution, creator);
  const to = newAddress(execution, creator, nonce);
  if (world.account(to) !== undefined) fail("cannot deploy over existing account");
  const call = { ...bounded, to };
  const run = (): Uint8Array[] => {
    logCall(execution, call, type);
    return deploy(execution, call, { code, flags: decodeFlags(metadata) });
  };
  frame.receive(propagateFailure(() => runCall(execution, call, run)));
  world.setNonce(creator, nonce + 1n);
  return fromHex(to);
}

/** On MultiversX it is an asynchronous call, which ends the function. On Klever it returns. */
function callVmFunction(frame: Frame, target: Target, value: bigint, gas: bigint): void {
  if (frame.world.chain === "multiversx") {
    const { asyncStep, callbackLock } = frame.gas.prices;
    if (gas < 2 * asyncStep + callbackLock) throw outOfGas(`${target.func} was given ${gas} gas`);
    legacyAsyncCall(frame, { to: target.to, value, data: joinCallData(target.func, target.args) });
  }
  const call = outgoing(frame, target, value, gas);
  frame.receive(propagateFailure(() => callAccount(frame.execution, call, "UpgradeFromSource")));
}

function upgrade(frame: Frame, to: string, { gas, value, code, metadata, args }: Installation): void {
  frame.execution.chargeBytes([code]);
  callVmFunction(frame, { to, func: "upgradeContract", args: [code, metadata, ...args] }, abs(value), gas);
}

function managedInstallation(
  frame: Frame,
  read: CodeReader,
  ...[gas, value, code, metadata, args]: Handles
): Installation {
  const { buffers, bigInts } = frame;
  return {
    gas,
    value: bigInts.get(value),
    args: managedArguments(frame, args),
    metadata: buffers.get(metadata),
    code: read(frame, code),
  };
}

function loadInstallation(
  frame: Frame,
  gas: bigint,
  value: number,
  code: () => Uint8Array,
  metadata: number,
  list: ListPointers,
): Installation {
  return {
    gas,
    value: loadAmount(frame, value),
    metadata: frame.memory.load(metadata, 2),
    args: loadList(frame, ...list),
    code: code(),
  };
}

function managedCreate(read: CodeReader, type: DeployType): Hook {
  return (
    frame: Frame,
    ...[gas, value, code, metadata, args, addressOut, out]: [...Handles, number, number]
  ): number => {
    const installation = managedInstallation(frame, read, gas, value, code, metadata, args);
    withResults(frame, out, () => frame.buffers.set(addressOut, create(frame, installation, type)));
    return 0;
  };
}

function managedUpgrade(read: CodeReader): Hook {
  return (
    frame: Frame,
    to: number,
    ...[gas, value, code, metadata, args, out]: [...Handles, number]
  ): void => {
    const installation = managedInstallation(frame, read, gas, value, code, metadata, args);
    withResults(frame, out, () => upgrade(frame, frame.buffers.address(to), installation));
  };
}

export const deployHooks: Hooks = {
  managedCreateContract: managedCreate(ownCode, "DeploySmartContract"),
  managedDeployFromSourceContract: managedCreate(sourceCode, "DeployFromSource"),
  managedUpgradeContract: managedUpgrade(ownCode),
  managedUpgradeFromSourceContract: managedUpgrade(sourceCode),
  managedDeleteContract(frame, to: number, gas: bigint, args: number): void {
    const { buffers } = frame;
    callVmFunction(
      frame,
      { to: buffers.address(to), func: "deleteContract", args: buffers.readList(args) },
      0n,
      gas,
    );
  },

  createContract(
    frame,
    gas: bigint,
    value: number,
    code: number,
    metadata: number,
    length: number,
    out: number,
    ...list: ListPointers
  ): number {
    const installation = loadInstallation(
      frame,
      gas,
      value,
      () => frame.memory.load(code, length),
      metadata,
      list,
    );
    frame.memory.store(out, create(frame, installation, "DeploySmartContract"));
    return 0;
  },
  deployFromSourceContract(
    frame,
    gas: bigint,
    value: number,
    source: number,
    metadata: number,
    out: number,
    ...list: ListPointers
  ): number {
    const code = (): Uint8Array => codeAt(frame, frame.memory.address(source));
    frame.memory.store(
      out,
      create(frame, loadInstallation(frame, gas, value, code, metadata, list), "DeployFromSource"),
    );
    return 0;
  },
  upgradeContract(
    frame,
    to: number,
    gas: bigint,
    value: number,
    code: number,
    metadata: number,
    length: number,
    ...list: ListPointers
  ): void {
    const installation = loadInstallation(
      frame,
      gas,
      value,
      () => frame.memory.read(code, length),
      metadata,
      list,
    );
    upgrade(frame, frame.memory.address(to), installation);
  },
  upgradeFromSourceContract(
    frame,
    to: number,
    gas: bigint,
    value: number,
    source: number,
    metadata: number,
    ...list: ListPointers
  ): void {
    const code = (): Uint8Array => codeAt(frame, frame.memory.address(source));
    upgrade(frame, frame.memory.address(to), loadInstallation(frame, gas, value, code, metadata, list));
  },
  deleteContract: (frame, to: number, gas: bigint, ...list: ListPointers): void =>
    callVmFunction(
      frame,
      { to: frame.memory.address(to), func: "deleteContract", args: loadList(frame, ...list) },
      0n,
      gas,
    ),
};
