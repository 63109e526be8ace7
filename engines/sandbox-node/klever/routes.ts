// The node's HTTP API, and the few routes of the indexer that the client uses.

import { fromKey, toKey } from "../../../interactors/chains/sandbox/convert.ts";
import { type Address, parseAddress } from "../../../interactors/values/address.ts";
import { fromHex, toHex } from "../../../interactors/values/bytes.ts";
import { messageOf } from "../../../interactors/values/errors.ts";
import type { Log, Sandbox } from "../../../sandbox/index.ts";
import { type Envelope, failure, ok, type Routes } from "../http.ts";
import { codeName, stepsOf } from "./execution.ts";
import { fromBase64, hashOf, omitEmpty, toBase64 } from "./messages.ts";
import { type BuildRequest, KleverNode, type Mined, type Signed } from "./node.ts";

const FAUCET_AMOUNT = 1000_000000n;

/** A node and its indexer, on which every transaction runs as soon as its nonce is next. */
export function kleverRoutes(sandbox: Sandbox): Routes {
  const node = new KleverNode(sandbox);
  return { ...nodeRoutes(node, () => node.mine()), ...indexerRoutes(node) };
}

/** `afterBroadcast` decides when the new transactions run. */
export function nodeRoutes(node: KleverNode, afterBroadcast: () => void): Routes {
  const { world } = node.sandbox;
  return {
    "GET /node/overview": () =>
      ok({ overview: { chainID: node.chainId, baseTxSize: 250, nonce: node.mined.length + 1 } }),
    "GET /block/by-nonce/*": ({ part }) =>
      attempt(500, "getting block failed", () => {
        if (Number(part) > node.mined.length + 1) throw new Error("key not found");
        const Timestamp = node.mined[Number(part) - 1]?.seconds ?? node.seconds;
        return { block: { Header: omitEmpty({ Nonce: BigInt(part), Timestamp }), status: "on-chain" } };
      }),
    "GET /address/*": ({ part }) =>
      attempt(500, "could not get requested account", () => ({ account: accountOf(node, keyOf(part)) })),
    "GET /address/*/nonce": ({ part }) =>
      attempt(500, "could not get requested account", () => {
        const pending = node.pendingNonces(keyOf(part));
        const nonce = world.account(keyOf(part))?.nonce ?? 0n;
        return { nonce, firstPendingNonce: pending[0] ?? 0n, txPending: pending.length };
      }),
    "GET /address/*/balance": ({ part, query }) =>
      attempt(500, "get balance error", () => {
        if (!world.account(keyOf(part))) throw new Error("account was not found");
        const [token = "", nonce = "0"] = (query.get("asset") || "KLV").split("/");
        return { balance: world.balance(keyOf(part), token, BigInt(nonce)) };
      }),
    "GET /asset/*": ({ part }) =>
      attempt(500, "could not get requested asset", () => ({ asset: assetOf(node, part) })),
    "POST /vm/query": ({ body }) =>
      query(node, body as { scAddress: string; funcName: string; args?: string[]; caller?: string }),
    "POST /transaction/send": ({ body }) =>
      attempt(400, "validation error", () => {
        const RawData = node.build(body as unknown as BuildRequest);
        return { result: { RawData }, txHash: hashOf(RawData) };
      }),
    "POST /transaction/estimate-fee": ({ body }) =>
      attempt(400, "validation error", () => ({
        ...node.estimate((body as unknown as Signed).RawData),
        returnMessage: "",
      })),
    "POST /transaction/broadcast": ({ body }) =>
      attempt(400, "validation error", () => {
        const { tx, txs = [] } = body as { tx?: Signed; txs?: Signed[] };
        const txsHashes = (tx ? [tx] : txs).map((signed) => node.accept(signed));
        afterBroadcast();
        return { ...(tx && { txHash: txsHashes[0] }), txCount: txsHashes.length, txsHashes };
      }),
    "GET /transaction/*": ({ part, query }) =>
      attempt(500, "getting transaction failed", () => ({
        transaction: transactionOf(node, part, query.get("withResults") === "true"),
      })),
  };
}

export function indexerRoutes(node: KleverNode): Routes {
  const { world } = node.sandbox;
  const served = new Set<string>();
  const summary = ({ hash, block, seconds, code }: Mined): object => ({
    hash,
    blockNum: block,
    timestamp: seconds,
    status: code === 0 ? "success" : "fail",
    resultCode: codeName(code),
  });
  return {
    "GET /v1.0/assets/list": ({ query }) => {
      const found = world.tokens().filter(({ id }) => id.includes(query.get("asset") ?? ""));
      return page(
        "assets",
        found.map(({ id, name }) => ({ assetId: id, name })),
        query,
      );
    },
    "GET /v1.0/address/*": ({ part }) =>
      attempt(404, "cannot find account in database", () => {
        if (!world.account(keyOf(part))) throw new Error(part);
        const assets = world.holdings(keyOf(part)).map(({ token, nonce, amount }) => {
          const assetId = nonce ? `${token}/${nonce}` : token;
          return [assetId, { assetId, balance: amount }];
        });
        return { account: { address: part, assets: Object.fromEntries(assets) } };
      }),
    "GET /v1.0/sc/invokes/*": ({ part, query }) => {
      const calls = node.mined.filter(({ RawData }) =>
        stepsOf(RawData).some(
          ({ transaction }) => transaction.kind === "call" && transaction.to === keyOf(part),
        ),
      );
      return page("invokes", calls.reverse().map(summary), query);
    },
    "GET /v1.0/sc/*": ({ part }) =>
      attempt(404, "cannot find smart contract", () => {
        const deploys = ({ identifier, address }: Log): boolean =>
          identifier === "SCDeploy" && address === keyOf(part);
        const mined = node.mined.find(({ events }) => events.some(deploys));
        if (!mined) throw new Error(part);
        return { sc: { contractAddress: part, deployTxHash: mined.hash } };
      }),
    "GET /v1.0/transaction/*": ({ part, query }) =>
      attempt(404, "cannot find transaction", () => {
        const mined = node.mined.find(({ hash }) => hash === part);
        if (!mined) throw new Error(part);
        return {
          transaction: { ...summary(mined), ...(query.get("withResults") === "true" && logsOf(mined)) },
        };
      }),
    "POST /v1.0/transaction/send-user-funds/*": ({ part }) =>
      attempt(400, "transaction generation failed", () => {
        if (served.has(part)) throw new Error("this address was funded in the last 24 hours");
        world.setBalance(keyOf(part), "KLV", 0n, world.balance(keyOf(part), "KLV") + FAUCET_AMOUNT);
        served.add(part);
        // This faucet pays without a transaction, so there is no hash.
        return { status: "success" };
      }),
  };
}

function attempt(status: number, scope: string, answer: () => unknown): Envelope {
  try {
    return ok(answer());
  } catch (error) {
    return failure(status, `${scope}: ${messageOf(error)}`);
  }
}

function page(name: string, all: readonly unknown[], query: URLSearchParams): Envelope {
  const [self, perPage] = [Number(query.get("page") ?? 1), Number(query.get("limit") ?? 10)];
  const { status, body } = ok({ [name]: all.slice((self - 1) * perPage, self * perPage) });
  const pagination = { self, perPage, totalPages: Math.ceil(all.length / perPage), totalRecords: all.length };
  return { status, body: { ...body, pagination } };
}

function keyOf(address: string): string {
  return toKey(parseAddress(address, "klever"), "klever");
}

function addressOf(key: string): Address {
  return fromKey(key, "klever");
}

function accountOf({ sandbox: { world } }: KleverNode, key: string): object {
  const { nonce, owner, codeHash, flags } = world.account(key) ?? {};
  const bytes = (hex?: string): string => toBase64(fromHex(hex ?? ""));
  const metadata = `0${(flags?.upgradeable ? 1 : 0) + (flags?.readable ? 4 : 0)}0${(flags?.payable ? 2 : 0) + (flags?.payableByContracts ? 4 : 0)}`;
  return omitEmpty({
    Address: bytes(key),
    Balance: world.balance(key, "KLV"),
    Nonce: nonce,
    OwnerAddress: bytes(owner),
    CodeHash: bytes(codeHash),
    CodeMetadata: codeHash && bytes(metadata),
  });
}

function assetOf(node: KleverNode, id: string): object {
  const token = node.sandbox.world.token(id);
  if (!token) throw new Error("asset was not found");
  const { fixed, tiers = [] } = node.royalties.get(id) ?? {};
  return omitEmpty({
    AssetType: ["fungible", "nonFungible", "semiFungible"].indexOf(token.kind),
    ID: toBase64(id),
    Name: toBase64(token.name),
    Ticker: toBase64(id.replace(/-.*/, "")),
    OwnerAddress: toBase64(fromHex(token.issuer)),
    Precision: token.decimals,
    Royalties: {
      TransferPercentage: tiers.map(({ amount, percentage }) => ({ Amount: amount, Percentage: percentage })),
      TransferFixed: fixed,
    },
    Properties: {
      CanFreeze: token.canFreeze,
      CanWipe: token.canWipe,
      CanPause: token.canPause,
      LimitTransfer: token.properties?.includes("limitTransfer"),
    },
    Attributes: { IsPaused: token.paused },
  });
}

function query(
  { sandbox }: KleverNode,
  asked: { scAddress: string; funcName: string; args?: string[]; caller?: string },
): Envelope {
  let error = "";
  const { status, body } = attempt(400, "executeQuery", () => {
    const to = keyOf(asked.scAddress);
    if (!sandbox.world.account(to)?.code) throw new Error("element does not exist in container");
    const outcome = sandbox.query({
      to,
      from: asked.caller && keyOf(asked.caller),
      func: asked.funcName,
      args: (asked.args ?? []).map(fromHex),
    });
    const [returnCode, returnMessage] = [codeName(outcome.status), outcome.message];
    if (outcome.status !== 0) error = `${returnCode}:${returnMessage}`;
    return { data: { returnData: error ? null : outcome.results.map(toBase64), returnCode, returnMessage } };
  });
  return { status, body: { ...body, error: body.error || error } };
}

function transactionOf(node: KleverNode, hash: string, withResults: boolean): object {
  const mined = node.mined.find((candidate) => candidate.hash === hash);
  const signed = node.pool.get(hash) ?? mined;
  if (!signed) throw new Error("transaction not found");
  const { RawData, Signature = [] } = signed;
  return {
    ...omitEmpty({
      RawData,
      Signature,
      Result: mined?.code ? 1 : 0,
      ResultCode: mined?.code,
      Receipts: mined?.created && [{ Data: [toBase64(Uint8Array.of(1, 0)), toBase64(mined.created)] }],
      Block: mined?.block,
    }),
    status: mined ? "onChain" : "pending",
    hash,
    signature: Signature.map((signature) => fromBase64(signature).toString("hex")),
    ...(withResults && mined && logsOf(mined)),
  };
}

function logsOf({ RawData, events }: Mined): object {
  const transaction = stepsOf(RawData)[0]?.transaction;
  if (!transaction || events.length === 0) return {};
  const inHex = ({ address, identifier, topics, data }: Log): object => ({
    address: addressOf(address),
    identifier,
    topics: topics.map(toHex),
    data: data.map(toHex),
  });
  const address = addressOf(transaction.kind === "deploy" ? transaction.from : transaction.to);
  return { logs: { address, contractId: 0, events: events.map(inHex) } };
}
