import { spawnSync } from "node:child_process";
import { mkdirSync, openSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "shell-quote";
import { expect, onTestFinished, test } from "vitest";
import { startKleverServer } from "../../tests/helpers/klever-server.ts";
import { networkStage, sandboxStage } from "../testing/stage.ts";
import { BIN, terminal } from "../testing/terminal.ts";

const DEPLOY = "crowdfunding deploy --token TEST --target 500 --deadline 1d";
const FULL = { stdout: { write() {}, flush: () => Promise.reject(new Error("no space left")) } };

test.each(["sandbox", "server"])(
  "on the %s, a payment whose output is lost says so, and is not repeated",
  async (where) => {
    const server = await startKleverServer();
    onTestFinished(() => server.stop());
    const { shell, as } = where === "sandbox" ? sandboxStage(where) : await networkStage(server);
    await as("owner", DEPLOY);
    const { status, stderr } = await shell.attempt("crowdfunding fund 100 --wallet bob", {}, undefined, FULL);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^error: the command paid in transaction \w{64}, but the output could not be written \(no space left\)[^\n]*\n$/,
    );
    await as("alice", "crowdfunding fund 100");
    expect((await as("bob", "crowdfunding fund 100")).transactions).toMatchObject([{ resumed: true }]);
    expect((await as("bob", "crowdfunding status")).raised).toBe("200000000");
    expect((await as("bob", "crowdfunding fund 100")).transactions).toMatchObject([{ resumed: false }]);
  },
);

test("the built command notices an output that cannot be written", async () => {
  const { cwd, succeed, json } = terminal();
  await succeed(DEPLOY);
  const readOnly = openSync(join(cwd, ".commonwheel/.gitignore"), "r");
  const { status, stderr } = spawnSync(process.execPath, [BIN, "crowdfunding", "fund", "7"], {
    cwd,
    stdio: ["ignore", readOnly, "pipe"],
  });
  expect([status, String(stderr)]).toEqual([1, expect.stringMatching(/^error: the command paid[^\n]*\n$/)]);
  await succeed("crowdfunding fund 7");
  expect((await json("crowdfunding status")).raised).toBe("7000000");
});

test("a fleet that was killed right after the sandbox was saved is not deployed twice", async () => {
  const { cwd, attempt, json } = terminal();
  await attempt("fleet deploy --token TEST --ticker CAR", {}, undefined, FULL);
  rmSync(join(cwd, ".commonwheel/sandbox/contracts.json"));
  const { transactions, rental } = await json("fleet deploy --token TEST --ticker CAR");
  expect(transactions.map(({ resumed }) => resumed)).toEqual(Array(11).fill(true));
  expect((await json("contracts")).items).toMatchObject([
    { name: "share-sale" },
    { name: "rewards" },
    { address: rental.address },
  ]);
});

test("a payment that was killed right before the sandbox was saved is made by the next run", async () => {
  const { cwd, attempt, succeed, json } = terminal();
  await succeed(DEPLOY);
  const state = join(cwd, ".commonwheel/sandbox/state.json");
  const before = readFileSync(state);
  await attempt("crowdfunding fund 1", {}, undefined, FULL);
  writeFileSync(state, before);
  await succeed("crowdfunding fund 2");
  expect((await json("crowdfunding fund 1")).transactions).toMatchObject([{ resumed: false }]);
  expect((await json("crowdfunding status")).raised).toBe("3000000");
});

test("a command says that it waits for the lock of one that was killed", async () => {
  const { cwd, attempt } = terminal();
  const lock = join(cwd, ".commonwheel/sandbox.lock");
  mkdirSync(lock, { recursive: true });
  const waiting = attempt("sandbox accounts", {}, undefined, {
    stderr: {
      write(text) {
        expect(text).toContain("Waiting for another command that is using .commonwheel/sandbox.");
        rmSync(lock, { recursive: true });
      },
    },
  });
  utimesSync(lock, new Date(), new Date(Date.now() - 3500));
  expect((await waiting).status).toBe(0);
  expect.assertions(2);
});

test("git ignores the saved state", async () => {
  const { cwd, succeed } = terminal();
  await succeed(DEPLOY);
  spawnSync("git", ["init"], { cwd });
  expect(spawnSync("git", ["status", "--porcelain"], { cwd, encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test("a long job shows a bar and a summary, and the suggested command works as printed", async () => {
  const { attempt, succeed, json } = terminal();
  const on = "--network klever-sandbox --contract first";
  await succeed("hub deploy --name first --network klever-sandbox");
  await succeed("hub deploy --network klever-sandbox");
  await succeed(`hub create --title Boat --token TEST --target 99 --deadline 1d ${on}`);
  for (let index = 0; index < 13; index++) {
    await json(`wallet new ${index}.pem --chain klever`);
    await succeed(`faucet --wallet ${index}.pem --network klever-sandbox`);
    await succeed(`hub pledge boat 2 --wallet ${index}.pem ${on}`);
  }
  const [, next] = /Next +commonwheel (.*)/.exec(await succeed(`hub cancel boat ${on}`));
  const { stdout, stderr } = await attempt(parse(next), {}, undefined, { stderrIsTTY: true });
  expect(stdout).toMatch(
    /^Refunded 26 TEST-\w+ to 13 backers.\n13 of 13 done.\n13 transactions. --json lists them.\n$/,
  );
  expect(stderr).toContain("%  12 of 13");
  expect(stderr).not.toContain("\n");
});

test("a suggestion starts with npx if the command did", async () => {
  const { attempt, succeed } = terminal();
  await succeed("hub deploy");
  const { stdout } = await attempt("hub list", {
    npm_command: "exec",
    npm_lifecycle_script: '"commonwheel"',
  });
  expect(stdout).toContain("`npx commonwheel hub create --help`");
});
