import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { terminal } from "../../cli/testing/terminal.ts";
import { loadScenario } from "../load.ts";
import { runScenario } from "../run/run.ts";

function saved(scenario) {
  const file = join(terminal().cwd, "test.scen.json");
  writeFileSync(file, JSON.stringify(scenario));
  return file;
}

const call = (status) => ({
  step: "scCall",
  tx: { from: "address:a", to: "sc:b", function: "f" },
  expect: { status },
});

test.each([
  [{ gasSchedule: "v1", steps: [] }, "klever"],
  [{ steps: [call("57")] }, "klever"],
  [{ steps: [call("4")] }, "multiversx"],
  [{ steps: [call("57"), { step: "setState", accounts: { "address:a": { esdt: {} } } }] }, "multiversx"],
])("%j is read as a scenario for %s", (scenario, chain) => {
  expect(loadScenario(saved(scenario)).chain).toBe(chain);
});

test("fields that Klever's runner accepts are read", async () => {
  const kda = {
    "str:ONE-1234": { instances: [{ type: "1", balance: "2", canBurn: true }] },
    "str:TWO-1234": { balance: "3", canBurn: true },
  };
  const accounts = { "address:a": { kda, permissions: [] } };
  const file = saved({
    steps: [
      { step: "setState", accounts },
      { step: "checkState", accounts },
    ],
  });
  expect(await runScenario(file)).toMatchObject({ status: "passed" });
});

test("a mock that only the Rust debugger has is unsupported, and not invalid", async () => {
  const file = saved({ steps: [{ step: "setState", newTokenIdentifiers: ["ONE-123456"] }] });
  expect(await runScenario(file)).toEqual({
    file,
    status: "unsupported",
    message: expect.stringContaining("only the Rust debugger"),
  });
});
