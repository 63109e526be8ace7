import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeFiles } from "../../../scripts/support/files.ts";
import { capture } from "../../../scripts/support/process.ts";
import { copyTrackedFiles } from "../../helpers/checkout.ts";
import { USER_FILES } from "./user-files.ts";

/** As if its source had been deleted since the last build. */
export const BUILD_LEFTOVER = "dist/interactors/leftover.js";

/** The last four are for npm's and git's shell scripts. */
const PROGRAMS = ["node", "npm", "npx", "git", "sh", "sed", "basename", "uname"];

/** A fresh copy of the checkout to pack and to clone, so that the checkout's own build is left alone while other tests use it. */
export class Workshop {
  tracked: string[] = [];
  packed: string[] = [];
  #folder = "";
  #env = {};
  #sources = {};
  #installs = {};

  async prepare() {
    this.#folder = realpathSync(mkdtempSync(join(tmpdir(), "commonwheel-")));
    this.#env = bareEnvironment(join(this.#folder, "bin"));
    const copy = join(this.#folder, "repository");
    this.tracked = await copyTrackedFiles(copy);

    const place = { cwd: copy, env: this.#env };
    const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgSign=false"];
    await capture("git", ["init"], place);
    await capture("git", ["add", "."], place);
    await capture("git", [...settings.flatMap((each) => ["-c", each]), "commit", "-m", "Copy"], place);

    writeFiles(copy, new Map([[BUILD_LEFTOVER, Buffer.from("")]]));
    const tarball = join(copy, (await capture("npm", ["pack"], place)).split("\n").at(-1));
    const content = await capture("tar", ["-tzf", tarball]);
    this.packed = content
      .replaceAll(/^package\//gm, "")
      .split("\n")
      .sort();
    this.#sources = { tarball, git: `git+${pathToFileURL(copy)}` };
  }

  /** A folder that had nothing of the project, with the package and the files of a user. */
  installed(source: string) {
    this.#installs[source] ??= this.#install(source);
    return this.#installs[source];
  }

  async #install(source: string) {
    const place = { cwd: join(this.#folder, `from ${source}`), env: this.#env };
    const run = (program: string, ...args: string[]) => capture(program, args, place);
    writeFiles(place.cwd, new Map([["package.json", Buffer.from('{ "type": "module" }')]]));
    await run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", this.#sources[source]);
    writeFiles(
      place.cwd,
      new Map(Object.entries(USER_FILES).map(([path, text]) => [path, Buffer.from(text)])),
    );
    const modules = join(place.cwd, "node_modules");
    return {
      place,
      run,
      package: join(modules, "commonwheel"),
      command: join(modules, ".bin", "commonwheel"),
    };
  }

  remove() {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }
}

/** Without what the test runner set, and with a PATH of `PROGRAMS` alone. */
function bareEnvironment(bin: string) {
  mkdirSync(bin);
  const folders = process.env.PATH.split(delimiter);
  for (const name of PROGRAMS) {
    const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
    if (!found) throw new Error(`${name} is not on the PATH`);
    symlinkSync(found, join(bin, name));
  }
  const runners = { NODE_ENV: undefined, NODE_PATH: undefined, npm_config_loglevel: undefined };
  return { ...process.env, ...runners, PATH: bin };
}
