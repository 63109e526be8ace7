#!/usr/bin/env node
import { run } from "./program.ts";

// A reader that stops early, as `head` does, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const SIGNAL_STATUS = { SIGINT: 130, SIGTERM: 143 } as const;

function onInterrupt(last: () => void): () => void {
  const end = (signal: keyof typeof SIGNAL_STATUS): void => {
    last();
    process.exit(SIGNAL_STATUS[signal]);
  };
  process.on("SIGINT", end).on("SIGTERM", end);
  return () => void process.off("SIGINT", end).off("SIGTERM", end);
}

process.exitCode = await run(process.argv.slice(2), {
  cwd: process.cwd(),
  env: process.env,
  stdin: process.stdin,
  stdout: process.stdout,
  stderr: process.stderr,
  onInterrupt,
});
