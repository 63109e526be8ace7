import type {
  Artifact,
  Build,
  ContractDefinition,
  ContractTypes,
} from "../../interactors/contracts/definition.ts";
import { loadBuild } from "../../interactors/contracts/definition.ts";
import { type Address, addressFromBytes } from "../../interactors/values/address.ts";
import { fromHex, toHex, toUtf8 } from "../../interactors/values/bytes.ts";
import { SECOND } from "../../interactors/values/duration.ts";
import { ESDT_SYSTEM_CONTRACT } from "../../sandbox/builtins/multiversx/checks.ts";
import { type Outcome, type Payment, Sandbox, type World } from "../../sandbox/index.ts";
import { accountCheck } from "../../scenario-runner/record/accounts.ts";
import { codeMetadata, Notation } from "../../scenario-runner/record/notation.ts";
import { Failure } from "../../scripts/support/failure.ts";

/** 2027-01-01, midnight UTC. */
export const START = 1_798_761_600_000n;
export const USD = "USD-123456";
/** One whole token of 18 decimals. */
export const ONE = 10n ** 18n;

const GAS_LIMIT = 100_000_000_000n;
const ISSUE_GAS_LIMIT = 70_000_000n;

/** The only user accounts that are included in the scenario for the production VM. */
const SCENARIO_USERS = ["owner", "alice", "bob", "carol"];
const FLAGS = { upgradeable: true, readable: true, payable: false, payableByContracts: false };

export interface Deployed extends Artifact {
  readonly name: string;
  /** The address in hex. */
  readonly key: string;
  readonly address: Address;
}

/** A step whose gas the VM will report. */
export interface Measured {
  readonly contract: Deployed;
  readonly endpoint: string;
  /** How many items it returned, if it is a list. */
  readonly items?: number | undefined;
}

export function keyOf(user: string): string {
  return toHex(toUtf8(user.padEnd(32, "_")));
}

export function addressOf(user: string): Address {
  return addressFromBytes(fromHex(keyOf(user)), "multiversx");
}

export function paying(amount: bigint, token = USD, nonce = 0n): Payment {
  return { token, nonce, amount };
}

/**
 * Runs a workload on the sandbox. From `measure` on it also writes a scenario: the state so far in one
 * `setState`, since the Go runner is slow with many accounts, and then each call with the sandbox's
 * results as its expectation. All accounts are in one shard.
 */
export class GasHarness {
  readonly steps: object[] = [];
  readonly measured: Measured[] = [];
  readonly #sandbox = new Sandbox("multiversx", { systemContracts: false });
  readonly world: World = this.#sandbox.world;
  readonly #contracts: Deployed[] = [];
  readonly #artifacts: string;
  #isMeasuring = false;

  /** `artifacts` is the path from the scenario's folder to MultiversX's artifacts. */
  constructor(artifacts: string) {
    this.#artifacts = artifacts;
    this.world.setBlock({ timestampMs: START });
    for (const user of SCENARIO_USERS) {
      for (const token of [this.world.nativeToken, USD])
        this.mint(keyOf(user), paying(10n ** 6n * ONE, token));
    }
  }

  mint(key: string, { token, nonce, amount }: Payment): void {
    this.world.setBalance(key, token, nonce, this.world.balance(key, token, nonce) + amount);
  }

  measure(): void {
    const notation = new Notation("multiversx", new Set(), (code) => {
      const contract = this.#contracts.find((known) => Buffer.compare(known.code, code) === 0);
      return contract && this.#codeOf(contract);
    });
    const keys = [...SCENARIO_USERS.map(keyOf), ...this.#contracts.map(({ key }) => key)];
    const accounts = keys.map((key) => [`0x${key}`, accountCheck(this.world, key, [], notation)]);
    this.#isMeasuring = true;
    this.steps.push({ step: "setState", accounts: Object.fromEntries(accounts) });
    this.setClock(this.world.block.timestampMs);
  }

  setClock(timestampMs: bigint): void {
    this.world.setBlock({ timestampMs });
    if (!this.#isMeasuring) return;
    this.steps.push({ step: "setState", currentBlockInfo: { blockTimestamp: `${timestampMs / SECOND}` } });
  }

  /** Deploys a contract and its view. */
  async deploy(
    definition: ContractDefinition<ContractTypes>,
    values: readonly unknown[],
  ): Promise<Record<keyof Build, Deployed>> {
    const build = await loadBuild(definition, "multiversx");
    const main = this.#deploy(definition.name, build.main, values);
    return { main, view: this.#deploy(`${definition.name}-view`, build.view, [main.address]) };
  }

  upgrade(contract: Deployed): void {
    const [from, to, { code }] = [keyOf("owner"), contract.key, contract];
    const outcome = this.#sandbox.execute({
      kind: "upgrade",
      from,
      to,
      code,
      flags: FLAGS,
      args: [],
      payments: [],
    });
    const tx = {
      to: `0x${to}`,
      function: "upgradeContract",
      arguments: [this.#codeOf(contract), codeMetadata(FLAGS)],
    };
    this.#record("scCall", { ...sentBy(from), ...tx }, outcome, { contract, endpoint: "upgrade" });
  }

  /** Returns the first result as a number, which is the id of whatever the call created. */
  call(
    user: string,
    contract: Deployed,
    endpoint: string,
    values: readonly unknown[] = [],
    payment?: Payment,
  ): bigint {
    const [from, to] = [keyOf(user), contract.key];
    const args = contract.abi.encodeArguments(endpoint, values, "multiversx");
    this.world.createAccount(from);
    if (payment?.nonce === 0n && !this.#isMeasuring) this.mint(from, payment);
    const payments = payment ? [payment] : [];
    const outcome = this.#sandbox.execute({ kind: "call", from, to, func: endpoint, args, payments });
    const tx = { ...sentBy(from), ...callOf(to, endpoint, args), ...(payment && this.#valueOf(payment)) };
    this.#record("scCall", tx, outcome, { contract, endpoint });
    return BigInt(`0x0${toHex(outcome.results[0] ?? new Uint8Array())}`);
  }

  /**
   * Measures an owner's call that issues a token. The Go runner has no ESDT system contract, so the call runs only on
   * the production VM, and only until its cross-shard request leaves with the remaining gas.
   */
  issue(contract: Deployed, endpoint: string, values: readonly unknown[], fee: bigint): void {
    const args = contract.abi.encodeArguments(endpoint, values, "multiversx");
    const tx = {
      ...sentBy(keyOf("owner"), ISSUE_GAS_LIMIT),
      ...callOf(contract.key, endpoint, args),
      egldValue: `${fee}`,
    };
    this.steps.push(
      {
        step: "setState",
        accounts: { [`0x${ESDT_SYSTEM_CONTRACT}`]: { shard: "1", code: this.#codeOf(contract) } },
      },
      { step: "scCall", id: `${contract.name} ${endpoint}`, tx, expect: { status: "0", out: [] } },
    );
    this.measured.push({ contract, endpoint });
  }

  query(contract: Deployed, endpoint: string, values: readonly unknown[] = []): void {
    const args = contract.abi.encodeArguments(endpoint, values, "multiversx");
    const outcome = this.#sandbox.query({ to: contract.key, func: endpoint, args });
    const { outputs } = contract.abi.endpoint(endpoint);
    const isList = outputs.at(-1)?.type.kind === "variadic";
    const items = isList ? outcome.results.length - (outputs.length - 1) : undefined;
    this.#record("scQuery", callOf(contract.key, endpoint, args), outcome, {
      contract,
      endpoint,
      items,
    });
  }

  #deploy(name: string, artifact: Artifact, values: readonly unknown[]): Deployed {
    const from = keyOf("owner");
    const nonce = this.world.createAccount(from).nonce;
    const key = `00000000000000000500${toHex(toUtf8(`contract-${this.#contracts.length}`.padEnd(22, "_")))}`;
    const contract = { ...artifact, name, key, address: addressFromBytes(fromHex(key), "multiversx") };
    this.#contracts.push(contract);
    this.world.planAddress({ creator: from, nonce, address: key });
    const planned = { creatorAddress: `0x${from}`, creatorNonce: `${nonce}`, newAddress: `0x${key}` };
    if (this.#isMeasuring) this.steps.push({ step: "setState", newAddresses: [planned] });

    const args = artifact.abi.encodeArguments("init", values, "multiversx");
    const outcome = this.#sandbox.execute({
      kind: "deploy",
      from,
      code: artifact.code,
      flags: FLAGS,
      args,
      payments: [],
    });
    const tx = {
      contractCode: this.#codeOf(contract),
      codeMetadata: codeMetadata(FLAGS),
      arguments: args.map(written),
    };
    this.#record("scDeploy", { ...sentBy(from), ...tx }, outcome, { contract, endpoint: "init" });
    return contract;
  }

  #record(step: string, tx: object, outcome: Outcome, call: Measured): void {
    const id = `${call.contract.name} ${call.endpoint}`;
    if (outcome.status !== 0) throw new Failure(`${id} failed on the sandbox: ${outcome.message}`);
    if (!this.#isMeasuring) return;
    this.steps.push({
      step,
      id,
      tx,
      expect: { status: "0", out: outcome.results.map(written), refund: "*" },
    });
    this.measured.push(call);
  }

  #codeOf({ name }: Deployed): string {
    return `mxsc:${this.#artifacts}/${name}.mxsc.json`;
  }

  #valueOf({ token, nonce, amount }: Payment): object {
    if (this.world.isNative(token)) return { egldValue: `${amount}` };
    return { esdtValue: [{ tokenIdentifier: `str:${token}`, nonce: `${nonce}`, value: `${amount}` }] };
  }
}

function sentBy(key: string, gasLimit = GAS_LIMIT): object {
  return { from: `0x${key}`, gasLimit: `${gasLimit}`, gasPrice: "0" };
}

function callOf(to: string, endpoint: string, args: readonly Uint8Array[]): object {
  return { to: `0x${to}`, function: endpoint, arguments: args.map(written) };
}

function written(bytes: Uint8Array): string {
  return bytes.length === 0 ? "" : `0x${toHex(bytes)}`;
}
