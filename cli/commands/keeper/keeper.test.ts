import { expect, onTestFinished, test, vi } from "vitest";
import { formatUnits } from "../../../interactors/values/amount.ts";
import { startKleverServer } from "../../../tests/helpers/klever-server.ts";
import { unreliable } from "../../../tests/helpers/loopback.ts";
import { networkStage, sandboxStage, UNIT } from "../../testing/stage.ts";

async function cancelledCampaign({ as }, title, backers = ["alice", "bob", "carol"]) {
  await as("owner", `hub create --title ${title} --token TEST --target 99 --deadline 9d`);
  for (const backer of backers) await as(backer, `hub pledge ${title} 5`);
  await as("owner", `hub cancel ${title}`);
}

/** A hub on a Klever test server, which charges fees, with three backers waiting for a refund. */
async function onServer() {
  const server = await startKleverServer();
  onTestFinished(() => server.stop());
  const link = await unreliable(server.url);
  const stage = await networkStage(server, link.url);
  await stage.as("owner", "hub deploy --page-size 2");
  await cancelledCampaign(stage, "boat");
  return { ...stage, server, link };
}

test("an unreturned car is closed only if it has an arbiter, or on request", async () => {
  const { as, passDays } = sandboxStage("sandbox");
  await as("owner", "rental deploy --token TEST");
  await as("alice", "rental register Alice");
  for (const name of ["Plain", "Guarded"])
    await as("owner", `rental add-car ${name} --billing metered --car-wallet bob --price 1 --per day`);
  await as("owner", "rental set-policy Guarded --arbiter carol --review-window 1d");
  for (const name of ["Plain", "Guarded"])
    await as("bob", `rental start ${(await as("alice", `rental book ${name} --from now --for 1d`)).id}`);
  const keep = async (flags = "") =>
    (await as("bob", `keeper --once${flags}`)).done.map(({ description }) => description);
  await passDays(1);
  expect(await keep()).toEqual([]);
  await passDays(1);
  expect([await keep(), await keep(), await keep(" --close-unreturned")]).toEqual([
    ["booking 2"],
    [],
    ["booking 1"],
  ]);
});

test("a refused job does not stop the others, and is tried again", async () => {
  const { as, shell } = sandboxStage("sandbox");
  await shell.succeed("sandbox issue ICE --freezable");
  await as("owner", "hub deploy");
  await as("owner", "hub create --title Boat --token ICE --target 99 --deadline 9d");
  for (const backer of ["alice", "bob"]) await as(backer, "hub pledge boat 5");
  await as("owner", "hub cancel boat");
  await shell.succeed("sandbox freeze bob --token ICE");
  expect(await as("carol", "keeper --once", 1)).toMatchObject({
    done: [{}],
    failed: [{ reason: expect.stringContaining("frozen") }],
  });
  await shell.succeed("sandbox unfreeze bob --token ICE");
  expect((await as("carol", "keeper --once")).done).toHaveLength(1);
});

test("a dry run changes nothing, and the budget holds across runs", async () => {
  const { as, shell } = await onServer();
  const before = shell.files();
  const planned = await as("owner", "keeper --dry-run");
  expect([planned.done.length, planned.transactions, shell.files()]).toEqual([3, [], before]);

  const budget = `keeper --once --budget ${formatUnits((BigInt(planned.done[0].fee) * 3n) / 2n, 6)}`;
  const first = await as("owner", budget, 1);
  expect(first).toMatchObject({ done: [{}], overBudget: true, spentToday: first.fee });
  expect(await as("owner", budget, 1)).toMatchObject({ done: [], overBudget: true });
  expect((await as("owner", "keeper --once")).done).toHaveLength(2);
});

test("it outlasts a network fault and a kill after a broadcast, and sends each refund once", async () => {
  const { shell, server, link, watchGains } = await onServer();
  const [gains, mined] = [await watchGains(), server.node.mined.length];
  const killed = shell.start("keeper --every 1s");
  link.fault = async ({ path, deliver }) => {
    if (!path.includes("broadcast")) return undefined;
    await deliver();
    killed.child.kill("SIGINT");
    return "handled";
  };
  expect((await killed.done).status).toBe(130);

  let down = true;
  link.fault = async ({ response }) => {
    if (!down) return undefined;
    response.writeHead(400).end("down");
    return "handled";
  };
  const { child, done } = shell.start("keeper --every 1s");
  onTestFinished(() => child.kill());
  let stdout = "";
  child.stdout.on("data", (data) => (stdout += data));
  child.stderr.once("data", () => (down = false));
  await vi.waitFor(() => expect(stdout).toContain("Nothing is due"), { timeout: 40_000 });
  child.kill("SIGINT");
  expect((await done).stderr).toContain("The next pass tries again");
  expect(await gains()).toEqual({ owner: 0n, alice: 5n * UNIT, bob: 5n * UNIT, carol: 5n * UNIT });
  expect(server.node.mined.length - mined).toBe(3);
}, 60_000);

test("a pass costs no more requests after more campaigns and bookings have ended", async () => {
  const stage = await onServer();
  const { as, link } = stage;
  await as("owner", "rental deploy --token TEST");
  await as("owner", "rental add-car Van --billing flat --price 1 --per day");
  await as("alice", "rental register Alice");
  await as("alice", "rental book Van --from 9d --for 1d");
  const requestsAtRest = async () => {
    for (let pass = 0; pass < 2; pass++) await as("owner", "keeper --once");
    let requests = 0;
    link.fault = async () => void requests++;
    await as("owner", "keeper --once");
    link.fault = undefined;
    return requests;
  };
  const early = await requestsAtRest();
  for (const title of ["roof", "mill", "barn"]) {
    await cancelledCampaign(stage, title, ["bob"]);
    await as("alice", `rental cancel ${(await as("alice", "rental book Van --from 1d --for 1d")).id}`);
  }
  expect(await requestsAtRest()).toBe(early);
}, 60_000);
