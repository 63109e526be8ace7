import { mayTransfer } from "../builtins/klever/roles.ts";
import { EMPTY, fromHex, fromName, fromUnsigned } from "../bytes.ts";
import { fail, VmFailure } from "../errors.ts";
import type { Log, Payment } from "../types.ts";
import { KLEVER_MAX_AMOUNT } from "../world/values.ts";
import type { World } from "../world/world.ts";
import { isContractAddress } from "./addresses.ts";
import { type ChainRules, needsPayable, type Transfer } from "./rules.ts";

/** Contracts may pass an empty token id to mean KLV. */
export function kleverToken(name: string): string {
  return name === "" ? "KLV" : name;
}

export const KLEVER: ChainRules = {
  returnCodes: {
    outOfFunds: 1,
    contractInvalid: 4,
    contractNotFound: 5,
    functionNotFound: 55,
    functionWrongSignature: 56,
    userError: 57,
    outOfGas: 58,
    executionFailed: 62,
    upgradeFailed: 63,
  },
  lifecycleFunctions: new Map([
    ["init", "init"],
    ["upgrade", "init"],
  ]),
  vmKeyPrefix: "KLEVERVM@",
  protocolKeyPrefixes: ["KLEVER", "KLV", "KFI", "KDA"],
  isTokenId: (id): boolean => /^[A-Z0-9]{3,10}-[A-Z0-9]{4}$/.test(id),
  isContract,

  canReadStorage(world, address): boolean {
    const account = world.account(address) ?? fail("account does not exist");
    return (
      account.flags.readable ||
      fail("operation not permitted in read only mode", `${address} is not readable`)
    );
  },

  addressSalt: (world): Uint8Array => fromHex(world.idSeed),
  callValue: (payments): readonly Payment[] => payments.filter(({ amount }) => amount > 0n),

  transfer(world, transfer): Log[] {
    if (needsPayable(transfer) && !isPayable(world, transfer)) {
      fail("sending value to non payable contract");
    }
    return transfer.payments.map((payment) => {
      if (payment.amount !== 0n) move(world, transfer, payment);
      return transferLog(transfer, payment);
    });
  },

  transferTokens: (world, transfer): Log[] =>
    transfer.payments.length > 0 ? KLEVER.transfer(world, transfer) : fail("transfer value on kda call"),
};

function isContract(world: World, address: string): boolean {
  return world.account(address)?.code !== undefined;
}

/** Unlike on MultiversX, the `payable` flag does not allow payments from other contracts. */
function isPayable(world: World, { from, to }: Transfer): boolean {
  const receiver = world.account(to);
  if (receiver?.code === undefined) return !isContractAddress(to);
  return isContract(world, from) ? receiver.flags.payableByContracts : receiver.flags.payable;
}

function move(world: World, { from, to }: Transfer, payment: Payment): void {
  const { nonce, amount } = payment;
  const token = kleverToken(payment.token);
  checkFits("an amount", amount);
  if (from === to) fail("transfer can not be created with the same sender and receiver address");
  if (world.token(token)?.paused) fail("asset is paused");
  if (!mayTransfer(world.token(token), from, to)) fail("kda transfer is not allowed");
  const [held, received] = [world.balance(from, token, nonce), world.balance(to, token, nonce) + amount];
  if (held < amount) throw new VmFailure("outOfFunds", "insufficient funds");
  checkFits("a balance", received);
  world.setBalance(from, token, nonce, held - amount);
  world.setBalance(to, token, nonce, received);
}

function checkFits(what: string, amount: bigint): void {
  if (amount > KLEVER_MAX_AMOUNT)
    fail(`${what} of ${amount} is above Klever's largest, ${KLEVER_MAX_AMOUNT}`);
}

function transferLog({ from, to, type }: Transfer, { token, nonce, amount }: Payment): Log {
  // The nonce is part of the asset's name, and its own topic stays empty.
  const asset = nonce > 0n ? `${token}/${nonce}` : token;
  const topics = [fromName(asset), EMPTY, fromUnsigned(amount), fromHex(to)];
  return { address: from, identifier: "KleverTransfer", topics, data: [fromName(type)] };
}
