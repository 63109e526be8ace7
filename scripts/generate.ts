// Rewrites the interactors' types from the ABIs in artifacts/, and the manual's reference from those and the command.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BINDINGS_FOLDER, generateBindings } from "./generate/bindings.ts";

function replaceFolder(folder: string, files: ReadonlyMap<string, string>): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  console.log(`Generated ${[...files.keys()].join(", ")}`);
}

replaceFolder(BINDINGS_FOLDER, generateBindings());
// The command imports the types, so it is loaded only once they are written.
const { REFERENCE_FOLDER, generateReference } = await import("./generate/reference.ts");
replaceFolder(REFERENCE_FOLDER, await generateReference());
