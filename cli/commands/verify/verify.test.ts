import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { contract } from "../../../sandbox/testing/wat.ts";
import { startKleverServer } from "../../../tests/helpers/klever-server.ts";
import { deployFirstRelease, tellsSealedLaterFromClean } from "../../testing/backer-flows.ts";
import { networkStage, sandboxStage, UNIT } from "../../testing/stage.ts";
import { ROOT } from "../../testing/terminal.ts";

const escaped = (hex) => hex.replace(/../g, "\\$&");

/** The owner runs other code once, which records a fee of 9,000, and then restores the hub's own code for good. */
async function forgeFee({ shell, as, kind }, token) {
  const key = `fees${escaped(token.length.toString(16).padStart(8, "0"))}${token}`;
  const amount = escaped((9000n * UNIT).toString(16).padStart(10, "0"));
  writeFileSync(
    join(shell.cwd, "other.wasm"),
    contract(kind, { upgrade: `(drop (mBufferStorageStore @'${key}' @'${amount}'))` }),
  );
  const ours = join(ROOT, "artifacts", kind, "campaign-hub");
  const upgrade = ["upgrade", "--contract", "campaign-hub", "--abi", `${ours}.abi.json`, "--code"];
  await as("owner", [...upgrade, "other.wasm"]);
  return await as("owner", [...upgrade, `${ours}.wasm`, "--final"]);
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("a contract that was sealed later is changeable", async () => {
    await tellsSealedLaterFromClean(sandboxStage(network));
  });

  test("a fee that earlier code forged is reported before a pledge, and fails the verification", async () => {
    const stage = sandboxStage(network);
    const { as, attempt } = stage;
    const { address } = await as("owner", "hub deploy --upgradeable");
    const hub = `--contract ${address}`;
    const { token } = await as("alice", "hub create --title Boat --token TEST --target 10000 --deadline 1d");
    await forgeFee(stage, token);

    const { stdout } = await attempt("bob", `hub pledge boat 9000 ${hub}`);
    expect(stdout).toMatch(/was once upgradeable.*owes 9000 TEST-\w+ but holds only 0 .*Pledged/s);
    await as("owner", `call payFees ${token} ${hub}`);
    expect(await as("bob", `verify ${hub}`, 1)).toMatchObject({
      verified: false,
      upgradeable: false,
      code: { matches: true },
      history: "changeable",
      deficits: [{ token, owed: String(9000n * UNIT), held: "0" }],
    });
    await as("bob", `verify --token TEST ${hub}`, 1);
    expect(
      await attempt("bob", `verify --token ${network === "sandbox" ? "EGLD" : "KLV"} ${hub}`),
    ).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Warning: the contract owes 9000"),
    });
  });

  test("a missing link between sale, rewards and rental is reported wherever a pool or its car is shown", async () => {
    const { as, shell } = sandboxStage(network);
    for (const command of [
      "shares deploy --ticker CAR",
      "shares start --name Van --shares 1 --price 1 --token TEST --deadline 1d",
      "shares invest 1 1",
      "shares withdraw 1",
      "rewards deploy --name real",
      "rewards deploy --name decoy",
      "rewards open 1 --token TEST --release-period 1d --contract real",
      "rewards open 1 --token TEST --release-period 1d --contract decoy",
      "rental deploy --token TEST --rewards decoy",
      "rental add-car Van --billing flat --price 1 --per day --pool 1",
      "rental add-car Own --billing flat --price 1 --per day",
    ])
      await as("owner", command);
    const links = async (name) => (await as("bob", `verify --contract ${name}`)).shares.brokenLinks;
    expect(await links("decoy")).toEqual(["sale-names-no-rewards"]);

    await as("owner", "shares set-rewards --rewards real");
    expect([await links("decoy"), await links("rental"), await links("real")]).toEqual([
      ["sale-names-other-rewards"],
      ["sale-names-other-rewards"],
      ["rental-names-other-rewards"],
    ]);
    for (const command of [
      "rental car Van",
      "rental quote Van --from 1d --for 1d",
      "rewards show 1",
      "rewards lock 1",
    ])
      expect(await shell.succeed(command)).toContain("names another rewards contract");
    expect(await shell.succeed("rental car Own")).not.toContain("Warning");
  });
});

test("the Klever test server's indexer finds a deployment for someone who has not saved it", async () => {
  const server = await startKleverServer();
  onTestFinished(() => server.stop());
  const { address } = await tellsSealedLaterFromClean(await networkStage(server));
  const { as } = await networkStage(server);
  expect((await as("bob", `verify --contract ${address} --api ${server.url}/gone`)).history).toBe("unknown");
  expect((await as("bob", `verify --contract ${address} --api ${server.url}`)).history).toBe("clean");
});

test("the powers of an upgradeable sale over its share token are reported, also for the first release", async () => {
  const stage = sandboxStage("sandbox");
  const old = await deployFirstRelease(stage, "share-sale", []);
  await stage.as("owner", `shares issue --ticker OLD ${old}`);
  expect(await stage.shell.succeed(`verify ${old}`)).toMatch(/Warning: the issuer of OLD-\w+ can .*pause/);
  await stage.as("owner", "shares deploy --ticker NEW");
  expect(await stage.shell.succeed("verify")).not.toContain("Warning");
});

test("a saved hash is checked against the chain, and a malformed one is refused", async () => {
  const { as, attempt, shell } = sandboxStage("sandbox");
  const clean = await as("owner", "hub deploy --name clean");
  const later = await as("owner", "hub deploy --name later --upgradeable");
  await as("owner", "upgrade --contract later --final");
  const book = join(shell.cwd, ".commonwheel/sandbox/contracts.json");
  expect(readFileSync(book, "utf8")).toContain(later.deployTx);
  writeFileSync(book, readFileSync(book, "utf8").replace(later.deployTx, clean.deployTx));
  expect((await as("bob", "verify")).history).not.toBe("clean");
  expect(await attempt("bob", "verify --deploy-tx 12")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("64 hex digits"),
  });
});
