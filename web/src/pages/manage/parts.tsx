import type { ReactNode } from "react";
import { formatExactDuration } from "../../../../interactors/contracts.ts";
import type { Address } from "../../../../interactors/values.ts";
import { Field } from "../../actions/fields.tsx";
import { useApp } from "../../context/app-context.ts";
import { useAddressText } from "../../context/hooks.ts";

/** The label, in a review, of what a step does for good. */
export const FOR_GOOD = "Cannot be undone";

export function lengthOrNone(duration: bigint): string {
  return duration === 0n ? "None" : formatExactDuration(duration);
}

export function AddressField({
  address,
  ...field
}: {
  readonly name: string;
  readonly label: string;
  readonly hint: string;
  readonly address?: Address | null;
}): ReactNode {
  const addressText = useAddressText();
  return (
    <Field
      {...field}
      spellCheck={false}
      autoCapitalize="none"
      defaultValue={address ? addressText(address) : ""}
    />
  );
}

export function TokenField({ hint }: { readonly hint: string }): ReactNode {
  const { sandbox } = useApp();
  return (
    <Field
      name="token"
      label="Token"
      hint={hint}
      spellCheck={false}
      defaultValue={sandbox?.chain.testToken}
    />
  );
}
