import { expect, onTestFinished, test } from "vitest";
import { parseAmount } from "../../../interactors/values/amount.ts";
import { startKleverServer } from "../../../tests/helpers/klever-server.ts";
import { networkStage } from "../../testing/stage.ts";

const DEPLOY = "fleet deploy --token TEST --ticker CAR";

async function onServer() {
  const server = await startKleverServer();
  onTestFinished(() => server.stop());
  return await networkStage(server);
}

test("on Klever the whole cost is shown first, and the default fee limit allows the share token", async () => {
  const { attempt, shell } = await onServer();
  const { status, stdout, stderr } = await attempt("owner", `${DEPLOY} --json`);
  const { fee, transactions } = JSON.parse(stdout);
  const shown = parseAmount(
    /^A fleet takes eleven transactions, which cost about ([\d.]+) KLV[^\n]*\n$/.exec(stderr)[1],
    shell.chain.nativeToken,
  );
  expect([status, transactions.length]).toEqual([0, 11]);
  expect(BigInt(transactions[3].fee)).toBeGreaterThan(330_000000n);
  expect(Number((shown * 100n) / BigInt(fee))).toBeCloseTo(100, -1);
});

test("a fleet that stops at the fee limit goes on with the command that it prints", async () => {
  const { attempt, shell } = await onServer();
  const { status, stderr } = await attempt("owner", `${DEPLOY} --max-fee 300 --json`);
  const words = /run: commonwheel (.*)\n/.exec(stderr)[1].split(" ");
  expect([status, words.at(-2)]).toEqual([1, "--max-fee"]);
  const { transactions } = JSON.parse((await shell.attempt(words)).stdout);
  expect(transactions.filter(({ resumed }) => resumed)).toHaveLength(3);
});
