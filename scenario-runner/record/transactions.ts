import type { TransactionEntry } from "../../interactors/chains/sandbox/history.ts";
import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { NATIVE_TOKENS } from "../../interactors/values/token.ts";
import type { Payment, Transaction, World } from "../../sandbox/index.ts";
import type { Fields } from "./accounts.ts";
import { codeMetadata, type Notation, number, text } from "./notation.ts";

/** Recorded steps have the gas limit that the sandbox gave them, and pay nothing for it, as in the sandbox. */
const GAS = { gasLimit: "600,000,000", gasPrice: "0" };

const STEP_KINDS = { deploy: "scDeploy", upgrade: "scCall", call: "scCall", transfer: "transfer" };

export function actionOf(transaction: Transaction): string {
  return transaction.kind === "call" ? transaction.func : transaction.kind;
}

export function transactionStep(
  { transaction, outcome }: TransactionEntry,
  id: string,
  chain: ChainKind,
  notation: Notation,
): Fields {
  const tx = {
    from: notation.address(transaction.from),
    ...(transaction.kind !== "deploy" && { to: notation.address(transaction.to) }),
    ...payments(transaction.payments, chain, notation),
    ...invocation(transaction, notation),
    ...GAS,
  };
  const step = { step: STEP_KINDS[transaction.kind], id, tx };
  return transaction.kind === "transfer" ? step : { ...step, expect: expectation(outcome, notation) };
}

/**
 * Whether a scenario can express this revert. A `transfer` step has no `expect`, and runners abort on a call whose
 * receiver has no code or whose payment cannot be made. `world` is the state at the time of the call.
 */
export function canExpectRevert(transaction: Transaction, world: World): boolean {
  if (transaction.kind === "transfer") return false;
  const { from, payments } = transaction;
  const parties = transaction.kind === "deploy" ? [from] : [from, transaction.to];
  if (transaction.kind !== "deploy" && !world.account(transaction.to)?.code) return false;
  return payments.every(({ token, nonce, amount }) => {
    const alike = payments.filter((other) => other.token === token && other.nonce === nonce);
    const total = alike.reduce((sum, other) => sum + other.amount, 0n);
    const stopped = world.token(token)?.paused || parties.some((party) => world.isFrozen(party, token));
    return amount > 0n && total <= world.balance(from, token, nonce) && !stopped;
  });
}

function payments(paid: readonly Payment[], chain: ChainKind, { names }: Notation): Fields {
  const [first] = paid;
  if (!first) return {};
  if (paid.length === 1 && first.token === NATIVE_TOKENS[chain].id) {
    return { [names.nativeValue]: number(first.amount) };
  }
  return {
    [names.tokenValue]: paid.map(({ token, nonce, amount }) => ({
      tokenIdentifier: text(chain === "multiversx" && token === "EGLD" ? "EGLD-000000" : token),
      ...(nonce > 0n && { nonce: number(nonce) }),
      value: number(amount),
    })),
  };
}

function invocation(transaction: Transaction, notation: Notation): Fields {
  if (transaction.kind === "transfer") return {};
  const args = transaction.args.map((arg) => notation.bytes(arg));
  if (transaction.kind === "call") return { function: transaction.func, arguments: args };
  const [code, flags] = [notation.code(transaction.code), codeMetadata(transaction.flags)];
  return transaction.kind === "deploy"
    ? { contractCode: code, codeMetadata: flags, arguments: args }
    : { function: "upgradeContract", arguments: [code, flags, ...args] };
}

function expectation(outcome: TransactionEntry["outcome"], notation: Notation): Fields {
  const all = (values: readonly Uint8Array[]): string[] => values.map((value) => notation.bytes(value));
  const logs = outcome.logs.map(({ address, identifier, topics, data }) => ({
    address: notation.address(address),
    endpoint: text(identifier),
    topics: all(topics),
    data: identifier === "internalVMErrors" ? "*" : all(data),
  }));
  return {
    status: String(outcome.status),
    message: text(outcome.message),
    out: all(outcome.results),
    // A reverted call has no events, but the production VM adds a log with its stack trace.
    logs: outcome.status === 0 ? logs : "*",
    gas: "*",
    refund: "*",
  };
}
