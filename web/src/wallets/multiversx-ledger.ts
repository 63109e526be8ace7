import type { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { HWProvider } from "@multiversx/sdk-hw-provider/out/hwProvider.js";
import { signatureFrom } from "./multiversx-signature.ts";
import { OTHER_ACCOUNT, type Wallet, WalletError } from "./wallet.ts";

/** Adds the guardian's signature to a signed transaction. */
export type Guard = (signed: Transaction, signal: AbortSignal) => Promise<Transaction | undefined>;

const ACCOUNTS_OFFERED = 10;
const NO_DEVICE = "no Ledger answered: plug it in, unlock it and open its MultiversX app";

/** A guarded account needs `guard`, because a Ledger cannot ask for a 2FA code. */
export function multiversXLedger(guard?: Guard, provider: HWProvider = new HWProvider()): Wallet {
  let selected: string | undefined;
  // A browser gives access to the device only after a click, so an earlier visit's account is found at the first signature.
  const addresses = async (): Promise<string[]> => {
    if (!provider.isInitialized() && !(await provider.init())) throw new WalletError(NO_DEVICE);
    return await provider.getAccounts(0, ACCOUNTS_OFFERED).catch((cause: unknown) => {
      throw new WalletError(NO_DEVICE, { cause });
    });
  };
  return {
    signsHash: true,
    async connect(_signal, known, show): Promise<string> {
      if (known) return known;
      const offered = await addresses();
      const addressIndex = await new Promise<number>((choose) =>
        show({ kind: "accounts", addresses: offered, choose }),
      );
      selected = (await provider.login({ addressIndex })).address;
      return selected;
    },
    async sign(address, request, signal): Promise<Uint8Array> {
      const { guardian } = request.transaction;
      if (guardian && !guard)
        throw new WalletError("this network has no web wallet, which a guarded account on a Ledger needs");
      if (selected !== address) {
        const index = (await addresses()).indexOf(address);
        if (index < 0) throw new WalletError(OTHER_ACCOUNT);
        await provider.setAddressIndex(index);
        selected = address;
      }
      const signTransaction = async (transaction: Transaction): Promise<Transaction | undefined> => {
        const signed = await provider.signTransaction(transaction);
        return guardian && guard ? await guard(signed, signal) : signed;
      };
      return await signatureFrom({ signTransaction }, request);
    },
    async disconnect(): Promise<void> {
      if (provider.isInitialized()) await provider.logout();
    },
  };
}
