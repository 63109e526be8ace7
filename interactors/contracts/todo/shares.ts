import type { Address } from "../../values/address.ts";
import { count } from "../../values/words.ts";
import type { Rewards } from "../rewards/rewards.ts";
import { proceedsOf, type Sale, saleRefundsOpen } from "../share-sale/sale.ts";
import type { ShareSale } from "../share-sale/share-sale.ts";
import { withSharesInWallet } from "../shares-in-wallet.ts";
import type { Finding } from "./task.ts";

/** `pools` are the known rewards contracts, in which shares may be locked. */
export async function* saleTasks(
  shareSale: ShareSale,
  pools: readonly Rewards[],
  account: Address,
): AsyncGenerator<Finding> {
  const [shareToken, owner] = await Promise.all([shareSale.shareToken(), shareSale.owner()]);
  if (shareToken === undefined) return;
  const locked = new Map<bigint, bigint>();
  const rewards = await rewardsOf(shareSale, pools);
  for await (const { pool, ...position } of rewards?.positionsOf(account) ?? [])
    locked.set(pool.asset, position.locked);
  for await (const sale of withSharesInWallet(shareSale.chain, account, shareSale.sales(), ({ asset }) => ({
    shareToken,
    asset,
  }))) {
    const { asset, name, token, status, escrow, windUp, inWallet } = sale;
    const about = { subject: String(asset), token };
    if (status === "Sold") yield* soldOutTasks(sale, account, owner);
    if (saleRefundsOpen(sale) && inWallet > 0n) {
      const deadline = escrow ? undefined : sale.sweepFrom;
      yield {
        ...about,
        action: "refund-shares",
        description: `Sell your shares of ${name} back.`,
        amount: inWallet * sale.price,
        deadline,
      };
    }
    const inPool = locked.get(asset) ?? 0n;
    if (windUp && inWallet + inPool > 0n) {
      const description = `${inPool > 0n ? "Unlock and redeem" : "Redeem"} your shares of ${name}, which has been sold.`;
      yield { ...about, action: "redeem-shares", description, amount: (inWallet + inPool) * windUp.price };
    }
    if (status !== "Withdrawn" || windUp) continue;
    if (locked.has(asset) && inWallet > 0n)
      yield {
        contract: rewards?.address,
        subject: about.subject,
        action: "lock-shares",
        description: `Lock your ${count(inWallet, "share")} of ${name}, since only locked shares earn.`,
      };
    if (!locked.has(asset) && rewards && account === owner)
      yield {
        contract: rewards?.address,
        subject: about.subject,
        action: "open-pool",
        description: `Open the pool of ${name}, so that its shares can earn.`,
      };
  }
}

/** The rewards contract that the sale names. If it names none, the newest that serves it. */
async function rewardsOf(shareSale: ShareSale, pools: readonly Rewards[]): Promise<Rewards | undefined> {
  const named = await shareSale.rewards();
  for (const rewards of pools.toReversed())
    if (named ? rewards.address === named : (await rewards.shareSale()) === shareSale.address) return rewards;
  return undefined;
}

function* soldOutTasks(sale: Sale, account: Address, owner: Address): Generator<Finding> {
  const { asset, name, token, escrow } = sale;
  const about = { subject: String(asset), token, amount: proceedsOf(sale), deadline: escrow?.releaseBy };
  if (escrow?.approved === false) {
    if (account === escrow.trustee)
      yield { ...about, action: "approve-sale", description: `Approve or reject the sale of ${name}.` };
  } else if (account === owner)
    yield { ...about, action: "withdraw-proceeds", description: `Withdraw the proceeds of ${name}.` };
}

/** `sales` are the known share-sale contracts, which have the assets' names. */
export async function* rewardsTasks(
  rewards: Rewards,
  sales: readonly ShareSale[],
  account: Address,
): AsyncGenerator<Finding> {
  let linked: Address | undefined;
  for await (const { pool, claimable: amount } of rewards.positionsOf(account)) {
    if (amount === 0n) continue;
    linked ??= await rewards.shareSale();
    const sale = await sales.find(({ address }) => address === linked)?.sale(pool.asset);
    const description = `Claim your income from ${sale?.name ?? `asset ${pool.asset}`}.`;
    yield { action: "claim-income", subject: String(pool.asset), description, amount, token: pool.token };
  }
}
