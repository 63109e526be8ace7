import type { Host, Output } from "./host.ts";

function outputTo(stream: NodeJS.WriteStream): Output {
  let written = Promise.resolve();
  let failure: Error | undefined;
  // Each write's callback gets the error too.
  stream.on("error", () => {});
  return {
    isTTY: stream.isTTY,
    write(text: string): void {
      written = new Promise((resolve) => {
        stream.write(text, (error) => {
          if (error && !failure) failure = error;
          resolve();
        });
      });
    },
    async flush(): Promise<void> {
      await written;
      // A reader that stops early, as `head` does, is no error.
      if (failure && !("code" in failure && failure.code === "EPIPE")) throw failure;
    },
  };
}

const SIGNAL_STATUS = { SIGINT: 130, SIGTERM: 143 } as const;

function onInterrupt(last: () => void): () => void {
  const end = (signal: keyof typeof SIGNAL_STATUS): void => {
    last();
    process.exit(SIGNAL_STATUS[signal]);
  };
  process.on("SIGINT", end).on("SIGTERM", end);
  return () => void process.off("SIGINT", end).off("SIGTERM", end);
}

export function processHost(): Host {
  return {
    cwd: process.cwd(),
    env: process.env,
    get stdin(): Host["stdin"] {
      return process.stdin;
    },
    stdout: outputTo(process.stdout),
    stderr: outputTo(process.stderr),
    onInterrupt,
  };
}
