import { expect, onTestFinished, test } from "vitest";
import { startKleverServer } from "../../../tests/helpers/klever-server.ts";
import { unreliable } from "../../../tests/helpers/loopback.ts";
import { terminalOn } from "../../testing/on-network.ts";

test("each command that was cut off after its broadcast ends, when run again, with that one transaction", async () => {
  const server = await startKleverServer({ chainId: "109" });
  onTestFinished(() => server.stop());
  const link = await unreliable(server.url);
  const { attempt, json } = await terminalOn(server, link.url);
  const bob = (await json("wallet show --wallet bob.pem")).address;

  async function twice(who, command) {
    const words = `${command} --wallet ${who}.pem`;
    link.fault = async ({ path, deliver, response }) => {
      if (path !== "/transaction/broadcast") return undefined;
      await deliver();
      link.fault = async (exchange) => exchange.response.writeHead(404).end() && "handled";
      response.destroy();
      return "handled";
    };
    const first = await attempt(`${words} --timeout 0s`);
    expect(first).toMatchObject({ status: 1, stderr: expect.stringContaining("To carry on") });
    link.fault = undefined;
    const report = JSON.parse((await attempt(`${words} --json`)).stdout);
    expect(report.transactions).toMatchObject([{ resumed: true }]);
    return report;
  }

  const start = "shares start --name Van --shares 10 --price 1 --token TEST --deadline 30d";
  await json("shares deploy --wallet owner.pem");
  await json("rewards deploy --wallet owner.pem");
  await twice("owner", "shares issue --ticker CAR");
  expect(await twice("owner", start)).toMatchObject({ assets: ["1"] });
  expect(await twice("alice", "shares invest 1 --shares 10")).toMatchObject({ inWallet: "10" });
  expect(await twice("owner", "shares withdraw 1")).toMatchObject({ amount: "10000000" });
  await twice("owner", "rewards open 1 --token TEST --release-period 0");
  expect(await twice("alice", "rewards lock 1")).toMatchObject({ shares: "10" });
  await twice("carol", "rewards deposit 1 50");
  expect(await twice("alice", "rewards claim 1")).toMatchObject({ amount: "50000000" });
  expect(await twice("alice", "rewards unlock 1")).toMatchObject({ shares: "10" });
  expect(await twice("alice", `shares transfer 1 10 --to ${bob}`)).toMatchObject({ inWallet: "0" });

  await twice("owner", start);
  await twice("alice", "shares invest 2 4");
  await twice("owner", "shares cancel 2");
  expect(await twice("alice", "shares refund 2")).toMatchObject({ amount: "4000000" });
  expect(await twice("bob", "shares finalize 2")).toMatchObject({ burned: "6" });
}, 60_000);
