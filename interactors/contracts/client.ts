// The run-time half of the clients that `commonwheel types` generates.

import { Abi } from "../abi/abi.ts";
import type { Chain } from "../chains/chain.ts";
import { type Address, type AddressLike, parseAddress } from "../values/address.ts";
import { InputError } from "../values/errors.ts";
import type { Payment } from "../values/token.ts";
import { checkFields } from "../values/untyped.ts";
import type { SignerLike } from "../wallets/signer.ts";
import { type CallOptions, Contract, type ContractOptions, isWasm } from "./any-contract.ts";
import type { ContractTypes, Signature } from "./definition.ts";
import {
  type Abis,
  type Arguments,
  type CallOutcome,
  type PastEvent,
  TypedContract,
} from "./typed-contract.ts";
import { contractAt, deployView, linkedView } from "./variants.ts";

/** An endpoint's arguments, which may be left out if it needs none, and then its payments if it is payable. */
export type EndpointParameters<Endpoint extends Signature> = [
  ...(readonly [] extends Endpoint["args"]
    ? [args?: Arguments<Endpoint["args"]>]
    : [args: Arguments<Endpoint["args"]>]),
  ...(Endpoint extends { readonly payableIn: infer Token }
    ? [options?: { readonly payments?: readonly (Payment & { readonly token: Token })[] }]
    : []),
];

/** A deployed contract, with a typed function for each endpoint. */
export interface ContractClient<Types extends ContractTypes> {
  readonly chain: Chain;
  readonly address: Address;
  /** The address of its external view, if it has one. */
  readonly view: Address | undefined;
  /** The read-only endpoints of both variants. Each throws `RefusedError` if it reverts. */
  readonly read: {
    readonly [Name in keyof Types["queries"]]: (
      ...parameters: EndpointParameters<Types["queries"][Name]>
    ) => Promise<Types["queries"][Name]["result"]>;
  };
  /** The other endpoints. Each sends a transaction, and throws `RefusedError` if it reverts. */
  readonly write: {
    readonly [Name in keyof Types["calls"]]: (
      signer: SignerLike,
      ...parameters: EndpointParameters<Types["calls"][Name]>
    ) => Promise<CallOutcome<Types["event"], Types["calls"][Name]["result"]>>;
  };
  /** Lists the contract's past events, newest first. Throws `NetworkError` if they cannot be fetched. */
  events(): AsyncGenerator<PastEvent<Types["event"]>>;
}

/** Deploys a contract, or connects to a deployed one. `HasView` says whether it has an external view. */
export interface ContractFactory<Types extends ContractTypes, HasView extends boolean = false> {
  /**
   * Deploys the contract and then its external view, if it has one. `code` is the content of the `.wasm` file, or of
   * both. Throws `RefusedError` if the constructor reverts.
   */
  deploy(
    chain: Chain,
    owner: SignerLike,
    code: HasView extends true ? { readonly main: Uint8Array; readonly view: Uint8Array } : Uint8Array,
    args: Arguments<Types["init"]>,
    options?: ContractOptions,
  ): Promise<ContractClient<Types>>;
  /** Throws `InputError` if there is no contract at `address`. The endpoints of an external view need `view`. */
  at(chain: Chain, address: AddressLike, view?: AddressLike): Promise<ContractClient<Types>>;
}

/** What a generated client calls, with the ABI of the contract and that of its external view. */
export function defineContract<Types extends ContractTypes, HasView extends boolean = false>(
  mainAbi: unknown,
  viewAbi?: unknown,
): ContractFactory<Types, HasView> {
  const main = new Abi(mainAbi, { camelCase: true });
  const view = viewAbi === undefined ? undefined : new Abi(viewAbi, { camelCase: true });
  const abis = { name: main.name, main, view };
  return {
    async deploy(chain, owner, given: Uint8Array | Record<"main" | "view", Uint8Array>, args, options) {
      const code = "main" in given ? given : { main: given, view: new Uint8Array() };
      if (view && !isWasm(code.view))
        throw new InputError(`${main.name} has an external view: give its code as { main, view }`);
      if (view && options?.readable === false)
        throw new InputError(`${main.name} must be readable, because its external view reads its storage`);
      const { address } = await Contract.deploy(chain, owner, { code: code.main, abi: main }, args, options);
      const viewAddress =
        view &&
        (await deployView(
          chain,
          owner,
          { main: { abi: main }, view: { abi: view, code: code.view } },
          address,
        ));
      return clientOf(chain, abis, address, viewAddress);
    },
    async at(chain, given, viewAddress) {
      const address = parseAddress(given, chain.kind);
      await contractAt(chain, address);
      return clientOf(
        chain,
        abis,
        address,
        viewAddress ?? (view && (await linkedView(chain, { main: { abi: main } }, address))),
      );
    },
  };
}

function clientOf<Types extends ContractTypes>(
  chain: Chain,
  abis: Abis,
  address: Address,
  view?: AddressLike,
): ContractClient<Types> {
  const contract = new TypedContract<ContractTypes>(chain, abis, address, view);
  const endpoints = [abis.main, abis.view].flatMap(
    (abi) => abi?.endpointNames.map((name) => abi.endpoint(name)) ?? [],
  );
  const read = endpoints
    .filter(({ readonly }) => readonly)
    .map(({ name }) => [
      name,
      async (args?: unknown) => await contract.query(name, ...listOfArguments(name, args)),
    ]);
  const write = endpoints
    .filter(({ readonly }) => !readonly)
    .map(({ name }) => [
      name,
      async (signer: SignerLike, args?: unknown, options: CallOptions = {}) => {
        checkFields("the options", options, ["payments"]);
        return await contract.call(signer, name, listOfArguments(name, args), { payments: options.payments });
      },
    ]);
  return {
    chain,
    address,
    view: contract.view,
    read: Object.fromEntries(read),
    write: Object.fromEntries(write),
    events: () => contract.events(),
  };
}

function listOfArguments(endpoint: string, args: unknown = []): readonly unknown[] {
  if (Array.isArray(args)) return args;
  throw new InputError(`the arguments of ${endpoint} must be in an array`);
}
