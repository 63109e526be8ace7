import { copy, EMPTY, fromHex, toHex } from "../bytes.ts";
import { SandboxInputError } from "../errors.ts";
import type { ChainKind, CodeFlags, Payment, SandboxOptions } from "../types.ts";
import { Journal } from "./journal.ts";
import {
  type Account,
  type Block,
  FIRST_BLOCK,
  hashCode,
  NO_FLAGS,
  NO_PERMISSIONS,
  type PlannedAddress,
  type TokenInstance,
  type TokenPermissions,
  type TokenRecord,
} from "./records.ts";
import {
  checkAddress,
  checkBlock,
  checkChain,
  checkHex,
  checkInstance,
  checkPayment,
  checkShard,
  checkTokenName,
  checkTokenRecord,
  checkU64,
  EGLD_AS_TOKEN,
  KLEVER_MAX_AMOUNT,
  NATIVE_TOKEN,
} from "./values.ts";

type OpenAccount = {
  -readonly [K in keyof Account]: Account[K] extends ReadonlyMap<string, infer V>
    ? Map<string, V>
    : Account[K];
};

/**
 * The state of a chain. Setters write it directly, like a scenario's `setState`. They reject invalid values, skip the
 * transfer rules, and create the account if it does not exist.
 */
export class World {
  readonly chain: ChainKind;
  readonly nativeToken: string;
  readonly systemContracts: boolean;
  readonly #journal = new Journal();
  readonly #accounts = new Map<string, OpenAccount>();
  readonly #tokens = new Map<string, TokenRecord>();
  readonly #instances = new Map<string, TokenInstance>();
  readonly #plannedAddresses = new Map<string, PlannedAddress>();
  readonly #blocks = { current: FIRST_BLOCK, previous: FIRST_BLOCK, epochStart: FIRST_BLOCK };
  /** On the standalone VM: the hashes of the current block and those before it, in hex. */
  blockHashes: readonly string[] = [];
  /** On the standalone VM: the fungible holdings that a scenario put in place, each as its address and its token. */
  readonly presetHoldings = new Set<string>();

  constructor(chain: ChainKind, { systemContracts = true }: SandboxOptions = {}) {
    checkChain(chain);
    this.chain = chain;
    this.nativeToken = NATIVE_TOKEN[chain];
    this.systemContracts = systemContracts;
  }

  /** Runs an action, and rolls back its changes if it throws. */
  atomically<T>(action: () => T): T {
    return this.#journal.run(action, true);
  }

  /** Runs an action, and always rolls back its changes. */
  dryRun<T>(action: () => T): T {
    return this.#journal.run(action, false);
  }

  account(address: string): Account | undefined {
    return this.#accounts.get(address);
  }

  accounts(): Account[] {
    return sortedValues(this.#accounts);
  }

  /** Does nothing if the account already exists. */
  createAccount(address: string): Account {
    return this.#open(address);
  }

  deleteAccount(address: string): void {
    this.#journal.set(this.#accounts, address, undefined);
  }

  /** Every account is in shard 0, regardless of its address, until `setShard` moves it. */
  shard(address: string): number {
    return this.#accounts.get(address)?.shard ?? 0;
  }

  setShard(address: string, shard: number): void {
    checkShard(shard, this.chain);
    this.#journal.assign(this.#open(address), "shard", shard);
  }

  setNonce(address: string, nonce: bigint): void {
    checkU64("the account nonce", nonce);
    this.#journal.assign(this.#open(address), "nonce", nonce);
  }

  setOwner(address: string, owner: string): void {
    checkAddress(owner);
    this.#journal.assign(this.#open(address), "owner", owner);
  }

  /** The name is in hex. */
  setUsername(address: string, username: string): void {
    checkHex("the username", username);
    this.#journal.assign(this.#open(address), "username", username);
  }

  setDeveloperRewards(address: string, amount: bigint): void {
    checkPayment(this.nativeToken, 0n, amount);
    this.#journal.assign(this.#open(address), "developerRewards", amount);
  }

  setCode(address: string, code: Uint8Array, flags: CodeFlags): void {
    const account = this.#open(address);
    const { upgradeable, readable, payable, payableByContracts } = flags;
    this.#journal.assign(account, "code", copy(code));
    this.#journal.assign(account, "codeHash", hashCode(code));
    this.#journal.assign(account, "flags", { upgradeable, readable, payable, payableByContracts });
  }

  storage(address: string, key: Uint8Array): Uint8Array {
    return this.storageAt(address, toHex(key));
  }

  /** Like `storage`, for a key in hex. */
  storageAt(address: string, key: string): Uint8Array {
    const value = this.#accounts.get(address)?.storage.get(key);
    return value === undefined ? EMPTY : fromHex(value);
  }

  setStorage(address: string, key: Uint8Array, value: Uint8Array): void {
    this.#journal.set(this.#open(address).storage, toHex(key), value.length > 0 ? toHex(value) : undefined);
  }

  isNative(token: string): boolean {
    return token === this.nativeToken || (this.chain === "multiversx" && token === EGLD_AS_TOKEN);
  }

  balance(address: string, token: string, nonce = 0n): bigint {
    return this.#accounts.get(address)?.balances.get(keyOf(this.#spelling(token), nonce))?.amount ?? 0n;
  }

  setBalance(address: string, token: string, nonce: bigint, amount: bigint): void {
    checkPayment(token, nonce, amount);
    if (this.isNative(token) && nonce !== 0n) {
      throw new SandboxInputError(`${token} has no nonce ${nonce}; the native token's nonce is 0`);
    }
    if (this.chain === "klever" && amount > KLEVER_MAX_AMOUNT) {
      throw new SandboxInputError(`a balance of ${amount} is above Klever's largest, ${KLEVER_MAX_AMOUNT}`);
    }
    const id = this.#spelling(token);
    const holding = amount > 0n ? { token: id, nonce, amount } : undefined;
    this.#journal.set(this.#open(address).balances, keyOf(id, nonce), holding);
  }

  /** Every balance above zero: the native token first, then by id and nonce. */
  holdings(address: string): Payment[] {
    const held = sortedValues(this.#accounts.get(address)?.balances ?? new Map<string, Payment>());
    return held.sort((a, b) => Number(this.isNative(b.token)) - Number(this.isNative(a.token)));
  }

  permissions(address: string, token: string): TokenPermissions {
    return this.#accounts.get(address)?.tokenPermissions.get(token) ?? NO_PERMISSIONS;
  }

  setPermissions(address: string, token: string, changes: Partial<TokenPermissions>): void {
    const { frozen, roles, lastNonce } = { ...this.permissions(address, token), ...changes };
    checkTokenName(token);
    checkU64("the last nonce", lastNonce);
    if (frozen && (this.chain === "klever" || this.isNative(token))) {
      throw new SandboxInputError(`${token} cannot be frozen; only tokens issued on MultiversX can`);
    }
    const permissions =
      frozen || roles.length > 0 || lastNonce > 0n ? { frozen, roles: [...roles], lastNonce } : undefined;
    this.#journal.set(this.#open(address).tokenPermissions, token, permissions);
  }

  isFrozen(address: string, token: string): boolean {
    return this.permissions(address, token).frozen;
  }

  setFrozen(address: string, token: string, frozen: boolean): void {
    this.setPermissions(address, token, { frozen });
  }

  token(id: string): TokenRecord | undefined {
    return this.#tokens.get(id);
  }

  tokens(): TokenRecord[] {
    return sortedValues(this.#tokens);
  }

  /** Adds a token to the register, or replaces its record. */
  registerToken(record: TokenRecord): void {
    checkTokenRecord(record, this.chain);
    this.#journal.set(this.#tokens, record.id, { ...record });
  }

  forgetToken(id: string): void {
    this.#journal.set(this.#tokens, id, undefined);
  }

  instance(token: string, nonce: bigint): TokenInstance | undefined {
    return this.#instances.get(keyOf(token, nonce));
  }

  instances(): TokenInstance[] {
    return sortedValues(this.#instances);
  }

  setInstance(instance: TokenInstance): void {
    checkInstance(instance);
    const key = keyOf(instance.token, instance.nonce);
    this.#journal.set(this.#instances, key, { ...instance, uris: [...instance.uris] });
  }

  plannedAddress(creator: string, nonce: bigint): string | undefined {
    return this.#plannedAddresses.get(keyOf(creator, nonce))?.address;
  }

  plannedAddresses(): PlannedAddress[] {
    return sortedValues(this.#plannedAddresses);
  }

  planAddress({ creator, nonce, address }: PlannedAddress): void {
    checkAddress(creator);
    checkU64("the creator's nonce", nonce);
    checkAddress(address);
    this.#journal.set(this.#plannedAddresses, keyOf(creator, nonce), { creator, nonce, address });
  }

  get block(): Block {
    return this.#blocks.current;
  }

  get previousBlock(): Block {
    return this.#blocks.previous;
  }

  /** The first block of the current epoch. */
  get epochStart(): Block {
    return this.#blocks.epochStart;
  }

  /**
   * What a chain mixes into the ids of new tokens and, on Klever, into the addresses of new contracts. Outside a
   * scenario it is constant, so that a script can name them.
   */
  get idSeed(): string {
    return (this.systemContracts ? FIRST_BLOCK : this.block).randomSeed;
  }

  /** Changes only the current block. Running a transaction does not: see `nextBlock` and `advanceClock`. */
  setBlock(changes: Partial<Block>): void {
    this.#changeBlock("current", changes);
  }

  setPreviousBlock(changes: Partial<Block>): void {
    this.#changeBlock("previous", changes);
  }

  setEpochStart(changes: Partial<Block>): void {
    this.#changeBlock("epochStart", changes);
  }

  #changeBlock(which: "current" | "previous" | "epochStart", changes: Partial<Block>): void {
    if (Object.keys(changes).length === 0) return;
    const block = { ...this.#blocks[which], ...changes };
    checkBlock(block);
    this.#journal.assign(this.#blocks, which, block);
  }

  #spelling(token: string): string {
    return this.isNative(token) ? this.nativeToken : token;
  }

  #open(address: string): OpenAccount {
    const known = this.#accounts.get(address);
    if (known) return known;
    checkAddress(address);
    const account: OpenAccount = {
      address,
      nonce: 0n,
      shard: 0,
      owner: undefined,
      username: "",
      developerRewards: 0n,
      code: undefined,
      codeHash: undefined,
      flags: NO_FLAGS,
      storage: new Map(),
      balances: new Map(),
      tokenPermissions: new Map(),
    };
    this.#journal.set(this.#accounts, address, account);
    return account;
  }
}

/** Keys sort by name, then by nonce. A name holds no NUL, so no two pairs share a key. */
function keyOf(name: string, nonce: bigint): string {
  return nonce === 0n ? `${name}\0` : `${name}\0${nonce.toString(16).padStart(16, "0")}`;
}

/** Sorts by key, because a rollback can change a map's insertion order. */
export function sortedEntries<V>(map: ReadonlyMap<string, V>): [string, V][] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1));
}

function sortedValues<V>(map: ReadonlyMap<string, V>): V[] {
  return sortedEntries(map).map(([, value]) => value);
}
