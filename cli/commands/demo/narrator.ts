import type { AccountName } from "../../../interactors/chains.ts";
import type { SandboxChain } from "../../../interactors/sandbox.ts";
import { formatAmount, formatUnits, parseAmount, type TokenInfo } from "../../../interactors/values.ts";
import { columns, indented } from "../../output/layout.ts";

export interface Chapter {
  readonly title: string;
  readonly steps: readonly string[];
  readonly balances: readonly { readonly account: string; readonly before: bigint; readonly after: bigint }[];
}

/** Collects what the demo does, with the balances that the chain reports around each chapter. */
export class Narrator {
  readonly chain: SandboxChain;
  readonly token: TokenInfo;
  readonly chapters: Chapter[] = [];

  constructor(chain: SandboxChain, token: TokenInfo) {
    this.chain = chain;
    this.token = token;
  }

  units(wholeTokens: string): bigint {
    return parseAmount(wholeTokens, this.token);
  }

  money(amount: bigint): string {
    return formatAmount(amount, this.token);
  }

  /** Each sentence that `story` yields is a step. */
  async tell(title: string, cast: readonly AccountName[], story: AsyncIterable<string>): Promise<void> {
    const balance = (name: AccountName): Promise<bigint> =>
      this.chain.balance(this.chain.accounts[name].address, this.token.id);
    const opening = await Promise.all(
      cast.map(async (account) => ({ account, before: await balance(account) })),
    );
    const steps: string[] = [];
    for await (const step of story) steps.push(step);
    const balances = await Promise.all(
      opening.map(async (row) => ({ ...row, after: await balance(row.account) })),
    );
    this.chapters.push({ title, steps, balances });
  }

  lines(): string[] {
    const units = (amount: bigint): string => formatUnits(amount, this.token.decimals);
    return this.chapters.flatMap(({ title, steps, balances }) => {
      const rows = balances.map(({ account, before, after }) => [
        account,
        units(before),
        units(after),
        `${after > before ? "+" : ""}${units(after - before)}`,
      ]);
      const table = columns([[this.token.id, "before", "after", "change"], ...rows], [1, 2, 3]);
      return ["", title, ...indented([...steps, "", ...table])];
    });
  }
}
