import { execFileSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { temporaryFolder } from "../tests/helpers/temporary.ts";
import { ensureEngine } from "./go-engine.ts";

const program = (word) => `package main\nimport "os"\nfunc main() { os.Stdout.WriteString("${word}") }\n`;

function setUp() {
  const module = temporaryFolder({ "go.mod": "module echo\n\ngo 1.21\n", "main.go": program("one") });
  const engine = { name: "echo", title: "the echo", module, main: "." };
  const environment = { ...process.env, COMMONWHEEL_CACHE: temporaryFolder() };
  const onProgress = vi.fn();
  const answer = async (changes = {}) => {
    const path = await ensureEngine(engine, { environment: { ...environment, ...changes }, onProgress });
    return { path, text: execFileSync(path, { encoding: "utf8" }) };
  };
  return { module, onProgress, answer };
}

test("an engine is built once, and then needs no Go", async () => {
  const { onProgress, answer } = setUp();
  expect((await answer()).text).toBe("one");
  expect((await answer({ PATH: temporaryFolder() })).text).toBe("one");
  expect(onProgress).toHaveBeenCalledOnce();
});

test("a change to go.mod or to the code builds it again", async () => {
  const { module, onProgress, answer } = setUp();
  await answer();
  appendFileSync(join(module, "go.mod"), "\n");
  await answer();
  writeFileSync(join(module, "main.go"), program("two"));
  expect((await answer()).text).toBe("two");
  expect(onProgress).toHaveBeenCalledTimes(3);
});

test("a cached program that no longer starts is built again", async () => {
  const { answer } = setUp();
  writeFileSync((await answer()).path, "#!/bin/sh\nexit 127\n");
  expect((await answer()).text).toBe("one");
});

test("a failed build reports the compiler's message", async () => {
  const { module, answer } = setUp();
  writeFileSync(join(module, "main.go"), "package main\nfunc main() { absent() }\n");
  await expect(answer()).rejects.toThrow(/could not build the echo.*undefined: absent/s);
});
