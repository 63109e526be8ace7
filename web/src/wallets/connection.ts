import { ed25519 } from "@noble/curves/ed25519.js";
import type { Network, SigningRequest } from "../../../interactors/chains.ts";
import { type Address, addressToBytes, CHAIN_TITLES, parseAddress } from "../../../interactors/values.ts";
import type { AppContext } from "../context/app-context.ts";
import { Store } from "../context/store.ts";
import { sentence } from "../ui/notice.tsx";
import { type Choice, choicesFor } from "./choices.ts";
import { RememberedWallet } from "./remembered.ts";
import { answerOf } from "./waiting.ts";
import {
  GUARDIAN_SIGNATURES,
  NOT_CONNECTED,
  OTHER_ACCOUNT,
  type Prompt,
  type Wallet,
  WalletError,
} from "./wallet.ts";

const SIGNATURE_BYTES = 64;

interface Status {
  /** Set while a wallet is being asked to connect. */
  readonly stop?: () => void;
  readonly prompt?: Prompt;
  readonly problem?: unknown;
}

/** Keeps `app.signer` on the visitor's wallet. The browser remembers which wallet and which address, and no more. */
export class Connection {
  readonly choices: readonly Choice[];
  readonly status = new Store<Status>({});
  readonly #app: AppContext;
  readonly #remembered: RememberedWallet;
  #wallet: Wallet | undefined;

  constructor(app: AppContext, network: Network, walletConnectProject?: string) {
    this.#app = app;
    this.#remembered = new RememberedWallet(app.chain);
    this.choices = choicesFor(app.chain, network, walletConnectProject);
    const { id, address } = this.#remembered.read() ?? {};
    const earlier = this.choices.find((choice) => choice.id === id);
    if (earlier) void this.connect(earlier, address);
  }

  /** It never rejects: what went wrong is in `status`. */
  async connect(choice: Choice, known?: string): Promise<void> {
    if (this.status.get().stop) return;
    const asking = new AbortController();
    const stop = (): void => asking.abort();
    this.status.set({ stop });
    try {
      const { wallet, address } = await answerOf(async (signal) => {
        const wallet = await choice.load();
        signal.throwIfAborted();
        const show = (prompt: Prompt): void => {
          if (!signal.aborted) this.status.set({ stop, prompt });
        };
        return { wallet, address: await wallet.connect(signal, known, show) };
      }, asking.signal);
      if (!address) throw new WalletError(NOT_CONNECTED);
      this.#use(choice, wallet, address);
      wallet.watch?.((changed) => {
        if (this.#wallet === wallet) this.#follow(choice, wallet, changed);
      });
    } catch (problem) {
      this.#forget(problem);
    }
  }

  /** The page forgets the wallet at once, whether or not the wallet answers. */
  disconnect(): void {
    const [wallet, signer] = [this.#wallet, this.#app.signer.get()];
    this.#forget();
    if (wallet && signer) answerOf((signal) => wallet.disconnect(signer.address, signal)).catch(() => {});
  }

  #follow(choice: Choice, wallet: Wallet, address: string): void {
    try {
      this.#use(choice, wallet, address);
    } catch (problem) {
      this.#forget(problem);
    }
  }

  #use(choice: Choice, wallet: Wallet, text: string): void {
    const address = this.#addressIn(text);
    this.#remembered.keep(choice.id, address);
    this.#wallet = wallet;
    this.#app.signer.set({
      address,
      signsHash: wallet.signsHash,
      guardian: { sign: async (request) => GUARDIAN_SIGNATURES.get(request) ?? new Uint8Array() },
      sign: (request) =>
        this.#sign(wallet, address, request).catch((cause: unknown) => {
          throw new WalletError(`${sentence(cause)} Nothing was sent.`, { cause });
        }),
    });
    this.status.set({});
  }

  #addressIn(text: string): Address {
    const { kind } = this.#app.chain;
    try {
      return parseAddress(text, kind);
    } catch (cause) {
      const message = `the wallet is not on a ${CHAIN_TITLES[kind]} account: choose one, and connect it again`;
      throw new WalletError(message, { cause });
    }
  }

  #forget(problem?: unknown): void {
    this.#remembered.forget();
    this.#wallet = undefined;
    this.#app.signer.set(undefined);
    this.status.set({ problem });
  }

  /** Nothing here waits before the wallet is asked, so that the click on Confirm can still open its window. */
  async #sign(wallet: Wallet, address: Address, request: SigningRequest): Promise<Uint8Array> {
    const { controller, signer } = this.#app;
    if (signer.get()?.address !== address) throw new WalletError(OTHER_ACCOUNT);
    const signature = await answerOf((signal) => wallet.sign(address, request, signal), controller.signing);
    if (
      signature.length !== SIGNATURE_BYTES ||
      !ed25519.verify(signature, request.bytes, addressToBytes(address))
    ) {
      throw new WalletError(
        "the wallet changed the transaction that you confirmed, or signed it with another account",
      );
    }
    return signature;
  }
}
