import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { runScenario } from "../../scenario-runner/index.ts";
import { ENDPOINTS, type Pick, randomContract } from "./random-contract.ts";
import { CONTRACTS, NONCED_TOKEN, setUp, TOKEN, USER } from "./random-world.ts";

const AMPLE_GAS = 400_000_000n;
const CALLS = 24;

/** A small linear congruential generator, so that a seed always gives the same scenario. */
function picker(seed: number): Pick {
  let state = Math.imul(seed, 2_654_435_761);
  return (choices) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)] as (typeof choices)[number];
  };
}

interface CallStep {
  readonly step: string;
  readonly tx: Readonly<Record<string, unknown>>;
}

/**
 * Writes a scenario that makes each call with too little gas, with exactly the gas that it uses, and with one unit
 * more. The amounts come from a first run in the sandbox.
 */
async function writeAtGasLimits(
  file: string,
  gasSchedule: string,
  start: object,
  calls: readonly CallStep[],
  pick: Pick,
): Promise<void> {
  const write = (steps: readonly object[]): void =>
    writeFileSync(file, JSON.stringify({ gasSchedule, steps: [start, ...steps] }));
  const limited = ({ step, tx }: CallStep, gasLimit: bigint): object => ({
    step,
    tx: { ...tx, gasLimit: `${gasLimit}`, gasPrice: "0" },
  });
  write(calls.map((call) => limited(call, AMPLE_GAS)));
  const uses = ((await runScenario(file, { gas: true })).gas ?? []).slice(-calls.length);
  // The scenario runner stops at a token payment that the gas limit cannot cover.
  const least = gasSchedule === "dummy" ? 500n : 2_200_000n;
  const steps = calls.flatMap((call, index) => {
    const { used = AMPLE_GAS, succeeded = false } = uses[index] ?? {};
    const tight = succeeded
      ? [(used * BigInt(pick([60, 90, 99]))) / 100n, used, used + 1n]
      : [least * BigInt(pick([1, 2, 5]))];
    const limits = [...tight, AMPLE_GAS].filter((limit) => !call.tx.esdtValue || limit >= least);
    return limits.map((limit) => limited(call, limit));
  });
  write(steps);
}

/** Writes random calls of three random contracts, and returns the file. */
export async function writeRandomScenario(folder: string, seed: number): Promise<string> {
  const pick = picker(seed);
  const contracts = CONTRACTS.map((_, position) => randomContract(pick, position));
  const fungible = { tokenIdentifier: `str:${TOKEN}`, value: "5" };
  const nonced = { tokenIdentifier: `str:${NONCED_TOKEN}`, nonce: "1", value: "1" };
  const calls = Array.from({ length: CALLS }, (_, index) => {
    const [position, endpoint] = [index % CONTRACTS.length, pick(ENDPOINTS)];
    const payment = pick([
      {},
      {},
      { egldValue: "9" },
      { esdtValue: [fungible] },
      { esdtValue: [nonced, fungible] },
    ]);
    const tx = {
      from: `0x${USER}`,
      to: `0x${CONTRACTS[position]}`,
      function: endpoint,
      arguments: ["0x05", "str:nine bytes"],
    };
    return { step: "scCall", tx: { ...tx, ...payment } };
  });
  const file = join(folder, `random-${seed}.scen.json`);
  const start = {
    ...setUp(contracts.map(({ code }) => code)),
    comment: JSON.stringify(contracts.map(({ hooks }) => hooks)),
  };
  await writeAtGasLimits(file, pick(["v4", "v4", "v3", "dummy"]), start, calls, pick);
  return file;
}

/** Writes a scenario that runs one of the project's own, and then its calls again in a random order. */
export async function writeShuffledScenario(
  folder: string,
  seed: number,
  scenarios: readonly string[],
): Promise<string> {
  const pick = picker(seed);
  const callsOf = (path: string): CallStep[] =>
    JSON.parse(readFileSync(path, "utf8")).steps.filter(
      ({ step, tx }: CallStep) => step === "scCall" && tx.function !== "upgradeContract",
    );
  const original = pick(scenarios.filter((path) => callsOf(path).length >= 4));
  const choices = callsOf(original);
  const file = join(folder, `shuffled-${seed}.scen.json`);
  const start = { step: "externalSteps", path: relative(folder, original) };
  await writeAtGasLimits(
    file,
    "v4",
    start,
    Array.from({ length: 8 }, () => pick(choices)),
    pick,
  );
  return file;
}
