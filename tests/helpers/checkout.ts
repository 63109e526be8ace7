import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/support/paths.ts";
import { capture } from "../../scripts/support/process.ts";
import { temporaryFolder } from "./temporary.ts";

/** Copies the files that git tracks or would track to `folder`, and returns their paths. */
export async function copyTrackedFiles(folder: string): Promise<string[]> {
  const listing = await capture("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  const paths = listing.split("\0").filter((path) => path && existsSync(join(ROOT, path)));
  for (const path of paths) cpSync(join(ROOT, path), join(folder, path), { verbatimSymlinks: true });
  return paths;
}

/** A copy of this checkout, with its npm packages and its build, in which a test may edit the contracts. */
export async function checkoutCopy() {
  const root = temporaryFolder();
  await copyTrackedFiles(root);
  cpSync(join(ROOT, "dist"), join(root, "dist"), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"));
  const { bin } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return {
    root,
    /** Runs the copy's CLI. If that fails, the error has all that it printed. */
    cli: (line: string) => capture(process.execPath, [bin.commonwheel, ...line.split(" ")], { cwd: root }),
    /** Changes a file, and returns the function that restores it. */
    edit(path: string, change: (text: string) => string) {
      const original = readFileSync(join(root, path), "utf8");
      if (change(original) === original) throw new Error(`the edit changes nothing in ${path}`);
      writeFileSync(join(root, path), change(original));
      return () => writeFileSync(join(root, path), original);
    },
  };
}
