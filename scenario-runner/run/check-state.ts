import { encodeFlags } from "../../sandbox/code-flags.ts";
import type { Account } from "../../sandbox/index.ts";
import type { AccountCheck, CheckState, InstanceCheck, Listed, TokenCheck } from "../model.ts";
import { showBytes, showWritten } from "../notation.ts";
import { type Field, ScenarioStop } from "../source.ts";
import { hexOf, hexOfText } from "../value.ts";
import { asyncCallData } from "./async-call-data.ts";
import { Comparer } from "./compare.ts";
import {
  missingAccount,
  OMITTED,
  showSet,
  showToken,
  unlistedAccount,
  unlistedKey,
  wrongRoles,
} from "./mismatch-messages.ts";
import { REWARD_KEY, type Replay } from "./replay.ts";

const SYSTEM_ACCOUNT = "ff".repeat(32);
const PROTECTED_KEY = hexOfText("ELROND");

export function checkState(replay: Replay, step: CheckState, at: Field): void {
  const { world, chain } = replay;
  if (!step.moreAccounts) {
    const listed = new Set(step.accounts.map(({ address }) => address)).add(SYSTEM_ACCOUNT);
    const other = world.accounts().find(({ address }) => !listed.has(address));
    if (other) throw unlistedAccount(at, showBytes(other.address, chain));
  }
  for (const check of step.accounts) {
    const account = world.account(check.address);
    if (!account) throw missingAccount(check.at, String(check.at.key));
    checkAccount(replay, check, account);
  }
}

function checkAccount(replay: Replay, check: AccountCheck, account: Account): void {
  const { world, chain } = replay;
  const { address } = account;
  const name = String(check.at.key);
  const compare = new Comparer(chain);
  compare.number(`nonce of ${name}`, check.nonce, account.nonce);
  compare.number(`balance of ${name}`, check.balance, world.balance(address, world.nativeToken));
  compare.bytes(`username of ${name}`, check.username, account.username, "str:");
  if (check.code && check.code.value !== (account.code ? hexOf(account.code) : "")) {
    const found = account.code
      ? `${account.code.length} bytes with the hash 0x${account.codeHash}`
      : "no code";
    compare.fail(`code of ${name}`, check.code, "no code", found);
  }
  const written = replay.writtenMetadata.get(address);
  const ofFlags = account.code ? hexOf(encodeFlags(account.flags)) : "";
  const metadata = written?.flags === account.flags ? written.codeMetadata : ofFlags;
  compare.bytes(`code metadata of ${name}`, check.codeMetadata, metadata, "0x");
  const starNote = 'to the Go runner "*" means no owner here: to accept any, leave "owner" out';
  new Comparer(chain, check.owner?.at.isStar ? [starNote] : []).bytes(
    `owner of ${name}`,
    check.owner,
    account.owner ?? "",
  );
  compare.number(`developer rewards of ${name}`, check.developerRewards, account.developerRewards);
  if (check.asyncCallData)
    compare.bytes(
      `asyncCallData of ${name}`,
      check.asyncCallData,
      hexOfText(asyncCallData(replay, address)),
      "str:",
    );
  if (check.storage) checkStorage(replay, check.storage, account, name);
  if (check.tokens) checkTokens(replay, check.tokens, account, name);
}

function checkStorage(
  replay: Replay,
  check: NonNullable<AccountCheck["storage"]>,
  account: Account,
  name: string,
): void {
  const { chain } = replay;
  const isProtected = (key: string): boolean => chain === "multiversx" && key.startsWith(PROTECTED_KEY);
  for (const [key, expected] of check.items) {
    const found = account.storage.get(key) ?? "";
    if (!expected || expected.value === found) continue;
    if (isProtected(key) && key !== REWARD_KEY) {
      replay.cannotCheck(
        expected.at,
        `the sandbox does not keep the protocol's storage key ${expected.at.key}`,
      );
    } else new Comparer(chain).bytes(`storage of ${name} at ${expected.at.key}`, expected, found);
  }
  if (check.more) return;
  for (const [key, value] of account.storage) {
    if (check.items.has(key) || isProtected(key)) continue;
    throw unlistedKey(check.at, name, key, value, chain);
  }
}

function checkTokens(replay: Replay, check: Listed<TokenCheck>, account: Account, name: string): void {
  const { world, chain } = replay;
  const held = world.holdings(account.address).filter(({ token }) => !world.isNative(token));
  for (const [token, expected] of check.items) checkToken(replay, expected, account.address, token, name);
  const unlisted = (token: string): boolean => !check.items.has(token) && !(check.more && chain === "klever");
  const notes = check.more
    ? ['the Go runner gives "+" no meaning among tokens: list them all, or write "*"']
    : [];
  for (const { token, nonce, amount } of held) {
    const expected = check.items.get(token);
    if (!unlisted(token) && (expected?.instances?.has(nonce) ?? true)) continue;
    const finding = { expected: `0${OMITTED}`, found: String(amount), notes };
    throw new ScenarioStop(
      "failed",
      expected?.at ?? check.at,
      `balance of ${name} in ${showToken(token, nonce)}`,
      finding,
    );
  }
  if (chain === "klever") return;
  for (const token of [...account.tokenPermissions.keys()].filter(unlisted)) {
    const implied = { at: check.at, implied: true };
    const nothing = { lastNonce: { ...implied, value: 0n }, roles: { ...implied, value: [] } };
    checkToken(
      replay,
      { at: check.at, instances: undefined, frozen: undefined, ...nothing },
      account.address,
      token,
      name,
    );
  }
}

function checkToken(replay: Replay, check: TokenCheck, address: string, token: string, name: string): void {
  const compare = new Comparer(replay.chain);
  for (const [nonce, instance] of check.instances ?? []) {
    checkInstance(replay, instance, { address, token, nonce }, name);
  }
  const { lastNonce, roles, frozen } = replay.world.permissions(address, token);
  compare.number(`last nonce of ${name} in ${token}`, check.lastNonce, lastNonce);
  if (check.roles && showSet(check.roles.value) !== showSet(roles))
    throw wrongRoles(check.roles, name, token, roles);
  if (check.frozen && check.frozen.value > 0n !== frozen) {
    const finding = { expected: showWritten(check.frozen.at.json), found: String(frozen) };
    throw new ScenarioStop("failed", check.frozen.at, `whether ${name} is frozen in ${token}`, finding);
  }
}

function checkInstance(
  replay: Replay,
  check: InstanceCheck,
  { address, token, nonce }: { address: string; token: string; nonce: bigint },
  name: string,
): void {
  const { world, chain } = replay;
  const compare = new Comparer(chain);
  const balance = chain === "multiversx" && world.isNative(token) ? 0n : world.balance(address, token, nonce);
  compare.number(`balance of ${name} in ${showToken(token, nonce)}`, check.balance, balance);
  const stated = check.creator ?? check.royalties ?? check.hash ?? check.uris ?? check.attributes;
  if (!stated) return;
  if (replay.conflictingMetadata.has(`${token}/${nonce}`)) {
    replay.cannotCheck(
      stated.at,
      `holders of ${showToken(token, nonce)} have different metadata, and the sandbox keeps one`,
    );
    return;
  }
  const instance = balance > 0n ? world.instance(token, nonce) : undefined;
  const of = `of ${showToken(token, nonce)} held by ${name}`;
  compare.bytes(`creator ${of}`, check.creator, instance?.creator ?? "");
  compare.number(`royalties ${of}`, check.royalties, BigInt(instance?.royalties ?? 0));
  compare.bytes(`hash ${of}`, check.hash, instance?.hash ?? "");
  compare.list(`URIs ${of}`, check.uris, instance?.uris ?? []);
  compare.bytes(`attributes ${of}`, check.attributes, instance?.attributes ?? "");
}
