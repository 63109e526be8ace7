import type { Abi, DecodedEvent } from "../abi/abi.ts";
import type { AbiValue } from "../abi/types.ts";
import type { Chain } from "../chains/chain.ts";
import type { CodeFlags, Receipt } from "../chains/transaction.ts";
import { type Address, type AddressLike, parseAddress } from "../values/address.ts";
import { CHAIN_TITLES, type ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import type { Payment } from "../values/token.ts";
import { checkFields } from "../values/untyped.ts";
import type { SignerLike } from "../wallets/signer.ts";
import { decodeOutput, type Sent, sentOf } from "./typed-contract.ts";
import { contractAt, deployedBy } from "./variants.ts";

/** A compiled contract and its ABI. */
export interface ContractCode {
  /** The content of the `.wasm` file. */
  readonly code: Uint8Array;
  readonly abi: Abi;
}

/** The tokens to send with a call. */
export interface CallOptions {
  readonly payments?: readonly Payment[];
}

/** The payments and code flags for a deployment. Only `readable` is on by default. */
export interface ContractOptions extends CallOptions, Partial<CodeFlags> {}

/** The result of a successful `Contract.call`. */
export interface CallResult extends Sent {
  /** One value for each output that the ABI declares. */
  readonly results: AbiValue[];
  /** The events that this contract emitted and that its ABI declares. */
  readonly events: DecodedEvent[];
}

const WASM_MAGIC = [0x00, 0x61, 0x73, 0x6d];

/**
 * Deploys, calls and queries any contract through its ABI. `args` holds one value for each input in the ABI. An unknown
 * endpoint or an argument of the wrong type throws `InputError`.
 */
export class Contract {
  readonly chain: Chain;
  readonly address: Address;
  readonly abi: Abi;

  private constructor(chain: Chain, address: Address, abi: Abi) {
    this.chain = chain;
    this.address = address;
    this.abi = abi;
  }

  /**
   * Deploys a contract. Throws `InputError` if `code` is not WebAssembly or the ABI is for the other chain.
   * @example
   * const code = readFileSync("artifacts/multiversx/crowdfunding.wasm");
   * const abi = new Abi(JSON.parse(readFileSync("artifacts/multiversx/crowdfunding.abi.json", "utf8")));
   * const args = ["EGLD", 100n, (await chain.now()) + DAY];
   * const contract = await Contract.deploy(chain, owner, { code, abi }, args);
   */
  static async deploy(
    chain: Chain,
    owner: SignerLike,
    { code, abi }: ContractCode,
    args: readonly unknown[] = [],
    options: ContractOptions = {},
  ): Promise<Contract> {
    checkFields("the options", options, [
      "payments",
      "upgradeable",
      "readable",
      "payable",
      "payableByContracts",
    ]);
    if (!isWasm(code)) throw new InputError(`the code of ${abi.name} is not the content of a .wasm file`);
    checkBuiltFor(abi, chain.kind, abi.name);
    const receipt = await chain.send(owner, {
      kind: "deploy",
      code,
      flags: codeFlags(options),
      args: abi.encodeArguments("init", args, chain.kind),
      payments: options.payments ?? [],
    });
    return new Contract(chain, deployedBy(chain, receipt), abi);
  }

  /** Connects to a deployed contract. Throws `InputError` if there is none at `address`. */
  static async at(chain: Chain, address: AddressLike, abi: Abi): Promise<Contract> {
    const checked = parseAddress(address, chain.kind);
    await contractAt(chain, checked);
    return new Contract(chain, checked, abi);
  }

  /**
   * Sends a transaction and decodes its results and events. Throws `RefusedError` if the call reverts, and
   * `CommonwheelError` if it succeeds but its output does not match the ABI.
   * @example
   * await contract.call(alice, "fund", [], { payments: [{ token: "EGLD", amount: 40n }] });
   */
  async call(
    signer: SignerLike,
    endpoint: string,
    args: readonly unknown[] = [],
    options: CallOptions = {},
  ): Promise<CallResult> {
    checkFields("the options", options, ["payments"]);
    const { payments = [] } = options;
    const encoded = this.abi.encodeArguments(endpoint, args, this.chain.kind);
    const request = { kind: "call", to: this.address, endpoint, args: encoded, payments } as const;
    return this.#decode(endpoint, await this.chain.send(signer, request));
  }

  /**
   * Runs a read-only query and returns one value for each output. The contract sees `caller`, or else itself.
   * Throws `RefusedError` if it reverts.
   * @example
   * console.log(await contract.query("getDeposit", [alice.address])); // [ 40n ]
   */
  async query(endpoint: string, args: readonly unknown[] = [], caller?: AddressLike): Promise<AbiValue[]> {
    const { abi, chain } = this;
    const results = await chain.query(
      this.address,
      endpoint,
      abi.encodeArguments(endpoint, args, chain.kind),
      caller && parseAddress(caller),
    );
    return abi.decodeResults(endpoint, results, chain.kind);
  }

  #decode(endpoint: string, receipt: Receipt): CallResult {
    const { abi, address, chain } = this;
    return decodeOutput(endpoint, receipt.hash, () => ({
      ...sentOf(receipt),
      results: abi.decodeResults(endpoint, receipt.results, chain.kind),
      events: receipt.logs.flatMap(
        (log) => (log.address === address && abi.decodeEvent(log, chain.kind)) || [],
      ),
    }));
  }
}

export function codeFlags(chosen: Partial<CodeFlags>): CodeFlags {
  const { upgradeable = false, readable = true, payable = false, payableByContracts = false } = chosen;
  return { upgradeable, readable, payable, payableByContracts };
}

export function isWasm(bytes: Uint8Array): boolean {
  return WASM_MAGIC.every((byte, index) => bytes[index] === byte);
}

/** Throws if the ABI is for the other chain. `name` identifies the ABI in the error. */
export function checkBuiltFor({ builtFor }: Abi, chain: ChainKind, name: string): void {
  if (builtFor && builtFor !== chain) {
    throw new InputError(`${name} was built for ${CHAIN_TITLES[builtFor]}, not for ${CHAIN_TITLES[chain]}`);
  }
}
