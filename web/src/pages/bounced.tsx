import type { ReactNode } from "react";
import type { Payer } from "../../../interactors/contracts.ts";
import { ActionForm } from "../actions/action-form.tsx";
import { useAccount } from "../context/hooks.ts";
import { useRead } from "../context/read.ts";
import { Notice } from "../ui/notice.tsx";
import { Amount } from "../ui/values.tsx";

/** What a contract paid the visitor that bounced, with a button to collect it. Nothing if there is none. */
export function Bounced({ contract }: { readonly contract: Payer }): ReactNode {
  const account = useAccount();
  const payments = useRead(["bounced", contract.address, account], async () =>
    account ? await contract.bounced(account) : [],
  );
  return payments.map(({ token, nonce, amount }) => (
    <Notice key={`${token}/${nonce}`} tone="warn">
      <p>
        A payment of <Amount value={amount} token={token} full /> to you bounced, because your account could
        not take it. It is still yours.
      </p>
      <ActionForm
        label="Collect it"
        action={(signer) => ({
          title: "Collect a payment that bounced",
          run: () => contract.collectBounced(signer, token, nonce),
          done: "It is in your wallet.",
        })}
      />
    </Notice>
  ));
}
