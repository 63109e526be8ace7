// What a fresh sandbox holds. All of it is made by transactions to the real contracts.

import { CampaignHub, Crowdfunding, deployFleet, type Fleet } from "../../../interactors/contracts.ts";
import type { SiteContracts } from "../../../interactors/formats.ts";
import type { SandboxChain } from "../../../interactors/sandbox.ts";
import { DAY, HOUR } from "../../../interactors/values.ts";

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
    crowdfunding: [{ name: "Tools for the repair café", ...single.location }],
  };
}

async function addCampaigns(chain: SandboxChain, hub: CampaignHub): Promise<void> {
  const { alice, bob, carol } = chain.accounts;
  const now = await chain.now();
  const samples = [
    [
      "A ferry for the island",
      "One boat, six crossings a day. It missed its target, so every pledge can be taken back.",
      "AllOrNothing",
      90_000,
      -7n,
      400,
      2500,
    ],
    [
      "Solar roof for the school",
      "Forty panels on the gym. Whatever comes in buys panels, so the school claims as it goes.",
      "KeepWhatYouRaise",
      12_000,
      40n,
      1800,
      2350,
    ],
    [
      "Cargo bikes for the market",
      "Three electric cargo bikes, lent for nothing to anyone who shops at the Saturday market.",
      "AllOrNothing",
      7500,
      9n,
      4000,
      4100,
    ],
    [
      "A van for the village",
      "Nine seats for the school run, the doctor's visits and away games. If we miss the target, everyone is refunded.",
      "AllOrNothing",
      24_000,
      23n,
      6000,
      9500,
    ],
  ] as const;
  for (const [title, description, kind, target, daysLeft, fromAlice, fromBob] of samples) {
    const deadline = now + PAST + daysLeft * DAY;
    const { id } = await hub.create(carol, {
      title,
      description,
      kind,
      token: chain.testToken,
      target: units(target),
      deadline,
    });
    await hub.pledge(alice, id, units(fromAlice));
    await hub.pledge(bob, id, units(fromBob));
  }
}

/** One car that alice and bob own, with three weeks of income behind it; one of the owner's; and one on sale. */
async function addCars(chain: SandboxChain, { shareSale, rewards, rental }: Fleet): Promise<void> {
  const { owner, alice, bob, carol } = chain.accounts;
  const token = chain.testToken;
  const deadline = (await chain.now()) + PAST + 30n * DAY;
  const {
    assets: [estate = 0n, minibus = 0n],
  } = await shareSale.start(
    owner,
    { name: "Blue estate car", shares: 100n, token, price: units(180), deadline },
    { name: "Electric minibus", shares: 200n, token, price: units(250), deadline },
  );
  await shareSale.invest(alice, estate, units(60 * 180));
  await shareSale.invest(bob, estate, units(40 * 180));
  await shareSale.invest(bob, minibus, units(70 * 250));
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
  await rental.addCar(owner, {
    name: "City runabout",
    billing: "Metered",
    wallet: chain.account("car").address,
    period: HOUR,
    price: units(6),
    latePrice: units(15),
    deposit: units(100),
    cancellationFee: units(5),
  });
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
