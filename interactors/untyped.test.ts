// Mistakes that the types would catch, in a program that has none.
import { expect, test } from "vitest";
import { Crowdfunding, connect, DAY, formatAmount, InputError, parseAmount } from "./index.ts";

const chain = await connect("sandbox");
const { owner, alice } = chain.accounts;
const token = chain.testToken;
const campaign = await Crowdfunding.deploy(chain, owner, {
  token,
  target: 9n,
  deadline: (await chain.now()) + DAY,
});

test.each([
  ["parseAmount with an identifier", () => parseAmount("5", token), "{ id, decimals }"],
  ["formatAmount with an identifier", () => formatAmount(5n, token), "{ id, decimals }"],
  ["an address for a signer", () => campaign.fund(alice.address, 5n), "and not an address"],
  ["a signer for an address", () => chain.balance(alice, token), "changed places"],
  ["a number for a length of time", () => chain.advance(1000), "bigint"],
  ["text for an amount", () => chain.mint(alice.address, token, "5"), "bigint"],
])("%s is an InputError", async (_, mistake, advice) => {
  const attempt = (async () => await mistake())();
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(advice);
});
