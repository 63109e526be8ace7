import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { toKey } from "../../interactors/chains/sandbox/convert.ts";
import { fromHex } from "../../interactors/values/bytes.ts";
import { CHAIN_KINDS } from "../../interactors/values/chain-kind.ts";
import { readFiles } from "../../scripts/support/files.ts";
import { ROOT } from "../../scripts/support/paths.ts";
import { sampledReleases } from "./releases.ts";
import { Replay } from "./replay.ts";
import { newest, samples } from "./testing/samples.ts";

const UPGRADE_ADVICE =
  "An upgraded contract no longer treats an earlier release's storage as it did. Restore its storage keys, " +
  "stored types and results, and put new data under new keys. Never edit the samples";
const ABI_ADVICE =
  "Today's ABI no longer fits an earlier release's code. Restore the endpoint's arguments and results, " +
  "and add a new endpoint for the new form";

const snapshotOf = async (sample) => (await sample.unpack().openSandbox()).snapshot();

describe.each(samples)("the contracts of set $set on $kind", (sample) => {
  const { expected } = sample;

  test("read back whole and pay out the last unit, once upgraded", async () => {
    const replay = await Replay.open(await snapshotOf(sample), expected);
    const upgraded = await replay.upgrade();
    const kinds = new Set(
      expected.contracts.filter(({ name }) => upgraded.includes(name)).map(({ kind }) => kind),
    );
    expect([...kinds]).toEqual(
      expect.arrayContaining(["crowdfunding", "campaign-hub", "share-sale", "rewards", "rental"]),
    );
    expect(() => replay.checkEmpty()).toThrow("still holds");
    await expect(replay.run(expected.steps), UPGRADE_ADVICE).resolves.toBeUndefined();
    replay.checkEmpty();
  });

  test("do the same on the code that they have, read by today's ABIs", async () => {
    const replay = await Replay.open(await snapshotOf(sample), expected);
    await expect(replay.run(expected.steps), ABI_ADVICE).resolves.toBeUndefined();
    expect(() => replay.checkEmpty()).not.toThrow();
  });
});

/** The keys in a contract's own sources, and in those of the shared modules that it names. */
function keysInSources(kind) {
  const sources = (name) => [...readFiles(join(ROOT, "contracts", name, "src"))];
  const own = sources(kind)
    .map(([, text]) => String(text))
    .join("\n");
  const shared = sources("chain").filter(([path]) =>
    own.includes(`chain::${path.replace(/.*\/|\.rs$/g, "")}::`),
  );
  const all = [own, ...shared.map(([, text]) => text)].join("\n");
  return [...all.matchAll(/#\[storage_\w+\("([^"]+)"\)\]/g)].map(([, key]) => key);
}

/** A key's arguments follow its name, so `carCount` is told from `car` by being the longer. */
function storedUnder(replay, contracts, name) {
  const names = keysInSources(contracts[0].kind).sort((one, other) => other.length - one.length);
  return contracts.flatMap((contract) => {
    const address = toKey(contract.address, replay.world.chain);
    return [...replay.world.account(address).storage]
      .map(([key, value]) => ({ address, key: Buffer.from(key, "hex"), value: fromHex(value) }))
      .filter(({ key }) => names.find((candidate) => key.toString().startsWith(candidate)) === name);
  });
}

/** A new contract joins these when `npm run samples` first records it, and needs a story from then on. */
const KINDS = Object.keys(sampledReleases()[0].codeHashes).flatMap(
  (key) => /^multiversx\/(.*)(?<!-view)$/.exec(key)?.[1] ?? [],
);
const ofKind = (sample, kind) => sample.expected.contracts.filter((contract) => contract.kind === kind);

/** No payment bounces on Klever, so nothing is ever stored under these there. */
const NEVER_ON_KLEVER = ["bouncedTotal", "bouncedPayments", "bouncedPosition"];

describe.each(KINDS)("each storage key of %s", (kind) => {
  const names = keysInSources(kind);

  test.each(CHAIN_KINDS)("is in the newest sample on %s", async (chain) => {
    const sample = newest(chain);
    const replay = await Replay.open(await snapshotOf(sample), sample.expected);
    const missing = names.filter((name) => storedUnder(replay, ofKind(sample, kind), name).length === 0);
    expect(names.length).toBeGreaterThan(0);
    const advice =
      "No sample has these storage keys. If you renamed one, restore its name: deployed contracts have data under it. " +
      `If it is new, use it in tests/compatibility/make/stories/, raise "version" in package.json and run \`npm run samples\`. ` +
      "If the newest set is not released yet, delete its folder instead of raising the version";
    expect(missing, advice).toEqual(
      names.filter((name) => chain === "klever" && NEVER_ON_KLEVER.includes(name)),
    );
  });

  test("would be missed if it were renamed", async () => {
    const sample = newest("multiversx");
    const snapshot = await snapshotOf(sample);
    const unnoticed = [];
    for (const name of names) {
      const replay = await Replay.open(snapshot, sample.expected);
      for (const { address, key, value } of storedUnder(replay, ofKind(sample, kind), name)) {
        replay.world.setStorage(address, key, new Uint8Array());
        replay.world.setStorage(address, Buffer.concat([Buffer.from("old-"), key]), value);
      }
      await replay.run(sample.expected.steps).then(
        () => unnoticed.push(name),
        () => {},
      );
    }
    expect(unnoticed).toEqual([]);
  });
});
