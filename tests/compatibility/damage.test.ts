import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { networkFolder } from "../../cli/storage/network-folder.ts";
import { findNetwork } from "../../interactors/chains/networks.ts";
import { startKleverServer } from "../helpers/klever-server.ts";
import { DAMAGE, expectedAdvice, UNKNOWN_FIELD } from "./testing/damage.ts";
import { newest } from "./testing/samples.ts";

const RESET = "commonwheel sandbox reset";
const FUND = "crowdfunding fund 1 --contract crowdfunding";

async function expectRefusal(shell, command, file, spoil, cause, advice) {
  writeFileSync(file, spoil(readFileSync(file, "utf8")));
  const before = shell.files();
  const { status, stderr } = await shell.attempt(command);
  for (const part of [file, "left as it is", advice]) expect(stderr).toContain(part);
  expect(stderr).toMatch(cause);
  expect(status).toBe(2);
  expect(shell.files()).toEqual(before);
}

describe.each([...DAMAGE, UNKNOWN_FIELD])(
  "a file $damage is refused and left alone",
  ({ damage, spoil, cause }) => {
    test.each([
      ["state.json", RESET],
      ["contracts.json", "--contract"],
    ])("%s", async (name, remedy) => {
      const shell = newest("multiversx").unpack();
      await expectRefusal(
        shell,
        FUND,
        join(shell.sandboxFolder, name),
        spoil,
        cause,
        expectedAdvice(damage, remedy),
      );
    });

    test("an outbox, and nothing is sent", async () => {
      const sample = newest("klever");
      const shell = sample.unpack();
      const server = await startKleverServer();
      onTestFinished(server.stop);
      const { sender } = sample.expected.cutOff;
      await server.chain.mint(sender, "KLV", 10n ** 12n);
      const folder = networkFolder(shell.cwd, findNetwork(server.url, "klever"));
      renameSync(shell.cutOffFolder, folder);
      const deploy = `crowdfunding deploy --token KLV --target 1 --deadline 1d --network ${server.url} --chain klever`;
      await expectRefusal(
        shell,
        deploy,
        join(folder, "outbox", `${sender}.json`),
        spoil,
        cause,
        expectedAdvice(damage, "in an explorer"),
      );
      expect([server.node.pool.size, server.node.mined]).toEqual([0, []]);
    });
  },
);

test.each([
  ["cut short", FUND, (text) => text.slice(0, -1), /cut short/],
  ["empty", FUND, () => "", /cut short/],
  ["saved again with CRLF", FUND, (text) => text.replaceAll("\n", "\r\n"), /has changed/],
  [
    "of the wrong type in an entry",
    "scenario record new.scen.json",
    (text) => text.replace('"clock"', "1234567"),
    /entry 1 cannot be read/,
  ],
])("a history that is %s is refused and left alone", async (_, command, spoil, cause) => {
  const shell = newest("multiversx").unpack();
  await expectRefusal(shell, command, join(shell.sandboxFolder, "history.jsonl"), spoil, cause, RESET);
});

test.each([
  ["has lost a contract's code", (text) => text.replace("AGFzbQ", "AGFzbR"), /does not have the hash/],
  ["is the other chain's", (text) => text.replace('"chain":"multiversx"', '"chain":"klever"'), /is damaged/],
])("a state that %s is refused and left alone", async (_, spoil, cause) => {
  const shell = newest("multiversx").unpack();
  await expectRefusal(shell, FUND, join(shell.sandboxFolder, "state.json"), spoil, cause, RESET);
});

test("a history whose state is gone is not taken for a fresh sandbox, until a reset", async () => {
  const { attempt, succeed, files, sandboxFolder } = newest("multiversx").unpack();
  rmSync(join(sandboxFolder, "state.json"));
  const before = files();
  expect(await attempt("sandbox advance 1d")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no state\.json.*sandbox reset/),
  });
  expect(files()).toEqual(before);
  await succeed("sandbox reset");
  await succeed("sandbox advance 1d");
});
