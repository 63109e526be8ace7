// Runs a command, such as `sc-meta all build`, where it finds a wasm toolchain and wasm-opt.
import { wasmToolchain } from "./rust/toolchain.ts";
import { Failure } from "./support/failure.ts";
import { run } from "./support/process.ts";
import { runScript } from "./support/steps.ts";

process.exitCode = await runScript(async () => {
  const [program, ...args] = process.argv.slice(2);
  if (!program)
    throw new Failure("Name a command, as in `npx tsx scripts/with-toolchain.ts sc-meta all build`.");
  const { env } = await wasmToolchain();
  await run(program, args, { cwd: process.cwd(), env });
});
