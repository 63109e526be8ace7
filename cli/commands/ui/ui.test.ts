import { readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { sharedNetwork } from "../../../tests/helpers/shared-network.ts";
import { terminalOn } from "../../testing/on-network.ts";
import { terminal } from "../../testing/terminal.ts";

const network = sharedNetwork("klever");

test("the app is served on loopback, and nothing else is", async () => {
  const { start, attempt } = terminal();
  const { child, done } = start("ui --port 0 --json");
  onTestFinished(async () => {
    child.kill();
    await done;
  });
  const { url } = JSON.parse(await new Promise((resolve) => child.stdout.once("data", resolve)));
  const { hostname, port } = new URL(url);
  expect(hostname).toBe("127.0.0.1");

  const page = await (await fetch(url)).text();
  expect(page).toContain("connect-src 'self' https:;");
  const script = await fetch(new URL(/src="([^"]+\.js)"/.exec(page)[1], url));
  expect([script.status, script.headers.get("content-type")]).toEqual([
    200,
    "text/javascript; charset=utf-8",
  ]);
  const statusOf = (options) =>
    new Promise((resolve) =>
      get({ hostname, port, ...options }, (reply) => resolve(reply.resume().statusCode)),
    );
  expect(await statusOf({ path: "/../../package.json" })).toBe(404);
  expect(await statusOf({ path: "/site.json", headers: { host: "elsewhere.example" } })).toBe(404);
  expect(await attempt(`ui --port ${port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is in use"),
  });
});

test("an export has the network and the contracts, and may reach that network alone", async () => {
  const { json, attempt, cwd } = await terminalOn(network());
  const deploy = (command) => json(`${command} --wallet owner.pem`);
  const [first, second] = [await deploy("hub deploy"), await deploy("hub deploy")];
  const single = await deploy("crowdfunding deploy --token TEST --target 1 --deadline 1d --name roof");
  const read = (path) => readFileSync(join(cwd, path), "utf8");

  await json("ui --export all --content-host none");
  expect(JSON.parse(read("all/site.json"))).toEqual({
    version: 2,
    contentHosts: [],
    network: { name: network().url, chain: "klever" },
    contracts: {
      hub: { address: second.address, view: second.view, deployTx: second.deployTx },
      crowdfunding: [{ name: "roof", address: single.address, view: single.view, deployTx: single.deployTx }],
    },
  });
  expect(read("all/index.html")).toContain(`connect-src 'self' ${network().url};`);

  const { site } = await json(`ui --export one --contract ${first.address}`);
  expect(site.contracts).toMatchObject({ hub: { address: first.address }, crowdfunding: [] });
  expect(
    (await attempt(`ui --export two --contract ${first.name} --contract ${second.name}`)).stderr,
  ).toContain("one campaign-hub contract, not 2");
});

test("an export overwrites nothing", async () => {
  const { attempt, files, cwd } = terminal();
  writeFileSync(join(cwd, "index.html"), "mine");
  const before = files();
  for (const folder of [".", "index.html"]) {
    expect(await attempt(`ui --export ${folder}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("not an empty folder"),
    });
  }
  expect(files()).toEqual(before);
});

test("an export has the operator's title, icon, preview tags and hosts, with their text kept as text", async () => {
  const { succeed, attempt, cwd } = terminal();
  writeFileSync(join(cwd, "logo.svg"), "<svg/>");
  const flags =
    "--icon logo.svg --site-url https://cars.example/app/ --content-host img.example --ipfs-gateway https://ipfs.example";
  await succeed(["ui", "--export", "site", "--title", '"><script>$&', ...flags.split(" ")]);
  const page = readFileSync(join(cwd, "site/index.html"), "utf8");
  expect(page).toContain("<title>&#34;&#62;&#60;script&#62;$&#38;</title>");
  expect(page).toContain('"og:image" content="https://cars.example/app/preview.png"');
  expect(page).toContain("img-src 'self' https://img.example https://ipfs.example;");
  expect([page.includes('href="./icon.svg"'), readFileSync(join(cwd, "site/icon.svg"), "utf8")]).toEqual([
    true,
    "<svg/>",
  ]);
  expect((await attempt(["ui", "--export", "other", "--content-host", "a; script-src *"])).stderr).toContain(
    "is not a host",
  );
});
