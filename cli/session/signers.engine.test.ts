// Accounts that cannot simply sign and pay, on the real node. Owner and alice share a shard, and bob is in another.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Account, Address as SdkAddress, UserSecretKey } from "@multiversx/sdk-core";
import { expect, test } from "vitest";
import { nameContract } from "../../interactors/chains/herotag.ts";
import { CampaignHub, formatUnits } from "../../interactors/index.ts";
import { addressToBytes } from "../../interactors/values/address.ts";
import { toUtf8 } from "../../interactors/values/bytes.ts";
import { keySigner } from "../../interactors/wallets/key-signer.ts";
import { toPem } from "../../interactors/wallets/pem.ts";
import { mxpy } from "../../tests/helpers/mxpy.ts";
import { sharedNetwork } from "../../tests/helpers/shared-network.ts";
import { networkStage, UNIT } from "../testing/stage.ts";

const network = sharedNetwork("multiversx");
const EGLD = 10n ** 18n;
let keys = 0;

async function withCampaign(token = "TEST", owner = "owner") {
  const stage = await networkStage(network());
  const { shell, as } = stage;
  const hub = await as(owner, "hub deploy");
  await as(owner, `hub create --title Boat --token ${token} --target 1000 --deadline 30d`);
  /** A new key file in shard 0. */
  async function newAccount(name, funds) {
    const seed = new Uint8Array(32).fill(++keys);
    const signer = keySigner(seed, "multiversx");
    if ((addressToBytes(signer.address).at(-1) & 3) !== 0) return await newAccount(name, funds);
    writeFileSync(join(shell.cwd, `${name}.pem`), toPem(seed, "multiversx"));
    for (const [id, amount] of Object.entries(funds))
      await shell.chain.send(shell.signer("owner"), {
        kind: "transfer",
        to: signer.address,
        payments: [{ token: id, amount }],
      });
    return signer;
  }
  const egld = (who) => shell.balance(who, "EGLD");
  const sign = (file, ...flags) =>
    mxpy(shell.cwd, ["tx", "sign", "--infile", `${file}.json`, "--outfile", `${file}.signed.json`, ...flags]);
  return { ...stage, hub, newAccount, egld, sign };
}

test("a guarded account pledges with its guardian's key, through a relayer, and through mxpy", async () => {
  const { shell, as, attempt, newAccount, egld, sign } = await withCampaign();
  const user = await newAccount("user", { EGLD, [network().testToken]: 20n * UNIT });
  const guardian = await newAccount("guardian", {});
  const callSelf = (endpoint, args) =>
    shell.chain.send(user, { kind: "call", to: user.address, endpoint, args, payments: [] });
  await callSelf("SetGuardian", [addressToBytes(guardian.address), toUtf8("test")]);
  for (let epochs = 0; epochs < 2; epochs++) await shell.succeed("node next-epoch");
  await callSelf("GuardAccount", []);

  expect(await attempt("user.pem", "hub pledge boat 5")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`its guardian ${guardian.address} must sign`),
  });
  expect((await attempt("user.pem", "hub pledge boat 5 --guardian alice")).stderr).toContain(
    "the guardian's signature is not that of",
  );
  const before = await egld(user.address);
  const { fee } = await as("user.pem", "hub pledge boat 5 --guardian guardian.pem");
  await as("user.pem", "hub pledge boat 2 --guardian guardian.pem --relayer alice");
  expect(before - (await egld(user.address))).toBe(BigInt(fee));

  await as(user.address, "hub pledge boat 1 --unsigned pledge.json");
  await sign("pledge", "--pem", "user.pem");
  expect((await shell.attempt("tx send pledge.signed.json")).stderr).toContain(
    "the signature of the guardian",
  );
  await sign("pledge", "--pem", "user.pem", "--guardian-pem", "guardian.pem");
  expect((await as("owner", "tx send pledge.signed.json")).command.pledged).toBe(String(8n * UNIT));
});

test.each(["owner", "bob"])(
  "an account with no EGLD pledges and withdraws through a relayer, on a hub of %s",
  async (owner) => {
    const { as, attempt, newAccount, egld, balanceOf } = await withCampaign("TEST", owner);
    const user = await newAccount("user", { [network().testToken]: 20n * UNIT });
    expect((await attempt("user.pem", "hub pledge boat 5")).stderr).toContain("insufficient funds");
    expect((await attempt("user.pem", "hub pledge boat 5 --relayer carol")).stderr).toContain(
      "must be in the sender's shard, 0",
    );

    const before = await egld("alice");
    const pledged = await as("user.pem", "hub pledge boat 5 --relayer alice");
    const withdrawn = await as("user.pem", "hub withdraw boat 2 --relayer alice");
    expect([await egld(user.address), await balanceOf(user.address)]).toEqual([0n, 17n * UNIT]);
    expect(before - (await egld("alice"))).toBe(BigInt(pledged.fee) + BigInt(withdrawn.fee));
  },
);

test("a pledge is signed by mxpy and sent once, however often its file is sent", async () => {
  const { shell, as, newAccount, sign } = await withCampaign();
  const user = await newAccount("user", { EGLD, [network().testToken]: 20n * UNIT });
  expect(await as(user.address, "hub pledge boat 5 --unsigned pledge.json")).toMatchObject({
    unsigned: "pledge.json",
    action: "pledge",
  });
  expect(await shell.attempt("tx send pledge.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is missing"),
  });
  await sign("pledge", "--pem", "user.pem");
  const signed = readFileSync(join(shell.cwd, "pledge.signed.json"), "utf8");
  writeFileSync(join(shell.cwd, "changed.json"), signed.replace(/"nonce": 0/, '"nonce": 1'));
  expect((await shell.attempt("tx send changed.json")).stderr).toContain("signature is not that of");

  expect(await shell.succeed("tx send pledge.signed.json")).toMatch(
    /succeeded.*Event +pledged .*Pledged 5 TEST/s,
  );
  expect(await shell.json("tx send pledge.signed.json")).toMatchObject({ state: "succeeded", command: null });
  expect((await as(user.address, "hub show boat")).pledge.amount).toBe(String(5n * UNIT));
  expect((await shell.json("tx")).items).toEqual([]);
});

test("a deployment of three steps goes on after each signature", async () => {
  const { shell, as, newAccount, sign } = await withCampaign();
  const user = await newAccount("user", { EGLD: 2n * EGLD });
  let report = await as(user.address, "hub deploy --name cold --unsigned step.json");
  const actions = [];
  while (report.unsigned) {
    actions.push(report.action);
    await sign("step", "--pem", "user.pem");
    report = (await shell.json("tx send step.signed.json")).command;
  }
  expect(actions).toEqual(["deploy", "deploy", "setView"]);
  expect(await shell.json("verify --contract cold")).toMatchObject({
    owner: user.address,
    history: "clean",
    view: report.view,
  });
});

test.each(["owner", "bob"])("an account pledges all but its fee to a hub of %s", async (owner) => {
  const { as, attempt, newAccount, egld } = await withCampaign("EGLD", owner);
  const user = await newAccount("user", { EGLD });
  const fee = BigInt((await as("user.pem", "hub pledge boat 0.99 --dry-run")).fee);
  expect((await attempt("user.pem", `hub pledge boat ${formatUnits(EGLD - fee + 1n, 18)}`)).stderr).toContain(
    "insufficient funds",
  );
  const sent = await as("user.pem", `hub pledge boat ${formatUnits(EGLD - fee, 18)}`);
  expect(await egld(user.address)).toBe(fee - BigInt(sent.fee));
});

test("sdk-core's Account signs, and its Address is an address", async () => {
  const {
    shell,
    hub: { address },
  } = await withCampaign();
  const account = new Account(new UserSecretKey(network().seeds.carol));
  const hub = await CampaignHub.at(shell.chain, SdkAddress.newFromBech32(address));
  await hub.pledge(account, "boat", 7n);
  expect((await hub.pledgeOf("boat", account.address)).amount).toBe(7n);
});

test("a herotag is looked up in the contract that mxpy names", async () => {
  const { cwd } = (await networkStage(network())).shell;
  for (const name of ["alice.elrond", "commonwheel.elrond"])
    expect((await mxpy(cwd, ["dns", "dns-address-for-name", name])).trim()).toBe(
      await nameContract(toUtf8(name)),
    );
});
