import type { Block } from "../../sandbox/index.ts";
import type { AccountState, InstanceState, SetState, TokenState } from "../model.ts";
import { type Field, ScenarioStop } from "../source.ts";
import { optional, texts, type Values } from "./values.ts";

const INSTANCE_FIELDS = ["nonce", "balance", "creator", "royalties", "hash", "uri", "attributes"];
/** Klever's own scenarios have `type`, which its runner does not read. */
export const KLEVER_INSTANCE_FIELDS = ["canBurn", "type"];
export const TOKEN_FIELDS = ["instances", "lastNonce", "roles", "frozen", ...INSTANCE_FIELDS];
export const ACCOUNT_FIELDS = [
  ...["comment", "nonce", "balance", "username", "storage", "code", "codeMetadata", "owner"],
  ...["asyncCallData", "developerRewards"],
];
const STEP_FIELDS = [
  ...["step", "id", "comment", "accounts", "newAddresses"],
  ...["currentBlockInfo", "previousBlockInfo", "blockHashes"],
];
const BLOCK_FIELDS = [
  ...["blockTimestamp", "blockTimestampMs", "blockNonce"],
  ...["blockRound", "blockEpoch", "blockRandomSeed"],
];
const CONTRACT_SHAPE = "00".repeat(8);

export function parseSetState(step: Field, values: Values): SetState {
  step.allowOnly([...STEP_FIELDS, "newTokenIdentifiers"]);
  rejectDebuggerMock(step, "newTokenIdentifiers");
  const newAddresses = step.get("newAddresses")?.items() ?? [];
  return {
    kind: "setState",
    accounts: (step.get("accounts")?.entries() ?? []).map((account) => parseAccount(account, values)),
    newAddresses: newAddresses
      .map((entry) => parseNewAddress(entry, values))
      .filter(({ nonce }) => nonce >= 0n),
    block: parseBlock(step.get("currentBlockInfo"), values),
    previousBlock: parseBlock(step.get("previousBlockInfo"), values),
    blockHashes: step.get("blockHashes")?.items().map(values.bytes) ?? [],
  };
}

/** Returns a token's instances. The legacy format puts a single instance's fields directly in the token. */
export function instancesOf(token: Field, { chain }: Values): Field[] {
  const extraFields = chain === "klever" ? KLEVER_INSTANCE_FIELDS : [];
  const listed = token.get("instances")?.items() ?? [];
  for (const instance of listed) instance.allowOnly([...INSTANCE_FIELDS, ...extraFields]);
  return INSTANCE_FIELDS.some((key) => token.get(key)) ? [token, ...listed] : listed;
}

function parseAccount(at: Field, values: Values): AccountState {
  at.allowOnly([
    ...ACCOUNT_FIELDS,
    values.names.tokens,
    "update",
    "shard",
    ...(values.chain === "klever" ? ["permissions"] : []),
  ]);
  rejectDebuggerMock(at, "permissions");
  at.get("comment")?.text();
  const address = values.address(at.keyAsValue());
  const code = optional(at.get("code"), values.bytes);
  if (code && !address.startsWith(CONTRACT_SHAPE)) {
    at.reject(`${at.key} has code, so it needs a contract's address, such as sc:name`);
  }
  if (!code && address.startsWith(CONTRACT_SHAPE)) {
    at.reject(`${at.key} is a contract's address, so it needs "code", even in an update`);
  }
  const storage = at.get("storage")?.entries() ?? [];
  return {
    at,
    address,
    code,
    asyncCallData: at.get("asyncCallData")?.text() ?? "",
    update: at.get("update")?.flag() ?? false,
    nonce: optional(at.get("nonce"), values.u64),
    balance: optional(at.get("balance"), values.number),
    shard: optional(at.get("shard"), values.u64),
    username: optional(at.get("username"), values.bytes),
    codeMetadata: optional(at.get("codeMetadata"), values.bytes),
    owner: optional(at.get("owner"), values.bytes),
    developerRewards: optional(at.get("developerRewards"), values.number),
    storage: storage.map((entry) => [values.bytes(entry.keyAsValue()), values.tree(entry)]),
    tokens: (at.get(values.names.tokens)?.entries() ?? []).map((token) => parseToken(token, values)),
  };
}

function parseToken(at: Field, values: Values): TokenState {
  const token = values.token(at.keyAsValue());
  if (typeof at.json === "string") {
    const plain = { creator: undefined, royalties: 0, hash: "", uris: [], attributes: "" };
    const instances = [{ nonce: 0n, balance: values.number(at), ...plain }];
    return { token, instances, lastNonce: 0n, roles: [], frozen: false, canBurn: false };
  }
  const isKlever = values.chain === "klever";
  at.allowOnly(isKlever ? [...TOKEN_FIELDS, ...KLEVER_INSTANCE_FIELDS, "tokenIdentifier"] : TOKEN_FIELDS);
  const instances = instancesOf(at, values);
  return {
    token,
    instances: instances.map((instance) => parseInstance(instance, values)),
    canBurn: [at, ...instances].some((each) => each.get("canBurn")?.flag()),
    lastNonce: optional(at.get("lastNonce"), values.u64) ?? 0n,
    roles: optional(at.get("roles"), texts) ?? [],
    frozen: Boolean(optional(at.get("frozen"), values.u64)),
  };
}

function parseInstance(at: Field, values: Values): InstanceState {
  return {
    nonce: optional(at.get("nonce"), values.u64) ?? 0n,
    balance: optional(at.get("balance"), values.number) ?? 0n,
    creator: optional(at.get("creator"), values.address),
    royalties: Number(optional(at.get("royalties"), values.royalties) ?? 0n),
    hash: optional(at.get("hash"), values.bytes) ?? "",
    uris: at.get("uri")?.items().map(values.bytes) ?? [],
    attributes: optional(at.get("attributes"), values.tree) ?? "",
  };
}

function parseNewAddress(at: Field, values: Values): SetState["newAddresses"][number] {
  at.allowOnly(["creatorAddress", "creatorNonce", "newAddress"]);
  const field = at.require("newAddress");
  const address = values.address(field);
  if (!address.startsWith(CONTRACT_SHAPE)) {
    field.reject(`${field.text()} is not a contract's address, such as sc:name`);
  }
  const nonce = optional(at.get("creatorNonce"), values.u64) ?? 0n;
  const creator = values.address(at.require("creatorAddress"));
  return { creator, nonce: values.chain === "klever" ? nonce - 1n : nonce, address };
}

function parseBlock(at: Field | undefined, values: Values): Partial<Block> {
  if (!at) return {};
  at.allowOnly(BLOCK_FIELDS);
  const [seconds, milliseconds, nonce, round, epoch] = BLOCK_FIELDS.slice(0, 5).map((key) =>
    at.get(key)?.json === "" ? undefined : optional(at.get(key), values.u64),
  );
  const timestampMs =
    milliseconds ?? (seconds === undefined ? undefined : BigInt.asUintN(64, seconds * 1000n));
  const randomSeed = optional(at.get("blockRandomSeed"), values.tree);
  if (randomSeed !== undefined && randomSeed.length !== 96) {
    at.require("blockRandomSeed").reject(`blockRandomSeed has ${randomSeed.length / 2} bytes, not 48`);
  }
  return {
    ...(timestampMs !== undefined && { timestampMs }),
    ...(nonce !== undefined && { nonce }),
    ...(round !== undefined && { round }),
    ...(epoch !== undefined && { epoch: BigInt.asUintN(32, epoch) }),
    ...(randomSeed !== undefined && { randomSeed }),
  };
}

/** An empty list asks for nothing, so it is accepted. */
export function rejectDebuggerMock(at: Field, key: string): void {
  const field = at.get(key);
  if (field?.items().length)
    throw new ScenarioStop(
      "unsupported",
      field,
      `only the Rust debugger implements "${key}", and the sandbox does not`,
    );
}
