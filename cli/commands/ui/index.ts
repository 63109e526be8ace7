import { type Define, examples } from "../../context.ts";
import type { UiFlags } from "./run.ts";

export const define: Define = (command, perform) => {
  command
    .option("--port <port>", "on 127.0.0.1; 0 takes any that is free (default: 7960)")
    .option("--export <folder>", "write the app to an empty folder, to host anywhere, and do not serve it")
    .option("--folder-sandbox", "show and change this folder's sandbox, in place of one with samples")
    .option(
      "--contract <name>",
      "a saved name or an address to show; may be repeated (default: the newest of each kind, and every crowdfunding)",
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .addHelpText(
      "after",
      examples("ui", "ui --folder-sandbox", "ui --network devnet", "ui --network mainnet --export site"),
    )
    .action((flags: UiFlags) => perform(async (context) => (await import("./run.ts")).ui(context, flags)));
};
