import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EngineError } from "../../engines/go-engine.ts";
import { temporaryFolder } from "../../tests/helpers/temporary.ts";
import { loadScenario } from "../load.ts";
import { runOnGoVm } from "./index.ts";
import { hexOfPrintedList } from "./printed.ts";
import { resultOfRun } from "./report.ts";
import { VmProcess } from "./vm-process.ts";

const ONE_STEP = '{"steps": [\n{"step": "dumpState"}]}';

describe("without Go", () => {
  async function first(name, text, onRead) {
    const cwd = temporaryFolder({ [name]: text });
    const environment = { COMMONWHEEL_CACHE: temporaryFolder(), PATH: temporaryFolder() };
    return (await runOnGoVm([name], { cwd, environment, onRead }).next()).value;
  }

  test("a good scenario is an error that says what to install", async () => {
    const attempt = first("a.scen.json", ONE_STEP);
    await expect(attempt).rejects.toThrow(EngineError);
    await expect(attempt).rejects.toThrow(/Install Go/);
  });

  test("an invalid file is still reported, with its line", async () => {
    const read = [];
    const result = await first("a.scen.json", '{\n"stepz": []}', (path) => read.push(path));
    expect(result).toMatchObject({ status: "failed", invalid: true });
    expect(result.message).toMatch(/^a\.scen\.json:2\n {2}unknown field "stepz"/);
    expect(read).toEqual([expect.stringMatching(/a\.scen\.json$/)]);
  });

  test.for([
    ["a.klever.scen.json", ONE_STEP],
    ["a.scen.json", '{"steps": [{"step": "setState", "accounts": {"address:a": {"kda": {}}}}]}'],
  ])("Klever's %s is unsupported", async ([name, text]) => {
    expect(await first(name, text)).toMatchObject({
      status: "unsupported",
      message: expect.stringContaining("Klever"),
    });
  });
});

const PASS = '{"verdict":{"passed":true,"message":"","gasIgnored":false,"output":""}}';

test.for([
  ["ends in silence", `echo '{"step":0}'`, /:2 {2}step "dumpState"\n.*without a verdict: exit status 0$/],
  ["is killed", "kill -KILL $$", /without a verdict: signal SIGKILL$/],
  ["cannot load", "echo 'no library' >&2; exit 127", /without a verdict: exit status 127, no library$/],
  ["sends something else", "echo SUCCESS", /without a verdict: it sent SUCCESS$/],
  ["passes without running every step", `echo '${PASS}'`, /ran 0 steps, but there are 1$/],
])("a process that %s is no pass", async ([, script, message]) => {
  const cwd = temporaryFolder({ vm: `#!/bin/sh\n${script}\n`, "a.scen.json": ONE_STEP });
  chmodSync(join(cwd, "vm"), 0o755);
  const vm = new VmProcess(join(cwd, "vm"), {});
  const run = await vm.run({ file: join(cwd, "a.scen.json"), ignoreGas: false }, () => ONE_STEP);
  await vm.stop();
  const result = resultOfRun("a.scen.json", loadScenario("a.scen.json", { cwd }), run, cwd);
  expect(result).toMatchObject({ status: "failed", message: expect.stringMatching(message) });
});

test("a printed list is read back even where its text looks like the end of an item", () => {
  const long = `00${"22".repeat(15)}`;
  const printed = String.raw`["0x29222c2022 (str:)", ")", "", "0x05 (5)", "0x${long} (str:"\x00${'\\"'.repeat(15)}")"]`;
  expect(hexOfPrintedList(printed)).toEqual(["29222c2022", "", "05", long]);
});
