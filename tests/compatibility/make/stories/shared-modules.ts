import { addressToBytes } from "../../../../interactors/values/address.ts";
import { toHex, toUtf8 } from "../../../../interactors/values/bytes.ts";
import type { ChainKind } from "../../../../interactors/values/chain-kind.ts";
import type { SampleContract, Seed } from "../../expected.ts";
import { day, PAGE, SNAPSHOT_TIME, type Story } from "../story.ts";

const BOUNCED = 13n;

/** Shared by all contracts except crowdfunding: a link to the view and, on MultiversX, a bounced payment to bob. */
export function sharedModules(story: Story, chain: ChainKind, contracts: readonly SampleContract[]): Seed[] {
  const { test } = story;
  const bob = story.address("bob");
  const bounces = chain === "multiversx";
  const paying = contracts.filter(({ kind }) => kind !== "crowdfunding");
  for (const { name, view } of paying) {
    const contract = story.contract(name);
    story.at(SNAPSHOT_TIME);
    contract.query("getView", [], view);
    contract.query("getBounced", [bob, ...PAGE], 0n, bounces ? [{ token: test, amount: BOUNCED }] : []);
    contract.query("getBouncedTotal", [test, 0n], bounces ? BOUNCED : 0n);
    story.at(day(60));
    if (bounces) contract.call("bob", "collectBounced", [test, 0n], { gains: { [test]: BOUNCED } });
  }
  if (!bounces) return [];
  const storage = bounceRecords(toHex(addressToBytes(bob)), test);
  return paying.map(({ name }) => ({ contract: name, token: test, amount: String(BOUNCED), storage }));
}

/** As `record_bounce` in contracts/chain/src/bounced.rs writes them. */
function bounceRecords(receiver: string, token: string): Seed["storage"] {
  const text = (value: string): string => toHex(toUtf8(value));
  const number = (value: bigint | number, bytes: number): string =>
    value.toString(16).padStart(2 * bytes, "0");
  const tokenAndNonce = number(token.length, 4) + text(token) + number(0, 8);
  const payments = text("bouncedPayments") + receiver;
  return [
    [payments + text(".len"), number(1, 1)],
    [payments + text(".item") + number(1, 4), tokenAndNonce + number(1, 4) + number(BOUNCED, 1)],
    [text("bouncedPosition") + receiver + tokenAndNonce, number(1, 1)],
    [text("bouncedTotal") + tokenAndNonce, number(BOUNCED, 1)],
  ];
}
