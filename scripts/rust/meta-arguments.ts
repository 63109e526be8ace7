/** What a meta crate was asked to do. */
export interface MetaCommand {
  /** Such as `build` or `abi`. */
  readonly name: string | undefined;
  /** All arguments, without `--target-dir` and `--no-abi-git-version`, which the build sets itself. */
  readonly args: readonly string[];
  readonly targetDir: string | undefined;
  readonly compiles: boolean;
  /** Whether it builds exactly the code that belongs in artifacts/. */
  readonly isReleaseBuild: boolean;
}

const COMPILING = ["build", "build-dbg", "twiggy"];

/** Any other flag may change the code or its file names. */
const RELEASE_FLAGS = ["--locked", "--wat", "--codehash"];

export function parseMetaCommand(words: readonly string[]): MetaCommand {
  const args: string[] = [];
  let targetDir: string | undefined;
  const rest = words.values();
  for (const word of rest) {
    const target = /^--target-dir(?:-wasm)?(?:=(.*))?$/.exec(word);
    if (target) targetDir = target[1] ?? rest.next().value;
    else if (word !== "--no-abi-git-version") args.push(word);
  }
  const [name, ...flags] = args;
  return {
    name,
    args,
    targetDir,
    compiles: COMPILING.includes(name ?? ""),
    isReleaseBuild: name === "build" && flags.every((flag) => RELEASE_FLAGS.includes(flag)),
  };
}
