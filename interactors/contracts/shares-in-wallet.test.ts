import { expect, test } from "vitest";
import { toArray } from "./paging.ts";
import { withSharesInWallet } from "./shares-in-wallet.ts";

test("shares are asked for once a page and token, and no further than the list is read", async () => {
  const asked = [];
  const chain = {
    async balances(_holder, token, nonces) {
      asked.push([token, nonces.length]);
      return nonces.map((nonce) => nonce * 2n);
    },
  };
  const assets = Array.from({ length: 250 }, (_, index) => ({
    shareToken: index < 230 ? "CAR" : "VAN",
    asset: BigInt(index + 1),
  }));
  const read = (limit) =>
    toArray(
      withSharesInWallet(chain, "holder", assets, (asset) => asset),
      limit,
    );

  expect(await read()).toEqual(assets.map((one) => ({ ...one, inWallet: one.asset * 2n })));
  expect(asked.splice(0)).toEqual([
    ["CAR", 100],
    ["CAR", 100],
    ["CAR", 30],
    ["VAN", 20],
  ]);
  await read(5);
  expect(asked).toEqual([["CAR", 100]]);
});
