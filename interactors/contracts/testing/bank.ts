import type { Chain } from "../../chains/chain.ts";
import type { Address } from "../../values/address.ts";
import type { Payment, TokenId } from "../../values/token.ts";
import { agree, sum } from "./compare.ts";

export type Asset = Omit<Payment, "amount">;

interface Book extends Asset {
  supply: bigint;
  readonly balances: Map<Address, bigint>;
}

/** A model's idea of who holds what, and of who is frozen. */
export class Bank {
  readonly #holders: readonly Address[];
  readonly #books = new Map<string, Book>();
  readonly #frozen = new Set<string>();

  private constructor(holders: readonly Address[]) {
    this.#holders = holders;
  }

  /** Starts from the chain's balances. `holders` are all who may ever hold anything, contracts included. */
  static async open(chain: Chain, holders: readonly Address[], tokens: readonly TokenId[]): Promise<Bank> {
    const bank = new Bank(holders);
    for (const token of tokens) {
      for (const holder of holders) bank.mint(holder, { token, amount: await chain.balance(holder, token) });
    }
    return bank;
  }

  balance(holder: Address, asset: Asset): bigint {
    return this.#book(asset).balances.get(holder) ?? 0n;
  }

  move(from: Address, to: Address, payment: Payment): void {
    this.#add(from, payment, -payment.amount);
    this.#add(to, payment, payment.amount);
  }

  mint(to: Address, payment: Payment): void {
    this.#add(to, payment, payment.amount);
    this.#book(payment).supply += payment.amount;
  }

  burn(from: Address, payment: Payment): void {
    this.mint(from, { ...payment, amount: -payment.amount });
  }

  setFrozen(holder: Address, token: TokenId, frozen: boolean): void {
    this.#frozen[frozen ? "add" : "delete"](`${holder}/${token}`);
  }

  isFrozen(holder: Address, token: TokenId): boolean {
    return this.#frozen.has(`${holder}/${token}`);
  }

  /** Whether a freeze stops a payment to or from `holder`. */
  blocks(holder: Address, { token, amount }: Payment): boolean {
    return amount > 0n && this.isFrozen(holder, token);
  }

  /** No token was made or lost, and everyone holds what the model says. */
  async check(chain: Chain): Promise<void> {
    for (const [name, book] of this.#books) {
      const found: Record<string, bigint> = {};
      const expected: Record<string, bigint> = {};
      for (const holder of this.#holders) {
        found[holder] = await chain.balance(holder, book.token, book.nonce);
        expected[holder] = this.balance(holder, book);
      }
      agree(`the supply of ${name}`, sum(Object.values(found)), book.supply);
      agree(`the balances of ${name}`, found, expected);
    }
  }

  #add(holder: Address, asset: Asset, amount: bigint): void {
    this.#book(asset).balances.set(holder, this.balance(holder, asset) + amount);
  }

  #book({ token, nonce = 0n }: Asset): Book {
    const name = nonce === 0n ? token : `${token}/${nonce}`;
    const book = this.#books.get(name) ?? { token, nonce, supply: 0n, balances: new Map() };
    this.#books.set(name, book);
    return book;
  }
}
