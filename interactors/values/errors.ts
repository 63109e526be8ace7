/** The base of every error that Commonwheel raises on purpose. Its message is fit to show to a person. */
export class CommonwheelError extends Error {
  override name = "CommonwheelError";
}

/** What the caller supplied is wrong. Nothing was sent or changed because of it. */
export class InputError extends CommonwheelError {
  override name = "InputError";
}

/** Runs `read`, which may be async, and says which input an `InputError` from it is about: `--target` + `12.x is not an amount`. */
export function labelled<T>(label: string, read: () => T): T {
  const rethrow = (error: unknown): never => {
    throw error instanceof InputError ? new InputError(`${label} ${error.message}`, { cause: error }) : error;
  };
  try {
    const value = read();
    return value instanceof Promise ? (value.catch(rethrow) as T) : value;
  } catch (error) {
    return rethrow(error);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
