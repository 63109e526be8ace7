import type { Abi, DecodedEvent } from "../abi/abi.ts";
import type { AbiValue } from "../abi/types.ts";
import type { Chain } from "../chains/chain.ts";
import type { CodeFlags, Receipt } from "../chains/transaction.ts";
import { type Address, parseAddress } from "../values/address.ts";
import { CHAIN_TITLES, type ChainKind } from "../values/chain-kind.ts";
import { CommonwheelError, InputError } from "../values/errors.ts";
import type { Payment } from "../values/token.ts";
import type { Signer } from "../wallets/signer.ts";
import type { Sent } from "./deployment.ts";
import { contractAt, deployedBy } from "./variants.ts";

/** What a contract's build gives. */
export interface ContractCode {
  /** The content of its `.wasm` file. */
  readonly code: Uint8Array;
  readonly abi: Abi;
}

/** What goes with a call. */
export interface CallOptions {
  readonly payments?: readonly Payment[];
}

/** What goes with a deploy. Of the flags, only `readable` is on by default. */
export interface ContractOptions extends CallOptions, Partial<CodeFlags> {}

/** A call that succeeded. */
export interface Called extends Sent {
  /** One value for each output that the ABI declares. */
  readonly results: AbiValue[];
  /** The contract's own, as far as its ABI lists them. */
  readonly events: DecodedEvent[];
}

const WASM_MAGIC = [0x00, 0x61, 0x73, 0x6d];

/** Anybody's contract, used through its ABI. `args` have one value for each input that the ABI declares. */
export class Contract {
  readonly chain: Chain;
  readonly address: Address;
  readonly abi: Abi;

  private constructor(chain: Chain, address: Address, abi: Abi) {
    this.chain = chain;
    this.address = address;
    this.abi = abi;
  }

  static async deploy(
    chain: Chain,
    owner: Signer,
    { code, abi }: ContractCode,
    args: readonly unknown[] = [],
    options: ContractOptions = {},
  ): Promise<Contract> {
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

  static async at(chain: Chain, address: Address, abi: Abi): Promise<Contract> {
    const checked = parseAddress(address, chain.kind);
    await contractAt(chain, checked);
    return new Contract(chain, checked, abi);
  }

  async call(
    signer: Signer,
    endpoint: string,
    args: readonly unknown[] = [],
    { payments = [] }: CallOptions = {},
  ): Promise<Called> {
    const encoded = this.abi.encodeArguments(endpoint, args, this.chain.kind);
    const request = { kind: "call", to: this.address, endpoint, args: encoded, payments } as const;
    return this.#decode(endpoint, await this.chain.send(signer, request));
  }

  /** Runs an endpoint without changing anything, and gives one value for each output. */
  async query(endpoint: string, args: readonly unknown[] = []): Promise<AbiValue[]> {
    const { abi, chain } = this;
    const results = await chain.query(
      this.address,
      endpoint,
      abi.encodeArguments(endpoint, args, chain.kind),
    );
    return abi.decodeResults(endpoint, results, chain.kind);
  }

  #decode(endpoint: string, { hash, fee, results, logs }: Receipt): Called {
    const { abi, address, chain } = this;
    try {
      const events = logs.flatMap(
        (log) => (log.address === address && abi.decodeEvent(log, chain.kind)) || [],
      );
      return { hash, fee, results: abi.decodeResults(endpoint, results, chain.kind), events };
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      // An `InputError` would say that nothing was sent.
      const misfit = `the ABI does not fit what it gave: ${cause.message}`;
      throw new CommonwheelError(`${endpoint} succeeded in transaction ${hash}, but ${misfit}`, { cause });
    }
  }
}

export function codeFlags(chosen: Partial<CodeFlags>): CodeFlags {
  const { upgradeable = false, readable = true, payable = false, payableByContracts = false } = chosen;
  return { upgradeable, readable, payable, payableByContracts };
}

export function isWasm(bytes: Uint8Array): boolean {
  return WASM_MAGIC.every((byte, index) => bytes[index] === byte);
}

/** `name` is what the error calls the ABI. */
export function checkBuiltFor({ builtFor }: Abi, chain: ChainKind, name: string): void {
  if (builtFor && builtFor !== chain) {
    throw new InputError(`${name} was built for ${CHAIN_TITLES[builtFor]}, not for ${CHAIN_TITLES[chain]}`);
  }
}
