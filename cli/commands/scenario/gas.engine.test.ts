import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, terminal } from "../../testing/terminal.ts";

const artifact = (name) => join(ROOT, `artifacts/multiversx/${name}.mxsc.json`);
const codeOf = (name) => JSON.parse(readFileSync(artifact(name), "utf8")).code;
const sender = { from: "address:owner", gasLimit: "50,000,000", gasPrice: "0" };
const call = (id, name, more) => ({
  step: "scCall",
  id,
  tx: { ...sender, to: "sc:pot", function: name, ...more },
});

const STEPS = [
  {
    step: "setState",
    accounts: {
      "address:owner": { balance: "100" },
      "sc:placed": { code: `0x${codeOf("share-sale")}` },
    },
    newAddresses: [{ creatorAddress: "address:owner", creatorNonce: "0", newAddress: "sc:pot" }],
  },
  {
    step: "scDeploy",
    tx: { ...sender, contractCode: "mxsc:pot.mxsc.json", arguments: ["str:EGLD", "50", "1000"] },
  },
  call("first", "fund", { egldValue: "5" }),
  call("second", "fund", { egldValue: "5" }),
  call("too-early", "claim"),
  call("upgrade", "upgradeContract", { arguments: ["mxsc:next.mxsc.json", "0x0100"] }),
  { step: "scQuery", tx: { to: "sc:pot", function: "getTarget" } },
  { step: "scQuery", tx: { to: "sc:placed", function: "getSaleCount" } },
];

function withScenarios(scenarios) {
  const shell = terminal();
  for (const name of ["pot", "next"])
    copyFileSync(artifact("crowdfunding"), join(shell.cwd, `${name}.mxsc.json`));
  for (const [name, scenario] of Object.entries(scenarios)) {
    writeFileSync(join(shell.cwd, `${name}.scen.json`), JSON.stringify(scenario));
  }
  return (flags = "") => shell.attempt(`scenario run . --engine go-vm --gas ${flags}`.trim());
}

test("successful calls are grouped by the code that ran and by schedule", async () => {
  const run = withScenarios({
    a: { steps: STEPS },
    b: { steps: STEPS, gasSchedule: "v4" },
    c: { steps: STEPS.slice(0, 2), gasSchedule: "v3" },
  });
  const { gas, results } = JSON.parse((await run("--json")).stdout);
  const used = (id) => results[0].gas.find(({ step }) => step === id).used;
  const bytes = codeOf("crowdfunding").length / 2;

  expect(BigInt(used("first"))).toBeGreaterThan(BigInt(used("second")));
  expect(gas).toMatchObject([
    { code: expect.stringMatching(/^code with SHA-256 \w{12}$/), endpoints: [{ endpoint: "getSaleCount" }] },
    { code: "next.mxsc.json", endpoints: [{ endpoint: "getTarget" }, { endpoint: "upgradeContract" }] },
    { code: "pot.mxsc.json", schedule: "v3", endpoints: [{ endpoint: "init", calls: 1 }] },
    {
      code: "pot.mxsc.json",
      bytes,
      schedule: "v4",
      endpoints: [
        { endpoint: "fund", calls: 4, least: used("second"), most: used("first") },
        { endpoint: "init", calls: 2 },
      ],
    },
  ]);

  const { stdout, status } = await run();
  const grouped = (figure) => BigInt(figure).toLocaleString("en-US");
  expect(status).toBe(0);
  expect(stdout).toContain(`pot.mxsc.json: ${grouped(bytes)} bytes, gas schedule v4`);
  expect(stdout).toMatch(new RegExp(`fund +4 +${grouped(used("second"))} +${grouped(used("first"))}\n`));
});

test("a run without calls says that it has no gas to report", async () => {
  const { stdout } = await withScenarios({ a: { steps: STEPS.slice(0, 1) } })();
  expect(stdout).toContain("No call succeeded");
});
