import type { ReactNode } from "react";
import type { Signer } from "../../../../interactors/chains.ts";
import { checkAmount } from "../../../../interactors/contracts.ts";
import type { Denomination } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { FieldError } from "../../actions/entries.ts";
import { Field } from "../../actions/fields.tsx";
import type { Action } from "../../actions/transaction-controller.ts";
import { useApp } from "../../context/app-context.ts";
import { Card } from "../../ui/layout.tsx";
import { Amount, amountText } from "../../ui/values.tsx";

interface Props {
  readonly token: Denomination;
  readonly least?: bigint;
  readonly hint: string;
  action(signer: Signer, amount: bigint): Omit<Action, "title"> | Promise<Omit<Action, "title">>;
}

export function PledgeForm({ token, least = 0n, hint, action }: Props): ReactNode {
  const { chain } = useApp();
  return (
    <Card title="Back this campaign">
      <ActionForm
        primary
        label="Pledge"
        action={async (signer, entries) => {
          const amount = entries.amount("amount", token);
          entries.read("amount", () => checkAmount(chain, "a pledge", amount, token));
          if (amount < least)
            throw new FieldError("amount", `the smallest pledge is ${amountText(least, token)}`);
          const held = await chain.balance(signer.address, token.id);
          if (amount > held) throw new FieldError("amount", `you have only ${amountText(held, token)}`);
          return { title: "Make a pledge", ...(await action(signer, amount)) };
        }}
      >
        <Field name="amount" label="Amount" inputMode="decimal" unit={token.id} hint={hint} />
      </ActionForm>
    </Card>
  );
}

/** The visitor's stake in a campaign, what it allows, and the forms for that. */
export function OwnPledge({
  amount,
  token,
  allows,
  children,
}: {
  readonly amount: bigint;
  readonly token: Denomination;
  readonly allows: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <Card title="Your pledge">
      <p className="figure">
        <Amount value={amount} token={token.id} />
      </p>
      <p>{allows}</p>
      {children}
    </Card>
  );
}
