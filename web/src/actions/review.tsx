import type { ReactNode } from "react";
import type { PreparedTransaction } from "../../../interactors/chains.ts";
import type { Payment } from "../../../interactors/values.ts";
import { useApp } from "../context/app-context.ts";
import { Facts } from "../ui/layout.tsx";
import { Notice } from "../ui/notice.tsx";
import { ContractRisks, TokenRisks } from "../ui/risks.tsx";
import { Account, Amount } from "../ui/values.tsx";
import type { Action } from "./transaction-controller.ts";

/** What is about to be signed. Amounts and receiver come from the transaction itself, and not from the page that asked. */
export function Review({
  prepared,
  facts,
}: { readonly prepared: PreparedTransaction } & Pick<Action, "facts">): ReactNode {
  const { chain, controller, sandbox } = useApp();
  const { sender, request, expected, royalties = [] } = prepared;
  const { payments } = request;
  const to = request.kind === "deploy" ? undefined : request.to;
  const contract = to && controller.contracts.get(to);
  return (
    <>
      <Facts
        rows={{
          "You pay": payments.length > 0 ? <Payments payments={payments} /> : "Nothing but the network's fee",
          Royalties: royalties.length > 0 && <Payments payments={royalties} />,
          "Network fee": sandbox ? (
            "None in the sandbox"
          ) : (
            <>
              At most <Amount value={expected.fee} token={chain.nativeToken.id} full />
            </>
          ),
          ...facts,
          From: <Account address={sender} full />,
          To: to && <Account address={to} full />,
        }}
      />
      {payments.length > 0 &&
        to &&
        (contract ? (
          <ContractRisks
            contract={contract}
            token={payments.find(({ nonce }) => !nonce)?.token}
            shares={payments.some(({ nonce }) => nonce)}
          />
        ) : (
          <Notice tone="warn">This page has not checked the receiver's code.</Notice>
        ))}
      {payments.map(({ token }) => (
        <TokenRisks key={token} token={token} />
      ))}
    </>
  );
}

function Payments({ payments }: { readonly payments: readonly Payment[] }): ReactNode {
  return payments.map(({ token, nonce = 0n, amount }) => (
    <div key={`${token}/${nonce}`}>
      <strong>
        <Amount value={amount} token={token} full />
      </strong>
      {nonce > 0n && ` (asset ${nonce})`}
    </div>
  ));
}
