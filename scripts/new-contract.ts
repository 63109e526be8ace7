// `npm run new:contract NAME`
import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { newContractFiles } from "./new-contract/files.ts";
import { contractFolder, WORKSPACES } from "./rust/workspaces.ts";
import { Failure } from "./support/failure.ts";
import { writeFiles } from "./support/files.ts";
import { NPM_BIN, ROOT } from "./support/paths.ts";
import { run } from "./support/process.ts";
import { runScript } from "./support/steps.ts";

process.exitCode = await runScript(async () => {
  const [name, extra] = process.argv.slice(2);
  if (name === undefined || extra !== undefined)
    throw new Failure("Give one name, as in `npm run new:contract tip-jar`.");
  const files = newContractFiles(ROOT, name);
  writeFiles(ROOT, new Map([...files].map(([path, text]) => [path, Buffer.from(text)])));

  await run(join(NPM_BIN, "biome"), [
    "format",
    "--write",
    ...[...files.keys()].filter((path) => /\.(ts|json)$/.test(path)),
  ]);
  for (const { chain } of WORKSPACES) {
    const folder = join(ROOT, contractFolder({ chain, contract: name }));
    symlinkSync(relative(folder, join(ROOT, "multicontract.toml")), join(folder, "multicontract.toml"));
  }
  await run("npm", ["run", "--silent", "build:contracts", "--", name]);
  console.log(
    `\nAdded ${name}. Edit contracts/${name}/src/lib.rs, and see docs/adding-a-contract.md for the next steps.`,
  );
});
