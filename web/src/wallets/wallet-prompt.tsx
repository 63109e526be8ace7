import type { ReactNode } from "react";
import QrCode from "../ui/qr-code.tsx";
import type { Prompt } from "./wallet.ts";

export function WalletPrompt({ prompt }: { readonly prompt: Prompt }): ReactNode {
  if (prompt.kind === "pairing") {
    return (
      <div className="stack prompt">
        <p>
          Scan this code with xPortal, or <a href={prompt.uri}>open the wallet on this phone</a>.
        </p>
        <QrCode text={prompt.uri} label="WalletConnect pairing code" />
      </div>
    );
  }
  return (
    <div className="stack prompt">
      <p>Choose an account, and then confirm its address on the Ledger.</p>
      {prompt.addresses.map((address, index) => (
        <button key={address} type="button" onClick={() => prompt.choose(index)}>
          <code>{address}</code>
        </button>
      ))}
    </div>
  );
}
