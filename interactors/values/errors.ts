/** The base of every error that Commonwheel raises on purpose. Its message is fit to show to a person. */
export class CommonwheelError extends Error {
  override name = "CommonwheelError";
}

/** What the caller supplied is wrong. Nothing was sent or changed because of it. */
export class InputError extends CommonwheelError {
  override name = "InputError";
}

/** Runs `read`, and says which input an `InputError` from it is about: `--target` + `12.x is not an amount`. */
export function labelled<T>(label: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${label} ${error.message}`, { cause: error });
    throw error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
