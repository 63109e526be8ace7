import * as z from "zod";
import { addressField, hexField, wholeField } from "../../../interactors/chains/multiversx/fields.ts";
import { fromUtf8, toHex } from "../../../interactors/values/bytes.ts";
import { InputError } from "../../../interactors/values/errors.ts";
import { parseWithSchema } from "../../../interactors/values/schema.ts";
import { ESDT_SYSTEM_CONTRACT } from "../../../sandbox/builtins/multiversx/checks.ts";
import { toUnsigned } from "../../../sandbox/bytes.ts";
import type { Outcome, Sandbox } from "../../../sandbox/index.ts";
import { isSystemContract } from "../../../sandbox/system/index.ts";
import { ok, type Routes } from "../http.ts";
import { addressOf, base64, blockInfo, eventOf, keyOf } from "./json.ts";
import { returnCodeOf } from "./processing.ts";

/** The gas that a node gives a query. */
const QUERY_GAS = 1_500_000_000n;

const emptyIsAbsent = z.literal("").transform(() => undefined);
const querySchema = z.object({
  scAddress: addressField,
  funcName: z.string(),
  args: z.array(hexField).nullish(),
  caller: z.union([emptyIsAbsent, addressField]).nullish(),
  value: z.union([emptyIsAbsent, wholeField]).nullish(),
});

export function queryRoutes(sandbox: Sandbox): Routes {
  const reply = (data: unknown): ReturnType<typeof ok> =>
    ok({ data, blockInfo: blockInfo(sandbox.world.block) });
  const firstResult =
    (write: (bytes: Uint8Array) => string): Routes[string] =>
    ({ body }) => {
      const { outcome } = runQuery(sandbox, body);
      const [first] = outcome.results;
      if (!first) throw new InputError(`executeQuery: ${outcome.message || "no return data"}`);
      return reply(write(first));
    };
  return {
    "POST /vm-values/query": ({ body }) => reply(outputOf(runQuery(sandbox, body))),
    "POST /vm-values/hex": firstResult(toHex),
    "POST /vm-values/string": firstResult(fromUtf8),
    "POST /vm-values/int": firstResult((bytes) => String(toUnsigned(bytes))),
  };
}

function runQuery(sandbox: Sandbox, body: object): { to: string; outcome: Outcome } {
  const { world } = sandbox;
  const {
    scAddress,
    funcName: func,
    args,
    caller,
    value,
  } = parseWithSchema(querySchema, body, "the request is not a query");
  const to = keyOf(scAddress);
  if (!world.account(to)?.code && !isSystemContract(world, to))
    throw new InputError("executeQuery: element does not exist in container");
  const call = { from: caller ? keyOf(caller) : to, to, func, args: args ?? [], gasLimit: QUERY_GAS };
  if (!value) return { to, outcome: sandbox.query(call) };
  const payments = [{ token: "EGLD", nonce: 0n, amount: value }];
  return { to, outcome: sandbox.simulate({ kind: "call", ...call, payments }) };
}

/** Of the accounts that a query would change, only the contract itself is listed, and without its changes. */
function outputOf({ to, outcome }: ReturnType<typeof runQuery>): object {
  const succeeded = outcome.status === 0;
  const accounts = succeeded && to !== ESDT_SYSTEM_CONTRACT ? [] : null;
  const unchanged = {
    nonce: 0,
    balance: null,
    balanceDelta: 0,
    storageUpdates: {},
    code: null,
    codeMetaData: null,
  };
  return {
    returnData: succeeded ? outcome.results.map(base64) : null,
    returnCode: returnCodeOf(outcome),
    returnMessage: outcome.message,
    gasRemaining: QUERY_GAS - (outcome.gasUsed ?? 0n),
    gasRefund: 0,
    outputAccounts: succeeded
      ? { [to]: { address: addressOf(to), ...unchanged, outputTransfers: [], callType: 0 } }
      : {},
    deletedAccounts: accounts,
    touchedAccounts: accounts,
    logs: outcome.logs.map((log) => ({ ...eventOf(log), identifier: base64(log.identifier) })),
  };
}
