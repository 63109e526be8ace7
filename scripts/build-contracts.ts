// `npm run build:contracts [-- [--force] NAME…]`
import type { Build } from "./artifacts/assemble.ts";
import { buildContracts } from "./artifacts/build.ts";
import { publish } from "./artifacts/publish.ts";
import { wasmToolchain } from "./rust/toolchain.ts";
import { chooseContracts, WORKSPACES } from "./rust/workspaces.ts";
import { ROOT } from "./support/paths.ts";
import { run } from "./support/process.ts";
import { runScript } from "./support/steps.ts";

process.exitCode = await runScript(async () => {
  const words = process.argv.slice(2);
  const names = words.filter((word) => word !== "--force");
  const contracts = chooseContracts(ROOT, names);
  const toolchain = await wasmToolchain();
  console.log(`Building with ${toolchain.compiler.version} and wasm-opt ${toolchain.wasmOpt}.`);

  const builds: Build[] = [];
  for (const workspace of WORKSPACES) builds.push(...(await buildContracts(workspace, contracts, toolchain)));
  const options = { force: words.includes("--force"), complete: names.length === 0 };
  console.log(publish(ROOT, builds, options).join("\n"));
  for (const script of ["generate", "build"]) await run("npm", ["run", "--silent", script]);
});
