// Runs a transaction step, adding the Go runner's own rules to the sandbox's.

import { UnsupportedError } from "../../sandbox/errors.ts";
import type { Outcome, Payment, Transaction } from "../../sandbox/index.ts";
import type { LoadedStep } from "../load.ts";
import type { TxStep } from "../model.ts";
import { hexOfUnsigned, unsignedOf } from "../numbers.ts";
import { ScenarioStop } from "../source.ts";
import { bytesOf, hexOf, hexOfText } from "../value.ts";
import { noteMessages } from "./async-call-data.ts";
import { checkOutcome } from "./check-outcome.ts";
import { checkGas, mayIgnoreLimit, noteGasRead, rejectOutOfGasOnKlever } from "./gas.ts";
import { DEFAULT_CODE_METADATA, flagsOf, REWARD_KEY, type Replay } from "./replay.ts";
import { traceLines, transferLine } from "./show.ts";

const DONE: Outcome = { status: 0, message: "", results: [], logs: [] };
const OUT_OF_FUNDS: Outcome = { ...DONE, status: 7 };
const QUERY_GAS = 2n ** 63n - 1n;

export function transact(replay: Replay, tx: TxStep, step: LoadedStep): void {
  const { id } = step;
  if (tx.kind === "validatorReward") {
    reward(replay, tx);
    return;
  }
  if (tx.expect) rejectOutOfGasOnKlever(replay, tx.expect);
  const outcome = tx.kind === "scQuery" ? query(replay, tx, id) : send(replay, tx, id);
  if (replay.options.trace) for (const line of traceLines(outcome, replay.chain)) replay.output.push(line);
  const limit = tx.kind === "scQuery" ? QUERY_GAS : tx.gasLimit;
  const gasLeft = limit - (outcome.gasUsed ?? limit);
  noteGasRead(replay, outcome, id);
  noteMessages(replay, outcome);
  if (tx.kind !== "transfer" && outcome.gasUsed !== undefined) report(replay, tx, outcome, gasLeft);
  if (!tx.expect) return;
  checkOutcome(replay, tx.expect, outcome);
  checkGas(replay, tx.expect, outcome, step.checkGas ? gasLeft : undefined);
}

/** Tells those who asked what a step that ran a contract cost and returned. */
function report({ options, step, gasUses }: Replay, tx: TxStep, outcome: Outcome, gasLeft: bigint): void {
  const { status, message, results, logs, newAddress = "", gasUsed = 0n, gasRefund = 0n } = outcome;
  const succeeded = status === 0;
  // A query that fails uses up a limit that is as good as endless.
  if (options.gas && (succeeded || tx.kind !== "scQuery")) {
    const deploys = tx.kind === "scDeploy";
    const receiver = deploys ? newAddress : tx.at.require("to").text();
    gasUses.push({ step, receiver, function: deploys ? "init" : tx.func, used: gasUsed, succeeded });
  }
  options.onOutcome?.({
    step,
    status,
    message,
    results: results.map(hexOf),
    logs: logs.map((log) => ({ ...log, topics: log.topics.map(hexOf), data: log.data.map(hexOf) })),
    gasLeft,
    refund: gasRefund,
  });
}

/** The sender's nonce rises and the whole gas limit is paid, whatever the outcome. */
function send(replay: Replay, tx: TxStep, id: string): Outcome {
  const { world, chain } = replay;
  const { nonce } = world.account(tx.from) ?? reject(tx, "from", "does not exist");
  const [balance, fee] = [world.balance(tx.from, world.nativeToken), tx.gasLimit * tx.gasPrice];
  if (balance < fee) reject(tx, "from", `has ${balance}, but gasLimit × gasPrice comes to ${fee}`);
  if (fee > 0n) world.setBalance(tx.from, world.nativeToken, 0n, balance - fee);
  const outcome = chain === "multiversx" && balance - fee < tx.value ? OUT_OF_FUNDS : apply(replay, tx, id);
  if (world.account(tx.from)?.nonce === nonce) world.setNonce(tx.from, nonce + 1n);
  return outcome;
}

function apply(replay: Replay, tx: TxStep, id: string): Outcome {
  const { chain } = replay;
  if (tx.kind === "scCall") requireContract(replay, tx);
  if (tx.kind === "transfer" && tx.tokens.length === 0) return moveValue(replay, tx);
  if (chain === "multiversx" && tx.value > 0n && tx.tokens.length > 0) {
    throw new UnsupportedError("egldValue together with esdtValue, which no chain can send");
  }
  const context = { hash: hashOf(id), gasLimit: tx.gasLimit, gasSchedule: replay.gasSchedule };
  const transaction = Object.assign(transactionOf(replay, tx), context);
  let outcome = replay.sandbox.execute(transaction, replay.options);
  if (mayIgnoreLimit(replay, tx.expect, outcome))
    outcome = replay.sandbox.execute({ ...transaction, gasLimit: undefined }, replay.options);
  if (outcome.status !== 0 && tx.tokens.length > 0) requireTokensToMove(replay, tx, outcome);
  return outcome;
}

function transactionOf(replay: Replay, tx: TxStep): Transaction {
  const { from, to, func } = tx;
  const native: Payment = { token: replay.world.nativeToken, nonce: 0n, amount: tx.value };
  const payments = tx.value > 0n ? [native, ...tx.tokens] : tx.tokens;
  const args = tx.args.map(bytesOf);
  if (tx.kind === "transfer") return { kind: "transfer", from, to, payments };
  if (tx.kind === "scDeploy") {
    const flags = flagsOf(tx.codeMetadata ?? DEFAULT_CODE_METADATA);
    return { kind: "deploy", from, code: replay.code(tx.code), flags, args, payments };
  }
  const [code, metadata] = tx.args;
  if (func !== "upgradeContract" || code === undefined || metadata === undefined) {
    return { kind: "call", from, to, func, args, payments };
  }
  return {
    kind: "upgrade",
    from,
    to,
    code: replay.code(code),
    flags: flagsOf(metadata),
    args: args.slice(2),
    payments,
  };
}

/** The Go runner runs a query as a call by the contract itself, and keeps what it changes. */
function query(replay: Replay, tx: TxStep, id: string): Outcome {
  const { world, sandbox } = replay;
  const { to, func } = tx;
  const nonce = requireContract(replay, tx);
  const context = { hash: hashOf(id), gasLimit: QUERY_GAS, gasSchedule: replay.gasSchedule };
  const call = { from: to, to, func, args: tx.args.map(bytesOf), ...context };
  if (replay.chain === "klever") return sandbox.query(call, replay.options);
  const outcome = sandbox.execute({ kind: "call", ...call, payments: [] }, replay.options);
  if (outcome.status === 0) world.setNonce(to, (world.account(to)?.nonce ?? nonce + 1n) - 1n);
  return outcome;
}

/** A `transfer` step of the native token pays even a contract that is not payable. */
function moveValue(replay: Replay, tx: TxStep): Outcome {
  const { world, chain } = replay;
  const { from, to, value } = tx;
  const token = world.nativeToken;
  const held = world.balance(from, token);
  if (held < value) reject(tx, "from", `has ${held}, and cannot send ${value}`);
  world.setBalance(from, token, 0n, held - value);
  world.setBalance(to, token, 0n, world.balance(to, token) + value);
  if (replay.options.trace)
    replay.output.push(`  ${transferLine(from, to, { token, nonce: 0n, amount: value }, chain)}`);
  return DONE;
}

function reward({ world }: Replay, tx: TxStep): void {
  const { storage } = world.account(tx.to) ?? reject(tx, "to", "does not exist");
  const total = unsignedOf(storage.get(REWARD_KEY) ?? "") + tx.value;
  world.setStorage(tx.to, bytesOf(REWARD_KEY), bytesOf(hexOfUnsigned(total)));
  world.setBalance(tx.to, world.nativeToken, 0n, world.balance(tx.to, world.nativeToken) + tx.value);
}

/** Returns the contract's nonce. */
function requireContract({ world }: Replay, tx: TxStep): bigint {
  const account = world.account(tx.to) ?? reject(tx, "to", "does not exist");
  return account.code ? account.nonce : reject(tx, "to", "is not a contract");
}

/** The Go runner treats tokens that cannot be sent as an error in the scenario, which `expect` cannot match. */
function requireTokensToMove({ world, sandbox, gasSchedule }: Replay, tx: TxStep, outcome: Outcome): void {
  const { from, to, tokens } = tx;
  if (tx.kind === "scCall" && world.chain === "klever") return;
  const moved =
    tx.kind === "transfer"
      ? outcome
      : world.dryRun(() => {
          const { code } = world.createAccount(to);
          if (code) world.setCode(to, code, flagsOf(DEFAULT_CODE_METADATA));
          return sandbox.execute({
            kind: "transfer",
            from,
            to,
            payments: tokens,
            gasLimit: tx.gasLimit,
            gasSchedule,
          });
        });
  if (moved.status !== 0) reject(tx, "from", `cannot send these tokens: ${moved.message}`);
}

function reject({ at }: TxStep, party: "from" | "to", problem: string): never {
  const field = at.require(party);
  throw new ScenarioStop(
    "failed",
    field,
    `the ${party === "from" ? "sender" : "receiver"} ${field.text()} ${problem}`,
  );
}

function hashOf(id: string): string {
  return hexOfText(id).padEnd(64, "2e").slice(0, 64);
}
