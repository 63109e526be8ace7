import { dirname, join } from "node:path";
import { cargo, ensureComponent } from "./rust/cargo.ts";
import { WORKSPACES, type Workspace } from "./rust/workspaces.ts";
import { Failure, failOn } from "./support/failure.ts";
import { filesUnder, NPM_BIN, ROOT } from "./support/paths.ts";
import { capture, run } from "./support/process.ts";
import { runSteps } from "./support/steps.ts";

const ENGINES = join(ROOT, "engines");

async function rustfmt(workspace: Workspace): Promise<void> {
  await ensureComponent("rustfmt", "fmt");
  await cargo(workspace, ["fmt", "--all", "--check"]);
}

async function clippy(workspace: Workspace): Promise<void> {
  await ensureComponent("clippy", "clippy");
  await cargo(workspace, ["clippy", "--workspace", "--all-targets", "--locked", "--", "-D", "warnings"]);
}

async function gofmt(): Promise<void> {
  // gofmt lists what it would change, and succeeds all the same.
  const listing = await capture("gofmt", ["-l", "engines"]);
  failOn(listing.split("\n").filter(Boolean), "These are not formatted", "Run `gofmt -w engines`.");
}

async function goVet(): Promise<void> {
  const modules = filesUnder(ENGINES).filter((path) => /(^|\/)go\.mod$/.test(path));
  if (modules.length === 0) throw new Failure(`${ENGINES} holds no Go module.`);
  for (const module of modules) await run("go", ["vet", "./..."], { cwd: join(ENGINES, dirname(module)) });
}

process.exitCode = await runSteps([
  { name: "Biome", run: () => run(join(NPM_BIN, "biome"), ["ci", "--error-on-warnings"]) },
  ...["tsconfig.json", "scripts/tsconfig.json", "web/tsconfig.json", "examples/tsconfig.json"].map(
    (project) => ({
      name: `tsc, ${project}`,
      run: () => run(join(NPM_BIN, "tsc"), ["--noEmit", "--project", project]),
    }),
  ),
  ...WORKSPACES.flatMap((workspace) => [
    { name: `rustfmt, ${workspace.title}`, run: () => rustfmt(workspace) },
    { name: `clippy, ${workspace.title}`, run: () => clippy(workspace) },
  ]),
  { name: "gofmt", run: gofmt },
  { name: "go vet", run: goVet },
]);
