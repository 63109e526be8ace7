import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import * as z from "zod";
import type { Address } from "../interactors/values/address.ts";
import { InputError } from "../interactors/values/errors.ts";
import type { Environment } from "./cache.ts";
import { EngineError } from "./go-engine.ts";

const EXIT_BAD_PORT = 3;
const MAX_LOG_LENGTH = 2000;

const readyLine = z.object({
  url: z.string(),
  testToken: z.string(),
  shards: z.record(z.string(), z.number()),
});

export interface NodeProcess {
  /** What the program reports once the accounts are funded and its address answers. */
  readonly ready: z.infer<typeof readyLine>;
  /** Settles when the program ends, and rejects if it failed. */
  readonly ended: Promise<void>;
  stop(): Promise<void>;
}

/** Starts the `engines/node` binary. It exits when its stdin closes, so it never outlives this process. */
export async function spawnNode(
  program: string,
  port: number,
  accounts: readonly Address[],
  environment: Environment,
): Promise<NodeProcess> {
  // Detached, so that Ctrl-C does not reach it during start-up, when it could not clean up after a signal.
  const child = spawn(program, ["--port", String(port), ...accounts], { env: environment, detached: true });
  let log = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    log = (log + text).slice(-MAX_LOG_LENGTH);
  });
  const ended = new Promise<void>((resolve, reject) => {
    child.on("error", (cause) =>
      reject(new EngineError(`the node did not start: ${cause.message}`, { cause })),
    );
    child.on("close", (status, signal) => {
      if (status === 0) resolve();
      else if (status === EXIT_BAD_PORT) reject(portError(port, log.trim()));
      else reject(new EngineError(`the node ended with ${signal ?? `status ${status}`}\n${log}`.trim()));
    });
  });
  const stop = async (): Promise<void> => {
    child.stdin.destroy();
    await ended;
  };

  const line = await Promise.race([
    new Promise<string>((resolve) => createInterface(child.stdout).once("line", resolve)),
    ended,
  ]);
  if (line === undefined) throw new EngineError("the node was stopped before it was ready");
  try {
    return { ready: readyLine.parse(JSON.parse(line)), ended, stop };
  } catch (cause) {
    await stop();
    throw new EngineError(`the node did not report its address, but: ${line}`, { cause });
  }
}

function portError(port: number, cause: string): InputError {
  return new InputError(
    `the node cannot listen on port ${port} (${cause}): stop what is using it, or choose another with --port`,
  );
}
