// The scenario format that Klever's Rust debugger (klever-sc-scenario 0.45.1) supports. Its parser silently drops
// unknown fields, and it never compares some known ones, so a file may contain only the fields listed here.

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

/** Lists the parts of a translated scenario that the debugger would ignore or could not parse. */
export function unsupportedFields(document: unknown): string[] {
  return (scenario.safeParse(document).error?.issues ?? []).flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => `${[...issue.path, key].join(".")}: the debugger would drop this field`)
      : [`${issue.path.join(".")}: ${issue.message}`],
  );
}

/**
 * Removes the `+` from the accounts of each `checkState`. The debugger takes it to mean that listed accounts may
 * be missing, so a misspelt address would skip all of its checks. Unlisted accounts are allowed even without it.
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
