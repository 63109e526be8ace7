import { expect } from "vitest";

/** Issues a token, sends it, and reads it back. */
export async function issuesAndTransfers({ as, attempt, kind }) {
  const issued = await as("owner", "token issue euro --supply 5k --decimals 2");
  expect(issued).toMatchObject({ token: expect.stringMatching(/^EURO-/), decimals: "2", supply: "500000" });
  const { token } = issued;
  expect(await as("owner", `transfer bob 12.5 ${token}`)).toMatchObject({ token, amount: "1250" });
  expect((await as("alice", `balance bob --token ${token}`)).items).toEqual([
    { token, nonce: "0", amount: "1250", decimals: "2" },
  ]);
  const { items } = await as("owner", "balance");
  expect(items[0].token).toBe(kind === "klever" ? "KLV" : "EGLD");
  expect(items).toContainEqual({ token, nonce: "0", amount: "498750", decimals: "2" });

  // A campaign in the token gets no warning about its issuer.
  await as("owner", `crowdfunding deploy --token ${token} --target 10 --deadline 1d`);
  const funded = await attempt("bob", "crowdfunding fund 10");
  expect(funded.stdout + funded.stderr).not.toContain("Warning");
  expect(funded.stdout).toMatch(/^Paid to crowdfunding \(\w+\)\.$/m);
  expect((await as("bob", "events")).items[0]).toMatchObject({ decoded: true, fields: { amount: "1000" } });

  expect(await attempt("owner", "transfer crowdfunding 1")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("only with a call"),
  });
  expect((await attempt("bob", `transfer alice 3 ${token}`)).status).toBe(1);
  for (const command of [
    "transfer owner 1",
    "transfer bob 0",
    `transfer bob 0.001 ${token}`,
    "token issue X",
    "token issue ABC --decimals 19",
    "token issue ABC --supply 0",
  ])
    expect((await attempt("owner", command)).status, command).toBe(2);
}
