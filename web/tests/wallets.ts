// Test wallets. Each speaks a real wallet's interface inside the page, and leaves the answer to the test.

import { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { TransactionComputer } from "@multiversx/sdk-core/out/core/transactionComputer.js";
import { ed25519 } from "@noble/curves/ed25519.js";
import { parse } from "lossless-json";
import type { Page } from "playwright-core";
import { hashOf } from "../../engines/sandbox-node/klever/messages.ts";
import { fromHex, toHex } from "../../interactors/values/bytes.ts";
import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { keySigner } from "../../interactors/wallets/key-signer.ts";

/** The content script of MultiversX's extension, which answers its provider's window messages. */
export const MULTIVERSX_EXTENSION = `
  window.multiversxWallet = { extensionId: "test" };
  addEventListener("message", async ({ data: { target, type, data } }) => {
    if (target !== "erdw-inpage") return;
    const reply = (data) => postMessage({ target: "erdw-contentScript", type: type + "Response", data }, origin);
    const declined = { name: "CanceledError" };
    if (type === "connect") reply(await holder("connect").then((address) => ({ address }), () => declined));
    else if (type === "signTransactions")
      reply(await holder("sign", data.transactions[0]).then((signed) => [signed], () => declined));
    else reply(await holder(type));
  });`;

/** The page of MultiversX's web wallet, which answers the window that opened it. */
export const WEB_WALLET = `<!doctype html><title>Wallet</title><script>
  addEventListener("message", async ({ origin, data: { type, payload } }) => {
    const reply = (type, data) => opener.postMessage({ type, payload: { data } }, origin);
    try {
      if (type === "LOGIN_REQUEST") reply("LOGIN_RESPONSE", { address: await holder("connect") });
      if (type === "SIGN_TRANSACTIONS_REQUEST") reply("SIGN_TRANSACTIONS_RESPONSE", [await holder("sign", payload[0])]);
      if (type === "LOGOUT_REQUEST") reply("DISCONNECT_RESPONSE", await holder("logout"));
    } catch {
      reply("CANCEL_RESPONSE", { address: "" });
    }
  });
  opener.postMessage({ type: "HANDSHAKE_RESPONSE", payload: "session" }, "*");
</script>`;

/** xPortal's own browser, which answers through React Native's bridge. */
export const XPORTAL_BROWSER = `window.ReactNativeWebView = {
  async postMessage(text) {
    const { type, payload } = JSON.parse(text);
    const reply = (type, data) => postMessage(JSON.stringify({ type, payload: { data } }), "*");
    if (type === "FINALIZE_HANDSHAKE_REQUEST") reply("FINALIZE_HANDSHAKE_RESPONSE", true);
    if (type === "LOGIN_REQUEST") reply("LOGIN_RESPONSE", { address: await holder("connect") });
    if (type === "SIGN_TRANSACTIONS_REQUEST") reply("SIGN_TRANSACTIONS_RESPONSE", [await holder("sign", payload[0])]);
  },
};`;

/** `kleverTest` stands for what a holder changes in the extension itself. */
export const KLEVER_EXTENSION = `{
  const listeners = [];
  window.kleverTest = {
    choose(chain, address) {
      kleverWeb.address = address;
      for (const listener of listeners) listener({ chain, address });
    },
  };
  window.kleverWeb = {
    address: "",
    provider: {},
    getWalletAddress: () => kleverWeb.address,
    getProvider: () => kleverTest.servers ?? kleverWeb.provider,
    signTransaction: (transaction) => holder("sign", transaction),
  };
  window.kleverHub = {
    initialize: async () => void (kleverWeb.address = await holder("connect")),
    onAccountChanged: (listener) => void listeners.push(listener),
    disconnect: () => holder("logout"),
  };
}`;

/** The person behind a test wallet, and their key, which never enters the page. */
export async function walletHolder(page: Page, kind: ChainKind, seed: Uint8Array) {
  const holder = {
    seed,
    /** The key of the service that co-signs for a guarded account. */
    guardianSeed: undefined as Uint8Array | undefined,
    /** Every request that reached the wallet. */
    asked: [] as string[],
    /** Runs before each answer. It may throw to decline, wait, or change the transaction. */
    consider: (_transaction): unknown => undefined,
    signatures: () => holder.asked.filter((request) => request === "sign").length,
  };
  await page.context().exposeFunction("holder", async (request: string, transaction) => {
    holder.asked.push(request);
    if (request !== "connect" && request !== "sign") return true;
    await holder.consider(transaction);
    if (request === "connect") return keySigner(holder.seed, kind).address;
    return (kind === "klever" ? signKlever : signMultiversX)(transaction, holder.seed, holder.guardianSeed);
  });
  return holder;
}

export function decline() {
  throw new Error("User rejected");
}

export function neverAnswer() {
  return new Promise(() => {});
}

function signMultiversX(transaction, seed: Uint8Array, guardianSeed?: Uint8Array) {
  const bytes = new TransactionComputer().computeBytesForSigning(Transaction.newFromPlainObject(transaction));
  return {
    ...transaction,
    signature: toHex(ed25519.sign(bytes, seed)),
    guardianSignature: guardianSeed && toHex(ed25519.sign(bytes, guardianSeed)),
  };
}

function signKlever(transaction, seed: Uint8Array) {
  const hash = hashOf(parse(JSON.stringify(transaction.RawData), null, BigInt));
  return { ...transaction, Signature: [Buffer.from(ed25519.sign(fromHex(hash), seed)).toString("base64")] };
}
