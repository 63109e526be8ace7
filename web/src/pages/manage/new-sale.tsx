import type { ReactNode } from "react";
import { NO_TRUSTEE, type ShareSale } from "../../../../interactors/contracts.ts";
import { DAY } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Field, localTime } from "../../actions/fields.tsx";
import { useAddressText, useNow } from "../../context/hooks.ts";
import { amountText, timeText, unitsText } from "../../ui/values.tsx";
import { AddressField, FOR_GOOD, lengthOrNone, TokenField } from "./parts.tsx";

export function IssueForm({ shareSale }: { readonly shareSale: ShareSale }): ReactNode {
  return (
    <ActionForm
      primary
      label="Issue the share token"
      action={(signer, entries) => {
        const names = { name: entries.read("name", String), ticker: entries.read("ticker", String) };
        return {
          title: "Issue the share token",
          facts: { Name: names.name, Ticker: names.ticker, [FOR_GOOD]: "Every sale will use this token." },
          run: async () =>
            `The share token is ${(await shareSale.issue(signer, names)).shareToken}. Sales can start.`,
        };
      }}
    >
      <div className="pair">
        <Field name="name" label="Token name" hint="3 to 20 letters or digits, with no spaces." />
        <Field name="ticker" label="Ticker" hint="3 to 10 capitals or digits." autoCapitalize="characters" />
      </div>
    </ActionForm>
  );
}

export function NewSaleForm({ shareSale }: { readonly shareSale: ShareSale }): ReactNode {
  const [now, addressText] = [useNow(), useAddressText()];
  return (
    <ActionForm
      primary
      label="Start the sale"
      action={async (signer, entries) => {
        const [name, shares] = [entries.read("name", String), entries.count("shares")];
        const token = await entries.token("token");
        const sale = {
          name,
          shares,
          token: token.id,
          price: entries.amount("price", token),
          deadline: entries.time("deadline"),
          refundWindow: entries.duration("refundWindow"),
          uri: entries.text("uri"),
        };
        const escrow = entries.has("trustee") && {
          trustee: entries.address("trustee"),
          releaseWindow: entries.duration("releaseWindow"),
        };
        return {
          title: "Start a sale",
          facts: {
            Asset: name,
            Shares: `${unitsText(shares, 0)} at ${amountText(sale.price, token)}`,
            "It raises": amountText(shares * sale.price, token),
            Deadline: timeText(sale.deadline),
            ...(escrow
              ? {
                  Trustee: addressText(escrow.trustee),
                  "Time to pay out": lengthOrNone(escrow.releaseWindow),
                }
              : { "Refund window": lengthOrNone(sale.refundWindow), "Investors are told": NO_TRUSTEE }),
            [FOR_GOOD]: "These terms never change, though you can cancel the sale.",
          },
          run: () => (escrow ? shareSale.startEscrowed(signer, escrow, sale) : shareSale.start(signer, sale)),
          done: `${name} is on sale.`,
        };
      }}
    >
      <div className="pair">
        <Field name="name" label="Asset name" hint="What the shareholders will own." />
        <Field
          name="shares"
          label="Number of shares"
          inputMode="numeric"
          hint="All must sell, or all are refunded."
        />
        <TokenField hint="What the shares are paid in." />
        <Field
          name="price"
          label="Price of a share"
          inputMode="decimal"
          hint="In whole tokens, such as 12.5."
        />
      </div>
      <div className="pair">
        <Field
          name="deadline"
          label="Deadline"
          type="datetime-local"
          hint="In your time zone."
          defaultValue={localTime(now + 30n * DAY)}
        />
        <Field
          name="refundWindow"
          label="Refund window"
          hint="Counted from the deadline. At least 14 days."
          defaultValue="14 days"
        />
        <Field
          name="uri"
          label="Link to its description"
          inputMode="url"
          hint="Optional. It can be replaced later."
        />
        <AddressField
          name="trustee"
          label="Trustee"
          hint="Optional. Must approve before you get the money."
        />
        <Field
          name="releaseWindow"
          label="Time to pay out"
          hint="With a trustee: from 7 to 365 days after selling out."
          defaultValue="30 days"
        />
      </div>
    </ActionForm>
  );
}
