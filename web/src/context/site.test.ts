import { afterEach, expect, test, vi } from "vitest";
import { queries } from "./read.ts";
import { loadSite } from "./site.ts";

const TEXT = '{\n"version": 1,\n"network": {"name": "Zoë", "chain": "klever"}\n}\n';

afterEach(() => vi.unstubAllGlobals());

function siteFrom(body) {
  queries.clear();
  vi.stubGlobal("fetch", async () => new Response(body));
  return loadSite();
}

test.each([
  ["a BOM, CRLF and blank lines", `\uFEFF\n${TEXT}`.replaceAll("\n", "\r\n\r\n")],
  ["UTF-16LE", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
])("a site.json with %s reads the same", async (_, body) => {
  expect((await siteFrom(body)).network).toEqual({ name: "Zoë", chain: "klever" });
});

test.each([
  ["site.json:3 has a byte that is not UTF-8", Buffer.from(TEXT, "latin1")],
  ["it is nested more than 100 levels deep", "[".repeat(1_000_000)],
  [
    "it is larger than the limit of 16 MB",
    new ReadableStream({ pull: (to) => to.enqueue(new Uint8Array(2 ** 20)) }),
  ],
])("a site.json is refused: %s", async (reason, body) => {
  await expect(siteFrom(body)).rejects.toThrow(reason);
});
