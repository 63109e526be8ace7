import { blake2b } from "@noble/hashes/blake2.js";
import { advanceClock, Sandbox, type SandboxSnapshot } from "../../../sandbox/index.ts";
import type { Address } from "../../values/address.ts";
import { formatAmount } from "../../values/amount.ts";
import { toHex, toUtf8 } from "../../values/bytes.ts";
import { CHAIN_TITLES, type ChainKind, KLEVER_MAX_AMOUNT } from "../../values/chain-kind.ts";
import { SECOND } from "../../values/duration.ts";
import { InputError, messageOf } from "../../values/errors.ts";
import { LATEST_TIME, type Moment, toMilliseconds } from "../../values/time.ts";
import type { TokenId, TokenInfo } from "../../values/token.ts";
import { checkFields } from "../../values/untyped.ts";
import { quote } from "../../values/words.ts";
import type { Signer } from "../../wallets/signer.ts";
import { findFungibleToken } from "../find-token.ts";
import type { SenderOptions } from "../transaction-sender.ts";
import { type AccountName, namedAccount, STARTING_TOKENS } from "./accounts.ts";
import { toKey } from "./convert.ts";
import { History, type SavedHistory } from "./history.ts";
import { inSandbox, SandboxLedger } from "./ledger.ts";

/** Where the clock of a test's sandbox starts. */
export const TEST_START: Date = new Date("2030-01-01T00:00:00Z");

const TEST_TICKER = "TEST";
const MOST_DECIMALS: Record<ChainKind, number> = { multiversx: 18, klever: 8 };

/** A fungible token for a sandbox to issue. */
export interface NewToken {
  readonly ticker: string;
  readonly decimals: number;
  /** Whether its issuer, `owner`, can freeze, pause and wipe it. MultiversX only. */
  readonly freezable?: boolean;
}

/** The block that a sandbox's next transaction will run in. */
export interface SandboxBlock {
  readonly nonce: bigint;
  readonly round: bigint;
  readonly epoch: bigint;
  /** In hex. A chain's has 48 bytes. */
  readonly randomSeed: string;
}

/** A state of a sandbox that it can go back to, any number of times. */
export interface Snapshot {
  restore(): Promise<void>;
}

/** A chain in this process, with funded accounts, tokens on demand and a clock that moves only when told. */
export class SandboxChain extends SandboxLedger {
  readonly accounts: Readonly<Record<AccountName, Signer>> = {
    owner: this.account("owner"),
    alice: this.account("alice"),
    bob: this.account("bob"),
    carol: this.account("carol"),
  };

  /** A six-decimal token that every funded account holds. */
  readonly testToken: TokenId = tokenId(TEST_TICKER, 0, this.kind);

  /**
   * A fresh sandbox whose clock starts at `now`, cut to a whole second.
   * @internal
   */
  static async create(
    kind: ChainKind,
    now: Moment = new Date(),
    options?: SenderOptions,
  ): Promise<SandboxChain> {
    const chain = new SandboxChain(new Sandbox(kind), new History(), options);
    const timestampMs = (toMilliseconds(now) / SECOND) * SECOND;
    chain.sandbox.world.setBlock({ timestampMs });
    chain.sandbox.world.setEpochStart({ timestampMs });
    chain.history.add({ kind: "clock", time: timestampMs });
    for (const token of [chain.nativeToken, await chain.issue({ ticker: TEST_TICKER, decimals: 6 })]) {
      for (const { address } of Object.values(chain.accounts)) {
        await chain.mint(address, token.id, STARTING_TOKENS * 10n ** BigInt(token.decimals));
      }
    }
    return chain;
  }

  /**
   * Goes on from a `snapshot` and the history that led to it.
   * @internal
   */
  static restore(snapshot: unknown, history: SavedHistory, options?: SenderOptions): SandboxChain {
    try {
      return new SandboxChain(Sandbox.restore(snapshot), new History(history), options);
    } catch (error) {
      throw new InputError(messageOf(error), { cause: error });
    }
  }

  /**
   * Takes on the state that another program has saved.
   * @internal
   */
  reload(snapshot: unknown, history: SavedHistory): void {
    this.sandbox = Sandbox.restore(snapshot);
    this.history.replace(history);
  }

  /**
   * The present state, as a JSON value.
   * @internal
   */
  snapshot(): SandboxSnapshot {
    return this.sandbox.snapshot();
  }

  /** An account of any name. One that is not in `accounts` holds nothing until something is minted for it. */
  account(name: string): Signer {
    return namedAccount(name, this.kind);
  }

  /** The native token, then every issued one. */
  async tokens(): Promise<TokenInfo[]> {
    const issued = await Promise.all(this.sandbox.world.tokens().map(({ id }) => this.token(id)));
    return [this.nativeToken, ...issued.filter((token) => token !== undefined)];
  }

  /** Moves the clock forward and returns the new time. Whole seconds only, which every engine can replay. */
  async advance(milliseconds: bigint): Promise<bigint> {
    checkBigint("a length of time", milliseconds);
    const time = this.sandbox.world.block.timestampMs + milliseconds;
    if (milliseconds < 0n || milliseconds % SECOND !== 0n) {
      throw new InputError(`the clock moves forward by whole seconds, not by ${milliseconds} ms`);
    }
    if (time > LATEST_TIME) throw new InputError("the clock cannot move past the year 9999");
    advanceClock(this.sandbox.world, time);
    this.history.add({ kind: "clock", time });
    return time;
  }

  /** Each transaction ends a block, and `advance` adds the blocks and epochs that fit in the time. */
  async block(): Promise<SandboxBlock> {
    const { nonce, round, epoch, randomSeed } = this.sandbox.world.block;
    return { nonce, round, epoch, randomSeed };
  }

  /** Changes the block without moving the clock. Setting the epoch starts it now. */
  async setBlock(changes: Partial<SandboxBlock>): Promise<void> {
    checkFields("the block", changes, ["nonce", "round", "epoch", "randomSeed"]);
    const { world } = this.sandbox;
    const { nonce = world.block.nonce, round = world.block.round, epoch = world.block.epoch } = changes;
    for (const [name, value] of Object.entries({ nonce, round, epoch }))
      checkBigint(`a block's ${name}`, value);
    const randomSeed = changes.randomSeed ?? world.block.randomSeed;
    await inSandbox(() => world.setBlock({ nonce, round, epoch, randomSeed }));
    if (changes.epoch !== undefined) world.setEpochStart(world.block);
    this.history.add({ kind: "block", block: world.block });
  }

  /**
   * Moves an account to another of MultiversX's shards. Every account starts in shard 0, and a contract starts in its
   * deployer's. A contract's payment to another shard can bounce after its call has succeeded.
   */
  async setShard(account: Address, shard: number): Promise<void> {
    const address = toKey(account, this.kind);
    await inSandbox(() => this.sandbox.world.setShard(address, shard));
    this.history.add({ kind: "shard", address, shard });
  }

  /**
   * Remembers the state, the clock and the history.
   *
   * @example
   * import { connect, DAY } from "commonwheel";
   *
   * const chain = await connect("sandbox");
   * const snapshot = await chain.takeSnapshot();
   * await chain.advance(30n * DAY);
   * await snapshot.restore();
   */
  async takeSnapshot(): Promise<Snapshot> {
    const [state, restoreHistory] = [this.sandbox.snapshot(), this.history.mark()];
    return {
      restore: async (): Promise<void> => {
        this.sandbox = Sandbox.restore(state);
        restoreHistory();
      },
    };
  }

  /** Creates a fungible token with no supply. */
  async issue({ ticker, decimals, freezable = false }: NewToken): Promise<TokenInfo> {
    if (!/^[A-Z0-9]{3,10}$/.test(ticker)) {
      throw new InputError(`${quote(ticker)} is not a ticker: use 3 to 10 capitals or digits`);
    }
    const most = MOST_DECIMALS[this.kind];
    if (!Number.isInteger(decimals) || decimals < 0 || decimals > most) {
      throw new InputError(
        `a token on ${CHAIN_TITLES[this.kind]} has 0 to ${most} decimals, not ${decimals}`,
      );
    }
    if (freezable && this.kind === "klever") {
      throw new InputError("no token on Klever is freezable: an issuer there cannot freeze an account");
    }
    const { world } = this.sandbox;
    let serial = 0;
    while (world.token(tokenId(ticker, serial, this.kind))) serial++;
    const id = tokenId(ticker, serial, this.kind);
    const issuer = toKey(this.accounts.owner.address, this.kind);
    const powers = { canFreeze: freezable, canPause: freezable, canWipe: freezable };
    world.registerToken({ id, name: ticker, kind: "fungible", decimals, issuer, ...powers, paused: false });
    this.history.add({ kind: "issue", token: id, name: ticker, decimals, issuer, freezable });
    return await findFungibleToken(this, id);
  }

  /** Adds to a balance out of nothing. */
  async mint(to: Address, token: TokenId, amount: bigint): Promise<void> {
    checkBigint("an amount", amount);
    const info = await findFungibleToken(this, token);
    const address = toKey(to, this.kind);
    const balance = this.sandbox.world.balance(address, info.id) + amount;
    if (amount <= 0n)
      throw new InputError(`the amount must be above zero, not ${formatAmount(amount, info)}`);
    if (this.kind === "klever" && balance > KLEVER_MAX_AMOUNT) {
      throw new InputError(
        `${formatAmount(balance, info)} is more than Klever can hold, which is ${formatAmount(KLEVER_MAX_AMOUNT, info)}`,
      );
    }
    this.sandbox.world.setBalance(address, info.id, 0n, balance);
    this.history.add({ kind: "mint", address, token: info.id, amount });
  }

  /** Does what the issuer of a freezable token can do: the holder can neither send nor receive it. */
  async setFrozen(holder: Address, token: TokenId, frozen: boolean): Promise<void> {
    const { id, issuerPowers } = await findFungibleToken(this, token);
    if (!issuerPowers.includes("freeze")) throw new InputError(`${id} was not issued as freezable`);
    const address = toKey(holder, this.kind);
    this.sandbox.world.setFrozen(address, id, frozen);
    this.history.add({ kind: "freeze", address, token: id, frozen });
  }
}

function checkBigint(what: string, value: unknown): void {
  if (typeof value !== "bigint")
    throw new InputError(`${what} is a bigint, such as 1000n, not a ${typeof value}`);
}

/** The same ticker gets the same identifiers in every sandbox, so that scripts can name them. */
function tokenId(ticker: string, serial: number, chain: ChainKind): TokenId {
  const suffix = toHex(blake2b(toUtf8(`${ticker}/${serial}`), { dkLen: 3 }));
  return `${ticker}-${chain === "klever" ? suffix.slice(0, 4).toUpperCase() : suffix}`;
}
