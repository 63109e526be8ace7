import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { Failure } from "./failure.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** The installed browser, for tests and benchmarks. */
export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.COMMONWHEEL_CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath)
    throw new Failure("This needs Chromium on the PATH, or its path in COMMONWHEEL_CHROMIUM.");
  return chromium.launch({ executablePath, args: QUIET });
}
