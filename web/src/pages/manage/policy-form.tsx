import type { ReactNode } from "react";
import {
  type Car,
  formatExactDuration,
  type Policy,
  policyLabels,
  RENTAL_LIMITS,
  type Rental,
} from "../../../../interactors/contracts.ts";
import { DAY } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import type { Entries } from "../../actions/entries.ts";
import { Field } from "../../actions/fields.tsx";
import { NUMBERS } from "../../ui/locale.ts";
import { capitalisedValues } from "../../ui/values.tsx";
import { AddressField } from "./parts.tsx";

export function PolicyForm({ rental, car }: { readonly rental: Rental; readonly car: Car }): ReactNode {
  const {
    longest = RENTAL_LIMITS.longest,
    minimumBps = 0n,
    cutoff = 0n,
    pickup = RENTAL_LIMITS.longest,
    arbitration,
  } = car.policy ?? {};
  const duration = (name: string, label: string, value: bigint, hint: string): ReactNode => (
    <Field
      name={name}
      label={label}
      hint={hint}
      defaultValue={value > 0n ? formatExactDuration(value) : ""}
    />
  );
  return (
    <ActionForm
      primary
      label="Save the policy"
      action={(signer, entries) => {
        const policy = readPolicy(entries);
        return {
          title: "Change the policy",
          facts: { Car: car.name, ...capitalisedValues(policyLabels(policy, car.billing)) },
          run: () => rental.setPolicy(signer, car.id, policy),
          done: "The policy is saved. Bookings that exist keep theirs.",
        };
      }}
    >
      <div className="pair">
        {duration("longest", "Longest booking", longest, "From 30 minutes to 90 days.")}
        <Field
          name="minimum"
          label="Minimum charge"
          unit="%"
          inputMode="decimal"
          hint="Of the booked rent."
          defaultValue={NUMBERS.fieldValue(minimumBps, 2)}
        />
        {duration(
          "cutoff",
          "Late cancellation",
          cutoff,
          "How long before the start the minimum applies. Optional.",
        )}
        {car.billing === "Metered" &&
          duration("pickup", "Pick-up window", pickup, "After it, a booking can be closed as a no-show.")}
        <AddressField
          name="arbiter"
          label="Arbiter"
          hint="Rules on disputes. Without one you cannot claim for damage."
          address={arbitration?.arbiter}
        />
        {duration(
          "reviewWindow",
          "Review window",
          arbitration?.reviewWindow ?? 3n * DAY,
          "Your time to claim, from 1 to 14 days.",
        )}
      </div>
    </ActionForm>
  );
}

function readPolicy(entries: Entries): Policy {
  const duration = (name: string, empty: bigint): bigint =>
    entries.has(name) ? entries.duration(name) : empty;
  return {
    longest: entries.duration("longest"),
    minimumBps: entries.has("minimum") ? entries.percentage("minimum") : 0n,
    cutoff: duration("cutoff", 0n),
    pickup: duration("pickup", RENTAL_LIMITS.longest),
    arbitration: entries.has("arbiter")
      ? { arbiter: entries.address("arbiter"), reviewWindow: entries.duration("reviewWindow") }
      : null,
  };
}
