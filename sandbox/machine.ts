import { copy } from "./bytes.ts";
import { VmFailure } from "./errors.ts";
import { NOT_ENOUGH_GAS } from "./gas/gas.ts";
import type { ChainKind, Outcome, Query, RunOptions, SandboxOptions, Transaction } from "./types.ts";
import { Execution } from "./vm/execution.ts";
import { runContract } from "./vm/run.ts";
import { applyTransaction, callEndpoint, type Effect, errorLog } from "./vm/transactions.ts";
import { checkAddress, checkContext, checkPayment } from "./world/values.ts";
import { World } from "./world/world.ts";

/** The most gas that a transaction may have on MultiversX. */
export const MAX_GAS_LIMIT = 600_000_000n;
const ENDLESS_GAS = 2n ** 63n - 1n;

type OpenOutcome = { -readonly [K in keyof Outcome]: Outcome[K] };

/**
 * An in-process chain that runs contracts' real wasm. A revert is returned as a failed `Outcome`, and only
 * `UnsupportedError` and `SandboxInputError` are thrown. In all three cases the state is unchanged.
 */
export class Machine {
  readonly chain: ChainKind;
  readonly world: World;

  constructor(chain: ChainKind, options: SandboxOptions = {}) {
    this.chain = chain;
    this.world = new World(chain, options);
  }

  execute(tx: Transaction, options: RunOptions = {}): Outcome {
    if (tx.kind !== "deploy") checkAddress(tx.to);
    for (const { token, nonce, amount } of tx.payments) checkPayment(token, nonce, amount);
    return this.#run(tx, options, (execution) => applyTransaction(execution, tx));
  }

  /** Returns what `execute` would return, without changing the state. */
  simulate(tx: Transaction, options: RunOptions = {}): Outcome {
    return this.world.dryRun(() => this.execute(tx, options));
  }

  /** Calls any endpoint without payment, and discards whatever it changes. */
  query(query: Query, options: RunOptions = {}): Outcome {
    const { to, func, args, from = to } = query;
    checkAddress(to);
    const tx = { ...query, kind: "call", from, payments: [] } as const;
    return this.world.dryRun(() =>
      this.#run(tx, options, (execution) => callEndpoint(execution, { from, to, func, args, payments: [] })),
    );
  }

  #run(tx: Transaction, options: RunOptions, action: (execution: Execution) => Effect): Outcome {
    checkAddress(tx.from);
    checkContext(tx);
    const { hash, gasSchedule } = tx;
    const attempt = (gasLimit: bigint): Outcome => {
      const execution = new Execution(
        this.world,
        tx.from,
        runContract,
        { hash, gasSchedule, gasLimit },
        options,
      );
      const outcome = settle(execution, tx, action);
      if (execution.readGas) outcome.readGas = true;
      if (execution.readBlock) outcome.readBlock = true;
      if (execution.trace) outcome.trace = structuredClone(execution.trace);
      return outcome;
    };
    const outcome = attempt(tx.gasLimit ?? MAX_GAS_LIMIT);
    const needsMore =
      tx.gasLimit === undefined && outcome.gasUsed !== undefined && outcome.message === NOT_ENOUGH_GAS;
    return needsMore ? attempt(ENDLESS_GAS) : outcome;
  }
}

function settle(
  execution: Execution,
  tx: Transaction,
  action: (execution: Execution) => Effect,
): OpenOutcome {
  const { gas, isMetered } = execution;
  try {
    const { results, newAddress } = execution.atomically(() => action(execution));
    // Values inside the VM share memory with each other and with the arguments, so they are copied on the way out.
    const logs = execution.logs.map(({ address, identifier, topics, data }) => ({
      address,
      identifier,
      topics: topics.map(copy),
      data: data.map(copy),
    }));
    const outcome: OpenOutcome = { status: 0, message: "", results: results.map(copy), logs };
    if (newAddress !== undefined) outcome.newAddress = newAddress;
    if (isMetered) {
      outcome.gasUsed = gas.limit - gas.balance;
      outcome.gasRefund = BigInt(execution.refund);
    }
    if (execution.standaloneVm) outcome.sent = execution.sentTransfers;
    return outcome;
  } catch (error) {
    if (!(error instanceof VmFailure)) throw error;
    const { kind, message, detail } = error;
    const logsErrors = execution.world.chain === "multiversx" && tx.kind !== "transfer";
    return {
      status: execution.rules.returnCodes[kind],
      message,
      ...(detail && { detail }),
      results: [],
      logs: logsErrors ? [errorLog(tx, [...execution.caughtFailures, error])] : [],
      ...(isMetered && { gasUsed: gas.limit, gasRefund: 0n }),
    };
  }
}
