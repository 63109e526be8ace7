import { ok } from "node:assert";
import type { SandboxChain } from "../../../chains/sandbox/sandbox-chain.ts";
import { DAY } from "../../../values/duration.ts";
import type { ListQuery } from "../../paging.ts";
import { type Action, callAction, clockAction, freezeAction } from "../../testing/actions.ts";
import { agree, readList, sum } from "../../testing/compare.ts";
import type { Subject } from "../../testing/explore.ts";
import { payFees, YEAR } from "./creator-rules.ts";
import { nextAction } from "./generate.ts";
import { nextMilestoneAction } from "./generate-milestones.ts";
import {
  heldFor,
  listingOf,
  pledgeOf,
  progressOf,
  refundsOpen,
  releasedOf,
  stageOf,
  statusOf,
} from "./model.ts";
import { claim, refund } from "./money-rules.ts";
import { openWorld, signerOf, type World } from "./world.ts";

export function openMilestoneHub(chain: SandboxChain): Promise<Subject> {
  return openHub(chain, nextMilestoneAction);
}

export async function openHub(chain: SandboxChain, next = nextAction): Promise<Subject> {
  const world = await openWorld(chain);
  const { model } = world;
  const released = new Map<bigint, bigint>();
  let turn = 0;
  return {
    bank: model.bank,
    next: (dice) => next(world, dice),
    async check(): Promise<string[]> {
      await checkOwed(world);
      await checkProgress(world, released);
      await checkLists(world, BigInt(turn % 4));
      await checkLookUps(world, turn++);
      return model.campaigns.flatMap((campaign) => [
        `${campaign.kind} ${statusOf(model, campaign)} in ${campaign.token === model.native ? "native" : "issued"}`,
        ...(campaign.history.plan ? [`milestones ${stageOf(model, campaign).stage}`] : []),
        ...(stageOf(model, campaign).stageEndsAt === model.now ? ["at the end of a stage"] : []),
        ...(!campaign.ending && campaign.deadline === model.now ? ["on a deadline"] : []),
      ]);
    },
    windUp: () => windUp(world),
    async checkEmpty(): Promise<void> {
      for (const token of world.tokens)
        agree(`what is left of ${token}`, await chain.balance(model.address, token), 0n);
    },
  };
}

async function checkOwed({ chain, contract, model, tokens }: World): Promise<void> {
  for (const token of tokens) {
    const owed = await contract.query("getOwed", token);
    agree(
      `the hub's ${token} against getOwed`,
      await chain.balance(model.address, token),
      sum(Object.values(owed)),
    );
    const campaigns = sum(model.campaigns.filter((campaign) => campaign.token === token).map(heldFor));
    agree(`getOwed of ${token}`, owed, { campaigns, fees: model.fees.get(token) ?? 0n, bounced: 0n });
  }
}

/** `released` has what each campaign had released at the last check. Only a cancellation may lower it. */
async function checkProgress({ contract, model }: World, released: Map<bigint, bigint>): Promise<void> {
  const { campaigns } = model;
  const found = await contract.query(
    "getProgress",
    campaigns.map(({ id }) => id),
  );
  agree(
    "getProgress",
    found,
    campaigns.map((campaign) => progressOf(model, campaign)),
  );
  for (const [index, { id, ending }] of campaigns.entries()) {
    const now = found[index]?.released ?? 0n;
    ok(ending === "Cancelled" || now >= (released.get(id) ?? 0n), `what campaign ${id} has released fell`);
    released.set(id, now);
  }
}

/** A `limit` of zero, or one above the platform's page size, means that size. */
async function checkLists({ contract, model, users }: World, limit: bigint): Promise<void> {
  const { campaigns, backings, settings } = model;
  const pageSize = limit > 0n && limit < settings.pageSize ? limit : settings.pageSize;
  const list = async <Item>(what: string, query: ListQuery<Item>, expected: readonly Item[]): Promise<void> =>
    agree(what, await readList(query, limit, pageSize), expected);
  const listings = campaigns.map((campaign) => listingOf(model, campaign));
  const listingsOf = (creator: string): typeof listings =>
    listings.filter(({ campaign }) => campaign.creator === creator);

  await list("getCampaigns", (...page) => contract.query("getCampaigns", ...page), listings);
  const creators = [...new Set(campaigns.map(({ creator }) => creator))].map((address) => ({
    address,
    campaignCount: BigInt(listingsOf(address).length),
  }));
  await list("getCreators", (...page) => contract.query("getCreators", ...page), creators);
  const fees = [...model.fees].map(([token, amount]) => ({ token, amount }));
  await list("getFees", (...page) => contract.query("getFees", ...page), fees);
  for (const { id, pledges } of campaigns) {
    const backers = [...pledges].map(([address, pledge]) => ({ address, pledge }));
    await list("getBackers", (...page) => contract.query("getBackers", id, ...page), backers);
  }
  for (const { address } of users) {
    await list(
      "getCampaignsOf",
      (...page) => contract.query("getCampaignsOf", address, ...page),
      listingsOf(address),
    );
    const backed = backings
      .filter(({ backer }) => backer === address)
      .map(({ campaign }) => ({ listing: listingOf(model, campaign), pledge: pledgeOf(campaign, address) }));
    await list("getPledgesOf", (...page) => contract.query("getPledgesOf", address, ...page), backed);
  }
}

/** The lists have shown every item, so the views of one item take turns. */
async function checkLookUps({ contract, model, users }: World, turn: number): Promise<void> {
  const { campaigns } = model;
  agree("getSettings", await contract.query("getSettings"), model.settings);
  agree("getCampaignCount", await contract.query("getCampaignCount"), BigInt(campaigns.length));
  const [campaign, user] = [campaigns[turn % campaigns.length], users[(turn >> 2) % users.length]];
  if (!campaign || !user) return;
  const listing = listingOf(model, campaign);
  agree("getCampaign", await contract.query("getCampaign", campaign.id), listing);
  agree("getCampaignBySlug", await contract.query("getCampaignBySlug", campaign.texts.slug), listing);
  agree(
    "getPledge",
    await contract.query("getPledge", campaign.id, user.address),
    pledgeOf(campaign, user.address),
  );
  const updates = await readList((...page) => contract.query("getUpdates", campaign.id, ...page), 1n);
  agree("getUpdates", updates, campaign.history.updates);
  agree("getBounced", await contract.query("getBounced", user.address, 0n, 0n), [0n, []]);
}

/** Backers come first, and need nothing from the creator. */
function* windUp(world: World): Generator<Action> {
  const { chain, contract, model, users, tokens } = world;
  const { owner } = chain.accounts;
  for (const { address } of users) {
    if (model.bank.isFrozen(address, tokens[1]))
      yield freezeAction(chain, model.bank, address, tokens[1], false);
  }
  yield clockAction(chain, model, model.now + 2n * YEAR + DAY);
  for (const campaign of model.campaigns) {
    const { id, creator, claimFee } = campaign;
    for (const [backer, { amount, refunded }] of campaign.pledges) {
      if (!refundsOpen(model, campaign) || amount === 0n || refunded) continue;
      yield callAction(contract, owner, "refund", [id, backer], refund(model, campaign, backer));
    }
    if (releasedOf(model, campaign) > campaign.claimed) {
      const paid = claimFee > 0n ? [{ token: model.native, amount: claimFee }] : [];
      yield callAction(
        contract,
        signerOf(world, creator),
        "claim",
        [id],
        claim(model, creator, campaign, paid),
        paid,
      );
    }
  }
  for (const [token, amount] of model.fees) {
    if (amount > 0n)
      yield callAction(contract, owner, "payFees", [token], payFees(model, owner.address, token));
  }
}
