import type { ReactNode } from "react";
import type { Signer } from "../../../../interactors/chains.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Field } from "../../actions/fields.tsx";
import { Fold } from "../../ui/layout.tsx";
import { ListingForm } from "./listing-form.tsx";

interface Props {
  readonly kind: "Car" | "Asset";
  readonly of: { readonly name: string; readonly uri: string };
  /** The link's limit in bytes, if the form counts them. */
  readonly limit?: number;
  /** Follows the hint under the link's field. */
  readonly note?: string;
  save(signer: Signer, uri: string): Promise<unknown>;
}

/** The forms that write a car's or an asset's listing, and replace the link to it. */
export function ListingFolds({ kind, of, limit, note = "", save }: Props): ReactNode {
  return (
    <>
      <Fold summary="Write its listing">
        <ListingForm {...of} />
      </Fold>
      <Fold summary="Replace its link">
        <ActionForm
          label="Save the link"
          action={(signer, entries) => {
            const uri = entries.text("uri");
            return {
              title: "Replace the link",
              facts: { [kind]: of.name, Link: uri || "None" },
              run: () => save(signer, uri),
              done: "The link is saved.",
            };
          }}
        >
          <Field
            name="uri"
            label="New link"
            inputMode="url"
            limit={limit}
            hint={`The https or IPFS address of its listing. ${note}`.trim()}
            defaultValue={of.uri}
          />
        </ActionForm>
      </Fold>
    </>
  );
}
