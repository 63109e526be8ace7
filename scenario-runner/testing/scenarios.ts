// Small scenarios around the crowdfunding contract, written to a temporary folder.

import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { type RunOptions, runScenario, type ScenarioResult } from "../index.ts";

const ARTIFACTS = ["multiversx/crowdfunding.mxsc.json", "klever/crowdfunding.kleversc.json"];

export const CODE = "mxsc:../artifacts/multiversx/crowdfunding.mxsc.json";

/** A campaign for 5 USD that ends at second 1,000, and Alice with 100 USD. */
export const SET_UP: object[] = [
  {
    step: "setState",
    accounts: {
      "address:owner": {},
      "address:alice": { balance: "1,000", esdt: { "str:USD-123456": "100" } },
    },
    newAddresses: [{ creatorAddress: "address:owner", creatorNonce: "0", newAddress: "sc:campaign" }],
  },
  {
    step: "scDeploy",
    tx: {
      from: "address:owner",
      contractCode: CODE,
      arguments: ["str:USD-123456", "5", "1,000,000"],
      gasLimit: "50,000,000",
    },
    expect: {},
  },
];

export function target(expect: object): object {
  return { step: "scQuery", id: "target", tx: { to: "sc:campaign", function: "getTarget" }, expect };
}

export function call(func: string, expect: object, tx: object = {}): object {
  const base = { from: "address:alice", to: "sc:campaign", function: func, gasLimit: "50,000,000" };
  return { step: "scCall", id: func, tx: { ...base, ...tx }, expect };
}

export function fund(expect: object, tx: object = {}): object {
  return call("fund", expect, { esdtValue: [{ tokenIdentifier: "str:USD-123456", value: "3" }], ...tx });
}

export function setAccounts(accounts: object): object {
  return { step: "setState", accounts };
}

export function checkAccounts(accounts: object): object {
  return { step: "checkState", id: "check", accounts: { ...accounts, "+": "" } };
}

/** A folder with these files, beside a copy of the artifacts. An object is written as JSON. */
export function folderWith(files: Record<string, string | Uint8Array | object>): string {
  const root = mkdtempSync(join(tmpdir(), "commonwheel-scenario-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const pathFor = (...parts: string[]): string => {
    const path = join(root, ...parts);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  };
  for (const name of ARTIFACTS) {
    copyFileSync(join(import.meta.dirname, "../../artifacts", name), pathFor("artifacts", name));
  }
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(pathFor("scenarios", name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return join(root, "scenarios");
}

/** Runs `steps` after `SET_UP`. */
export function runSteps(steps: object[], options: RunOptions = {}): Promise<ScenarioResult> {
  const cwd = folderWith({ "a.scen.json": { steps: [...SET_UP, ...steps] } });
  return runScenario("a.scen.json", { ...options, cwd });
}

/** A failure message on one line, without its location. */
export function gist({ message }: ScenarioResult): string {
  const [, ...lines] = message.split("\n");
  return lines.map((line) => line.trim().replace(/ +/g, " ")).join(" / ");
}
