import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { SandboxStore } from "../../cli/storage/sandbox-store.ts";
import { ROOT, terminal } from "../../cli/testing/terminal.ts";
import { Crowdfunding } from "./crowdfunding.ts";

/** The same contract with another hash: it ends in a custom section whose name is one letter. */
function rebuilt(variant, letter) {
  const code = readFileSync(join(ROOT, "artifacts/multiversx", `${variant}.wasm`));
  return Buffer.concat([code, Buffer.from([0, 2, 1, letter.charCodeAt(0)])]);
}

vi.mock("./releases.json", async () => {
  const { readFileSync } = await import("node:fs");
  const { codeHashOf } = await import("../chains/code-hash.ts");
  const hash = (variant) => {
    const code = readFileSync(new URL(`../../artifacts/multiversx/${variant}.wasm`, import.meta.url));
    return [`multiversx/${variant}`, codeHashOf(Buffer.concat([code, Buffer.from("\0\x02\x01a")]))];
  };
  return {
    default: [
      { version: "0.0.1", codeHashes: Object.fromEntries(["crowdfunding", "crowdfunding-view"].map(hash)) },
    ],
  };
});

async function deployed(mainLetter, viewLetter) {
  const shell = terminal();
  const deploy = async (variant, letter, ...args) => {
    writeFileSync(join(shell.cwd, "code.wasm"), rebuilt(variant, letter));
    const abi = join(ROOT, "artifacts/multiversx", `${variant}.abi.json`);
    return (await shell.json(["deploy", "--code", "code.wasm", "--abi", abi, ...args])).address;
  };
  const address = await deploy("crowdfunding", mainLetter, "EGLD", "100", "9000000000000", "--upgradeable");
  const view = await deploy("crowdfunding-view", viewLetter, address);
  const chain = await new SandboxStore(join(shell.cwd, ".commonwheel/sandbox")).open("multiversx");
  const { knownCode, earlierRelease } = await (await Crowdfunding.at(chain, address, view)).trust();
  const verified = await shell.attempt(`verify --contract ${address} --view ${view}`);
  return { ...shell, address, trust: { knownCode, earlierRelease }, verified };
}

test("an earlier release's code is known as such, and upgrades to this release's by its address alone", async () => {
  const { trust, verified, succeed, json, address } = await deployed("a", "a");
  expect(trust).toEqual({ knownCode: true, earlierRelease: "0.0.1" });
  expect(verified).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("the same as release 0.0.1's crowdfunding"),
  });
  await succeed(`upgrade --contract ${address}`);
  const after = await json(`verify --contract ${address}`);
  expect([after.verified, after.earlierRelease]).toEqual([true, null]);
});

test.each([
  ["code", "b", "a"],
  ["view", "a", "b"],
])("a contract whose %s is of no release is not", async (_, main, view) => {
  const { trust, verified } = await deployed(main, view);
  expect([trust, verified.status]).toEqual([{ knownCode: false }, 1]);
});
