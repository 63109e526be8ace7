import { createInterface } from "node:readline";
import type { Host } from "../host.ts";

/** Returns the line that the user types, trimmed. It is empty if the input has ended. */
export async function ask(host: Host, prompt: string): Promise<string> {
  host.stderr.write(prompt);
  const lines = createInterface({ input: host.stdin, terminal: false });
  try {
    for await (const line of lines) return line.trim();
    return "";
  } finally {
    lines.close();
  }
}
