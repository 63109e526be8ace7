// Deploys a contract in a sandbox, to learn what its first test can expect.

import { type AbiValue, Contract } from "../../../interactors/abi.ts";
import { RefusedError } from "../../../interactors/chains.ts";
import { SandboxChain, TEST_START, withCryptography } from "../../../interactors/sandbox.ts";
import { type ChainKind, CommonwheelError, toHex } from "../../../interactors/values.ts";
import { recordScenario } from "../../../scenario-runner/record/index.ts";
import type { GeneratedClient } from "../types/client.ts";
import { sampleValue, sourceOf } from "./sample-values.ts";

export interface BuiltContract extends GeneratedClient {
  /** The name of its bundle, without the ending. */
  readonly file: string;
  /** Its bundle's path in the project. */
  readonly path: string;
  readonly code: Uint8Array;
}

export interface Trial {
  /** The source of the constructor's arguments. It may use the variables `owner` and `token`. */
  readonly args: string;
  /** Why the constructor reverted, if it did. */
  readonly revert?: string;
  /** The first view that takes no arguments, with the source of what it returned. */
  readonly query?: { readonly name: string; readonly result: string };
  /** Absent if no scenario can express the deployment. */
  readonly scenario?: string;
}

const REFERENCE_PREFIXES: Readonly<Record<ChainKind, string>> = { multiversx: "mxsc", klever: "kleversc" };

/** Throws `CommonwheelError` if the contract cannot be tried. */
export async function tryContract({ abi, code, path, name }: BuiltContract, kind: ChainKind): Promise<Trial> {
  const chain = await SandboxChain.create(kind, TEST_START);
  const { owner } = chain.accounts;
  const values = abi
    .endpoint("init")
    .inputs.map((input) => sampleValue(input, { address: owner.address, token: chain.testToken }));
  const variables = new Map([
    [owner.address, "owner.address"],
    [chain.testToken, "token"],
  ]);
  const outcome = await Contract.deploy(chain, owner, { code, abi }, values).then(
    async (contract) => ({ query: await firstQuery(contract, variables) }),
    (error: unknown) => {
      if (error instanceof RefusedError) return { revert: error.reason };
      throw error;
    },
  );
  const codeReference = (deployed: Uint8Array): string | undefined =>
    toHex(deployed) === toHex(code) ? `${REFERENCE_PREFIXES[kind]}:../${path}` : undefined;
  const scenario = await withCryptography(() =>
    recordScenario(chain, { name: `Deploy ${name}`, codeReference }),
  ).catch(unlessExpected);
  return { args: sourceOf(values, variables), ...outcome, scenario };
}

async function firstQuery(
  contract: Contract,
  variables: ReadonlyMap<string, string>,
): Promise<Trial["query"]> {
  for (const name of contract.abi.endpointNames) {
    const { readonly, inputs, outputs } = contract.abi.endpoint(name);
    if (!readonly || inputs.length > 0 || outputs.length !== 1 || !/^[A-Za-z_]\w*$/.test(name)) continue;
    const [value]: readonly AbiValue[] = (await contract.query(name).catch(unlessExpected)) ?? [];
    if (value !== undefined) return { name, result: sourceOf(value, variables) };
  }
  return undefined;
}

function unlessExpected(error: unknown): undefined {
  if (error instanceof CommonwheelError) return undefined;
  throw error;
}
