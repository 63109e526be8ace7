import { expect, test } from "vitest";
import { terminal } from "../../testing/terminal.ts";

test("the block moves with the clock, can be set, and is saved", async () => {
  const { succeed, attempt } = terminal();
  const block = async (flags = "") => JSON.parse(await succeed(`sandbox block --json ${flags}`.trim()));
  await succeed("sandbox advance 30d");
  expect(await block()).toMatchObject({ nonce: "432000", round: "432000", epoch: "30" });
  await block(`--epoch 100 --seed ${"AB".repeat(48)}`);
  expect(await block()).toMatchObject({ nonce: "432000", epoch: "100", randomSeed: "ab".repeat(48) });
  expect(await attempt("sandbox block --seed ab")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("96 hex digits"),
  });
});

test("a transaction shows its gas, with a fee that is labelled as an estimate", async () => {
  const { succeed } = terminal();
  const output = await succeed("crowdfunding deploy --token TEST --target 1 --deadline 1d");
  expect(output).toMatch(/\n {2}1,\d{3},\d{3} gas; estimated fee on a network: 0\.01\d+ EGLD\n/);
});

test("only MultiversX has shards, and a sandbox with several cannot be recorded", async () => {
  const { succeed, attempt } = terminal();
  expect((await attempt("sandbox shard bob 1 --network klever-sandbox")).stderr).toContain(
    "Klever has no shards",
  );
  expect(await succeed("sandbox shard bob 1")).toBe("bob is now in shard 1.\n");
  await succeed("transfer bob 1 TEST");
  expect((await attempt("scenario record a.scen.json")).stderr).toContain("several shards");
});
