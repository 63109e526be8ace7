// Rewrites the interactors' types from the ABIs in artifacts/.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BINDINGS_FOLDER, generateBindings } from "./generate/bindings.ts";

const files = generateBindings();
rmSync(BINDINGS_FOLDER, { recursive: true, force: true });
mkdirSync(BINDINGS_FOLDER);
for (const [name, text] of files) writeFileSync(join(BINDINGS_FOLDER, name), text);
console.log(`Generated ${[...files.keys()].join(", ")}`);
