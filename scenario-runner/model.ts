// A parsed scenario. Bytes and addresses are lower-case hex.

import type { Block, Payment } from "../sandbox/index.ts";
import type { Field } from "./source.ts";

/** An expected value. A check that accepts any value is `undefined` instead. */
export interface Expected<T> {
  readonly value: T;
  /** The field that gives the value or, if `implied`, the object that omits the field. */
  readonly at: Field;
  readonly implied?: boolean;
}

export type Check<T> = Expected<T> | undefined;
export type ListCheck = Check<Check<string>[]>;

export interface InstanceState {
  nonce: bigint;
  balance: bigint;
  creator: string | undefined;
  royalties: number;
  hash: string;
  uris: string[];
  attributes: string;
}

export interface TokenState {
  token: string;
  instances: InstanceState[];
  lastNonce: bigint;
  roles: string[];
  frozen: boolean;
  /** A property of the whole token, which only Klever's dialect can set. */
  canBurn: boolean;
}

export interface AccountState {
  at: Field;
  address: string;
  update: boolean;
  nonce: bigint | undefined;
  balance: bigint | undefined;
  shard: bigint | undefined;
  username: string | undefined;
  code: string | undefined;
  codeMetadata: string | undefined;
  owner: string | undefined;
  developerRewards: bigint | undefined;
  asyncCallData: string;
  storage: [key: string, value: string][];
  tokens: TokenState[];
}

export interface SetState {
  kind: "setState";
  accounts: AccountState[];
  /** `nonce` is the creator's before the deploy, in either dialect. */
  newAddresses: { creator: string; nonce: bigint; address: string }[];
  block: Partial<Block>;
  previousBlock: Partial<Block>;
  blockHashes: string[];
}

export interface InstanceCheck {
  balance: Check<bigint>;
  creator: Check<string>;
  royalties: Check<bigint>;
  hash: Check<string>;
  uris: ListCheck;
  attributes: Check<string>;
}

export interface TokenCheck {
  at: Field;
  instances: Map<bigint, InstanceCheck> | undefined;
  lastNonce: Check<bigint>;
  roles: Check<string[]>;
  frozen: Check<bigint>;
}

/** The expected entries, and whether unlisted entries are allowed too. */
export interface Listed<T> {
  at: Field;
  items: Map<string, T>;
  more: boolean;
}

export interface AccountCheck {
  at: Field;
  address: string;
  nonce: Check<bigint>;
  balance: Check<bigint>;
  username: Check<string>;
  code: Check<string>;
  codeMetadata: Check<string>;
  owner: Check<string>;
  asyncCallData: Check<string>;
  developerRewards: Check<bigint>;
  storage: Listed<Check<string>> | undefined;
  tokens: Listed<TokenCheck> | undefined;
}

export interface CheckState {
  kind: "checkState";
  accounts: AccountCheck[];
  moreAccounts: boolean;
}

export interface LogCheck {
  address: Check<string>;
  endpoint: Check<string>;
  topics: ListCheck;
  data: ListCheck;
}

export interface OutcomeCheck {
  status: Check<bigint>;
  message: Check<string>;
  out: ListCheck;
  logs: Check<{ entries: LogCheck[]; more: boolean }>;
  gas: Check<bigint>;
  refund: Check<bigint>;
}

export interface TxStep {
  kind: "scDeploy" | "scCall" | "scQuery" | "transfer" | "validatorReward";
  /** The `tx` field. */
  at: Field;
  /** Empty for a query and a reward. */
  from: string;
  /** Empty for a deploy. */
  to: string;
  value: bigint;
  tokens: Payment[];
  func: string;
  args: string[];
  code: string;
  codeMetadata: string | undefined;
  gasLimit: bigint;
  gasPrice: bigint;
  expect: OutcomeCheck | undefined;
}

export type Action = SetState | CheckState | TxStep | { kind: "dumpState" };

export interface Step<A = Action> {
  at: Field;
  /** Empty if the step has none. */
  id: string;
  action: A;
}

export interface ScenarioFile {
  checkGas: boolean;
  gasSchedule: string;
  steps: Step<Action | { kind: "externalSteps"; path: string }>[];
}
