import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { toPem } from "../../../interactors/wallets/pem.ts";
import { ROOT } from "../../../scripts/support/paths.ts";
import { mxpy } from "../../../tests/helpers/mxpy.ts";
import { temporaryFolder } from "../../../tests/helpers/temporary.ts";
import { startLocalNode } from "../../local-node.ts";
import { startSandboxNode } from "../index.ts";
import { tour } from "./testing/tour.ts";

async function started(starting) {
  const node = await starting;
  onTestFinished(() => node.stop());
  return node;
}

/** The real node adds these only once the metachain has caught up. */
const DEPENDS_ON_TIMING = /notarized|hyperblock/i;
/** The keys of these are hashes, addresses or tokens. */
const MAPS = ["smartContractResults", "scResults", "receipts", "outputAccounts", "esdts"];
/** These are compared by value. */
const NAMES =
  /^(status|code|type|identifier|operation|function|returnCode|failReason|processingType.*|miniblockType)$/;

/** Every field's path and type. The order of results is left out, since the real node sorts them by hash. */
function shapeOf(value, path = "", name = "") {
  if (name === "pairs") return [`${path}: storage`];
  if (value === null || typeof value !== "object") {
    const byValue = NAMES.test(name) && !path.includes("account");
    return [`${path}: ${byValue || value === null ? value : typeof value}`];
  }
  const isList = Array.isArray(value) || MAPS.includes(name);
  const fields = Object.entries(value).flatMap(([key, field]) =>
    DEPENDS_ON_TIMING.test(key)
      ? []
      : isList
        ? shapeOf(field, `${path}[]`)
        : shapeOf(field, `${path}.${key}`, key),
  );
  return [...new Set([`${path}: ${Array.isArray(value) ? "list" : "object"}`, ...fields])].sort();
}

test("sdk-core deploys, pays, waits and queries, and gets replies shaped like the real node's", async () => {
  const real = await tour(await started(startLocalNode({ environment: process.env })));
  const ours = await tour(await started(startSandboxNode("multiversx")));
  for (const [name, reply] of ours) {
    expect.soft(shapeOf(reply), name).toEqual(shapeOf(real.get(name)));
    if (name.startsWith("send: ")) expect.soft(reply.body.error, name).toBe(real.get(name).body.error);
  }
});

test("mxpy deploys, pays, waits and queries", async () => {
  const { url, seeds, accounts, testToken } = await started(startSandboxNode("multiversx"));
  const folder = temporaryFolder();
  for (const name of ["owner", "alice"])
    writeFileSync(join(folder, `${name}.pem`), toPem(seeds[name], "multiversx"));
  const run = async (...args) =>
    JSON.parse(await mxpy(folder, ["--log-level", "error", "contract", ...args, "--proxy", url]));
  const sending = ["--send", "--wait-result"];

  const { contractAddress, transactionOnNetwork } = await run(
    "deploy",
    ...["--bytecode", join(ROOT, "artifacts/multiversx/crowdfunding.wasm"), "--pem", "owner.pem"],
    ...["--arguments", `str:${testToken}`, "100", "4000000000000", "--gas-limit", "30000000", ...sending],
  );
  expect(transactionOnNetwork.status).toBe("success");
  // With no gas limit, mxpy asks the gateway for the cost.
  await run(
    "call",
    contractAddress,
    "--function",
    "fund",
    "--pem",
    "alice.pem",
    "--token-transfers",
    testToken,
    "40",
    ...sending,
  );
  const deposit = await run(
    "query",
    contractAddress,
    "--function",
    "getDeposit",
    "--arguments",
    `addr:${accounts.alice.address}`,
  );
  expect(deposit).toEqual(["28"]);
});
