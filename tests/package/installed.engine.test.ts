// The package as its users get it: built from the tracked files, and installed where there is nothing but Node.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { serveSite } from "../../cli/commands/ui/server.ts";
import { launchChromium } from "../../scripts/support/chromium.ts";
import { readFiles } from "../../scripts/support/files.ts";
import { filesUnder, NPM_BIN } from "../../scripts/support/paths.ts";
import { capture } from "../../scripts/support/process.ts";
import { readManual } from "../docs/page.ts";
import { temporaryFolder } from "../helpers/temporary.ts";
import { BUILD_LEFTOVER, Workshop } from "./testing/workshop.ts";

const workshop = new Workshop();
beforeAll(() => workshop.prepare());
afterAll(() => workshop.remove());

describe.each(["tarball", "git"])("installed from %s", (source) => {
  let user: Awaited<ReturnType<Workshop["installed"]>>;
  beforeAll(async () => {
    user = await workshop.installed(source);
  });

  test("there is no Rust and no Go", async () => {
    for (const program of ["cargo", "rustc", "go"]) {
      await expect(user.run(program, "version")).rejects.toThrow("not on the PATH");
    }
  });

  test("the demo tells the car story", async () => {
    expect(await user.run("npx", "--no", "commonwheel", "demo")).toMatch(
      /alice claims 3.?150 .*bob claims 2.?100 /s,
    );
  });

  test("a scenario of the user's runs on the package's artifacts", async () => {
    const report = await user.run(user.command, "scenario", "run", "own.scen.json", "--json");
    expect(JSON.parse(report)).toMatchObject({ passed: 1, failed: 0, unsupported: 0 });
  });

  test("ui serves the page and its script", async () => {
    const server = spawn(user.command, ["ui", "--port", "0"], {
      ...user.place,
      stdio: ["ignore", "pipe", "inherit"],
    });
    const ended = once(server, "close");
    onTestFinished(async () => {
      server.kill();
      await ended;
    });
    const [line] = await Promise.race([once(createInterface(server.stdout), "line"), ended]);
    const url = new URL(String(line).replace("Commonwheel is at ", ""));
    expect(url.hostname).toBe("127.0.0.1");

    const page = await (await fetch(url)).text();
    const script = await fetch(new URL(/<script [^>]*src="(\.\/[^"]+)"/.exec(page)[1], url));
    expect([script.status, script.headers.get("content-type")]).toEqual([
      200,
      "text/javascript; charset=utf-8",
    ]);
    expect(await script.text()).toContain("Skip to the content");
  });

  test("the library runs, and its types take right calls and refuse a wrong one", async () => {
    const errors = await user.run(join(NPM_BIN, "tsc")).catch((error) => error.message);
    expect(errors.match(/^.*error TS.*/gm)).toEqual([
      expect.stringMatching(/^wrong\.ts.*'number'.*'bigint'/),
    ]);
    expect(await user.run("node", "main.js")).toBe("claimed 150, claimed 150; passed; klever; commonwheel");
  });
});

test("init makes a project whose tests pass, and whose deploy script the CLI can follow", async () => {
  const user = await workshop.installed("tarball");
  const place = { ...user.place, cwd: temporaryFolder() };
  await capture(user.command, ["init"], place);
  expect(stripVTControlCharacters(await capture("npm", ["test"], place))).toMatch(/Tests +2 passed/);
  await capture("npm", ["run", "deploy"], place);
  expect(await capture("npx", ["--no", "commonwheel", "query", "getTarget"], place)).toBe('["1"]');
});

test("every file that the README links to is in the package", () => {
  const links = readManual()[0]
    .links.map((link) => link.split("#")[0])
    .filter((path) => path && !path.includes(":"));
  expect(links).toContain("docs/trust.md");
  expect(links.filter((link) => !workshop.packed.some((path) => `${path}/`.startsWith(`${link}/`)))).toEqual(
    [],
  );
});

test("an install from git has the files that the tarball has", async () => {
  const user = await workshop.installed("git");
  expect(filesUnder(user.package, ["node_modules"])).toEqual(workshop.packed);
});

test("the dependencies are those that the build imports", async () => {
  const user = await workshop.installed("tarball");
  const imports = workshop.packed
    .filter((path) => /^dist\/(?!web\/).*\.(js|d\.ts)$/.test(path))
    .flatMap((path) => packagesImportedBy(readFileSync(join(user.package, path), "utf8")));
  // sdk-core has axios as an option. Its Keccak needs `events` in a browser, and does not say so.
  const forSdkCore = ["axios", "events"];
  const { dependencies, peerDependencies } = JSON.parse(
    readFileSync(join(user.package, "package.json"), "utf8"),
  );
  expect(Object.keys({ ...dependencies, ...peerDependencies }).sort()).toEqual(
    [...new Set([...imports, ...forSdkCore])].sort(),
  );
});

test("a browser runs a campaign from a plain bundle", async () => {
  const user = await workshop.installed("tarball");
  const imports = [];
  const noteImports = { name: "note", enforce: "pre", resolveId: (id, by) => void imports.push({ id, by }) };
  await build({ root: user.place.cwd, configFile: false, logLevel: "error", plugins: [noteImports] });
  expect(imports.map(({ id }) => id)).toContain("./multiversx/multiversx-chain.js");
  // An older library's `buffer` or `util` is a package from npm, or is left out by its own settings for browsers.
  const needsNode = ({ id, by }) => id.startsWith("node:") || (isBuiltin(id) && by.startsWith(user.package));
  expect(imports.filter(needsNode)).toEqual([]);

  const { url, server } = await serveSite(readFiles(join(user.place.cwd, "dist")), 0);
  onTestFinished(() => void server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  expect(await page.locator("output:not(:empty)").innerText({ timeout: 120_000 })).toBe(
    "claimed 150, claimed 150",
  );
});

test("the tarball holds the build, the artifacts, the engines and the manual, and nothing else", () => {
  const wanted = [
    /^(package\.json|(README|CONTRIBUTING|SECURITY)\.md|LICENSE)$/,
    /^docs\/.+\.(md|png)$/,
    /^examples\//,
    /^artifacts\/.+\.(json|wasm)$/,
    /^dist\/(index|(cli|engines|interactors|sandbox|scenario-runner)\/.+)\.(js|json|d\.ts)$/,
    /^dist\/bin\/[^/]+\.cjs$/,
    /^dist\/web\/.+\.(html|js|css|svg|png|json)$/,
    /^engines\/.+(\.go|\/go\.mod|\/go\.sum)$/,
  ];
  const unwanted = (path) =>
    /^(?!examples).*(\.test\.|_test\.go|\/testing\/)/.test(path) || path === BUILD_LEFTOVER;
  expect(workshop.packed.filter((path) => unwanted(path) || !wanted.some((form) => form.test(path)))).toEqual(
    [],
  );
  const needed = workshop.tracked.filter(
    (path) => /^(artifacts|engines)\//.test(path) && !path.endsWith(".ts"),
  );
  expect(workshop.packed).toEqual(expect.arrayContaining(["LICENSE", "engines/vm/go.sum", ...needed]));
});

function packagesImportedBy(source) {
  const statement =
    /(?:^(?:import|export)\b.* from |^import |(?<![.\w])(?:import|require)\()"([^."][^"]*)"/gm;
  return [...source.matchAll(statement)]
    .map(([, id]) => id)
    .filter((id) => !/^(node:|#|commonwheel\b)/.test(id))
    .map((id) => /^(@[^/]+\/)?[^/]+/.exec(id)[0]);
}
