import { describe, expect, test } from "vitest";
import { sandboxStage, UNIT } from "../../testing/stage.ts";

const START = "shares start --name Van --shares 10 --price 10 --token TEST --deadline 3d";

async function withSale(network, flags = " --trustee carol --release-within 7d") {
  const stage = sandboxStage(network);
  await stage.as("owner", "shares deploy --ticker CAR");
  return { ...stage, started: await stage.attempt("owner", START + flags) };
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("a sold-out sale whose owner never comes refunds, and can never be swept", async () => {
    const { as, attempt, passDays } = await withSale(network);
    await as("alice", "shares invest 1 100");
    await passDays(7);
    expect((await as("alice", "shares show 1")).status).toBe("Refund");
    await passDays(4000);
    expect((await attempt("owner", "shares sweep 1")).stderr).toContain("never expire");
    expect((await as("alice", "shares refund 1")).amount).toBe(String(100n * UNIT));
  });

  test("a new URI voids the approval, and the trustee can still reject", async () => {
    const { as, attempt } = await withSale(network);
    await as("alice", "shares invest 1 100");
    expect((await attempt("owner", "shares approve 1")).stderr).toContain("only the trustee");
    await as("carol", "shares approve 1");
    expect((await attempt("owner", "shares set-uri 1 ipfs://other")).stdout).toContain(
      "must approve it again",
    );
    expect((await attempt("owner", "shares withdraw 1")).status).toBe(1);
    expect((await attempt("carol", "shares approve 1 --uri ipfs://first")).status).toBe(1);
    await as("carol", "shares reject 1");
    expect((await as("alice", "shares refund 1")).amount).toBe(String(100n * UNIT));
  });
});

test("owner and investor are told what a sale without a trustee risks, and who the trustee is otherwise", async () => {
  const [plain, escrowed] = [await withSale("sandbox", ""), await withSale("sandbox")];
  for (const text of [plain.started.stdout, await plain.shell.succeed("shares quote 1 10")])
    expect(text).toContain("has no trustee");
  for (const text of [escrowed.started.stdout, await escrowed.shell.succeed("shares quote 1 10")]) {
    expect(text).toMatch(/Trustee +erd1.*within 7 days of selling out/s);
    expect(text).not.toMatch(/no trustee|sweep/);
  }
});

test.each([
  ["--trustee carol", "needs both"],
  ["--trustee owner --release-within 7d", "cannot be the owner"],
  ["--trustee carol --release-within 6d", "the release window"],
  ["--trustee carol --release-within 7d --refund-window 20d", "cannot be used with"],
])("shares start %s is refused", async (flags, message) => {
  expect((await withSale("sandbox", ` ${flags}`)).started).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
