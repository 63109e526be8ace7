import type { SandboxChain } from "../../../chains/sandbox/sandbox-chain.ts";
import { DAY } from "../../../values/duration.ts";
import type { TokenId } from "../../../values/token.ts";
import type { Signer } from "../../../wallets/signer.ts";
import { Rewards } from "../../rewards/rewards.ts";
import { ShareSale } from "../../share-sale/share-sale.ts";
import { ASSETS } from "./model.ts";

/** Real pools for `ASSETS`, which release at once. `holder` buys the only share of each, for 1 of the test token. */
export async function openPools(chain: SandboxChain, holder: Signer, token: TokenId): Promise<Rewards> {
  const { owner } = chain.accounts;
  const shareSale = await ShareSale.deploy(chain, owner);
  await shareSale.issue(owner, { name: "Cars", ticker: "CARS" });
  const rewards = await Rewards.deploy(chain, owner, shareSale.address);
  const sale = {
    name: "A van",
    shares: 1n,
    token: chain.testToken,
    price: 1n,
    deadline: (await chain.now()) + DAY,
  };
  await shareSale.start(owner, sale, sale);
  for (const asset of [ASSETS.pooled, ASSETS.otherToken]) {
    await shareSale.invest(holder, asset, 1n);
    await shareSale.withdraw(owner, asset);
    await rewards.openPool(owner, asset, {
      token: asset === ASSETS.pooled ? token : chain.testToken,
      releasePeriod: 0n,
    });
  }
  await rewards.lock(holder, ASSETS.pooled);
  return rewards;
}
