export interface Output {
  write(text: string): unknown;
  /** Resolves once all that was written has left the process, and rejects if any of it could not. */
  flush?(): Promise<void>;
  readonly isTTY?: boolean;
}

/** All that the command takes from its process, so that a test can run it in another's. */
export interface Host {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdin: NodeJS.ReadableStream & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  /** Until the returned function is called, Ctrl-C or a request to end runs `last`, and then ends the process. */
  onInterrupt(last: () => void): () => void;
}
