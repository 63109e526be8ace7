// Uses a gateway as other people's programs do, with sdk-core alone, and keeps every reply.

import { readFileSync } from "node:fs";
import {
  Account,
  Address,
  AddressComputer,
  ProxyNetworkProvider,
  SmartContractTransactionsOutcomeParser,
  Token,
  Transaction,
  TransactionWatcher,
  UserSecretKey,
} from "@multiversx/sdk-core";
import { expect } from "vitest";
import { TOKEN_SYSTEM } from "../../../../interactors/chains/multiversx/token-system.ts";

const CODE = readFileSync(
  new URL("../../../../artifacts/multiversx/crowdfunding.wasm", import.meta.url),
  "hex",
);
const hex = (text) => Buffer.from(text).toString("hex");
const SIGNATURE = "00".repeat(64);

/** Resolves to each raw reply by a name. It only uses `owner` and `alice`, who share a shard on the real node. */
export async function tour({ url, seeds, testToken }) {
  const provider = new ProxyNetworkProvider(url, { clientName: "test" });
  const watcher = new TransactionWatcher(provider, { pollingIntervalMilliseconds: 100 });
  const [owner, alice] = [seeds.owner, seeds.alice].map((seed) => new Account(new UserSecretKey(seed)));
  const { chainID } = await provider.getNetworkConfig();
  const replies = new Map();
  const ask = async (name, path, body) => {
    const response = await fetch(url + path, body && { method: "POST", body: JSON.stringify(body) });
    replies.set(name, { status: response.status, body: await response.json() });
    return replies.get(name).body;
  };
  const sign = async (from, receiver, data, fields = {}) => {
    const { nonce } = await provider.getAccount(from.address);
    const common = { sender: from.address, receiver, chainID, nonce, gasLimit: 30_000_000n };
    const transaction = new Transaction({ ...common, data: Buffer.from(data), ...fields });
    transaction.signature = await from.signTransaction(transaction);
    return transaction;
  };
  const send = async (name, transaction) => {
    const plain = transaction.toPlainObject();
    await ask(`${name}: cost`, "/transaction/cost", { ...plain, signature: SIGNATURE });
    await ask(`${name}: simulate`, "/transaction/simulate", plain);
    const hash = await provider.sendTransaction(transaction);
    const done = await watcher.awaitCompleted(hash);
    const { data } = await ask(name, `/transaction/${hash}?withResults=true`);
    await ask(`${name}: without results`, `/transaction/${hash}`);
    await ask(`${name}: status`, `/transaction/${hash}/status`);
    await ask(`${name}: process-status`, `/transaction/${hash}/process-status`);
    const [result] = data.transaction.smartContractResults ?? [];
    if (result && data.transaction.smartContractResults.length === 1)
      await ask(`${name}: result`, `/transaction/${result.hash}?withResults=true`);
    return done;
  };
  const parser = new SmartContractTransactionsOutcomeParser();

  const deadline = (4_000_000_000_000).toString(16).padStart(12, "0");
  const deploy = await sign(owner, Address.Zero(), `${CODE}@0500@0500@${hex(testToken)}@64@${deadline}`);
  const contract = new AddressComputer().computeContractAddress(owner.address, deploy.nonce);
  const deployed = parser.parseDeploy({ transactionOnNetwork: await send("deploy", deploy) });
  expect(deployed.contracts.map(({ address }) => address.toBech32())).toEqual([contract.toBech32()]);

  const pledge = await sign(alice, contract, `ESDTTransfer@${hex(testToken)}@28@${hex("fund")}`, {
    gasLimit: 3_000_000n,
  });
  expect((await send("pledge", pledge)).status.isSuccessful()).toBe(true);
  const read = await send(
    "call with a result",
    await sign(alice, contract, "getTarget", { gasLimit: 2_000_000n }),
  );
  expect(parser.parseExecute({ transactionOnNetwork: read }).values).toEqual([Buffer.of(100)]);
  await send("call with far too much gas", await sign(alice, contract, "getTarget"));
  const reverted = await send("revert", await sign(alice, contract, "fund", { value: 1n }));
  expect(parser.parseExecute({ transactionOnNetwork: reverted }).returnMessage).toBe("wrong token");
  await send("transfer", await sign(alice, owner.address, "", { value: 5n, gasLimit: 50_000n }));
  await send(
    "token transfer",
    await sign(alice, owner.address, `ESDTTransfer@${hex(testToken)}@01`, { gasLimit: 400_000n }),
  );

  const unaffordable = await sign(alice, owner.address, "", { value: 2n * 10n ** 24n, gasLimit: 50_000n });
  expect((await send("more than the balance", unaffordable)).status.isSuccessful()).toBe(false);

  const held = await provider.queryContract({
    contract,
    function: "getDeposit",
    arguments: [alice.address.getPublicKey()],
  });
  expect(held.returnDataParts).toEqual([Buffer.of(40)]);
  expect((await provider.getTokenOfAccount(contract, new Token({ identifier: testToken }))).amount).toBe(40n);
  expect((await provider.getDefinitionOfFungibleToken(testToken)).decimals).toBe(6);

  const next = async (fields) =>
    (await sign(alice, owner.address, "", { gasLimit: 50_000n, ...fields })).toPlainObject();
  for (const [name, body] of Object.entries({
    "a forged signature": { ...(await next()), value: "1" },
    "a used nonce": await next({ nonce: 0n }),
    "a nonce far ahead": await next({ nonce: 100_000n }),
    "another chain": await next({ chainID: "1" }),
    "too little gas": await next({ gasLimit: 49_999n }),
    "too low a gas price": await next({ gasPrice: 1n }),
  }))
    await ask(`send: ${name}`, "/transaction/send", body);
  await ask("send-multiple", "/transaction/send-multiple", [await next()]);

  const query = (funcName, scAddress = contract.toBech32(), args = []) => ({ scAddress, funcName, args });
  await ask("query", "/vm-values/query", query("getTarget"));
  await ask("query: no such function", "/vm-values/query", query("missing"));
  await ask("query: no contract", "/vm-values/query", query("missing", alice.address.toBech32()));
  await ask("query: roles", "/vm-values/query", query("getSpecialRoles", TOKEN_SYSTEM, [hex(testToken)]));
  for (const form of ["hex", "string", "int"])
    await ask(`query: ${form}`, `/vm-values/${form}`, query("getTarget"));
  const unused = new Address(Buffer.alloc(32, 4)).toBech32();
  for (const [name, address] of Object.entries({ alice: alice.address, contract, unused })) {
    for (const route of [
      "",
      "/nonce",
      "/balance",
      "/username",
      "/shard",
      "/keys",
      "/key/00",
      "/guardian-data",
      "/esdt",
      "/esdt/T",
      "/nft/T/nonce/1",
      "/esdts/roles",
    ])
      await ask(`${name}${route}`, `/address/${address}${route.replace("T", testToken)}`);
  }
  for (const path of [
    "/network/config",
    "/network/status/0",
    "/network/status/4294967295",
    "/network/esdts",
    "/block/0/by-nonce/1",
    "/address/nobody",
    `/transaction/${"ab".repeat(32)}`,
  ])
    await ask(path, path);
  await ask("events", `/events?address=${contract}&identifier=fund`);
  return replies;
}
