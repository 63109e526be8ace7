// The safeguards for backers, through the CLI. Each flow runs in the sandboxes and on a network.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { loadSampleSet, SAMPLES } from "../../tests/compatibility/sample-set.ts";
import { UNIT } from "./stage.ts";
import { ROOT } from "./terminal.ts";

export const PLAN = {
  title: "Mill",
  token: "TEST",
  target: "1000",
  deadline: "10d",
  upfront: "20%",
  milestones: [
    { title: "Ordered", share: "30%", within: "60d" },
    { title: "Delivered", share: "50%", within: "30d" },
  ],
};

export async function createWithPlan({ shell, attempt }, wallet, changes = {}) {
  writeFileSync(join(shell.cwd, "plan.json"), JSON.stringify({ ...PLAN, ...changes }));
  return await attempt(wallet, "hub create --file plan.json");
}

/** Alice pledges 600, bob 300 and carol 100. Carol leaves in the first review, and the second milestone is missed. */
export async function endsTheMilestoneExample(stage) {
  const { as, attempt, watchGains, balanceOf, passDays } = stage;
  const gains = await watchGains();
  const { address } = await as("owner", "hub deploy");
  expect(await createWithPlan(stage, "owner")).toMatchObject({ status: 0 });
  expect((await attempt("alice", "hub pledge mill 600")).stdout).toContain(
    "all the money can be released within 14 days",
  );
  await as("bob", "hub pledge mill 300");
  await as("carol", "hub pledge mill 100");
  await passDays(10);

  expect((await as("owner", "hub claim mill")).net).toBe(String(200n * UNIT));
  await as("owner", "hub submit mill --report Ordered");
  expect((await as("carol", "hub show mill")).pledge.leavable).toBe(String(80n * UNIT));
  await as("carol", "hub leave mill");
  await passDays(7);
  expect((await as("owner", "hub claim mill")).net).toBe(String(270n * UNIT));
  await passDays(30);
  expect((await as("carol", "hub refund-all mill")).done.map(({ amount }) => BigInt(amount))).toEqual([
    150n * UNIT,
    300n * UNIT,
  ]);

  expect(await gains()).toEqual({
    owner: 470n * UNIT,
    alice: -300n * UNIT,
    bob: -150n * UNIT,
    carol: -20n * UNIT,
  });
  expect(await balanceOf(address)).toBe(0n);
}

/** Deploys the code of release 0.1.0 from its samples. Returns the flag that names it. */
export async function deployFirstRelease({ shell, as, kind }, name, args) {
  const { codes } = loadSampleSet(join(SAMPLES, "1"));
  const deploy = async (variant, rest) => {
    writeFileSync(join(shell.cwd, `${variant}.wasm`), codes.get(`${kind}/${variant}`));
    const abi = join(ROOT, "artifacts", kind, `${variant}.abi.json`);
    return (await as("owner", ["deploy", "--code", `${variant}.wasm`, "--abi", abi, ...rest])).address;
  };
  const address = await deploy(name, [...args, "--upgradeable"]);
  await as("owner", `call setView ${await deploy(`${name}-view`, [address])} --contract ${address}`);
  return `--contract ${address}`;
}

export async function upgradesAFirstReleaseHub(stage) {
  const { as, attempt, watchGains, passDays } = stage;
  const gains = await watchGains();
  const { account: owner } = await as("owner", "hub deploy").then(() => as("owner", "todo"));
  const old = await deployFirstRelease(stage, "campaign-hub", ["500", "0", owner, "20"]);
  await as("alice", `hub create --title Boat --token TEST --target 100 --deadline 5d ${old}`);
  await as("bob", `hub pledge boat 60 ${old}`);
  expect(await as("bob", `verify ${old}`)).toMatchObject({ verified: true, earlierRelease: "0.1.0" });
  expect(await as("bob", `hub show boat ${old}`)).toMatchObject({ progress: null, updates: [] });
  expect(await attempt("alice", `hub post boat Hello ${old}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("runs release 0.1.0, which has no postUpdate"),
  });

  await as("owner", `upgrade ${old}`);
  await as("alice", `hub post boat Hello ${old}`);
  await as("carol", `hub pledge boat 40 ${old}`);
  await passDays(5);
  await as("alice", `hub claim boat ${old}`);
  await as("owner", `hub pay-fees ${old}`);
  expect(await gains()).toEqual({
    owner: 5n * UNIT,
    alice: 95n * UNIT,
    bob: -60n * UNIT,
    carol: -40n * UNIT,
  });
}

export async function tellsSealedLaterFromClean({ as, attempt }) {
  const clean = await as("owner", "hub deploy --name clean");
  await as("owner", "hub deploy --name later --upgradeable");
  await as("owner", "upgrade --contract later --final");
  expect(await as("bob", "verify --contract clean")).toMatchObject({ verified: true, history: "clean" });
  expect(await as("bob", "verify --contract later")).toMatchObject({
    verified: true,
    upgradeable: false,
    history: "changeable",
  });
  // Another contract's deployment proves nothing.
  expect((await as("bob", `verify --contract later --deploy-tx ${clean.deployTx}`)).history).not.toBe(
    "clean",
  );
  expect((await attempt("bob", "hub settings --contract later")).stdout).toContain(
    "earlier code may have changed its storage",
  );
  return clean;
}
