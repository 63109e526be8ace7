import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { packageRoot } from "../../../engines/package-root.ts";
import { isCheckout, requireAllFresh } from "../../../interactors/contracts.ts";
import type { Site } from "../../../interactors/formats.ts";
import { CommonwheelError } from "../../../interactors/values.ts";
import { sitePage } from "./page.ts";
import type { Branding } from "./settings.ts";

/** By path, with forward slashes. */
export type SiteFiles = ReadonlyMap<string, Buffer>;

/** The built app, set up for one site. */
export function siteFiles(site: Site, branding: Branding = {}): SiteFiles {
  const folder = join(packageRoot(), "dist", "web");
  if (!existsSync(join(folder, "index.html")))
    throw new CommonwheelError("the web app is not built: run `npm run build`");
  const files = new Map<string, Buffer>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(relative(folder, path).replaceAll(sep, "/"), readFileSync(path));
  }
  requireCurrentContracts(files);
  const page = sitePage(String(files.get("index.html")), site, branding);
  if (branding.icon) files.set(branding.icon.name, Buffer.from(branding.icon.content));
  return files
    .set("index.html", Buffer.from(page))
    .set("site.json", Buffer.from(`${JSON.stringify(site, null, 2)}\n`));
}

/** The app deploys the contracts that were bundled into it. In a checkout, those can fall behind the sources. */
function requireCurrentContracts(files: SiteFiles): void {
  const root = packageRoot();
  if (!isCheckout(root)) return;
  requireAllFresh(root);
  if (files.get("artifacts-manifest.json")?.equals(readFileSync(join(root, "artifacts", "manifest.json"))))
    return;
  throw new CommonwheelError("the contracts were rebuilt after the web app was: run `npm run build`");
}
