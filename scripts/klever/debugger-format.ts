// What Klever's Rust debugger (klever-sc-scenario 0.45.1) makes of a scenario. Its parser drops any field
// that it does not know, and it never compares some that it does, so a file may hold only what is listed here.

import * as z from "zod";
import { isRecord } from "../../interactors/values/json.ts";

const read = z.unknown().optional();
const uncompared = z.literal("*", { error: "the debugger never compares this" }).optional();

function only(names: readonly string[], nested: z.ZodRawShape = {}): z.ZodObject {
  return z.strictObject({ ...Object.fromEntries(names.map((name) => [name, read])), ...nested });
}

/** Applies `schema` unless the node is text, such as a wildcard or a token's bare balance. */
function unlessText(schema: z.ZodType): z.ZodType {
  return z.preprocess((node) => (typeof node === "string" ? undefined : node), schema.optional()).optional();
}

const listOf = (item: z.ZodType): z.ZodType => unlessText(z.array(unlessText(item)));
const mapOf = (item: z.ZodType): z.ZodType => unlessText(z.record(z.string(), unlessText(item)));

const INSTANCE = ["nonce", "balance", "creator", "royalties", "hash", "uri", "attributes"];
// Roles are not compared either, but MultiversX's runner makes a scenario list them. The sandbox compares them.
const TOKEN = ["lastNonce", "roles", "frozen"];
const ACCOUNT = ["comment", "nonce", "balance", "username", "storage", "code", "codeMetadata"];
const TX_STEP = ["step", "id", "txId", "comment", "displayLogs"];
const SENT = ["from", "value", "klvValue", "gasLimit", "gasPrice"];

const kdaValue = listOf(only(["tokenIdentifier", "nonce", "value"]));
const block = only([
  "blockTimestamp",
  "blockNonce",
  "blockRound",
  "blockEpoch",
  "blockRandomSeed",
]).optional();
const expect = only(["out", "status", "message"], {
  logs: listOf(only(["address", "endpoint", "topics", "data"])),
  gas: uncompared,
  refund: uncompared,
}).optional();

function step(kind: string, names: readonly string[], nested: z.ZodRawShape = {}): z.ZodObject {
  return only(names, { ...nested, step: z.literal(kind) });
}

const steps = z.discriminatedUnion("step", [
  step("externalSteps", ["comment", "path"]),
  step("dumpState", ["comment"]),
  step("setState", ["id", "comment", "newTokenIdentifiers"], {
    accounts: mapOf(
      only([...ACCOUNT, "owner", "permissions"], {
        kda: mapOf(
          only([...TOKEN, "tokenIdentifier"], { instances: listOf(only([...INSTANCE, "canBurn"])) }),
        ),
      }),
    ),
    newAddresses: listOf(only(["creatorAddress", "creatorNonce", "newAddress"])),
    previousBlockInfo: block,
    currentBlockInfo: block,
  }),
  step("checkState", ["id", "comment"], {
    accounts: mapOf(
      only(ACCOUNT, { owner: uncompared, kda: mapOf(only(TOKEN, { instances: listOf(only(INSTANCE)) })) }),
    ),
  }),
  // The debugger drops a deploy's `codeMetadata`, but it also enforces no flag.
  step("scDeploy", TX_STEP, { tx: only([...SENT, "contractCode", "codeMetadata", "arguments"]), expect }),
  step("scCall", TX_STEP, { tx: only([...SENT, "to", "function", "arguments"], { kdaValue }), expect }),
  step("scQuery", TX_STEP, { tx: only(["to", "function", "arguments"]), expect }),
  step("transfer", TX_STEP, { tx: only([...SENT, "to"], { kdaValue }) }),
]);

const scenario = only(["name", "comment", "checkGas", "gasSchedule"], { steps: z.array(steps) });

/** Each part of a scenario in Klever's dialect that the debugger would pass over or could not read. */
export function debuggerBlindSpots(document: unknown): string[] {
  return (scenario.safeParse(document).error?.issues ?? []).flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => `${[...issue.path, key].join(".")}: the debugger would drop this field`)
      : [`${issue.path.join(".")}: ${issue.message}`],
  );
}

/**
 * To the debugger a `+` among checked accounts means that those listed may be missing, which would excuse
 * a misspelt one from all its checks. It allows unlisted accounts in any case, so the `+` can go.
 */
export function requireListedAccounts(document: unknown): unknown {
  if (!isRecord(document) || !Array.isArray(document.steps)) return document;
  const tightened = document.steps.map((each: unknown) => {
    if (!isRecord(each) || each.step !== "checkState" || !isRecord(each.accounts)) return each;
    const { "+": _, ...accounts } = each.accounts;
    return { ...each, accounts };
  });
  return { ...document, steps: tightened };
}
