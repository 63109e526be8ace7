import { ed25519 } from "@noble/curves/ed25519.js";
import { fromKey } from "../../../interactors/chains/sandbox/convert.ts";
import { type Address, addressToBytes } from "../../../interactors/values/address.ts";
import { fromHex } from "../../../interactors/values/bytes.ts";
import { type Log, nextBlock, type Sandbox } from "../../../sandbox/index.ts";
import {
  codeName,
  type Run,
  royaltiesOn,
  run,
  type Step,
  stepsOf,
  type TokenRoyalties,
} from "./execution.ts";
import {
  type CallValue,
  type Contract,
  fromBase64,
  hashOf,
  omitEmpty,
  pack,
  type Raw,
  toBase64,
} from "./messages.ts";

export interface Signed {
  readonly RawData: Raw;
  readonly Signature?: readonly string[];
}

export interface Mined extends Signed, Run {
  readonly hash: string;
  readonly block: number;
  readonly seconds: bigint;
}

export interface BuildRequest {
  readonly type?: bigint;
  readonly sender: Address;
  readonly nonce?: bigint;
  readonly permID?: bigint;
  readonly data?: string[];
  readonly contract?: ContractRequest;
  readonly contracts?: ContractRequest[];
}

interface ContractRequest {
  readonly contractType?: bigint;
  readonly receiver?: string;
  readonly kda?: string;
  readonly amount?: bigint;
  readonly scType?: bigint;
  readonly address?: string;
  readonly callValue?: Record<string, bigint>;
  readonly name?: string;
  readonly ticker?: string;
  readonly ownerAddress?: string;
  readonly precision?: bigint;
  readonly initialSupply?: bigint;
  readonly maxSupply?: bigint;
  readonly properties?: { readonly canBurn?: boolean };
}

export interface Cost {
  readonly kAppFee: bigint;
  /** Excludes the gas fee. */
  readonly bandwidthFee: bigint;
  readonly gasEstimated: bigint;
  readonly gasMultiplier: bigint;
  readonly safetyMargin: bigint;
}

const FEE_PER_BYTE = 4000n;
const BYTES_PER_CONTRACT = 250n;
const GAS_MULTIPLIER = 1n;
const CREATE_ASSET_GAS = 300_000_000n;
const MAX_GAS = 400_000_000n;
const MAX_NONCES_AHEAD = 100n;

/** Adds a node's mempool, blocks and fees to the sandbox. Methods throw the real node's error messages. */
export class KleverNode {
  readonly sandbox: Sandbox;
  readonly chainId: string;
  readonly royalties = new Map<string, TokenRoyalties>();
  readonly pool = new Map<string, Signed>();
  /** Whether a built transaction includes the safety margin, as it does on newer nodes. */
  addsMargin = true;
  /** Oldest first, each in a block of its own. */
  readonly mined: Mined[] = [];

  constructor(sandbox: Sandbox, chainId = "420420") {
    this.sandbox = sandbox;
    this.chainId = chainId;
  }

  get seconds(): bigint {
    return this.sandbox.world.block.timestampMs / 1000n;
  }

  build({ type = 0n, sender, nonce, permID, data, contract, contracts }: BuildRequest): Raw {
    const asked = contracts?.length ? contracts : contract && [contract];
    if (!asked) throw new Error("invalid contract");
    const unpriced: Raw = {
      Nonce: nonce,
      Sender: toBase64(addressToBytes(sender, "klever")),
      Contract: asked.map((one) => this.#contractOf(one.contractType ?? type, one)),
      PermissionID: permID,
      Data: data,
      Version: 1n,
      ChainID: toBase64(this.chainId),
    };
    const { kAppFee, bandwidthFee, gasEstimated, safetyMargin } = this.estimate(unpriced);
    const gas = gasEstimated + (this.addsMargin ? safetyMargin : 0n);
    const raw = { ...unpriced, KAppFee: kAppFee, BandwidthFee: bandwidthFee + gas / GAS_MULTIPLIER };
    this.#validate(raw);
    return omitEmpty(raw);
  }

  estimate(raw: Raw): Cost {
    const cost = costOf(raw);
    if (cost.gasEstimated === 0n) return cost;
    const { code, message, gas } = this.#simulate(raw);
    if (code !== 0) throw new Error(`invalid argument: ${codeName(code)} - (${message})`);
    return { ...cost, gasEstimated: gas, safetyMargin: gas / 10n };
  }

  #simulate(raw: Raw): Run & { readonly gas: bigint } {
    const { world } = this.sandbox;
    const before = world.tokens().length;
    return world.dryRun(() => {
      const result = run(this.sandbox, stepsOf(raw), this.royalties);
      return {
        ...result,
        gas: costOf(raw).gasEstimated + BigInt(world.tokens().length - before) * CREATE_ASSET_GAS,
      };
    });
  }

  accept(signed: Signed): string {
    const hash = hashOf(signed.RawData);
    this.#validate(signed.RawData);
    const [signature, key] = [fromBase64(signed.Signature?.[0]), fromBase64(signed.RawData.Sender)];
    if (signature.length !== 64 || !ed25519.verify(signature, fromHex(hash), key))
      throw new Error("invalid signature");
    this.pool.set(hash, signed);
    return hash;
  }

  /** Runs every pending transaction whose nonce is next, and drops those whose nonce is already used. */
  mine(): void {
    const inOrder = [...this.pool].sort(([, one], [, other]) =>
      Number(nonceOf(one.RawData) - nonceOf(other.RawData)),
    );
    for (const [hash, signed] of inOrder) {
      const raw = signed.RawData;
      const { world } = this.sandbox;
      const sender = senderOf(raw);
      const ahead = nonceOf(raw) - (world.account(sender)?.nonce ?? 0n);
      const left = world.balance(sender, "KLV") - feeOf(raw);
      if (ahead > 0n) continue;
      this.pool.delete(hash);
      if (ahead < 0n || left < 0n) continue;
      world.setBalance(sender, "KLV", 0n, left);
      this.mined.push({
        ...signed,
        ...this.#run(raw, hash),
        hash,
        block: this.mined.length + 1,
        seconds: this.seconds,
      });
      world.setNonce(sender, nonceOf(raw) + 1n);
      nextBlock(world);
    }
  }

  pendingNonces(key: string): bigint[] {
    const own = [...this.pool.values()].filter(({ RawData }) => senderOf(RawData) === key);
    return own.map(({ RawData }) => nonceOf(RawData)).sort((one, other) => Number(one - other));
  }

  #run(raw: Raw, hash: string): Run {
    const gasEstimated = costOf(raw).gasEstimated === 0n ? 0n : this.#simulate(raw).gas;
    if (gasLimitOf(raw) < gasEstimated) return { code: 58, message: "not enough gas", events: [] };
    const steps = stepsOf(raw).map((step): Step => ({ ...step, transaction: { ...step.transaction, hash } }));
    const result = run(this.sandbox, steps, this.royalties);
    const address = result.events.at(-1)?.address;
    if (result.code !== 0 || !address) return result;
    const gas = fromHex(gasEstimated.toString(16).padStart(16, "0"));
    const closing: Log[] = [{ address, identifier: "totalConsumedGas", topics: [gas], data: [] }];
    if (steps[0]?.transaction.kind !== "deploy") {
      closing.push({ address, identifier: "completedTxEvent", topics: [fromHex(hash)], data: [] });
    }
    return { ...result, events: [...result.events, ...closing] };
  }

  #validate(raw: Raw): void {
    if (fromBase64(raw.ChainID).toString() !== this.chainId) throw new Error("invalid chain ID");
    if ((raw.Version ?? 0n) < 1n) throw new Error("invalid transaction version");
    if (raw.PermissionID) throw new Error("invalid permission");
    const { kAppFee, bandwidthFee } = costOf(raw);
    if ((raw.KAppFee ?? 0n) < kAppFee || (raw.BandwidthFee ?? 0n) < bandwidthFee) {
      throw new Error("invalid transaction fees");
    }
    if (gasLimitOf(raw) > MAX_GAS)
      throw new Error(`invalid max gas limit per tx, gasLimit: ${gasLimitOf(raw)}, maxGasLimit: ${MAX_GAS}`);
    const sender = senderOf(raw);
    const address = fromKey(sender, "klever");
    const account = this.sandbox.world.account(sender);
    if (!account) throw new Error(`account not found for address ${address}, err: account was not found`);
    const [low, high] = [nonceOf(raw) < account.nonce, nonceOf(raw) > account.nonce + MAX_NONCES_AHEAD];
    if (low || high)
      throw new Error(`invalid transaction lowerNonceInTx: ${low}, veryHighNonceInTx: ${high}`);
    const held = this.sandbox.world.balance(sender, "KLV");
    if (held < feeOf(raw)) {
      throw new Error(
        `insufficient funds, for address: ${address}, kda: KLV, wanted ${feeOf(raw)}, have ${held}`,
      );
    }
  }

  #contractOf(
    Type: bigint,
    { receiver, kda = "", amount = 0n, scType, address, callValue, ...asset }: ContractRequest,
  ): Contract {
    const key = (text?: string): string => (text ? toBase64(addressToBytes(text, "klever")) : "");
    if (Type === 0n) {
      const transfer = { ToAddress: key(receiver), AssetID: toBase64(kda), ...this.#valueOf(kda, amount) };
      return { Type, Parameter: pack("TransferContract", transfer) };
    }
    if (Type === 1n) {
      const Parameter = pack("CreateAssetContract", {
        Name: toBase64(asset.name ?? ""),
        Ticker: toBase64(asset.ticker ?? ""),
        OwnerAddress: key(asset.ownerAddress),
        Precision: asset.precision,
        InitialSupply: asset.initialSupply,
        MaxSupply: asset.maxSupply,
        Royalties: {},
        Properties: asset.properties && { CanBurn: asset.properties.canBurn },
      });
      return { Type, Parameter };
    }
    if (Type !== 63n) throw new Error("invalid transaction type");
    // Go serializes a map in arbitrary order, so a client must not rely on the order of its request.
    const values = Object.entries(callValue ?? {}).reverse();
    const CallValue = Object.fromEntries(values.map(([asset, paid]) => [asset, this.#valueOf(asset, paid)]));
    return { Type, Parameter: pack("SmartContract", { Type: scType, Address: key(address), CallValue }) };
  }

  #valueOf(asset: string, amount: bigint): CallValue {
    const [token = ""] = asset.split("/");
    if (token !== "" && token !== "KLV" && !this.sandbox.world.token(token))
      throw new Error("invalid asset name provided");
    return royaltiesOn(amount, this.royalties.get(token));
  }
}

/** Klever's sandbox does not meter gas, so it is estimated from the data's length. Other prices are the node's defaults. */
function costOf(raw: Raw): Cost {
  const steps = stepsOf(raw);
  const [calls, creates] = [63n, 1n].map((type) => raw.Contract?.some(({ Type }) => Type === type));
  if (steps.length === 0 || (calls && steps.length > 1)) throw new Error("invalid contract");
  const count = BigInt(steps.length);
  const bytes = BigInt((raw.Data ?? []).reduce((sum, data) => sum + fromBase64(data).length, 0));
  return {
    kAppFee: calls ? 2_000_000n : creates ? 20_000_000_000n : 500_000n * count,
    bandwidthFee: (bytes + BYTES_PER_CONTRACT * count) * FEE_PER_BYTE,
    gasEstimated: calls ? 3_000_000n + 150n * bytes : 0n,
    gasMultiplier: GAS_MULTIPLIER,
    safetyMargin: 0n,
  };
}

function gasLimitOf(raw: Raw): bigint {
  return ((raw.BandwidthFee ?? 0n) - costOf(raw).bandwidthFee) * GAS_MULTIPLIER;
}

function senderOf({ Sender }: Raw): string {
  return fromBase64(Sender).toString("hex");
}

function nonceOf({ Nonce = 0n }: Raw): bigint {
  return Nonce;
}

function feeOf({ KAppFee = 0n, BandwidthFee = 0n }: Raw): bigint {
  return KAppFee + BandwidthFee;
}
