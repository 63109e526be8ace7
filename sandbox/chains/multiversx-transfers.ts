// MultiversX has four ways to move money, each with its own checks, messages and log.
import { EMPTY, fromHex, fromName, fromUnsigned } from "../bytes.ts";
import { revert, UnsupportedError, VmFailure } from "../errors.ts";
import type { Log, Payment } from "../types.ts";
import { hasProperty } from "../world/properties.ts";
import { EGLD_AS_TOKEN } from "../world/values.ts";
import type { World } from "../world/world.ts";
import { isContractAddress } from "./addresses.ts";
import { needsPayable, type Transfer } from "./rules.ts";

const MAX_AMOUNT_BYTES = 100;
export const INVALID_ARGUMENTS = "invalid arguments to process built-in function";

export function isEsdtId(id: string): boolean {
  return /^[A-Z0-9]{3,10}-[0-9a-f]{6}$/.test(id);
}

/** The balance that ESDT functions see. They do not treat EGLD as a token. */
export function esdtBalance(world: World, address: string, token: string, nonce: bigint): bigint {
  return world.isNative(token) ? 0n : world.balance(address, token, nonce);
}

/** The system contracts, and the account that holds the settings of tokens. */
function rejectSystemAccount(address: string): void {
  if (/^(0{16}00010{30}[0-9a-f]{10}ffff|f{60}[0-9a-f]{4})$/.test(address)) {
    throw new UnsupportedError(`MultiversX's system account ${address}`);
  }
}

/** Transfers EGLD as the call's value. */
export function sendValue(world: World, transfer: Omit<Transfer, "payments">, amount: bigint): Log {
  const { from, to, type } = transfer;
  rejectSystemAccount(to);
  if (amount < 0n) revert("failed transfer (negative value)");
  if (world.balance(from, "EGLD") < amount) {
    throw new VmFailure("outOfFunds", "failed transfer (insufficient funds)");
  }
  if (amount > 0n) checkPayable(world, transfer);
  move(world, transfer, { token: "EGLD", nonce: 0n, amount });
  const topics = [fromUnsigned(amount), fromHex(to)];
  return { address: from, identifier: "transferValueOnly", topics, data: [fromName(type), EMPTY] };
}

/** Transfers one or more tokens, through the built-in function that the VM would choose for them. */
export function sendTokens(world: World, transfer: Transfer): Log {
  const [first] = transfer.payments;
  rejectSystemAccount(transfer.to);
  if (first === undefined) revert("transfer value on esdt call");
  const func = builtInFor(transfer);
  if (func === "ESDTTransfer") sendFungible(world, transfer, first);
  else if (func === "ESDTNFTTransfer") sendInstance(world, transfer, first);
  else sendMultiTransfer(world, transfer);
  return tokenLog(transfer);
}

/** The receiver's half of a transfer from another shard. */
export function receive(world: World, transfer: Transfer): void {
  if (transfer.payments.length > 0) checkPayable(world, transfer);
  for (const payment of transfer.payments) {
    const problem = transferError(world, transfer.to, payment.token);
    if (problem)
      revert(
        builtInFor(transfer) === "MultiESDTNFTTransfer" ? `${problem} for token ${payment.token}` : problem,
      );
    credit(world, transfer.to, payment);
  }
}

export function credit(world: World, to: string, { token, nonce, amount }: Payment): void {
  world.setBalance(to, token, nonce, world.balance(to, token, nonce) + amount);
}

/** The built-in function that moves these tokens. */
export function builtInFor({ builtIn, payments }: Pick<Transfer, "builtIn" | "payments">): string {
  if (builtIn) return builtIn.func;
  const [first] = payments;
  if (payments.length > 1 || first?.token === EGLD_AS_TOKEN) return "MultiESDTNFTTransfer";
  return first?.nonce ? "ESDTNFTTransfer" : "ESDTTransfer";
}

/** The arguments of that function. */
export function builtInArguments(transfer: Omit<Transfer, "type">): readonly Uint8Array[] {
  const { to, payments, call, builtIn } = transfer;
  if (builtIn) return builtIn.args;
  const [func, fields] = [builtInFor(transfer), payments.flatMap(encode)];
  const rest = call ? [fromName(call.func), ...call.args] : [];
  if (func === "ESDTTransfer") return [...fields.filter((_, index) => index !== 1), ...rest];
  if (func === "ESDTNFTTransfer") return [...fields, fromHex(to), ...rest];
  return [fromHex(to), fromUnsigned(BigInt(payments.length)), ...fields, ...rest];
}

function sendFungible(world: World, transfer: Transfer, payment: Payment): void {
  const { token, amount } = payment;
  checkSize(amount, "esdt transfer value");
  if (amount === 0n) revert("negative value");
  checkNotLimited(world, transfer, token);
  checkTransferable(world, transfer.from, token);
  if (esdtBalance(world, transfer.from, token, 0n) < amount) revert("insufficient funds");
  checkPayable(world, transfer);
  if (!transfer.crossShard) checkTransferable(world, transfer.to, token);
  move(world, transfer, payment);
}

function sendInstance(world: World, transfer: Transfer, payment: Payment): void {
  const { token, nonce, amount } = payment;
  checkNotToSelf(transfer);
  if (!isEsdtId(token)) revert("invalid tokenID");
  const held = esdtBalance(world, transfer.from, token, nonce);
  if (held === 0n) revert("new NFT data on sender");
  checkSize(amount, "a transfer value");
  if (amount === 0n || held < amount) revert("invalid NFT quantity");
  checkTransferable(world, transfer.from, token);
  checkNotLimited(world, transfer, token);
  checkPayable(world, transfer);
  if (!transfer.crossShard) checkTransferable(world, transfer.to, token);
  move(world, transfer, payment);
}

function sendMultiTransfer(world: World, transfer: Transfer): void {
  checkNotToSelf(transfer);
  checkPayable(world, transfer);
  for (const payment of transfer.payments) {
    checkSize(payment.amount, "a transfer value");
    const problem = multiTransferError(world, transfer, payment);
    if (problem) revert(`${problem} for token ${payment.token}`);
    move(world, transfer, payment);
  }
}

function multiTransferError(world: World, transfer: Transfer, payment: Payment): string | undefined {
  const { from, to, uncommitted = 0n } = transfer;
  const { token, nonce, amount } = payment;
  if (amount === 0n) return "invalid NFT quantity";
  if (token === EGLD_AS_TOKEN) {
    if (nonce !== 0n) return "invalid nonce for esdt";
    return world.balance(from, token) - uncommitted < amount ? "insufficient funds" : undefined;
  }
  if (!isEsdtId(token)) return "invalid tokenID";
  const held = world.balance(from, token, nonce);
  if (held === 0n) return "new NFT data on sender";
  if (held < amount) return `insufficient quantity for token: ${token}${nonce > 0n ? ` nonce ${nonce}` : ""}`;
  return (
    transferError(world, from, token) ??
    limitedTransferError(world, { from, to }, token) ??
    (transfer.crossShard ? undefined : transferError(world, to, token))
  );
}

function transferError(world: World, holder: string, token: string): string | undefined {
  if (world.isFrozen(holder, token)) return "account is frozen for this esdt token";
  return world.token(token)?.paused ? "esdt token is paused" : undefined;
}

function limitedTransferError(
  world: World,
  { from, to }: Pick<Transfer, "from" | "to">,
  token: string,
): string | undefined {
  if (!hasProperty(world.token(token), "limitTransfer")) return undefined;
  const allowed = [from, to].some((party) =>
    world.permissions(party, token).roles.includes("ESDTTransferRole"),
  );
  return allowed ? undefined : "action is not allowed";
}

function checkNotLimited(world: World, transfer: Transfer, token: string): void {
  const problem = limitedTransferError(world, transfer, token);
  if (problem) revert(problem);
}

export function checkTransferable(world: World, holder: string, token: string): void {
  const problem = transferError(world, holder, token);
  if (problem) revert(problem);
}

function checkPayable(world: World, transfer: Omit<Transfer, "payments">): void {
  const { from, to } = transfer;
  const receiver = world.account(to);
  if (transfer.crossShard || !needsPayable(transfer) || receiver?.code === undefined) return;
  if (receiver.flags.payable || (receiver.flags.payableByContracts && isContractAddress(from))) return;
  revert("sending value to non payable contract");
}

function checkNotToSelf({ from, to }: Transfer): void {
  if (from === to) revert(`${INVALID_ARGUMENTS}, can not transfer to self`);
}

function checkSize(amount: bigint, what: string): void {
  if (amount >> BigInt(MAX_AMOUNT_BYTES * 8) === 0n) return;
  revert(`${INVALID_ARGUMENTS}: max length for ${what} is ${MAX_AMOUNT_BYTES}`);
}

function move(world: World, { from, to, crossShard }: Omit<Transfer, "payments">, payment: Payment): void {
  const { token, nonce, amount } = payment;
  world.setBalance(from, token, nonce, world.balance(from, token, nonce) - amount);
  if (!crossShard) credit(world, to, payment);
}

function encode({ token, nonce, amount }: Payment): Uint8Array[] {
  return [fromName(token), fromUnsigned(nonce), fromUnsigned(amount)];
}

function tokenLog(transfer: Transfer): Log {
  const { from, to, payments, type } = transfer;
  const builtIn = builtInFor(transfer);
  return {
    address: from,
    identifier: builtIn,
    topics: [...payments.flatMap(encode), fromHex(to)],
    data: [fromName(type), fromName(builtIn), ...builtInArguments(transfer)],
  };
}
