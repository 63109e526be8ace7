import { expect, test } from "vitest";
import { parseMetaCommand } from "./meta-arguments.ts";

const parse = (line) => parseMetaCommand(line.split(" "));

test.each([
  "build",
  "build --locked",
  "--no-abi-git-version build --wat",
  "build --target-dir-wasm x --locked",
])("`%s` is a release build", (line) => expect(parse(line).isReleaseBuild).toBe(true));

test.each([
  "abi",
  "build-dbg",
  "twiggy",
  "build --wasm-symbols",
  "build --no-wasm-opt",
  "build --wasm-suffix x",
  "build --no-imports",
  "build --help",
])("`%s` is not, so it replaces no artifact", (line) => expect(parse(line).isReleaseBuild).toBe(false));

test.each(["--target-dir x", "--target-dir=x", "--target-dir-wasm x"])(
  "%s names the target folder",
  (flag) => {
    expect(parse(`build ${flag} --locked`)).toMatchObject({ targetDir: "x", args: ["build", "--locked"] });
  },
);
