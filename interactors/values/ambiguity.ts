import { InputError } from "./errors.ts";

/** Input that a parser accepts, but that its writer may have meant differently. Each reading is valid input. */
export interface Ambiguity {
  readonly text: string;
  /** How the parser reads it. */
  readonly usual: string;
  readonly other: string;
}

/** For a form, where the user can simply type the value again. */
export function refuseAmbiguity(ambiguity: Ambiguity | undefined): void {
  if (!ambiguity) return;
  const { text, usual, other } = ambiguity;
  throw new InputError(`${text} could mean ${usual} or ${other}: write the one that you mean`);
}
