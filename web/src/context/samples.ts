// What a fresh sandbox holds. All of it is made by transactions to the real contracts.

import { CampaignHub, Crowdfunding, deployFleet, type Fleet } from "../../../interactors/contracts.ts";
import type { SiteContracts } from "../../../interactors/formats.ts";
import type { SandboxChain } from "../../../interactors/sandbox.ts";
import { DAY, HOUR } from "../../../interactors/values.ts";
import { OVEN_REPORT, SAMPLE_CAMPAIGNS } from "./sample-campaigns.ts";

/** How far back a fresh sandbox starts, so that its samples have a past and its clock ends at the present. */
export const PAST: bigint = 21n * DAY;

const units = (whole: number): bigint => BigInt(whole) * 1_000000n;

export async function addSamples(chain: SandboxChain): Promise<SiteContracts> {
  const { owner, alice, bob } = chain.accounts;
  const token = chain.testToken;
  const hub = await CampaignHub.deploy(chain, owner, { serviceFeeBps: 200n });
  const shareToken = { name: "CarShares", ticker: "CAR" };
  const fleet = await deployFleet(chain, owner, { token, verifier: owner.address, shareToken });
  await addCampaigns(chain, hub);
  await addCars(chain, fleet);
  await hub.submit(chain.accounts.carol, "an-oven-for-the-community-bakery", OVEN_REPORT);

  const single = await Crowdfunding.deploy(chain, owner, {
    token,
    target: units(800),
    deadline: (await chain.now()) + 14n * DAY,
  });
  await single.fund(alice, units(120));
  await single.fund(bob, units(200));
  return {
    hub: hub.location,
    shareSale: fleet.shareSale.location,
    rental: fleet.rental.location,
    rewards: fleet.rewards.location,
    crowdfunding: [{ name: "Tools for the repair café", cover: "sample:tools.svg", ...single.location }],
  };
}

async function addCampaigns(chain: SandboxChain, hub: CampaignHub): Promise<void> {
  const { alice, bob, carol } = chain.accounts;
  const now = await chain.now();
  for (const {
    target,
    daysLeft,
    pledges: [fromAlice, fromBob],
    update,
    ...campaign
  } of SAMPLE_CAMPAIGNS) {
    const deadline = now + PAST + daysLeft * DAY;
    const { id } = await hub.create(carol, {
      ...campaign,
      token: chain.testToken,
      target: units(target),
      deadline,
    });
    await hub.pledge(alice, id, units(fromAlice));
    await hub.pledge(bob, id, units(fromBob));
    if (update) await hub.post(carol, id, update);
  }
}

/** One car that alice and bob own, with three weeks of income behind it; one of the owner's; and one on sale. */
async function addCars(chain: SandboxChain, { shareSale, rewards, rental }: Fleet): Promise<void> {
  const { owner, alice, bob, carol } = chain.accounts;
  const [token, dana] = [chain.testToken, chain.account("dana")];
  const deadline = (await chain.now()) + PAST + 30n * DAY;
  const {
    assets: [estate = 0n, minibus = 0n],
  } = await shareSale.startEscrowed(
    owner,
    { trustee: dana.address, releaseWindow: 30n * DAY },
    { name: "Blue estate car", shares: 100n, token, price: units(180), deadline, uri: "sample:estate.json" },
    {
      name: "Electric minibus",
      shares: 200n,
      token,
      price: units(250),
      deadline,
      uri: "sample:minibus.json",
    },
  );
  await shareSale.invest(alice, estate, units(60 * 180));
  await shareSale.invest(bob, estate, units(40 * 180));
  await shareSale.invest(bob, minibus, units(70 * 250));
  await shareSale.approve(dana, estate);
  await shareSale.withdraw(owner, estate);
  await rewards.openPool(owner, estate, { token, releasePeriod: 3n * DAY });
  for (const holder of [alice, bob]) await rewards.lock(holder, estate);

  const { id: car } = await rental.addCar(owner, {
    name: "Blue estate car",
    billing: "Flat",
    period: DAY,
    price: units(55),
    cancellationFee: units(15),
    buffer: 2n * HOUR,
    beneficiary: { pool: estate },
  });
  const { id: runabout } = await rental.addCar(owner, {
    name: "City runabout",
    billing: "Metered",
    wallet: chain.account("car").address,
    period: HOUR,
    price: units(6),
    latePrice: units(15),
    deposit: units(100),
    cancellationFee: units(5),
  });
  await rental.setUri(owner, car, "sample:estate.json");
  await rental.setUri(owner, runabout, "sample:runabout.json");
  await rental.register(carol, "Carol", units(1000));
  await rental.verify(owner, carol.address);
  for (const days of [2n, 4n, 3n]) {
    const start = await chain.now();
    const { id } = await rental.book(carol, car, { start, end: start + days * DAY });
    await chain.advance(days * DAY);
    await rental.close(carol, id);
    await rental.payCharges(carol, car);
    await chain.advance((7n - days) * DAY);
    await rewards.claim(bob, estate);
  }
  const start = (await chain.now()) + 4n * DAY;
  await rental.book(carol, car, { start, end: start + 2n * DAY });
}
