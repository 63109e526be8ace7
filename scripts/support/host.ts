import { Readable } from "node:stream";
import type { Host } from "../../interactors/cli/host.ts";

/** What the command needs to run in this process, with no input and no environment. */
export function hostIn(cwd: string, write: (text: string) => unknown = () => {}): Host {
  return {
    cwd,
    env: {},
    stdin: Readable.from([]),
    stdout: { write },
    stderr: { write },
    onInterrupt: () => () => {},
  };
}
