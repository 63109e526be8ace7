#!/usr/bin/env node
import { processHost } from "./process-host.ts";
import { run } from "./program.ts";

void run(process.argv.slice(2), processHost()).then((status) => {
  process.exitCode = status;
});
