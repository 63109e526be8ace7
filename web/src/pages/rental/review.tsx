// The review of a closed booking's charge, with the forms for whoever the visitor is in it.

import type { ReactNode } from "react";
import {
  type Booking,
  partialAcceptanceWarning,
  RENTAL_LIMITS,
  type Review,
} from "../../../../interactors/contracts.ts";
import type { Denomination } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { type Entries, FieldError } from "../../actions/entries.ts";
import { Field, TextArea } from "../../actions/fields.tsx";
import { useAccount, useNow } from "../../context/hooks.ts";
import { ExternalUri } from "../../ui/external-link.tsx";
import { Fold } from "../../ui/layout.tsx";
import { NUMBERS } from "../../ui/locale.ts";
import { Notice } from "../../ui/notice.tsx";
import { amountText, DueTime, timeText } from "../../ui/values.tsx";
import { chargeText } from "./effects.ts";
import { type OfBooking, usePaymentToken, useSettings } from "./queries.ts";

interface Props extends OfBooking {
  readonly review: Review;
  readonly token: Denomination;
}

export function ReviewSteps({ review, ...ofBooking }: OfBooking & { readonly review: Review }): ReactNode {
  const { rental, booking } = ofBooking;
  const [account, now, { manager }] = [useAccount(), useNow(), useSettings(rental)];
  const props = { ...ofBooking, review, token: usePaymentToken(rental) };
  const { stage, managerReason, evidence, clientReason, accepted, proposal, disputedAt, disputesCloseAt } =
    review;
  const undecided = stage !== "Decided" && stage !== "Settled";
  const answers = undecided && account === booking.client && (accepted === null || accepted < proposal);
  const warning = account === booking.client && partialAcceptanceWarning(review, timeText);
  return (
    <>
      {managerReason && (
        <div className="inset small">
          <strong>The manager says</strong>
          <p className="prose">{managerReason}</p>
          {evidence && (
            <p>
              Evidence: <ExternalUri text={evidence} />
            </p>
          )}
        </div>
      )}
      {clientReason && (
        <div className="inset small">
          <strong>The renter says</strong>
          <p className="prose">{clientReason}</p>
        </div>
      )}
      {warning && <Notice tone="warn">{warning}</Notice>}
      {account === manager && stage === "ManagersTurn" && <Propose {...props} />}
      {account === manager && undecided && stage !== "ManagersTurn" && (
        <Fold summary="Lower the charge">
          <Propose {...props} />
        </Fold>
      )}
      {answers && <Accept {...props} />}
      {answers && disputedAt === null && now < disputesCloseAt && <Dispute {...props} />}
      {account === review.arbiter && stage === "AwaitingRuling" && <Rule {...props} />}
      {account && stage === "Decided" && <Settle {...props} />}
    </>
  );
}

function Deadline({ verb, time }: { readonly verb: string; readonly time: bigint }): ReactNode {
  return (
    <Notice tone="warn">
      You can {verb} until <DueTime value={time} />.
    </Notice>
  );
}

function amountUpTo(entries: Entries, most: bigint, token: Denomination): bigint {
  const amount = entries.amount("amount", token);
  if (amount > most) throw new FieldError("amount", `it can be at most ${amountText(most, token)}`);
  return amount;
}

function AmountField({
  label,
  review,
  token,
}: Pick<Props, "review" | "token"> & { readonly label: string }): ReactNode {
  return (
    <Field
      name="amount"
      label={label}
      unit={token.id}
      inputMode="decimal"
      defaultValue={NUMBERS.fieldValue(review.proposal, token.decimals)}
    />
  );
}

function titleOf(verb: string, { id }: Booking): string {
  return `${verb} the charge for booking ${id}`;
}

function Propose({ rental, booking, review, token }: Props): ReactNode {
  const isFirst = review.stage === "ManagersTurn";
  return (
    <ActionForm
      primary={isFirst}
      label={isFirst ? "Propose the charge" : "Lower it"}
      action={(signer, entries) => {
        const amount = amountUpTo(entries, isFirst ? booking.locked : review.proposal, token);
        const reason = entries.limited("reason", "the reason", RENTAL_LIMITS.reasonBytes);
        const evidence = entries.has("evidence")
          ? entries.limited("evidence", "the link", RENTAL_LIMITS.uriBytes)
          : "";
        return {
          title: titleOf(isFirst ? "Propose" : "Lower", booking),
          effect: () =>
            `You ask for ${amountText(amount, token)} of the ${amountText(booking.locked, token)} that is locked.`,
          facts: { Afterwards: "You can only lower it. Your reason is public." },
          run: () => rental.propose(signer, booking.id, amount, reason, evidence),
          done: "The renter can now see your proposal.",
        };
      }}
    >
      {isFirst && <Deadline verb="change the charge" time={review.turnEndsAt} />}
      <AmountField label="Charge" review={review} token={token} />
      <TextArea name="reason" label="Reason" rows={3} limit={RENTAL_LIMITS.reasonBytes} />
      {isFirst && <Field name="evidence" label="Link to evidence" inputMode="url" hint="Optional." />}
    </ActionForm>
  );
}

function Accept({ rental, booking, review: { proposal }, token }: Props): ReactNode {
  return (
    <ActionForm
      primary
      label="Accept the charge"
      action={(signer) => ({
        title: titleOf("Accept", booking),
        effect: () =>
          `You agree to pay up to ${amountText(proposal, token)} of the ${amountText(booking.locked, token)} that is locked.`,
        facts: { Afterwards: "You cannot take this back." },
        run: () => rental.accept(signer, booking.id, proposal),
        done: "You have accepted the charge.",
      })}
    />
  );
}

function Dispute({ rental, booking, review }: Props): ReactNode {
  return (
    <>
      <Deadline verb="dispute it" time={review.disputesCloseAt} />
      <Fold summary="Dispute the charge">
        <ActionForm
          label="Send it to the arbiter"
          action={(signer, entries) => {
            const reason = entries.limited("reason", "the reason", RENTAL_LIMITS.reasonBytes);
            return {
              title: titleOf("Dispute", booking),
              facts: {
                Afterwards:
                  "The arbiter has 30 days to rule, and cannot charge more than the proposal. Your reason is public.",
              },
              run: () => rental.dispute(signer, booking.id, reason),
              done: "The arbiter can now see your dispute.",
            };
          }}
        >
          <TextArea name="reason" label="Why you disagree" rows={3} limit={RENTAL_LIMITS.reasonBytes} />
        </ActionForm>
      </Fold>
    </>
  );
}

function Rule({ rental, booking, review, token }: Props): ReactNode {
  return (
    <ActionForm
      primary
      label="Give the ruling"
      action={(signer, entries) => {
        const amount = amountUpTo(entries, review.proposal, token);
        return {
          title: titleOf("Rule on", booking),
          effect: () => chargeText(amount, booking, token),
          facts: { Afterwards: "The ruling is final, and anyone can settle it." },
          run: () => rental.rule(signer, booking.id, amount),
          done: "Your ruling has decided the charge.",
        };
      }}
    >
      <Deadline verb="rule" time={review.rulingClosesAt} />
      <AmountField label="Ruling" review={review} token={token} />
    </ActionForm>
  );
}

function Settle({ rental, booking, review, token }: Props): ReactNode {
  return (
    <ActionForm
      primary
      label="Settle"
      action={(signer) => ({
        title: titleOf("Settle", booking),
        effect: () => chargeText(review.charge ?? 0n, booking, token),
        run: async () =>
          `It is settled at ${amountText((await rental.settle(signer, booking.id)).charged, token)}.`,
      })}
    />
  );
}
