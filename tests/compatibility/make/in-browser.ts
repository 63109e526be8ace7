import type { ChainKind } from "../../../interactors/values/chain-kind.ts";
import { Outbox } from "../../../web/src/actions/outbox.ts";
import { PageSandbox } from "../../../web/src/context/page-sandbox.ts";
import { RememberedWallet } from "../../../web/src/wallets/remembered.ts";
import { type BrowserState, browserState, setBrowserState } from "../browser.ts";
import type { InterruptedPayment } from "../expected.ts";

/** The browser state of a visitor who uses the sandbox as bob and has a pending transaction on a network. */
export async function visit(
  kind: ChainKind,
  { chainId, sender, hash, payload }: InterruptedPayment & { readonly payload: string },
): Promise<BrowserState> {
  await setBrowserState({});
  (await PageSandbox.open(kind)).become("bob");
  new RememberedWallet({ kind, chainId }).keep("extension", sender);
  new Outbox({ kind, chainId }).keep({ title: "Back this campaign", hash, payload });
  return await browserState();
}
