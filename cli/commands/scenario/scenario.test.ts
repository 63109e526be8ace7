import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT, terminal } from "../../testing/terminal.ts";

/** A scenario that gives alice 5 and expects `balance`, on line 9. */
const expecting = (balance) => `{
  "steps": [
    { "step": "setState", "accounts": { "address:alice": { "balance": "5" } } },
    {
      "step": "checkState",
      "id": "look <here>",
      "accounts": {
        "address:alice": {
          "balance": "${balance}"
        }
      }
    }
  ]
}`;

function withFiles(files) {
  const shell = terminal();
  mkdirSync(join(shell.cwd, "tests"));
  copyFileSync(
    join(ROOT, "artifacts/multiversx/crowdfunding.mxsc.json"),
    join(shell.cwd, "tests/code.mxsc.json"),
  );
  const write = (name, text) => writeFileSync(join(shell.cwd, "tests", name), text);
  for (const [name, text] of Object.entries(files)) write(name, text);
  return { ...shell, write };
}

const expectingGas = JSON.stringify({
  steps: [
    { step: "setState", accounts: { "address:owner": {} } },
    {
      step: "scDeploy",
      tx: {
        from: "address:owner",
        contractCode: "mxsc:code.mxsc.json",
        arguments: ["str:EGLD", "1", "1000"],
        gasLimit: "50,000,000",
        gasPrice: "0",
      },
      expect: { out: [], status: "0", gas: "123" },
    },
  ],
});

test("a failure names file, line and step, and the others still run", async () => {
  const { attempt } = withFiles({ "bad.scen.json": expecting(6), "good.scen.json": expecting(5) });
  const { status, stdout } = await attempt("scenario run tests");
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /tests\/bad.scen.json:9 {2}step "look <here>"\n.*address:alice\n +expected +6\n +found +5\n/,
  );
  expect(stdout).toMatch(/1 passed, 1 failed, 0 unsupported\n$/);
  expect((await attempt("scenario run tests --filter good")).status).toBe(0);
});

test("a wrong gas figure fails until it is set aside, which the report says", async () => {
  const { attempt, succeed } = withFiles({ "gas.scen.json": expectingGas });
  const { status, stdout } = await attempt("scenario run tests --json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    passed: 0,
    failed: 1,
    unsupported: 0,
    results: [
      { file: "tests/gas.scen.json", status: "failed", message: expect.stringContaining("gas left") },
    ],
  });
  expect(await succeed("scenario run tests --ignore-gas")).toContain("set aside in 1 scenario.");
});

test("a file that is not valid is an error with its line", async () => {
  const { attempt } = withFiles({
    "typo.scen.json": expecting(5).replace('          "balance"', '"balanse"'),
  });
  expect(await attempt("scenario run tests")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: tests\/typo.scen.json:9.*balanse/s),
  });
});

test("a scenario for the other chain is counted apart, and alone is no pass", async () => {
  const { succeed, attempt } = withFiles({
    "a.multiversx.scen.json": expecting(6),
    "b.scen.json": expecting(5),
  });
  expect(await succeed("scenario run tests --chain klever")).toMatch(
    /Not run: 1 scenario .*\n1 passed, 0 failed/,
  );
  expect((await attempt("scenario run tests/a.multiversx.scen.json --chain klever")).status).not.toBe(0);
});

test("the JUnit report has each outcome, with its text escaped", async () => {
  const { attempt, cwd } = withFiles({
    "bad.scen.json": expecting(6),
    "gas.scen.json": JSON.stringify({ steps: [{ step: "setState", newTokenIdentifiers: ["A-123456"] }] }),
    "good.scen.json": expecting(5),
  });
  await attempt("scenario run tests --junit out/report.xml");
  const xml = readFileSync(join(cwd, "out/report.xml"), "utf8");
  expect(xml).toContain('tests="3" failures="1" errors="1"');
  expect(xml).toMatch(/<failure type="failed" message="[^"<]*look &#60;here&#62;/);
  expect(xml).toContain('<error type="unsupported"');
});

test("--gas reports each endpoint's gas in the sandbox", async () => {
  const { succeed } = withFiles({ "gas.scen.json": expectingGas });
  expect(await succeed("scenario run tests --ignore-gas --gas")).toMatch(
    /tests\/code.mxsc.json: [\d,]+ bytes, gas schedule v4\n.*\n +init +1 +([\d,]+) +\1\n/,
  );
});

test("the trace shows a step's storage writes", async () => {
  const { succeed } = withFiles({ "gas.scen.json": expectingGas });
  expect(await succeed("scenario run tests --ignore-gas --trace")).toContain("str:target");
});

test.each([
  ["scenario run tests", "no scenario"],
  ["scenario run nowhere", "nowhere"],
  ["scenario run tests --engine go-vm --chain klever", "cannot run with --chain klever"],
  ["scenario run tests --gas --chain klever", "counts gas only for MultiversX"],
  ["scenario record empty.scen.json", "nothing to record"],
])("%s is bad input", async (command, message) => {
  expect(await withFiles({}).attempt(command)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("watching runs again after an edit and after a new file", async () => {
  const { start, write } = withFiles({ "a.scen.json": expecting(6) });
  const { child, done } = start("scenario run tests --watch");
  onTestFinished(async () => {
    child.kill();
    await done;
  });
  let printed = "";
  child.stdout.on("data", (data) => (printed += data));
  const shows = (text) => expect.poll(() => printed, { timeout: 60_000 }).toContain(text);
  await shows("0 passed, 1 failed");
  write("a.scen.json", expecting(5));
  await shows("1 passed, 0 failed");
  write("b.scen.json", expecting(5));
  await shows("2 passed, 0 failed");
});

test.each(["sandbox", "klever-sandbox"])(
  "what was done on %s by command replays, and is never overwritten",
  async (network) => {
    const { succeed, attempt } = terminal();
    const on = (command) => `${command} --network ${network}`;
    await succeed(on("crowdfunding deploy --token TEST --target 10 --deadline 1d"));
    await succeed(on("crowdfunding fund 10 --wallet alice"));
    await attempt(on("crowdfunding claim"));
    await succeed(on("sandbox advance 1d"));
    await succeed(on("crowdfunding claim"));
    expect(await succeed(on("scenario record run.scen.json"))).toBe(
      "Recorded 5 transactions in run.scen.json.\n",
    );
    expect(await succeed("scenario run run.scen.json")).toContain("1 passed");
    expect((await attempt(on("scenario record run.scen.json"))).stderr).toContain("it exists");
  },
);
