import { EMPTY } from "../bytes.ts";
import type { Log, Payment } from "../types.ts";
import { EGLD_AS_TOKEN } from "../world/values.ts";
import { isContractAddress } from "./addresses.ts";
import { isEsdtId, sendTokens, sendValue } from "./multiversx-transfers.ts";
import type { ChainRules } from "./rules.ts";

/** The EGLD sent as the call's value. A call that has such a value carries no tokens. */
export function egldValue(payments: readonly Payment[]): bigint {
  const [first] = payments;
  return payments.length === 1 && first?.token === "EGLD" && first.nonce === 0n ? first.amount : 0n;
}

export const MULTIVERSX: ChainRules = {
  returnCodes: {
    functionNotFound: 1,
    functionWrongSignature: 2,
    contractNotFound: 3,
    userError: 4,
    outOfGas: 5,
    outOfFunds: 7,
    contractInvalid: 9,
    upgradeFailed: 11,
    executionFailed: 10,
  },
  lifecycleFunctions: new Map([
    ["init", "init"],
    ["upgrade", "init"],
    ["callBack", "callBack"],
  ]),
  vmKeyPrefix: "ELRONDVM@",
  protocolKeyPrefixes: ["ELROND"],
  isTokenId: isEsdtId,

  isContract(world, address): boolean {
    const account = world.account(address);
    return account === undefined ? isContractAddress(address) : account.code !== undefined;
  },

  canReadStorage(world, address): boolean {
    return !isContractAddress(address) || world.account(address)?.flags.readable === true;
  },

  addressSalt: (): Uint8Array => EMPTY,

  callValue(payments): readonly Payment[] {
    if (egldValue(payments) > 0n) return payments;
    if (payments.length === 1 && payments[0]?.token === "EGLD" && payments[0].amount === 0n) return [];
    return payments.map((paid) => (paid.token === "EGLD" ? { ...paid, token: EGLD_AS_TOKEN } : paid));
  },

  transfer(world, transfer): Log[] {
    if (transfer.payments.length === 0) return [];
    const value = egldValue(transfer.payments);
    return [value > 0n ? sendValue(world, transfer, value) : sendTokens(world, transfer)];
  },

  transferTokens: (world, transfer): Log[] => [sendTokens(world, transfer)],
};
