import { CommonwheelError } from "../../../interactors/values.ts";

/** An error that trying again will not mend, with the one thing that will. */
export class RecoverableError extends CommonwheelError {
  readonly label: string;
  readonly recover: () => Promise<void>;

  constructor(message: string, label: string, recover: () => Promise<void>) {
    super(message);
    this.label = label;
    this.recover = recover;
  }
}
