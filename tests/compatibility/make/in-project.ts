import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../../cli/program.ts";
import type { ChainKind } from "../../../interactors/values/chain-kind.ts";
import { hostIn } from "../../../scripts/support/command.ts";
import { Failure } from "../../../scripts/support/failure.ts";
import { UNREPORTED_COMMAND } from "../expected.ts";

/** Leaves a `commonwheel.json` in `cwd`, and a sandbox whose last command could not print its result. */
export async function startProject(cwd: string, kind: ChainKind): Promise<void> {
  mkdirSync(cwd);
  const config = {
    network: kind === "klever" ? "klever-sandbox" : "sandbox",
    wallet: "alice",
    networks: { staging: { url: "https://staging.example", chain: kind, wallet: "staging.pem" } },
  };
  writeFileSync(join(cwd, "commonwheel.json"), `${JSON.stringify(config)}\n`);
  const stdout = { write: () => {}, flush: () => Promise.reject(new Error("the disk is full")) };
  const status = await run(UNREPORTED_COMMAND.split(" "), { ...hostIn(cwd), stdout });
  if (status !== 1) throw new Failure(`A command with no output ended with ${status}, not 1.`);
}
