// Runs a node's transaction on the sandbox, and logs it as the node does.

import { CREATE_ASSET_FUNCTION, createAssetArguments } from "../../../interactors/chains/klever/new-asset.ts";
import { fromHex, toUtf8 } from "../../../interactors/values/bytes.ts";
import { decodeFlags } from "../../../sandbox/code-flags.ts";
import type { Log, Outcome, Sandbox, Transaction } from "../../../sandbox/index.ts";
import { execute } from "../state.ts";
import { type CallValue, decode, fromBase64, type Raw } from "./messages.ts";

export interface TokenRoyalties {
  /** In KLV, for each payment. */
  readonly fixed?: bigint;
  /** `percentage` is in hundredths of a percent. */
  readonly tiers?: readonly { readonly amount: bigint; readonly percentage: bigint }[];
}

export interface Run {
  /** The node's result code, which is 0 for success. */
  readonly code: number;
  readonly message: string;
  readonly events: readonly Log[];
  /** The identifier of the asset that the transaction itself created. */
  readonly created?: Uint8Array;
}

/** One of a transaction's contracts, with its payments as they were declared. */
export interface Step {
  readonly transaction: Transaction;
  readonly declared: readonly [string, CallValue][];
}

const EXECUTION_FAILED = 62;

const CODE_NAMES: Record<number, string> = {
  0: "Ok",
  1: "OutOfFunds",
  4: "ContractInvalid",
  5: "ContractNotFound",
  7: "ParameterInvalid",
  55: "VMFunctionNotFound",
  56: "VMFunctionWrongSignature",
  57: "VMUserError",
  58: "VMOutOfGas",
  62: "VMExecutionFailed",
  63: "VMUpgradeFailed",
};

export function codeName(code: number): string {
  return CODE_NAMES[code] ?? String(code);
}

export function royaltiesOn(
  amount: bigint,
  { fixed = 0n, tiers = [] }: TokenRoyalties = {},
): Required<CallValue> {
  let start = 0n;
  let KDARoyalties = 0n;
  const last = tiers.at(-1);
  for (const tier of last ? [...tiers, { ...last, amount }] : []) {
    let end = start + tier.amount;
    if (end > amount) end = amount;
    KDARoyalties += ((end - start) * tier.percentage) / 10_000n;
    start = end;
  }
  return { Amount: amount, KDARoyalties, KLVRoyalties: fixed };
}

export function stepsOf(raw: Raw): Step[] {
  const from = fromBase64(raw.Sender).toString("hex");
  return (raw.Contract ?? []).map(({ Type = 0n, Parameter: { type_url, value } }): Step => {
    const name = { "0": "TransferContract", "1": "CreateAssetContract", "63": "SmartContract" }[String(Type)];
    if (type_url !== `type.googleapis.com/proto.${name}`) throw new Error("contract type URL is invalid");
    if (Type === 0n) {
      const { ToAddress, AssetID, ...amounts } = decode("TransferContract", value);
      const declared: Step["declared"] = [[fromBase64(AssetID).toString() || "KLV", amounts]];
      const to = fromBase64(ToAddress).toString("hex");
      return { declared, transaction: { kind: "transfer", from, to, payments: paymentsOf(declared) } };
    }
    if (Type === 1n) {
      const {
        Name,
        Ticker,
        OwnerAddress,
        Precision = 0n,
        InitialSupply = 0n,
      } = decode("CreateAssetContract", value);
      const [name, ticker, owner] = [
        fromBase64(Name).toString(),
        fromBase64(Ticker).toString(),
        fromBase64(OwnerAddress),
      ];
      const args = createAssetArguments({ name, ticker, owner, decimals: Precision, supply: InitialSupply });
      return {
        declared: [],
        transaction: { kind: "call", from, to: from, func: CREATE_ASSET_FUNCTION, args, payments: [] },
      };
    }
    const contract = decode("SmartContract", value);
    const declared = Object.entries(contract.CallValue ?? {}).sort(([one], [other]) =>
      one < other ? -1 : 1,
    );
    const common = { from, to: fromBase64(contract.Address).toString("hex"), payments: paymentsOf(declared) };
    return {
      declared,
      transaction: invocationOf(contract.Type === 1n, fromBase64(raw.Data?.[0]).toString(), common),
    };
  });
}

function paymentsOf(declared: Step["declared"]): Transaction["payments"] {
  return declared.map(([asset, { Amount = 0n }]) => {
    const [token = "", nonce = "0"] = asset.split("/");
    return { token, nonce: BigInt(nonce), amount: Amount };
  });
}

function invocationOf(
  deploys: boolean,
  data: string,
  common: Pick<Transaction, "from" | "payments"> & { to: string },
): Transaction {
  const [func = "", ...rest] = data.split("@");
  const parts = rest.map(fromHex);
  if (!deploys && func !== "upgradeContract") return { kind: "call", ...common, func, args: parts };
  const [first, metadata, ...args] = parts;
  if (!first || !metadata || (deploys && rest[0] !== "0500")) throw new Error("invalid deploy arguments");
  const installed = { ...common, flags: decodeFlags(metadata), args };
  return deploys
    ? { kind: "deploy", ...installed, code: fromHex(func) }
    : { kind: "upgrade", ...installed, code: first };
}

/** Runs all of a transaction's contracts atomically. */
export function run(
  sandbox: Sandbox,
  steps: readonly Step[],
  royalties: ReadonlyMap<string, TokenRoyalties>,
): Run {
  const attempt = (): Run => {
    let last: Run = { code: 0, message: "", events: [] };
    for (const step of steps) {
      last =
        payRoyalties(sandbox, step, royalties) ??
        report(step.transaction, execute(sandbox, step.transaction, EXECUTION_FAILED));
      if (last.code !== 0) break;
    }
    return last;
  };
  const trial = sandbox.world.dryRun(attempt);
  return trial.code === 0 ? attempt() : trial;
}

/** Returns the failure, if there is one. */
function payRoyalties(
  { world }: Sandbox,
  { transaction: { from }, declared }: Step,
  royalties: ReadonlyMap<string, TokenRoyalties>,
): Run | undefined {
  for (const [asset, { Amount = 0n, KDARoyalties = 0n, KLVRoyalties = 0n }] of declared) {
    const [token = ""] = asset.split("/");
    const due = royaltiesOn(Amount, royalties.get(token));
    if (due.KDARoyalties !== KDARoyalties || due.KLVRoyalties !== KLVRoyalties) {
      return { code: 7, message: "invalid value provided", events: [] };
    }
    const issuer = world.token(token)?.issuer;
    for (const [id, amount] of [
      [token, KDARoyalties],
      ["KLV", KLVRoyalties],
    ] as const) {
      if (amount === 0n || !issuer) continue;
      if (world.balance(from, id) < amount) return { code: 1, message: "insufficient funds", events: [] };
      world.setBalance(from, id, 0n, world.balance(from, id) - amount);
      world.setBalance(issuer, id, 0n, world.balance(issuer, id) + amount);
    }
  }
  return undefined;
}

function report(
  transaction: Transaction,
  { status: code, message, results, logs, newAddress }: Outcome,
): Run {
  if (transaction.kind === "transfer") return { code, message, events: [] };
  if (transaction.kind === "call" && transaction.func === CREATE_ASSET_FUNCTION)
    return { code, message, events: [], created: results[0] };
  const { from } = transaction;
  const address = transaction.kind === "deploy" ? from : transaction.to;
  if (code !== 0) {
    const installing = transaction.kind === "deploy" ? "_init" : "upgradeContract";
    const name = transaction.kind === "call" ? transaction.func : installing;
    const trace =
      code === 57
        ? `\n\truntime.go:856 [error signalled by smartcontract] [${name}]\n\truntime.go:853 [${message}]`
        : `\n\truntime.go:831 [${message}] [${name}]`;
    const topics = [fromHex(address), toUtf8(name)];
    return {
      code,
      message,
      events: [{ address: from, identifier: "internalVMErrors", topics, data: [toUtf8(trace)] }],
    };
  }
  const events = [...logs];
  if (transaction.kind !== "call") {
    const contract = newAddress ?? address;
    const identifier = newAddress ? "SCDeploy" : "SCUpgrade";
    events.push({ address: contract, identifier, topics: [fromHex(contract), fromHex(from)], data: [] });
  }
  events.push({ address, identifier: "ReturnData", topics: [new Uint8Array()], data: results });
  return { code, message, events };
}
