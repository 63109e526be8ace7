// Runs a transaction step, adding the Go runner's own rules to the sandbox's.

import { UnsupportedError } from "../../sandbox/errors.ts";
import type { Outcome, Payment, Transaction } from "../../sandbox/index.ts";
import type { LoadedStep } from "../load.ts";
import type { TxStep } from "../model.ts";
import { hexOfUnsigned, unsignedOf } from "../numbers.ts";
import { ScenarioStop } from "../source.ts";
import { bytesOf, hexOfText } from "../value.ts";
import { checkOutcome, rejectOutOfGas } from "./check-outcome.ts";
import { noteGasExpectations, noteGasLimit } from "./gas.ts";
import { DEFAULT_CODE_METADATA, flagsOf, REWARD_KEY, type Replay } from "./replay.ts";
import { traceLines, transferLine } from "./show.ts";

const DONE: Outcome = { status: 0, message: "", results: [], logs: [] };
const OUT_OF_FUNDS: Outcome = { ...DONE, status: 7 };

export function transact(replay: Replay, tx: TxStep, { id, checkGas }: LoadedStep): void {
  if (tx.kind === "validatorReward") {
    reward(replay, tx);
    return;
  }
  if (tx.expect) rejectOutOfGas(replay, tx.expect);
  const outcome = tx.kind === "scQuery" ? query(replay, tx, id) : send(replay, tx, id);
  if (replay.options.trace) for (const line of traceLines(outcome, replay.chain)) replay.output.push(line);
  if (outcome.readGas) {
    replay.divergence ??= `a contract asked how much gas was left${id && ` in step "${id}"`}, and the sandbox does not count gas`;
  }
  noteGasExpectations(replay, tx, outcome, checkGas);
  if (tx.expect) checkOutcome(replay, tx.expect, outcome);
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
  noteGasLimit(replay, tx);
  const context = { hash: hashOf(id), gasLimit: tx.gasLimit, gasSchedule: replay.gasSchedule };
  const outcome = replay.sandbox.execute(Object.assign(transactionOf(replay, tx), context), replay.options);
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
  const context = { hash: hashOf(id), gasLimit: 2n ** 63n - 1n, gasSchedule: replay.gasSchedule };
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
function requireTokensToMove({ world, sandbox }: Replay, tx: TxStep, outcome: Outcome): void {
  const { from, to, tokens } = tx;
  if (tx.kind === "scCall" && world.chain === "klever") return;
  const moved =
    tx.kind === "transfer"
      ? outcome
      : world.dryRun(() => {
          const { code } = world.createAccount(to);
          if (code) world.setCode(to, code, flagsOf(DEFAULT_CODE_METADATA));
          return sandbox.execute({ kind: "transfer", from, to, payments: tokens });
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
