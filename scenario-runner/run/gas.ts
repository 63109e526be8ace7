// The sandbox does not meter gas. These functions detect steps whose result on the Go runner depends on gas.

import type { Outcome } from "../../sandbox/index.ts";
import type { TxStep } from "../model.ts";
import type { Replay } from "./replay.ts";

/** What the VM charges before a contract's first instruction: a base cost, and a cost per byte of code. */
const STARTING_COSTS: Record<string, { call: [bigint, bigint]; deploy: [bigint, bigint] }> = {
  default: { call: [1_000_000n, 100n], deploy: [300_000n, 300n] },
  v4: { call: [1_000_000n, 100n], deploy: [300_000n, 300n] },
  v3: { call: [1_000_000n, 300n], deploy: [300_000n, 300n] },
  dummy: { call: [1n, 1n], deploy: [1n, 1n] },
};
const TOKEN_TRANSFER_COST = 200_000n;

export function noteGasLimit(replay: Replay, tx: TxStep): void {
  if (replay.chain !== "multiversx") return;
  const least = minimumGas(replay, tx);
  if (tx.gasLimit < least) {
    replay.needsGas(
      tx.at.get("gasLimit") ?? tx.at,
      `a gasLimit of ${tx.gasLimit} is below the ${least} that it takes to start`,
    );
  }
}

export function noteGasExpectations(replay: Replay, tx: TxStep, outcome: Outcome, checkGas: boolean): void {
  const { gas, refund } = tx.expect ?? {};
  if (gas && checkGas) replay.needsGas(gas.at, `the step expects ${gas.value} gas to be left`);
  if (refund && !refund.implied)
    replay.needsGas(refund.at, `the step expects a gas refund of ${refund.value}`);
  else if (refund && outcome.freedStorage && replay.chain === "multiversx") {
    replay.needsGas(
      refund.at,
      'the step frees storage, so without "refund": "*" it expects a gas refund of 0',
    );
  }
}

function minimumGas({ world, gasSchedule }: Replay, { kind, to, code, tokens }: TxStep): bigint {
  if (kind === "transfer" && tokens.length > 0) return gasSchedule === "dummy" ? 1n : TOKEN_TRANSFER_COST;
  const costs = STARTING_COSTS[gasSchedule];
  if (!costs || (kind !== "scDeploy" && kind !== "scCall")) return 0n;
  const [once, perByte] = kind === "scDeploy" ? costs.deploy : costs.call;
  return (
    once + perByte * BigInt(kind === "scDeploy" ? code.length / 2 : (world.account(to)?.code?.length ?? 0))
  );
}
