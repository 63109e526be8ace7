// Each meta crate's `main` hands over to this script (see contracts/meta-support), with its own path and arguments.
import { basename, dirname, join } from "node:path";
import { rebuildAdvice, staleBuilds } from "../interactors/contracts/stale-artifacts.ts";
import { CHAIN_KINDS, CHAIN_TITLES } from "../interactors/values/chain-kind.ts";
import { releaseBuild } from "./artifacts/build.ts";
import { publish } from "./artifacts/publish.ts";
import { runMeta } from "./rust/meta.ts";
import { parseMetaCommand } from "./rust/meta-arguments.ts";
import { wasmToolchain } from "./rust/toolchain.ts";
import { contractFolder } from "./rust/workspaces.ts";
import { Failure } from "./support/failure.ts";
import { ROOT } from "./support/paths.ts";
import { runScript } from "./support/steps.ts";

process.exitCode = await runScript(async () => {
  const [path, ...words] = process.argv.slice(2);
  const contract = basename(dirname(process.cwd()));
  const chain = CHAIN_KINDS.find(
    (chain) => join(ROOT, contractFolder({ chain, contract }), "meta") === process.cwd(),
  );
  if (!path || !chain) throw new Failure("Run a meta crate from its own folder, as sc-meta does.");

  const program = { chain, contract, path, toolchain: await wasmToolchain(), quiet: false };
  const command = parseMetaCommand(words);
  if (!command.isReleaseBuild) {
    await runMeta(program, command);
    if (command.compiles) console.log("This is not a release build, so artifacts/ is unchanged.");
    return;
  }
  console.log(publish(ROOT, [await releaseBuild(program, command)]).join("\n"));
  for (const stale of staleBuilds(ROOT).filter((target) => target.contract === contract)) {
    console.log(`${contract} for ${CHAIN_TITLES[stale.chain]} is still stale. ${rebuildAdvice([stale])}`);
  }
});
