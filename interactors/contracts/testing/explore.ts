// Model-based testing: random actions go to a contract's real wasm and to a model, which must agree.

import { inspect } from "node:util";
import fc from "fast-check";
import { checkAsync } from "../../../tests/helpers/property.ts";
import { RefusedError } from "../../chains/errors.ts";
import { SandboxChain } from "../../chains/sandbox/sandbox-chain.ts";
import type { ChainKind } from "../../values/chain-kind.ts";
import { messageOf } from "../../values/errors.ts";
import type { Action } from "./actions.ts";
import type { Bank } from "./bank.ts";
import { agree } from "./compare.ts";
import { Dice, type Script, scripts } from "./dice.ts";

/** Deployed contracts and their model, for one run. */
export interface Subject {
  readonly bank: Bank;
  /** An action for the present state, valid or not. */
  next(dice: Dice): Action;
  /** Throws unless the views agree with the model. Returns the states that it saw, to be counted. */
  check(): Promise<readonly string[]>;
  /** The actions by which everyone collects. Each is asked for after the one before has run, and must be accepted. */
  windUp(): Iterable<Action>;
  /** Throws if anything is left after that. */
  checkEmpty(): Promise<void>;
}

/** Sets a subject up on a fresh sandbox. */
export type Opener = (chain: SandboxChain) => Promise<Subject>;

export interface RunSizes {
  readonly runs: number;
  /** The most in one run. */
  readonly actions: number;
}

/**
 * What the random actions reached; winding up does not count. An accepted action counts under its name, and a
 * refused one as `NAME: RULE` if it broke that rule alone, since only then does it show that the rule is enforced.
 */
export class Coverage {
  readonly counts = new Map<string, number>();

  add(labels: readonly string[]): void {
    for (const label of labels) this.counts.set(label, (this.counts.get(label) ?? 0) + 1);
  }

  /** Those of `labels` that were reached fewer than `least` times. */
  missing(labels: readonly string[], least = 1): string[] {
    return labels.filter((label) => (this.counts.get(label) ?? 0) < least);
  }
}

const START = new Date("2030-01-01T00:00:00Z");

/** The property: every run passes. */
export async function explore(kind: ChainKind, open: Opener, { runs, actions }: RunSizes): Promise<Coverage> {
  const coverage = new Coverage();
  const property = fc.asyncProperty(scripts(actions), async (script) => {
    await play(kind, open, script, coverage);
  });
  await checkAsync(property, runs);
  return coverage;
}

/** One run, checked after every action and then wound up. Returns the sandbox as it was left. */
export async function play(
  kind: ChainKind,
  open: Opener,
  script: Script,
  coverage: Coverage,
): Promise<SandboxChain> {
  const chain = await SandboxChain.create(kind, START);
  const subject = await open(chain);
  const story: Action[] = [];

  async function step(action: Action): Promise<string[]> {
    story.push(action);
    const { accepted, reached } = await perform(action);
    await subject.bank.check(chain);
    // The sandbox only simulates what it refuses, so the views still read what they last did.
    return accepted ? [...reached, ...(await subject.check())] : reached;
  }

  try {
    for (const rolls of script) coverage.add(await step(subject.next(new Dice(rolls))));
    for (const action of subject.windUp()) {
      agree(`the rules that ${action.name} breaks in winding up`, brokenBy(action), []);
      await step(action);
    }
    await subject.checkEmpty();
  } catch (cause) {
    throw new Error(`${messageOf(cause)}\nafter:\n${story.map(describe).join("\n")}`, { cause });
  }
  return chain;
}

async function perform(action: Action): Promise<{ accepted: boolean; reached: string[] }> {
  const { name } = action;
  const broken = brokenBy(action);
  const outcome = await action.send().catch((error: unknown) => {
    if (error instanceof RefusedError) return error;
    throw error;
  });
  if (outcome instanceof RefusedError) {
    if (broken.some((rule) => outcome.reason.includes(rule))) {
      return { accepted: false, reached: broken.length === 1 ? [`${name}: ${broken[0]}`] : [] };
    }
    const verdict = broken.length > 0 ? `refuses it for "${broken.join('" or "')}"` : "accepts it";
    throw new Error(`${name} was refused with "${outcome.reason}", but the model ${verdict}`);
  }
  if (broken.length > 0 || !action.apply) {
    throw new Error(`${name} was accepted, but the model refuses it for "${broken.join('" and "')}"`);
  }
  const { result, events, reached = [] } = action.apply();
  agree(`the result of ${name}`, outcome.result, result);
  agree(`the events of ${name}`, outcome.events, events);
  return { accepted: true, reached: [name, ...reached.filter((label) => label !== false)] };
}

function brokenBy({ broken }: Action): string[] {
  return Object.keys(broken).filter((rule) => broken[rule]);
}

function describe(action: Action): string {
  const details = inspect(action.details, {
    depth: 5,
    compact: true,
    breakLength: Infinity,
    maxArrayLength: 12,
  });
  return `  ${action.name} ${details}${brokenBy(action).length > 0 ? " (to be refused)" : ""}`;
}
