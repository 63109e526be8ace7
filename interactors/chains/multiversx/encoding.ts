import { AddressComputer, Address as SdkAddress } from "@multiversx/sdk-core/out/core/address.js";
import { Token, TokenTransfer } from "@multiversx/sdk-core/out/core/tokens.js";
import type { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { TransactionsFactoryConfig } from "@multiversx/sdk-core/out/core/transactionsFactoryConfig.js";
import { SmartContractTransactionsFactory } from "@multiversx/sdk-core/out/smartContracts/smartContractTransactionsFactory.js";
import { TransferTransactionsFactory } from "@multiversx/sdk-core/out/transfers/transferTransactionsFactory.js";
import { type Address, addressFromBytes, addressToBytes } from "../../values/address.ts";
import { fromHex, fromUtf8 } from "../../values/bytes.ts";
import { InputError } from "../../values/errors.ts";
import { normalizeTokenId, type Payment } from "../../values/token.ts";
import { quote } from "../../values/words.ts";
import { RefusedError } from "../errors.ts";
import type { Origin, TransactionRequest } from "../transaction.ts";
import { isIssuable } from "./tokens.ts";

/** A request as a transaction that still lacks its nonce and its gas. */
export async function toTransaction(
  chainID: string,
  sender: Address,
  request: TransactionRequest,
): Promise<Transaction> {
  const config = new TransactionsFactoryConfig({ chainID });
  const from = toSdk(sender);
  const { nativeTransferAmount, tokenTransfers } = toTransfers(request.payments);
  if (request.kind === "transfer") {
    const transfers = new TransferTransactionsFactory({ config });
    const receiver = toSdk(request.to);
    return await (tokenTransfers.length > 0
      ? transfers.createTransactionForESDTTokenTransfer(from, { receiver, tokenTransfers })
      : transfers.createTransactionForNativeTokenTransfer(from, {
          receiver,
          nativeAmount: nativeTransferAmount,
        }));
  }

  const contracts = new SmartContractTransactionsFactory({ config });
  const invocation = { arguments: [...request.args], nativeTransferAmount, gasLimit: 0n };
  if (request.kind === "call") {
    checkCall(sender, request.to, request.endpoint);
    const call = { contract: toSdk(request.to), function: request.endpoint, tokenTransfers };
    return await contracts.createTransactionForExecute(from, { ...invocation, ...call });
  }

  if (tokenTransfers.length > 0) {
    throw new InputError(`on MultiversX, ${request.kind} takes no payment but a single one in EGLD`);
  }
  const code = {
    ...invocation,
    bytecode: request.code,
    isUpgradeable: request.flags.upgradeable,
    isReadable: request.flags.readable,
    isPayable: request.flags.payable,
    isPayableBySmartContract: request.flags.payableByContracts,
  };
  if (request.kind === "deploy") return await contracts.createTransactionForDeploy(from, code);
  checkIsContract("upgrade", request.to);
  return await contracts.createTransactionForUpgrade(from, { ...code, contract: toSdk(request.to) });
}

export function toSdk(address: Address): SdkAddress {
  return new SdkAddress(addressToBytes(address, "multiversx"), "erd");
}

/** EGLD alone is the transaction's value. Beside other payments it is a token, and keeps its place among them. */
function toTransfers(payments: readonly Payment[]): {
  nativeTransferAmount: bigint;
  tokenTransfers: TokenTransfer[];
} {
  const tokenTransfers = payments.map(({ token, nonce = 0n, amount }) => {
    const native = normalizeTokenId(token, "multiversx") === "EGLD";
    if (!native && !isIssuable(token)) throw new InputError(`${quote(token)} is not a token's identifier`);
    if (nonce < 0n || (native && nonce > 0n)) throw new InputError(`${token} has no nonce ${nonce}`);
    if (amount <= 0n) throw new InputError(`a payment must be above zero, not ${amount}`);
    return new TokenTransfer({
      token: new Token({ identifier: native ? "EGLD-000000" : token, nonce }),
      amount,
    });
  });
  const [first] = tokenTransfers;
  return tokenTransfers.length === 1 && first?.token.identifier === "EGLD-000000"
    ? { nativeTransferAmount: first.amount, tokenTransfers: [] }
    : { nativeTransferAmount: 0n, tokenTransfers };
}

/** An account calls itself for built-in functions, such as `ESDTNFTCreate`. */
function checkCall(sender: Address, to: Address, endpoint: string): void {
  if (!/^[^@\s]+$/.test(endpoint)) throw new InputError(`${quote(endpoint)} is not an endpoint's name`);
  if (to !== sender) checkIsContract(endpoint, to);
}

/** The network would take a call to a wallet for a transfer with a note, hand over the money and report success. */
function checkIsContract(action: string, to: Address): void {
  if (!isContract(to)) throw new RefusedError(action, `${to} is a wallet's address, not a contract's`);
}

function isContract(address: Address): boolean {
  return toSdk(address).isSmartContract();
}

/** Where a deploy puts its contract. */
export function contractAddress(deployer: Address, nonce: bigint): Address {
  const address = new AddressComputer().computeContractAddress(toSdk(deployer), nonce);
  return addressFromBytes(address.getPublicKey(), "multiversx");
}

/** Looks inside a token transfer, which is a call of a built-in function, for the real receiver and endpoint. */
export function originOf(sender: Address, receiver: Address, data: Uint8Array): Origin {
  if (addressToBytes(receiver).every((byte) => byte === 0)) return { sender, endpoint: "init" };
  const [name = "", ...args] = fromUtf8(data).split("@");
  const { to, endpoint } = unwrap(receiver, name, args) ?? { to: receiver, endpoint: name };
  const builtIn = to === sender && args.length > 0;
  if (endpoint === "" || !(isContract(to) || builtIn)) return { sender, to };
  return { sender, to, endpoint: endpoint === "upgradeContract" ? "upgrade" : endpoint };
}

/** `undefined` for other data, and for a transfer so malformed that the network refused it. */
function unwrap(
  receiver: Address,
  name: string,
  args: string[],
): { to: Address; endpoint: string } | undefined {
  const bytesAt = (index: number): Uint8Array => fromHex(args[index] ?? "");
  const addressAt = (index: number): Address => addressFromBytes(bytesAt(index), "multiversx");
  try {
    if (name === "ESDTTransfer") return { to: receiver, endpoint: fromUtf8(bytesAt(2)) };
    if (name === "ESDTNFTTransfer") return { to: addressAt(3), endpoint: fromUtf8(bytesAt(4)) };
    if (name !== "MultiESDTNFTTransfer") return undefined;
    return { to: addressAt(0), endpoint: fromUtf8(bytesAt(2 + 3 * Number.parseInt(args[1] ?? "", 16))) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
