import { findFungibleToken } from "../../../interactors/chains.ts";
import { checkText } from "../../../interactors/contracts.ts";
import {
  type Address,
  type Denomination,
  durationAmbiguity,
  InputError,
  parseAddress,
  parseDuration,
  parsePercentage,
  parseWholeNumber,
  refuseAmbiguity,
  type TokenInfo,
} from "../../../interactors/values.ts";
import type { AppContext } from "../context/app-context.ts";
import { NUMBERS } from "../ui/locale.ts";

/** What is wrong with one field, to be shown beside it. */
export class FieldError extends InputError {
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.field = field;
  }
}

/** What was typed into a form, by each field's `name`. */
export class Entries {
  readonly #data: FormData;
  readonly #app: AppContext;

  constructor(data: FormData, app: AppContext) {
    this.#data = data;
    this.#app = app;
  }

  /** Whether the field is filled in, or the box ticked. */
  has(name: string): boolean {
    return this.text(name) !== "";
  }

  text(name: string): string {
    return String(this.#data.get(name) ?? "").trim();
  }

  amount(name: string, token: Denomination): bigint {
    return this.read(name, (text) => NUMBERS.parse(text, token));
  }

  count(name: string): bigint {
    return this.read(name, parseWholeNumber);
  }

  /** In basis points. The field's unit is the percent, so the sign may be left out. */
  percentage(name: string): bigint {
    return this.read(name, (text) => parsePercentage(`${text.replace(/\s*%$/, "").replace(",", ".")}%`));
  }

  duration(name: string): bigint {
    return this.read(name, (text) => {
      refuseAmbiguity(durationAmbiguity(text));
      return text === "0" ? 0n : parseDuration(text);
    });
  }

  /** Of a `datetime-local` field, which is in the visitor's time zone. */
  time(name: string): bigint {
    return this.read(name, (text) => {
      const time = new Date(text).getTime();
      if (Number.isNaN(time)) throw new InputError("choose a date and a time");
      return BigInt(time);
    });
  }

  /** A text that is needed, and has at most this many bytes in UTF-8. */
  limited(name: string, what: string, bytes: number): string {
    this.read(name, (text) => checkText(what, text, bytes));
    return this.text(name);
  }

  /** In a sandbox, an account's name will do. */
  address(name: string): Address {
    const { chain, sandbox } = this.#app;
    return this.read(name, (text) => sandbox?.addressOf(text) ?? parseAddress(text, chain.kind));
  }

  /** Bad input that `parse` throws is shown beside the field. */
  read<Value>(name: string, parse: (text: string) => Value): Value {
    if (!this.has(name)) throw new FieldError(name, "this is needed");
    try {
      return parse(this.text(name));
    } catch (error) {
      throw error instanceof InputError ? new FieldError(name, error.message) : error;
    }
  }

  /** A fungible token, by its identifier or by a ticker that only one has. */
  async token(name: string): Promise<TokenInfo> {
    return await findFungibleToken(this.#app.chain, this.read(name, String)).catch((error: unknown) => {
      throw error instanceof InputError ? new FieldError(name, error.message) : error;
    });
  }
}
