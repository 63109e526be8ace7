import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { unreliable } from "../../tests/helpers/loopback.ts";
import { sharedNetwork } from "../../tests/helpers/shared-network.ts";
import { terminalOn } from "./on-network.ts";

const DEPLOY = "crowdfunding deploy --token TEST --target 100 --deadline 30d --wallet owner.pem";
const FUND = "crowdfunding fund 10 --wallet bob.pem";
const TEN = "10000000";

/** However a command is cut off, running it again ends in exactly one payment. */
export function survivesInterruptions(kind) {
  const network = sharedNetwork(kind);
  const broadcast = kind === "klever" ? "/transaction/broadcast" : "/transaction/send";

  async function world({ deployed = true } = {}) {
    const link = await unreliable(network().url);
    const shell = await terminalOn(network(), link.url);
    if (deployed) await shell.succeed(DEPLOY);
    const raised = async () => (await shell.json("crowdfunding status")).raised;

    /** Lets `skip` broadcasts through, and hands the next, delivered or not, to `spoil`. */
    const atBroadcast = (delivered, spoil, skip = 0) => {
      let seen = 0;
      link.fault = async ({ path, deliver, response }) => {
        if (path !== broadcast || seen++ < skip) return undefined;
        link.fault = undefined;
        if (delivered) await deliver();
        spoil(response);
        return "handled";
      };
    };
    const goDown = (response) => {
      link.fault = async (exchange) => exchange.response.writeHead(404).end("<html>") && "handled";
      response.destroy();
    };
    const comeBack = () => {
      link.fault = undefined;
    };
    /** Runs a command into a network that goes down at its broadcast. */
    const cutOff = async (command, delivered) => {
      atBroadcast(delivered, goDown);
      const result = await shell.attempt(`${command} --timeout 1s`);
      comeBack();
      return { ...result, hash: /transaction (\w{64})/.exec(result.stderr)?.[1] };
    };
    const killed = async (command, delivered, skip = 0) => {
      const { child, done } = shell.start(command);
      atBroadcast(delivered, () => child.kill("SIGKILL"), skip);
      expect((await done).status).toBeNull();
      // Its lock would lapse by itself in ten seconds.
      const locks = readdirSync(shell.cwd, { recursive: true }).filter((path) => path.endsWith(".lock"));
      for (const lock of locks) utimesSync(join(shell.cwd, lock), 0, 0);
    };
    return { ...shell, raised, atBroadcast, cutOff, killed };
  }

  const moments = [
    ["before", false],
    ["after", true],
  ];

  test.each(moments)("a connection that drops %s the broadcast is outlasted", async (_, delivered) => {
    const { succeed, atBroadcast, raised } = await world();
    atBroadcast(delivered, (response) => response.destroy());
    await succeed(FUND);
    expect(await raised()).toBe(TEN);
  });

  test.each(moments)(
    "a network that goes down %s the broadcast is resumed by the same command",
    async (_, delivered) => {
      const { json, cutOff, raised } = await world();
      const { status, stderr, hash } = await cutOff(FUND, delivered);
      expect([status, stderr]).toEqual([
        1,
        expect.stringMatching(/may still run.*run: commonwheel .*fund 10 /),
      ]);
      expect((await json("tx")).items).toMatchObject([{ transactions: [{ hash, state: "unknown" }] }]);
      expect((await json(FUND)).transactions).toMatchObject([{ hash, resumed: true }]);
      expect([await raised(), (await json("tx")).items]).toEqual([TEN, []]);

      expect((await json(FUND)).transactions).toMatchObject([{ resumed: false }]);
      expect(await raised()).toBe("20000000");
    },
  );

  test.each(moments)("a process that is killed %s the broadcast pays once", async (_, delivered) => {
    const { succeed, killed, raised } = await world();
    await killed(FUND, delivered);
    expect(await succeed(FUND)).toContain("was not paid again");
    expect(await raised()).toBe(TEN);
  });

  test("Ctrl-C names the transaction and the way on, and other words for the same payment find it", async () => {
    const { start, json, atBroadcast, raised } = await world();
    const { child, done } = start(FUND);
    atBroadcast(true, () => child.kill("SIGINT"));
    const { status, stderr } = await done;
    const { hash } = await json(FUND.replace("10", "10.0"));
    expect([status, stderr]).toEqual([130, expect.stringContaining(`fund ${hash} is saved. To carry on`)]);
    expect(await raised()).toBe(TEN);
  });

  test("a deployment that is cut off between its steps goes on with the contract that it has", async () => {
    const { json, killed } = await world({ deployed: false });
    await killed(DEPLOY, false, 1);
    const [first, hash] = (await json("tx")).items[0].transactions.map((saved) => saved.hash);
    const { address, transactions } = await json(DEPLOY);
    expect(transactions).toMatchObject([
      { hash: first, resumed: true },
      { hash, resumed: true },
    ]);
    expect((await json(`tx ${first}`)).deployed).toBe(address);
    expect(await json("verify")).toMatchObject({
      verified: true,
      address,
      viewCode: { matches: true },
    });
  });

  test("a deployment that other code began is not paid for a second time", async () => {
    const { attempt, json, cutOff, files } = await world({ deployed: false });
    const { hash } = await cutOff(DEPLOY, true);
    const [outbox] = files().find(([path]) => /outbox.*json$/.test(path));
    writeFileSync(outbox, readFileSync(outbox, "utf8").replace(/("target": "|"digest": ")/g, "$1old"));
    expect(await attempt(DEPLOY)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`deployed other code in ${hash}`),
    });
    expect((await json("tx")).items).toMatchObject([{ transactions: [{ hash, state: "succeeded" }] }]);
  });

  test("nothing new is signed while a transaction is in doubt, until it is given up", async () => {
    const { attempt, succeed, cutOff, raised } = await world();
    const { hash } = await cutOff(FUND, false);
    const other = FUND.replace("10", "3");
    expect(await attempt(other)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${hash} is unfinished`),
    });
    expect((await attempt(`${FUND} --dry-run`)).stderr).toContain("has no dry run");
    expect(await succeed(`tx ${hash} --forget`)).toContain("does not know it");
    await succeed(other);
    expect(await raised()).toBe("3000000");
  });

  test("a saved transaction whose nonce was spent elsewhere is reported, and never replaced in silence", async () => {
    const { chain, signer, attempt, cutOff, raised } = await world();
    const { hash } = await cutOff(FUND, false);
    const payments = [{ token: chain.nativeToken.id, amount: 1n }];
    await chain.send(signer("bob"), { kind: "transfer", to: signer("alice").address, payments });
    expect(await attempt(`${FUND} --timeout 2s`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(new RegExp(`${hash} is unknown to .*--forget`)),
    });
    expect(await raised()).toBe("0");
  });
}
