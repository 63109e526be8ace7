import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { expect, onTestFinished } from "vitest";
import { run } from "../program.ts";

export const ROOT = join(import.meta.dirname, "../..");
export const BIN = join(ROOT, "dist/bin/commonwheel.cjs");

/** Without the settings that would change the output. */
const ENVIRONMENT = {
  ...process.env,
  TZ: "UTC",
  npm_command: "",
  COMMONWHEEL_NETWORK: "",
  COMMONWHEEL_WALLET: "",
};

/** An empty working directory that lasts for one test, and ways to run the command in it. */
export function terminal(...always: string[]) {
  const cwd = mkdtempSync(join(tmpdir(), "common wheel "));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const words = (command: string | string[]) => [
    ...always,
    ...(Array.isArray(command) ? command : command.split(" ")),
  ];

  /** Runs in this process, which is quick. With `typed`, standard input is a terminal. The last argument overrides the rest of the host. */
  async function attempt(
    command: string | string[],
    env: Record<string, string> = {},
    typed?: string,
    { stderrIsTTY = false, ...overrides } = {},
  ) {
    const result = { status: 0, stdout: "", stderr: "" };
    const sink = (stream: "stdout" | "stderr") => ({ write: (text: string) => (result[stream] += text) });
    const host = {
      cwd,
      env: { ...ENVIRONMENT, ...env },
      stdin: Object.assign(Readable.from(typed ?? []), { isTTY: typed !== undefined }),
      stdout: sink("stdout"),
      stderr: { ...sink("stderr"), isTTY: stderrIsTTY },
      onInterrupt: () => () => {},
      ...overrides,
    };
    result.status = await run(words(command), host);
    return result;
  }

  async function succeed(command: string | string[]) {
    const { status, stdout, stderr } = await attempt(command);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  }

  async function json(command: string | string[]) {
    return JSON.parse(await succeed(Array.isArray(command) ? ["--json", ...command] : `--json ${command}`));
  }

  /** Runs the built command in a process of its own. */
  function start(command: string | string[], env = {}) {
    const child = spawn(process.execPath, [BIN, ...words(command)], {
      cwd,
      env: { ...ENVIRONMENT, ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    const output = { stdout: "", stderr: "" };
    child.stdout.on("data", (data) => (output.stdout += data));
    child.stderr.on("data", (data) => (output.stderr += data));
    const done = new Promise<typeof output & { status: number | null }>((resolve) =>
      child.on("close", (status) => resolve({ status, ...output })),
    );
    return { child, done };
  }

  /** Everything in the directory, with each file's content. */
  function files() {
    return readdirSync(cwd, { recursive: true, withFileTypes: true }).map((entry) => {
      const path = join(entry.parentPath, entry.name);
      return [path, entry.isFile() ? readFileSync(path, "utf8") : ""];
    });
  }

  return { cwd, attempt, succeed, json, start, files };
}
