import {
  appendFileSync,
  closeSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileProblem } from "../../../interactors/files.ts";
import { InputError } from "../../../interactors/values.ts";
import type { Host } from "../../host.ts";
import { looksLikeSecret } from "../../output/secrets.ts";

const GITIGNORE = ".gitignore";

/** Refuses a path where no key file can be made, before anybody types a password for it. */
export function checkNewKeyFile(host: Host, path: string): void {
  if (looksLikeSecret(path)) {
    throw new InputError("give a name for the new file, such as wallet.pem, never a key or a mnemonic");
  }
  const file = resolve(host.cwd, path);
  writing(path, () => {
    if (lstatSync(file, { throwIfNoEntry: false })) throw new Error("it exists, and is never overwritten");
    if (/[\\/]$/.test(path)) throw new Error("it is a folder");
    if (basename(file).toLowerCase() === GITIGNORE || /\p{Cc}/u.test(path)) {
      throw new Error("git could not ignore a file of that name");
    }
  });
}

/** Creates a key file that its owner alone can read. Returns the path of the .gitignore that lists it. */
export function saveKeyFile(host: Host, path: string, text: string): string {
  const file = resolve(host.cwd, path);
  const gitignore = join(dirname(path), GITIGNORE);
  writing(path, () => mkdirSync(dirname(file), { recursive: true, mode: 0o700 }));
  // In this order, there is no moment at which git would pick the key up.
  writing(gitignore, () => ignore(file));
  writing(path, () => create(file, text));
  return gitignore;
}

function writing(path: string, write: () => unknown): void {
  try {
    write();
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${fileProblem(error)}`);
  }
}

function create(file: string, text: string): void {
  // "x" fails on anything that is there, a dangling link included.
  const descriptor = openSync(file, "wx", 0o600);
  try {
    writeFileSync(descriptor, text);
    fsyncSync(descriptor);
  } catch (error) {
    rmSync(file);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

function ignore(file: string): void {
  const gitignore = join(dirname(file), GITIGNORE);
  const found = lstatSync(gitignore, { throwIfNoEntry: false });
  if (found && !found.isFile()) throw new Error("it is a link or a folder, which git does not read");
  const present = found ? readFileSync(gitignore, "utf8") : "";
  const pattern = `/${basename(file).replace(/[\\*?[\] ]/g, "\\$&")}`;
  // A later line that starts with "!" may take an earlier one back.
  const last = present.split(/\r?\n/).findLast((line) => line === pattern || line.startsWith("!"));
  if (last === pattern) return;
  const newline = present.includes("\r\n") ? "\r\n" : "\n";
  appendFileSync(gitignore, `${present === "" || present.endsWith("\n") ? "" : newline}${pattern}${newline}`);
}
