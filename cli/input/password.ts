import { createInterface } from "node:readline";
import { decodeFileText, InputError } from "../../interactors/values.ts";
import { tryOrUndefined } from "../../interactors/wallets.ts";
import type { Context } from "../context.ts";
import type { Host } from "../host.ts";
import { plainText } from "../output/print.ts";
import { readInputBytes } from "./file.ts";

/** The password from `--password-file` or else the environment, if there is one. */
export function suppliedPassword({ host, options: { passwordFile } }: Context): string | undefined {
  if (passwordFile === undefined) return host.env.COMMONWHEEL_PASSWORD || undefined;
  // The name is not repeated, since it may be the password, given by mistake.
  const bytes = tryOrUndefined(() => readInputBytes(host, passwordFile));
  if (!bytes) {
    throw new InputError("cannot read --password-file: it must name a text file that holds the password");
  }
  // Spaces may belong to a password, so only lines with nothing at all are passed over.
  return /[^\n]+/.exec(decodeFileText(bytes, "--password-file"))?.[0] ?? "";
}

export async function existingPassword(context: Context, name: string): Promise<string> {
  return (
    suppliedPassword(context) ??
    (await withHiddenInput(context.host, name, (ask) => ask(`Password for ${name}: `)))
  );
}

export async function newPassword(context: Context, name: string): Promise<string> {
  return (
    suppliedPassword(context) ??
    (await withHiddenInput(context.host, name, async (ask) => {
      const password = await ask(`New password for ${name}: `);
      if (password !== (await ask("Type it again: "))) throw new InputError("the two passwords differ");
      return password;
    }))
  );
}

/** Turns the terminal's echo off for the length of `dialogue`, however that ends. */
async function withHiddenInput(
  { stdin, stderr }: Host,
  name: string,
  dialogue: (ask: (prompt: string) => Promise<string>) => Promise<string>,
): Promise<string> {
  if (!stdin.isTTY || !stderr.isTTY) {
    throw new InputError(
      `${name} needs a password: give --password-file, set COMMONWHEEL_PASSWORD, or run this on a terminal`,
    );
  }
  // With no output to echo to, readline still edits the line. It closes on Ctrl-C and Ctrl-D.
  const reader = createInterface({ input: stdin, terminal: true, historySize: 0 });
  // Resuming after Ctrl-Z would leave the reader paused.
  reader.on("SIGTSTP", () => {});
  const lines = reader[Symbol.asyncIterator]();
  try {
    return await dialogue(async (prompt) => {
      stderr.write(plainText(prompt));
      const line = await lines.next();
      stderr.write("\n");
      if (line.done) throw new InputError("cancelled: no password was given");
      return line.value;
    });
  } finally {
    reader.close();
  }
}
