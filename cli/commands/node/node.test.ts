import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { terminal } from "../../testing/terminal.ts";

async function sandboxNode(chain) {
  const shell = terminal();
  const { child, done } = shell.start(`node --engine sandbox --chain ${chain} --port 0 --json`);
  onTestFinished(async () => {
    child.kill();
    await done;
  });
  const [printed] = await Promise.race([once(child.stdout, "data"), done.then(({ stderr }) => [stderr])]);
  const { url } = JSON.parse(printed);
  return { ...shell, url, on: (command) => shell.json(`${command} --network ${url} --chain ${chain}`) };
}

test.each(["multiversx", "klever"])(
  "the sandbox's %s node runs a campaign with real keys and fees",
  async (chain) => {
    const { on, url, attempt } = await sandboxNode(chain);
    await on("crowdfunding deploy --token TEST --target 5 --deadline 1d --wallet owner");
    expect(BigInt((await on("crowdfunding fund 5 --wallet bob")).fee)).toBeGreaterThan(0n);
    await on("node advance 1d");
    await on("node next-epoch");
    expect((await on("crowdfunding claim --wallet owner")).amount).toBe("5000000");
    expect((await on("faucet --wallet carol")).payments).toHaveLength(2);

    const headers = { "content-type": "application/json", origin: "https://example.com" };
    expect((await fetch(`${url}/simulator/next-epoch`, { method: "POST", headers })).status).toBe(403);
    const second = await attempt(`node --engine sandbox --port ${new URL(url).port}`);
    expect([second.status, second.stderr]).toEqual([2, expect.stringContaining("it is in use")]);
  },
);

test("Klever has no node but the sandbox", async () => {
  expect((await terminal().attempt("node --chain klever")).stderr).toContain("add --engine sandbox");
});
