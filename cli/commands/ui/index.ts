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
    .option("--title <text>", "the site's name (default: Commonwheel)")
    .option("--description <text>", "what a preview of a link to the site says")
    .option("--icon <file>", "the site's icon, as an .svg or .png file")
    .option("--site-url <url>", "where the site will be hosted, which the picture in a link's preview needs")
    .option(
      "--content-host <host>",
      "read listings and images only from this host; may be repeated, or be none (default: any https host)",
      (host: string, earlier: string[] = []) => [...earlier, host],
    )
    .option("--ipfs-gateway <url>", "where ipfs:// addresses are read (default: https://ipfs.io)")
    .option("--walletconnect-project <id>", "your WalletConnect project id, to offer xPortal")
    .addHelpText(
      "after",
      examples("ui", "ui --folder-sandbox", "ui --network devnet", "ui --network mainnet --export site"),
    )
    .action((flags: UiFlags) => perform(async (context) => (await import("./run.ts")).ui(context, flags)));
};
