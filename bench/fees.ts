// What everyday actions cost on MultiversX's real node, beside a plain transfer of the same token.

import { startLocalNode } from "../engines/local-node.ts";
import {
  CampaignHub,
  type Chain,
  Crowdfunding,
  connect,
  DAY,
  deployFleet,
  formatUnits,
  type Sent,
  type Signer,
  type TokenId,
} from "../index.ts";
import { keySigner } from "../interactors/wallets/key-signer.ts";
import type { Benchmark, Figure } from "./figure.ts";

const units = (whole: number): bigint => BigInt(whole) * 1_000000n;

interface Setting {
  readonly chain: Chain;
  readonly token: TokenId;
  readonly owner: Signer;
  /** In the contracts' shard. */
  readonly user: Signer;
  readonly arbiter: Signer;
  advance(milliseconds: bigint): Promise<unknown>;
}

/** An action, its transaction, and its target as a percentage of the transfer's fee. */
type Paid = readonly [what: string, sent: Pick<Sent, "fee">, percent?: bigint];

export const fees: Benchmark = {
  name: "fees",
  title: "Fees, as MultiversX's real node charged them",
  async measure(): Promise<Figure[]> {
    const node = await startLocalNode({ environment: process.env, onProgress: console.error });
    try {
      const setting: Setting = {
        chain: await connect(node.url, { chain: "multiversx" }),
        token: node.testToken,
        owner: keySigner(node.seeds.owner, "multiversx"),
        user: keySigner(node.seeds.alice, "multiversx"),
        arbiter: keySigner(node.seeds.carol, "multiversx"),
        advance: (milliseconds) => node.advance(milliseconds),
      };
      const { chain, token, owner, user } = setting;
      const payments = [{ token, amount: units(100) }];
      const transfer = await chain.send(user, { kind: "transfer", to: owner.address, payments });
      const actions = [...(await campaigns(setting)), ...(await fleet(setting))];
      return [
        { what: "a plain transfer of the token", measured: egld(transfer.fee) },
        ...actions.map((action) => figureOf(action, transfer.fee)),
      ];
    } finally {
      await node.stop();
    }
  },
};

async function campaigns({ chain, token, owner, user, advance }: Setting): Promise<Paid[]> {
  const terms = { token, target: units(1000), deadline: (await chain.now()) + DAY };
  const single = await Crowdfunding.deploy(chain, owner, terms);
  const hub = await CampaignHub.deploy(chain, owner, {});
  const { id } = await hub.create(owner, { ...terms, title: "A van for the village" });
  const funded = await single.fund(user, units(100));
  const pledged = await hub.pledge(user, id, units(100));
  await advance(DAY);
  return [
    ["fund a crowdfunding contract", funded, 160n],
    ["a first pledge to a hub campaign", pledged, 160n],
    ["take a refund", await hub.refund(user, id)],
  ];
}

async function fleet({ chain, token, owner, user, arbiter, advance }: Setting): Promise<Paid[]> {
  const { shareSale, rewards, rental } = await deployFleet(chain, owner, {
    token,
    shareToken: { name: "CarShares", ticker: "CAR" },
  });
  const sale = { name: "Van", shares: 10n, token, price: units(10), deadline: (await chain.now()) + DAY };
  const {
    assets: [asset = 0n],
  } = await shareSale.start(owner, sale);
  const invested = await shareSale.invest(user, asset, units(100));
  await shareSale.withdraw(owner, asset);
  await rewards.openPool(owner, asset, { token, releasePeriod: DAY });
  const locked = await rewards.lock(user, asset);

  const prices = { period: DAY, price: units(50), deposit: units(50) };
  const { id: car } = await rental.addCar(owner, { name: "Van", billing: "Flat", ...prices });
  await rental.setPolicy(owner, car, { arbitration: { arbiter: arbiter.address, reviewWindow: DAY } });
  const registered = await rental.register(user, "Alice");
  const start = (await chain.now()) + DAY;
  const booked = await rental.book(user, car, { start, end: start + DAY });

  await rewards.deposit(owner, asset, units(100));
  await advance(DAY);
  return [
    ["buy shares", invested],
    ["lock shares", locked],
    ["claim income", await rewards.claim(user, asset)],
    ["register as a client", registered],
    ["a first booking under a policy, with its payment", booked, 240n],
  ];
}

function egld(fee: bigint): string {
  return `${formatUnits(fee, 18)} EGLD`;
}

function figureOf([what, { fee }, percent]: Paid, transfer: bigint): Figure {
  return {
    what,
    measured: egld(fee),
    comparison: `${(Number(fee) / Number(transfer)).toFixed(2)}× the transfer`,
    ...(percent && {
      target: { text: `at most ${formatUnits(percent, 2)}×`, met: fee * 100n <= transfer * percent },
    }),
  };
}
