// One all-or-nothing campaign, from its start to the owner's claim.
import { Crowdfunding, connect, DAY, formatAmount, parseAmount, RefusedError } from "commonwheel";

const chain = await connect("sandbox");
const { owner, alice, bob } = chain.accounts;
const token = await chain.issue({ ticker: "USD", decimals: 6 });
const usd = (text: string): bigint => parseAmount(text, token);
for (const backer of [alice, bob]) await chain.mint(backer.address, token.id, usd("10000"));

const campaign = await Crowdfunding.deploy(chain, owner, {
  token: token.id,
  target: usd("5000"),
  deadline: (await chain.now()) + 30n * DAY,
});
await campaign.fund(alice, usd("1250.50"));
await campaign.fund(bob, usd("4000"));

const { raised, target } = await campaign.summary();
console.log(`Raised ${formatAmount(raised, token)} of ${formatAmount(target, token)}.`);

try {
  await campaign.claim(owner);
} catch (error) {
  if (!(error instanceof RefusedError)) throw error;
  console.log(`Too early: ${error.reason}.`);
}

await chain.advance(30n * DAY);
const { amount } = await campaign.claim(owner);
console.log(`${await campaign.status()}: the owner claims ${formatAmount(amount, token)}.`);
