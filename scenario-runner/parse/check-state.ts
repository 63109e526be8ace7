import type { AccountCheck, CheckState, InstanceCheck, Listed, TokenCheck } from "../model.ts";
import type { Field } from "../source.ts";
import {
  ACCOUNT_FIELDS,
  instancesOf,
  KLEVER_INSTANCE_FIELDS,
  rejectDebuggerMock,
  TOKEN_FIELDS,
} from "./set-state.ts";
import { optional, stated, texts, type Values } from "./values.ts";

const ANY_METADATA = {
  creator: undefined,
  royalties: undefined,
  hash: undefined,
  uris: undefined,
  attributes: undefined,
};

export function parseCheckState(step: Field, values: Values): CheckState {
  step.allowOnly(["step", "id", "comment", "accounts"]);
  const entries = step.require("accounts").entries();
  const accounts = entries.filter(({ key }) => key !== "+").map((account) => parseAccount(account, values));
  return { kind: "checkState", accounts, moreAccounts: accounts.length < entries.length };
}

function parseAccount(at: Field, values: Values): AccountCheck {
  at.allowOnly([
    ...ACCOUNT_FIELDS,
    values.names.tokens,
    ...(values.chain === "klever" ? ["permissions"] : []),
  ]);
  rejectDebuggerMock(at, "permissions");
  at.get("comment")?.text();
  const [storage, tokens, owner] = [at.get("storage"), at.get(values.names.tokens), at.get("owner")];
  return {
    at,
    address: values.address(at.keyAsValue()),
    nonce: values.implied(at, "nonce", values.u64, 0n),
    balance: values.implied(at, "balance", values.number, 0n),
    username: values.implied(at, "username", values.tree, ""),
    code: values.implied(at, "code", values.tree, ""),
    codeMetadata: stated(at.get("codeMetadata"), values.tree),
    // The Go runner treats `*` here as "no owner".
    owner: owner?.isStar && !values.lenient ? { value: "", at: owner } : stated(owner, values.tree),
    asyncCallData: stated(at.get("asyncCallData"), values.tree),
    developerRewards: stated(at.get("developerRewards"), values.number),
    storage: storage && parseListed(storage, values.bytes, (entry) => stated(entry, values.tree)),
    tokens: tokens
      ? parseListed(tokens, values.token, (entry) => parseToken(entry, values))
      : { at, items: new Map(), more: false },
  };
}

function parseListed<T>(
  at: Field,
  readKey: (field: Field) => string,
  read: (field: Field) => T,
): Listed<T> | undefined {
  if (at.isStar) return undefined;
  const entries = at.entries().filter(({ key }) => key !== "+");
  const items = new Map(entries.map((entry) => [readKey(entry.keyAsValue()), read(entry)]));
  return { at, items, more: at.get("+") !== undefined };
}

function parseToken(at: Field, values: Values): TokenCheck {
  if (typeof at.json === "string") {
    const instances = new Map([[0n, { balance: stated(at, values.number), ...ANY_METADATA }]]);
    const nothing = <T>(value: T): { value: T; at: Field; implied: true } | undefined =>
      values.lenient ? undefined : { value, at, implied: true };
    return { at, instances, lastNonce: nothing(0n), roles: nothing([]), frozen: undefined };
  }
  at.allowOnly(values.chain === "klever" ? [...TOKEN_FIELDS, ...KLEVER_INSTANCE_FIELDS] : TOKEN_FIELDS);
  const anyInstances = values.lenient && at.get("instances")?.isStar;
  // Unlike other checks, roles do not accept `*`.
  at.get("roles")?.items();
  return {
    at,
    instances: anyInstances
      ? undefined
      : new Map(instancesOf(at, values).map((item) => parseInstance(item, values))),
    lastNonce: values.implied(at, "lastNonce", values.u64, 0n),
    roles: values.implied(at, "roles", texts, []),
    frozen: stated(at.get("frozen"), values.u64),
  };
}

function parseInstance(at: Field, values: Values): [bigint, InstanceCheck] {
  const check = {
    balance: values.implied(at, "balance", values.number, 0n),
    creator: stated(at.get("creator"), values.tree),
    royalties: stated(at.get("royalties"), values.royalties),
    hash: stated(at.get("hash"), values.tree),
    uris: stated(at.get("uri"), values.checks),
    attributes: stated(at.get("attributes"), values.tree),
  };
  return [optional(at.get("nonce"), values.u64) ?? 0n, check];
}
