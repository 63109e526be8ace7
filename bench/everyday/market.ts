import { CampaignHub } from "../../interactors/contracts/campaign-hub/hub.ts";
import { deployFleet, type Fleet } from "../../interactors/contracts/fleet.ts";
import { DAY, HOUR } from "../../interactors/values/duration.ts";
import { keySigner } from "../../interactors/wallets/key-signer.ts";
import type { KleverServer } from "../../tests/helpers/klever-server.ts";

export interface Market extends Fleet {
  readonly hub: CampaignHub;
}

/**
 * Fills the state behind a server with `rows` campaigns, backers of campaign 1, sales, pools, cars and bookings of
 * car 1. The server's alice holds the one share of every asset.
 */
export async function fillMarket({ chain, seeds }: KleverServer, rows: number): Promise<Market> {
  const token = chain.testToken;
  const [owner, alice] = [keySigner(seeds.owner, chain.kind), keySigner(seeds.alice, chain.kind)];
  const hub = await CampaignHub.deploy(chain, owner);
  const fleet = await deployFleet(chain, owner, { token, shareToken: { name: "Shares", ticker: "CAR" } });
  const { shareSale, rewards, rental } = fleet;
  const now = await chain.now();
  const deadline = now + 30n * DAY;

  for (let row = 1n; row <= rows; row++) {
    const [name, user] = [`Van ${row}`, chain.account(`user-${row}`)];
    await chain.mint(user.address, token, 1000n);
    await hub.create(user, { title: name, token, target: 1_000_000n, deadline });
    await hub.pledge(user, 1n, 1n);

    await shareSale.start(owner, { name, shares: 1n, token, price: 1n, deadline });
    await shareSale.invest(alice, row, 1n);
    await shareSale.withdraw(owner, row);
    await rewards.openPool(owner, row, { token, releasePeriod: DAY });

    await rental.addCar(owner, { name, billing: "Flat", period: HOUR, price: 1n });
    await rental.register(user, `Client ${row}`);
    const start = now + row * DAY;
    await rental.book(user, 1n, { start, end: start + HOUR });
  }
  return { hub, ...fleet };
}
