import { statSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CommonwheelError } from "../../../interactors/values.ts";
import { findScenarios } from "../../../scenario-runner/index.ts";
import type { Context, Report } from "../../context.ts";
import { printLines } from "../../output/print.ts";

const POLL_MS = 250;

/**
 * Runs until the process is ended, again whenever a file that was read changes or a scenario appears.
 * It polls, because a build replaces whole folders and an editor replaces files, and either ends a
 * subscription to the old one.
 */
export async function watch(
  { host }: Context,
  paths: readonly string[],
  run: (onRead: (path: string) => void) => Promise<Report>,
): Promise<never> {
  const listing = (): string => {
    try {
      return findScenarios([...paths], { cwd: host.cwd }).files.join("\n");
    } catch {
      return "";
    }
  };
  for (;;) {
    const listed = listing();
    const stamps = new Map<string, string>();
    const remember = (path: string): void => {
      const file = resolve(host.cwd, path);
      if (!stamps.has(file)) stamps.set(file, stamp(file));
    };
    // One that the filter left out may be renamed to match it.
    for (const file of listed.split("\n").filter(Boolean)) remember(file);
    try {
      printLines(host.stdout, (await run(remember)).text);
    } catch (error) {
      if (!(error instanceof CommonwheelError)) throw error;
      printLines(host.stderr, [`error: ${error.message}`]);
    }
    printLines(host.stdout, ["Watching for changes. Ctrl-C ends it.", ""]);
    do await sleep(POLL_MS);
    while (listing() === listed && [...stamps].every(([file, seen]) => stamp(file) === seen));
  }
}

function stamp(file: string): string {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(file);
    return `${mtimeMs} ${ctimeMs} ${size}`;
  } catch {
    return "missing";
  }
}
