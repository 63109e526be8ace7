import type { SandboxChain } from "../../../chains/sandbox/sandbox-chain.ts";
import { Deployment } from "../../deployment.ts";
import { definition, type Listing } from "../../generated/share-sale.ts";
import { type Action, clockAction } from "../../testing/actions.ts";
import { Bank } from "../../testing/bank.ts";
import { agree, readList, sum } from "../../testing/compare.ts";
import type { Subject } from "../../testing/explore.ts";
import { fundUsers, sharesHeld, sharesOf, unfreezeAll } from "../../testing/market.ts";
import { ShareSale } from "../share-sale.ts";
import { nextAction } from "./generate.ts";
import {
  finalize,
  heldFor,
  LONGEST,
  quoteOf,
  refund,
  releaseBy,
  type Sale,
  statusOf,
  unsoldOf,
  type World,
  windowEnd,
  withdrawProceeds,
} from "./model.ts";
import { nextSafeguardAction, redeem } from "./safeguards.ts";

export function openSafeguardedSale(chain: SandboxChain): Promise<Subject> {
  return openShareSale(chain, nextSafeguardAction);
}

export async function openShareSale(chain: SandboxChain, next = nextAction): Promise<Subject> {
  const { owner } = chain.accounts;
  const { users, tokens } = await fundUsers(chain);
  const shareSale = await ShareSale.deploy(chain, owner);
  const { shareToken } = await shareSale.issue(owner, { name: "Shares", ticker: "CAR" });
  const contract = await Deployment.attach(definition, chain, shareSale.location, "getSaleCount");
  const bank = await Bank.open(chain, [contract.address, ...users.map(({ address }) => address)], tokens);
  const world: World = {
    chain,
    contract,
    bank,
    users,
    tokens,
    shareToken,
    sales: [],
    now: await chain.now(),
  };
  let turn = 0;
  return {
    bank,
    next: (dice) => next(world, dice),
    async check(): Promise<string[]> {
      await checkOwed(world);
      await checkSales(world, BigInt(turn % 3) * 3n);
      await checkLookUps(world, turn++);
      return world.sales.flatMap((sale) => [
        `${statusOf(world, sale)} in ${sale.token === tokens[0] ? "native" : "issued"}`,
        ...(sale.deadline === world.now ? ["on a deadline"] : []),
        ...(releaseBy(sale) === world.now ? ["at the end of a release window"] : []),
        ...(windowEnd(sale) === world.now ? ["at the end of a window"] : []),
      ]);
    },
    windUp: () => windUp(world),
    async checkEmpty(): Promise<void> {
      for (const token of tokens)
        agree(`what is left of ${token}`, await chain.balance(contract.address, token), 0n);
      for (const { asset } of world.sales)
        agree(`the shares left of ${asset}`, await chain.balance(contract.address, shareToken, asset), 0n);
    },
  };
}

function listingOf(world: World, sale: Sale): Listing {
  const { asset, token, price, shares, deadline, refundWindow, sold, refunded } = sale;
  return {
    asset,
    sale: {
      ...{ token, price, shares, deadline, refundWindow, sold, refunded },
      sweepFrom: windowEnd(sale),
      finalized: sale.burnedUnsold > 0n,
      swept: sale.taken === "swept",
      status: statusOf(world, sale),
    },
    texts: { name: sale.texts.name, uri: sale.uri },
  };
}

async function checkOwed({ chain, contract, sales, tokens }: World): Promise<void> {
  for (const token of tokens) {
    const owed = await contract.query("getOwed", token);
    const held = await chain.balance(contract.address, token);
    agree(`the contract's ${token} against getOwed`, held, sum(Object.values(owed)));
    const expected = sum(sales.filter((sale) => sale.token === token).map(heldFor));
    agree(`getOwed of ${token}`, owed, { sales: expected, bounced: 0n });
  }
}

async function checkSales(world: World, limit: bigint): Promise<void> {
  const { chain, contract, sales, users, shareToken } = world;
  agree(
    "getSales",
    await readList((...page) => contract.query("getSales", ...page), limit, limit || 100n),
    sales.map((sale) => listingOf(world, sale)),
  );
  agree(
    "getSaleDetails",
    await contract.query(
      "getSaleDetails",
      sales.map(({ asset }) => asset),
    ),
    sales.map((sale) => ({
      escrow: sale.escrow ? { ...sale.escrow, releaseBy: releaseBy(sale) } : null,
      windUp: sale.windUp ?? null,
    })),
  );
  for (const { asset, shares, refunded, burnedUnsold, windUp } of sales) {
    const held = sum(
      await Promise.all(users.map(({ address }) => chain.balance(address, shareToken, asset))),
    );
    const unsold = await chain.balance(contract.address, shareToken, asset);
    agree(
      `shares of ${asset} held, unsold and burned`,
      held + unsold + refunded + burnedUnsold + (windUp?.redeemed ?? 0n),
      shares,
    );
  }
}

/** The list has shown every sale, so the views of one take turns. */
async function checkLookUps(world: World, turn: number): Promise<void> {
  const { contract, sales } = world;
  const sale = sales.at(-1 - (turn % 3));
  if (!sale) return;
  const [{ asset, price }, status] = [sale, statusOf(world, sale)];
  if (status === "Active") {
    const payment = (BigInt(turn) * price) / 3n;
    agree("getQuote", await contract.query("getQuote", asset, payment), quoteOf(sale, payment));
  } else agree("isWithdrawn", await contract.query("isWithdrawn", asset), status === "Withdrawn");
  if (turn % 4 > 0) return;
  agree("getSale", await contract.query("getSale", asset), listingOf(world, sale));
  agree("getSaleCount", await contract.query("getSaleCount"), BigInt(sales.length));
}

/** Holders need nothing of the owner, who comes last and takes only the proceeds of what sold out. */
function* windUp(world: World): Generator<Action> {
  const { chain, sales, users } = world;
  yield* unfreezeAll(world);
  yield clockAction(chain, world, world.now + LONGEST);
  for (const sale of sales.filter((one) => statusOf(world, one) === "Refund")) {
    for (const user of users) {
      const held = sharesHeld(world, user.address, sale.asset);
      if (held > 0n && !sale.taken) yield refund(world, user, sale, [sharesOf(world, sale.asset, held)]);
    }
    if (unsoldOf(sale) > 0n) yield finalize(world, chain.accounts.carol, sale);
  }
  for (const sale of sales) {
    for (const user of sale.windUp ? users : []) {
      const held = sharesHeld(world, user.address, sale.asset);
      if (held > 0n) yield redeem(world, user, sale, [sharesOf(world, sale.asset, held)]);
    }
    if (statusOf(world, sale) === "Sold") yield withdrawProceeds(world, chain.accounts.owner, sale);
  }
}
