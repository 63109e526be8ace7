import { copy } from "./bytes.ts";
import { VmFailure } from "./errors.ts";
import type {
  ChainKind,
  Outcome,
  Query,
  RunOptions,
  SandboxOptions,
  Transaction,
  TransactionContext,
} from "./types.ts";
import { Execution } from "./vm/execution.ts";
import { runContract } from "./vm/run.ts";
import { applyTransaction, callEndpoint, type Effect } from "./vm/transactions.ts";
import { checkAddress, checkContext, checkPayment } from "./world/values.ts";
import { World } from "./world/world.ts";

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
    return this.#run(tx.from, tx, options, (execution) => applyTransaction(execution, tx));
  }

  /** Returns what `execute` would return, without changing the state. */
  simulate(tx: Transaction, options: RunOptions = {}): Outcome {
    return this.world.dryRun(() => this.execute(tx, options));
  }

  /** Calls any endpoint without payment, and discards whatever it changes. */
  query(query: Query, options: RunOptions = {}): Outcome {
    const { to, func, args, from = to } = query;
    checkAddress(to);
    return this.world.dryRun(() =>
      this.#run(from, query, options, (execution) =>
        callEndpoint(execution, { from, to, func, args, payments: [] }),
      ),
    );
  }

  #run(
    origin: string,
    context: TransactionContext,
    options: RunOptions,
    action: (execution: Execution) => Effect,
  ): Outcome {
    checkAddress(origin);
    checkContext(context);
    const execution = new Execution(this.world, origin, runContract, context, options);
    const outcome = this.#settle(execution, action);
    if (execution.readGas) outcome.readGas = true;
    if (execution.trace) outcome.trace = structuredClone(execution.trace);
    return outcome;
  }

  #settle(execution: Execution, action: (execution: Execution) => Effect): OpenOutcome {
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
      if (execution.freedStorage) outcome.freedStorage = true;
      return outcome;
    } catch (error) {
      if (!(error instanceof VmFailure)) throw error;
      const { kind, message, detail } = error;
      return {
        status: execution.rules.returnCodes[kind],
        message,
        ...(detail && { detail }),
        results: [],
        logs: [],
      };
    }
  }
}
