import { type ReactNode, useState } from "react";
import { escrowLabels, type Sale } from "../../../../interactors/contracts.ts";
import { count, type Denomination, formatPercent } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Field } from "../../actions/fields.tsx";
import { useToken } from "../../context/hooks.ts";
import { sentence } from "../../ui/notice.tsx";
import { amountText, capitalisedValues, timeText } from "../../ui/values.tsx";
import type { OfSale } from "./queries.ts";
import { parseShares, SomeOrAll, someOrAll } from "./shares-field.tsx";

export function Invest({ sale, shareSale }: OfSale): ReactNode {
  const token = useToken(sale.token);
  const [typed, setTyped] = useState("");
  return (
    <ActionForm
      primary
      label="Invest"
      onDone={() => setTyped("")}
      action={(signer, entries) => {
        const wanted = entries.read("shares", (text) => parseWanted(text, sale));
        return {
          title: `Buy ${count(wanted, "share")}`,
          facts: {
            "You get": `${count(wanted, "share")} of ${sale.shares} in ${sale.name}`,
            "If fewer are left by then": "You get those, and the change",
            ...(sale.escrow
              ? capitalisedValues(escrowLabels(sale.status, sale.escrow, timeText))
              : {
                  Refund: "Only if the sale misses its deadline or is cancelled",
                  "Refund window ends": timeText(sale.sweepFrom),
                }),
            ...(sale.escrow && { Trustee: sale.escrow.trustee }),
          },
          run: async () => {
            const { shares, cost, change } = await shareSale.invest(signer, sale.asset, wanted * sale.price);
            const bought = `You bought ${count(shares, "share")} for ${amountText(cost, token)}.`;
            return change > 0n
              ? `${bought} No more were left, so ${amountText(change, token)} came back.`
              : bought;
          },
        };
      }}
    >
      <Field
        name="shares"
        label="Shares"
        inputMode="numeric"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        hint={quoteOf(typed, sale, token)}
      />
    </ActionForm>
  );
}

function parseWanted(text: string, { shares, sold }: Sale): bigint {
  return parseShares(text, shares - sold, "left");
}

/** A sale's price never changes, so the chain need not be asked at each key. */
function quoteOf(typed: string, sale: Sale, token: Denomination): ReactNode {
  if (typed.trim() === "") return `${count(sale.shares - sale.sold, "share")} left.`;
  try {
    const shares = parseWanted(typed, sale);
    return (
      <>
        You pay <strong className="share-quote">{amountText(shares * sale.price, token)}</strong> for{" "}
        {formatPercent(shares, sale.shares)} of the shares.
        {sale.sold + shares === sale.shares && " That sells it out."}
      </>
    );
  } catch (error) {
    return sentence(error);
  }
}

export function Refund({ sale, shareSale, held }: OfSale & { readonly held: bigint }): ReactNode {
  const token = useToken(sale.token);
  return (
    <ActionForm
      primary
      label="Refund"
      action={(signer, entries) => {
        const returned = someOrAll(entries, held, "in your wallet");
        return {
          title: `Return ${count(returned, "share")} for a refund`,
          facts: { "You get back": amountText(returned * sale.price, token) },
          run: async () => {
            const { shares, amount } = await shareSale.refund(signer, sale.asset, returned);
            return `You got ${amountText(amount, token)} back for ${count(shares, "share")}.`;
          },
        };
      }}
    >
      <SomeOrAll label="Shares to return" all={held} />
    </ActionForm>
  );
}

export function BurnUnsold({ sale, shareSale }: OfSale): ReactNode {
  return (
    <>
      <p className="muted small">
        Anyone can burn the {count(sale.shares - sale.sold, "share")} that nobody bought. No refund waits for
        it.
      </p>
      <ActionForm
        label="Burn unsold shares"
        action={(signer) => ({
          title: "Burn the unsold shares",
          run: async () => {
            const { burned } = await shareSale.finalize(signer, sale.asset);
            return `You burned ${count(burned, "unsold share")}.`;
          },
        })}
      />
    </>
  );
}
