import { buildArtifacts, saveArtifacts } from "./artifacts/build.ts";
import { generateRust } from "./rust/meta.ts";
import { wasmToolchain } from "./rust/toolchain.ts";
import { WORKSPACES } from "./rust/workspaces.ts";
import { ARTIFACTS } from "./support/paths.ts";
import { runScript } from "./support/steps.ts";

process.exitCode = await runScript(async () => {
  const toolchain = await wasmToolchain();
  console.log(`Building with ${toolchain.compiler.version} and wasm-opt ${toolchain.wasmOpt}.`);
  for (const workspace of WORKSPACES) await generateRust(workspace, toolchain);
  const artifacts = await buildArtifacts(toolchain);
  saveArtifacts(ARTIFACTS, artifacts);
  for (const [path, content] of artifacts) {
    if (path.endsWith(".wasm")) console.log(`${String(content.length).padStart(7)} bytes  artifacts/${path}`);
  }
});
