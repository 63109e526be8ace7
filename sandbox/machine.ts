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
 * A chain in this process, which runs contracts' real wasm. What the chain refuses is an outcome.
 * Only an `UnsupportedError` or a `SandboxInputError` is thrown. None of the three changes anything.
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

  /** What `execute` would return, with nothing changed. */
  simulate(tx: Transaction, options: RunOptions = {}): Outcome {
    return this.world.tentatively(() => this.execute(tx, options));
  }

  /** Calls any endpoint without payment, and discards whatever it changes. */
  query(query: Query, options: RunOptions = {}): Outcome {
    const { to, func, args, from = to } = query;
    checkAddress(to);
    return this.world.tentatively(() =>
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
      // Inside the VM values share their bytes, with each other and with the arguments.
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
