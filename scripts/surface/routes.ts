import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Fact } from "./record.ts";

const AREA = /path: "([^"]+)"[^}]*?import\("([^"]+)"\)/g;
const ROUTE = /<Route\s+path=(?:"([^"]+)"|\{(\/.+?\/)\})/g;

/** The links into the web app, whose sources are in `folder`. Each area's routes lie under the area's path. */
export function routeFacts(folder: string): Fact[] {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8");
  const app = read("app.tsx");
  const nested = [...app.matchAll(AREA)].flatMap(([, area = "", file = ""]) => routesIn(read(file), area));
  return [...routesIn(app, ""), ...nested];
}

function routesIn(source: string, area: string): Fact[] {
  return [...source.matchAll(ROUTE)].map(([, path, pattern]) => ({
    line: path === undefined ? `#${area} followed by ${pattern}` : `#${area}${path}`,
  }));
}
