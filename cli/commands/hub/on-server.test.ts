import { expect, onTestFinished, test } from "vitest";
import { CampaignHub } from "../../../interactors/contracts/campaign-hub/hub.ts";
import { startKleverServer } from "../../../tests/helpers/klever-server.ts";
import { unreliable } from "../../../tests/helpers/loopback.ts";
import { hubCommand } from "../../testing/hub-flow.ts";
import { terminalOn } from "../../testing/on-network.ts";

const CREATE = "create --title Boat --token TEST --target 9 --hard-cap 9 --deadline 1d --yes";

/** A hub on a Klever test server that reports this chain id. */
async function hubOn(chainId) {
  const server = await startKleverServer({ chainId });
  onTestFinished(() => server.stop());
  const link = await unreliable(server.url);
  const shell = await terminalOn(server, link.url);
  const hub = hubCommand(shell);
  const { address } = await hub("owner.pem", "deploy --service-fee 10% --page-size 3 --yes");
  return { ...shell, hub, link, address };
}

test("a claim's fees are shown before a mainnet's question", async () => {
  const { hub, attempt } = await hubOn("108");
  await hub("alice.pem", CREATE);
  await hub("bob.pem", "pledge boat 9 --yes");
  const { status, stdout, stderr } = await attempt("hub claim boat --wallet alice.pem --json", {}, "n\n");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/Gross +9 .*Service fee +0\.9 .*Net +8\.1 .*Send it\?/s);
  expect(await hub("alice.pem", "show boat")).toMatchObject({ claimed: "0" });
});

test("a campaign is refused if the fees change after they were read", async () => {
  const { attempt, link, chain, signer, address } = await hubOn("109");
  const contract = await CampaignHub.at(chain, address);
  link.fault = async ({ path }) => {
    if (!path.startsWith("/transaction/")) return;
    link.fault = undefined;
    await contract.setSettings(signer("owner"), { serviceFeeBps: 2000n });
  };
  expect(await attempt(`hub ${CREATE} --wallet alice.pem`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("10% of"),
    stderr: expect.stringContaining("the fees have changed"),
  });
  expect(await contract.campaignCount()).toBe(0n);
});

test("a list costs two requests for each further page", async () => {
  const { hub, link } = await hubOn("109");
  for (let made = 0; made < 7; made++) await hub("alice.pem", CREATE);
  const requests = async (limit) => {
    let count = 0;
    link.fault = async () => void count++;
    expect((await hub("alice.pem", `list --limit ${limit}`)).items).toHaveLength(limit);
    return count;
  };
  const first = await requests(1);
  expect([await requests(3), await requests(7)]).toEqual([first, first + 4]);
});
