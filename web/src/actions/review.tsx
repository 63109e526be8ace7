import type { ReactNode } from "react";
import type { PreparedTransaction } from "../../../interactors/chains.ts";
import type { Payment } from "../../../interactors/values.ts";
import { useApp } from "../context/app-context.ts";
import { Facts } from "../ui/layout.tsx";
import { Notice } from "../ui/notice.tsx";
import { ContractRisks, TokenRisks } from "../ui/risks.tsx";
import { Account, Amount, AssetName } from "../ui/values.tsx";
import type { Action } from "./transaction-controller.ts";

/** What is about to be signed. Amounts and receiver come from the transaction itself, and not from the page that asked. */
export function Review({
  prepared,
  facts,
  effect,
}: { readonly prepared: PreparedTransaction } & Pick<Action, "facts" | "effect">): ReactNode {
  const { chain, controller, sandbox } = useApp();
  const { sender, request, expected, royalties = [] } = prepared;
  const { payments } = request;
  const to = request.kind === "deploy" ? undefined : request.to;
  const contract = to && controller.contracts.get(to);
  const outcome = effect?.(expected.logs);
  return (
    <>
      {outcome && <p className="effect">{outcome}</p>}
      <Facts
        rows={{
          "You pay": payments.length > 0 && <Payments payments={payments} />,
          Royalties: royalties.length > 0 && <Payments payments={royalties} />,
          ...facts,
          "Network fee": sandbox ? (
            "None in the sandbox"
          ) : (
            <>
              At most <Amount value={expected.fee} token={chain.nativeToken.id} full />
            </>
          ),
          From: <Account address={sender} full />,
          "To the contract": to && <Account address={to} full />,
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
      {nonce > 0n && (
        <>
          {" "}
          (<AssetName asset={nonce} />)
        </>
      )}
    </div>
  ));
}
