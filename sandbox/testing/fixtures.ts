import { readFileSync } from "node:fs";
import { fromName, toHex } from "../bytes.ts";
import { type ChainKind, type CodeFlags, type Outcome, type Payment, Sandbox } from "../index.ts";
import { NO_FLAGS } from "../world/records.ts";

export const CHAINS = ["multiversx", "klever"] as const;
export const [OWNER, ALICE, BOB] = ["01".repeat(32), "0a".repeat(32), "0b".repeat(32)];

export const STATUS = {
  multiversx: { noFunction: 1, noContract: 3, user: 4, stopped: 5, noFunds: 7, invalid: 9, failed: 10 },
  klever: { noFunction: 55, noContract: 5, user: 57, stopped: 58, noFunds: 1, invalid: 4, failed: 62 },
};

export function artifact(chain: ChainKind, name: string): Uint8Array {
  return readFileSync(new URL(`../../artifacts/${chain}/${name}.wasm`, import.meta.url));
}

export function pay(token: string, amount: bigint, nonce = 0n): Payment {
  return { token, nonce, amount };
}

export function hexOf(text: string): string {
  return toHex(fromName(text));
}

/** A successful outcome's results in hex, or else its message. */
export function shown({ status, message, results }: Outcome): string[] | string {
  return status === 0 ? results.map(toHex) : message;
}

interface CallOptions {
  from?: string;
  args?: Uint8Array[];
  payments?: Payment[];
}

/** A sandbox in which OWNER and ALICE hold 1000 of the native token and of an issued one. */
export class TestChain {
  readonly sandbox: Sandbox;
  readonly world: Sandbox["world"];
  readonly native: string;
  readonly token: string;

  constructor(chain: ChainKind) {
    this.sandbox = new Sandbox(chain);
    this.world = this.sandbox.world;
    this.native = this.world.nativeToken;
    this.token = chain === "klever" ? "USD-1A2B" : "USD-123456";
    for (const address of [OWNER, ALICE]) this.fund(address);
    this.world.createAccount(BOB);
  }

  fund(address: string): void {
    for (const token of [this.native, this.token]) this.world.setBalance(address, token, 0n, 1000n);
  }

  register({ paused = false } = {}): void {
    const powers = { canFreeze: true, canWipe: false, canPause: true, paused };
    this.world.registerToken({
      id: this.token,
      name: "Dollar",
      kind: "fungible",
      decimals: 6,
      issuer: OWNER,
      ...powers,
    });
  }

  tryDeploy(code: Uint8Array, flags: Partial<CodeFlags> = {}, options: CallOptions = {}): Outcome {
    const defaults = { from: OWNER, args: [], payments: [] };
    return this.sandbox.execute({
      kind: "deploy",
      code,
      flags: { ...NO_FLAGS, ...flags },
      ...defaults,
      ...options,
    });
  }

  deploy(...args: Parameters<TestChain["tryDeploy"]>): string {
    const { newAddress, message, detail } = this.tryDeploy(...args);
    if (newAddress === undefined) throw new Error(`the deploy failed: ${message} (${detail})`);
    return newAddress;
  }

  call(to: string, func: string, options: CallOptions = {}): Outcome {
    return this.sandbox.execute({ kind: "call", to, func, from: ALICE, args: [], payments: [], ...options });
  }

  transfer(to: string, ...payments: Payment[]): Outcome {
    return this.sandbox.execute({ kind: "transfer", from: ALICE, to, payments });
  }
}
