import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { findNetwork } from "../../../interactors/chains.ts";
import { SITE_VERSION, type Site } from "../../../interactors/formats.ts";
import { count, InputError, labelled, parsePort } from "../../../interactors/values.ts";
import type { Context, Report } from "../../context.ts";
import { refuseDryRun } from "../../input/options.ts";
import { writeOutputFile } from "../../output/file.ts";
import { findSandbox, onChain } from "../../session/index.ts";
import { type SiteFiles, siteFiles } from "./files.ts";
import { type Api, serveSite } from "./server.ts";
import { readBranding, readSettings, type SettingFlags } from "./settings.ts";
import { siteOf } from "./site.ts";

export interface UiFlags extends SettingFlags {
  readonly port?: string;
  readonly export?: string;
  readonly folderSandbox?: boolean;
  readonly contract?: readonly string[];
}

const DEFAULT_PORT = "7960";
const SANDBOXES_ONLY: Site = { version: SITE_VERSION, contracts: { crowdfunding: [] } };

export async function ui(context: Context, flags: UiFlags): Promise<Report> {
  refuseDryRun(context.options, "ui");
  const network = findNetwork(context.options.network, context.options.chain);
  const port = labelled("--port", () => parsePort(flags.port ?? DEFAULT_PORT));
  const [settings, branding] = [readSettings(flags), readBranding(context.host, flags)];
  const present = (plain: Site, api?: Api): Promise<Report> => {
    const site = { ...plain, ...settings };
    const files = siteFiles(site, branding);
    const query = network.kind === "klever" && !site.network && !api ? "?try=klever" : "";
    return flags.export === undefined
      ? serve(site, files, port, query, api)
      : write(context, site, files, flags.export);
  };
  if (flags.folderSandbox) {
    if (flags.export !== undefined || flags.contract)
      throw new InputError(
        "--folder-sandbox serves every saved contract, so it takes no --export and no --contract",
      );
    const api = (await import("./shared-sandbox.ts")).sharedSandbox(context, findSandbox(context.options));
    return await present({ ...SANDBOXES_ONLY, folderSandbox: network.kind }, api);
  }
  if (network.url !== undefined)
    return await onChain(async (session) => present(await siteOf(session, flags.contract)))(context);
  if (flags.contract)
    throw new InputError("the web app runs a sandbox of its own, so --contract needs a real --network");
  return await present(SANDBOXES_ONLY);
}

/** The server keeps the process alive after the report. */
async function serve(site: Site, files: SiteFiles, port: number, query: string, api?: Api): Promise<Report> {
  const url = (await serveSite(files, port, api)).url + query;
  return { text: [`Commonwheel is at ${url}`, describe(site), "Ctrl-C ends it."], json: { url, site } };
}

async function write({ host }: Context, site: Site, files: SiteFiles, folder: string): Promise<Report> {
  const path = resolve(host.cwd, folder);
  if (existsSync(path) && !(statSync(path).isDirectory() && readdirSync(path).length === 0)) {
    throw new InputError(`${folder} is not an empty folder, and was left as it is`);
  }
  for (const [name, content] of files) writeOutputFile(host, join(folder, name), content);
  const url = site.network && findNetwork(site.network.name, site.network.chain).url;
  const hasPath = [url, site.network?.api].some((address) => address && new URL(address).pathname !== "/");
  return {
    text: [
      `Wrote the web app to ${folder}. Any static host can serve it, under any path.`,
      describe(site),
      ...(hasPath
        ? ["Warning: site.json has the network's whole address, so visitors can read any access key in it."]
        : []),
    ],
    json: { folder, files: files.size, site },
  };
}

function describe({ network, folderSandbox, contracts }: Site): string {
  if (folderSandbox) return "It shows this folder's sandbox. What you do there, your commands see too.";
  if (!network)
    return "It runs a sandbox in the browser, with play money. For a real network, add --network.";
  const { crowdfunding, ...single } = contracts;
  const total = crowdfunding.length + Object.values(single).filter(Boolean).length;
  const { name } = findNetwork(network.name, network.chain);
  return total > 0
    ? `It shows ${count(total, "contract")} on ${name}.`
    : `Nothing on ${name} was deployed from this folder: name contracts with --contract.`;
}
