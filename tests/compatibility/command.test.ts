import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { Journal } from "../../cli/session/sending/journal.ts";
import { AddressBook } from "../../cli/storage/address-book.ts";
import { networkFolder } from "../../cli/storage/network-folder.ts";
import { Outbox, unfinishedJobs } from "../../cli/storage/outbox.ts";
import { openScripted } from "../../interactors/chains/multiversx/testing/scripted-gateway.ts";
import { findNetwork } from "../../interactors/chains/networks.ts";
import { readWallet } from "../../interactors/wallets/wallet.ts";
import { PASSWORD, UNREPORTED_COMMAND } from "./expected.ts";
import { startKleverWith } from "./klever-network.ts";
import { samples } from "./testing/samples.ts";

describe.each(samples)("the working directory of set $set on $kind", (sample) => {
  const { kind, network, expected } = sample;
  const { cutOff } = expected;
  const on = `--network ${network}`;
  const addressOf = (name) => expected.contracts.find((contract) => contract.name === name).address;

  test("has its contracts by name, and every entry of its history", async () => {
    const { sandboxFolder, cutOffFolder, openSandbox } = sample.unpack();
    expect(new AddressBook(sandboxFolder, network, kind).contracts).toMatchObject([
      ...expected.contracts,
      { name: "reader", abi: "reader.abi.json" },
    ]);
    if (kind === "multiversx")
      expect(new AddressBook(cutOffFolder, "the node", kind).find("crowdfunding").address).toBe(
        cutOff.campaign,
      );

    const chain = await openSandbox();
    const entries = [...chain.history];
    const lines = sample.text(`work/.commonwheel/${network}/history.jsonl`).trimEnd().split("\n");
    expect(entries.map((entry) => entry.kind)).toEqual(lines.map((line) => JSON.parse(line).kind));
    for (const { hash } of entries.filter((entry) => entry.hash))
      expect((await chain.status(hash)).state).toBe("succeeded");
    expect(await chain.now()).toBe(BigInt(expected.steps[0].time));
    expect(await chain.balance(addressOf("crowdfunding"), chain.testToken)).toBe(12_500000n);
  });

  test("shows each contract through today's commands, and changes nothing by it", async () => {
    const { succeed, files } = sample.unpack();
    const before = files();
    const shown = {
      "sandbox accounts": /alice[\s\S]*reader/,
      "crowdfunding status --contract crowdfunding": /12\.5 TEST/,
      "hub list": /A van/,
      "shares list": /Minibus/,
      "rental cars": /Runabout/,
      "rewards list": /0\.005 +0\.002 +0\.003/,
      [`query getDeposits ${(await sample.unpack().openSandbox()).accounts.bob.address} --contract reader`]:
        /\b20\b/,
    };
    for (const [command, text] of Object.entries(shown))
      expect(await succeed(`${command} ${on}`)).toMatch(text);
    expect(files()).toEqual(before);
  });

  test("goes on: an old campaign is paid, a contract upgraded, a new one deployed", async () => {
    const { succeed, openSandbox, sandboxFolder } = sample.unpack();
    const history = () => readFileSync(join(sandboxFolder, "history.jsonl"), "utf8");
    const earlier = history();
    await succeed(`crowdfunding fund 1 --contract crowdfunding --wallet alice ${on}`);
    expect(await succeed(`keeper --once --contract campaign-hub ${on}`)).toContain("Refunded");
    await succeed(`upgrade --contract rental ${on}`);
    await succeed(`verify --contract rental ${on}`);
    await succeed(`crowdfunding deploy --token TEST --target 1 --deadline 1d ${on}`);
    await succeed(`sandbox advance 15d ${on}`);
    const before = await openSandbox();
    await succeed(`crowdfunding claim --contract crowdfunding --wallet alice ${on}`);
    const after = await openSandbox();
    const balance = (chain) => chain.balance(chain.accounts.alice.address, chain.testToken);
    expect((await balance(after)) - (await balance(before))).toBe(13_500000n);
    expect(history().startsWith(earlier)).toBe(true);
    expect(new AddressBook(sandboxFolder, network, kind).find("crowdfunding").name).toBe("crowdfunding-2");
  });

  test("replays its recorded scenario", async () => {
    expect(await sample.unpack().json("scenario run recording.scen.json")).toMatchObject({
      passed: 1,
      failed: 0,
    });
  });

  test("opens each key file as the same account", async () => {
    const { cwd, cutOffFolder } = sample.unpack();
    const read = (path, password) => readWallet(readFileSync(path), { chain: kind, password });
    const wallets = [
      await read(join(cutOffFolder, "wallets/owner.pem")),
      await read(join(cwd, "keys/keystore.json"), PASSWORD),
      await read(join(cwd, "keys/mnemonic.txt")),
    ];
    expect(wallets).toMatchObject(Array(3).fill({ address: cutOff.sender, verified: true }));
  });

  test("lists the payment that was cut off, and finds it again from other words", async () => {
    const { succeed, cutOffFolder } = sample.unpack();
    expect(await succeed(`tx --network ${cutOff.url} --chain ${kind}`)).toContain(cutOff.hash);

    const outbox = await Outbox.open(undefined, cutOffFolder, cutOff.sender);
    onTestFinished(outbox.close);
    const journal = new Journal(undefined, undefined, outbox, { intent: "another", words: ["another"] }, {});
    const payments = [{ token: cutOff.token, amount: BigInt(cutOff.amount) }];
    const recalled = await journal.recall({
      kind: "call",
      to: cutOff.campaign,
      endpoint: "fund",
      args: [],
      payments,
    });
    expect(recalled.hash).toBe(cutOff.hash);
  });
});

test.each(samples.filter(({ kind }) => kind === "multiversx"))(
  "set $set's signed MultiversX payment goes out with the hash that it had",
  async (sample) => {
    const [{ steps }] = unfinishedJobs(sample.unpack().cutOffFolder);
    const { chain } = await openScripted();
    await chain.broadcast(steps[0]);
    expect((await chain.status(sample.expected.cutOff.hash)).state).toBe("succeeded");
  },
);

describe.each(samples.filter(({ kind }) => kind === "klever"))(
  "set $set's Klever payment is made once by running its command again",
  (sample) => {
    test.each([
      ["as it was saved", (text) => text],
      [
        "even if this release would describe it otherwise",
        (text) => text.replace(/("intent": "|"digest": ")/g, "$1old "),
      ],
    ])("%s", async (_, alter) => {
      const { url, sender, campaign, token, amount } = sample.expected.cutOff;
      const { cwd, succeed, openSandbox, cutOffFolder, outboxFile } = sample.unpack();
      const server = await startKleverWith((await openSandbox()).snapshot(), sender);
      onTestFinished(server.stop);
      // The network has a new port, and this run has time to wait.
      writeFileSync(
        outboxFile,
        alter(readFileSync(outboxFile, "utf8")).replace(url, server.url).replace('"1s"', '"1m"'),
      );
      const folder = networkFolder(cwd, findNetwork(server.url, "klever"));
      renameSync(cutOffFolder, folder);
      const before = await server.chain.balance(campaign, token);

      await succeed(unfinishedJobs(folder)[0].words);
      expect(server.node.mined.map(({ hash }) => hash)).toEqual([sample.expected.cutOff.hash]);
      expect((await server.chain.balance(campaign, token)) - before).toBe(BigInt(amount));
      expect(unfinishedJobs(folder)).toEqual([]);
    });
  },
);

const withProjects = samples.filter(({ set }) => set > 1);

test.each(withProjects)(
  "set $set's project on $kind shows its unreported result, and pays no second time",
  async (sample) => {
    const { succeed, openSandbox } = sample.unpack("project");
    expect(await succeed(UNREPORTED_COMMAND)).toContain("It was not done again.");
    const chain = await openSandbox();
    expect(await chain.balance(chain.accounts.alice.address, chain.testToken)).toBe(999_995_000000n);
  },
);

test.each(withProjects.filter(({ kind }) => kind === "multiversx"))(
  "set $set's command still waits for its signature",
  async (sample) => {
    const outbox = await Outbox.open(
      undefined,
      sample.unpack("project").cutOffFolder,
      sample.expected.cutOff.sender,
    );
    onTestFinished(outbox.close);
    const { nonce } = JSON.parse(sample.text("project/deploy.json")).emittedTransaction;
    expect(outbox.content.jobs).toMatchObject([{ steps: [], unsigned: [{ nonce: BigInt(nonce) }] }]);
  },
);
