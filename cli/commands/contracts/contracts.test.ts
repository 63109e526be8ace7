import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { terminal } from "../../testing/terminal.ts";

const DEPLOY = "crowdfunding deploy --token TEST --target 5 --deadline 1d";

test("the chosen contract is the current one until another is deployed", async () => {
  const { json, succeed } = terminal();
  const current = async () =>
    (await json("contracts")).items.filter((each) => each.current).map(({ name }) => name);
  for (const command of [DEPLOY, DEPLOY, "hub deploy"]) await succeed(command);
  expect(await current()).toEqual(["crowdfunding-2", "campaign-hub"]);
  await succeed("contracts use crowdfunding");
  expect(await succeed("crowdfunding fund 1")).toContain("Paid to crowdfunding (");
  await succeed(DEPLOY);
  expect(await current()).toEqual(["campaign-hub", "crowdfunding-3"]);
  expect(await succeed("contracts --csv")).toMatch(/^name,type,address,current\n/);
});

test("someone else's contract is saved by its address", async () => {
  const { json, attempt, cwd } = terminal();
  const { address, view } = await json("hub deploy");
  rmSync(join(cwd, ".commonwheel/sandbox/contracts.json"));
  expect(await json(`contracts use ${address} --name theirs`)).toEqual({
    name: "theirs",
    type: "campaign-hub",
    address,
    view,
  });
  expect((await json("hub list")).items).toEqual([]);
  expect((await attempt("contracts use gone")).stderr).toContain('the contract "gone" is no contract');
});

test("events are listed, filtered and followed, each once", async () => {
  const { json, succeed, attempt, start } = terminal();
  await succeed(DEPLOY);
  await succeed("crowdfunding fund 1");
  const { child, done } = start("events --follow --json");
  let printed = "";
  child.stdout.on("data", (data) => (printed += data));
  const amounts = () =>
    printed
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line).fields.amount);
  try {
    await vi.waitFor(() => expect(amounts()).toEqual(["1000000"]), 60_000);
    for (const command of ["crowdfunding fund 1", "sandbox advance 1h", "crowdfunding fund 2", DEPLOY])
      await succeed(command);
    await succeed("crowdfunding fund 3 --contract crowdfunding");
    await vi.waitFor(() => expect(amounts()).toEqual(["1000000", "1000000", "2000000", "3000000"]), 60_000);
  } finally {
    child.kill();
    await done;
  }
  const [{ event }] = (await json("events --contract crowdfunding --limit 1")).items;
  expect(
    (await succeed(`events --contract crowdfunding --event ${event} --csv`)).trim().split("\n"),
  ).toHaveLength(5);
  expect(await attempt("events --event gone")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(event),
  });
});
