import { isDeepStrictEqual } from "node:util";
import { UnsupportedError } from "../../sandbox/errors.ts";
import type { World } from "../../sandbox/index.ts";
import { plainToken } from "../../sandbox/world/properties.ts";
import type { AccountState, InstanceState, SetState, TokenState } from "../model.ts";
import { ScenarioStop } from "../source.ts";
import { bytesOf } from "../value.ts";
import { DEFAULT_CODE_METADATA, flagsOf, type Replay } from "./replay.ts";

export function setState(replay: Replay, step: SetState): void {
  const { world } = replay;
  for (const account of step.accounts) setAccount(replay, account);
  world.setBlock(step.block);
  world.setPreviousBlock(step.previousBlock);
  world.blockHashes = step.blockHashes;
  for (const planned of step.newAddresses) {
    // If two `newAddresses` entries match the same deploy, the first one wins.
    if (!world.plannedAddress(planned.creator, planned.nonce)) world.planAddress(planned);
  }
}

function setAccount(replay: Replay, account: AccountState): void {
  const { world } = replay;
  const { at, address, update, code, codeMetadata } = account;
  const existing = world.account(address);
  if (update && !existing)
    throw new ScenarioStop("failed", at, `${at.key} cannot be updated: it does not exist`);
  if (existing && !update) {
    replay.writtenMetadata.delete(address);
    world.deleteAccount(address);
  }
  const { flags, owner } = world.createAccount(address);
  if (account.asyncCallData) replay.lastMessages.set(address, account.asyncCallData);
  else replay.lastMessages.delete(address);
  if (account.nonce !== undefined) world.setNonce(address, account.nonce);
  if (account.balance !== undefined) world.setBalance(address, world.nativeToken, 0n, account.balance);
  if (account.shard !== undefined) world.setShard(address, Number(BigInt.asUintN(32, account.shard)));
  if (account.username !== undefined) world.setUsername(address, account.username);
  if (account.owner) world.setOwner(address, account.owner);
  else if (account.owner === "" && owner) throw new UnsupportedError("an update that removes an owner");
  // An update leaves the code's metadata and the developer's rewards as they were.
  if (code)
    world.setCode(
      address,
      replay.code(code),
      update ? flags : flagsOf(codeMetadata ?? DEFAULT_CODE_METADATA),
    );
  if (!update && codeMetadata !== undefined) {
    replay.writtenMetadata.set(address, { codeMetadata, flags: world.createAccount(address).flags });
  }
  if (!update && account.developerRewards) world.setDeveloperRewards(address, account.developerRewards);
  for (const [key, value] of account.storage) world.setStorage(address, bytesOf(key), bytesOf(value));
  for (const token of account.tokens) setToken(replay, address, token);
}

function setToken(
  replay: Replay,
  address: string,
  { token, instances, canBurn, ...permissions }: TokenState,
): void {
  const { world } = replay;
  if (world.chain === "multiversx" && world.isNative(token)) {
    throw new UnsupportedError(`${token} as a token that is apart from the account's balance`);
  }
  const mints = permissions.roles.includes("KDARoleMint");
  if (canBurn && (mints || !world.token(token))) {
    const kind = instances.some(({ nonce }) => nonce > 0n) ? "semiFungible" : "fungible";
    const issuer = mints ? address : "00".repeat(32);
    world.registerToken(
      plainToken({ id: token, name: token, kind, decimals: 0, issuer, properties: ["canBurn", "canMint"] }),
    );
  }
  // The Go runner keeps the frozen mark with each balance.
  const frozen = instances.length > 0 ? permissions.frozen : world.isFrozen(address, token);
  world.setPermissions(address, token, { ...permissions, frozen });
  for (const instance of instances) {
    world.setBalance(address, token, instance.nonce, instance.balance);
    if (instance.nonce === 0n && instance.balance > 0n) world.presetHoldings.add(address + token);
    setMetadata(replay, address, token, instance);
  }
}

/** The Go runner stores metadata per holder. The sandbox, like a real chain, stores it once per nonce. */
function setMetadata(replay: Replay, address: string, token: string, instance: InstanceState): void {
  const { balance, ...metadata } = instance;
  const { nonce, creator, royalties, hash, uris, attributes } = metadata;
  const known = replay.world.instance(token, nonce);
  const isPlain = !creator && !royalties && !hash && uris.length === 0 && !attributes;
  if (isPlain && (balance === 0n || (nonce === 0n && !known))) return;
  const record = { token, name: "", ...metadata };
  if (isDeepStrictEqual(known, record)) return;
  if ((known || nonce === 0n) && hasOtherHolder(replay.world, address, token, nonce)) {
    replay.conflictingMetadata.add(`${token}/${nonce}`);
    replay.divergence ??= `holders of ${token} nonce ${nonce} have different metadata, and the sandbox keeps one`;
    if (isPlain) return;
  }
  replay.world.setInstance(record);
}

function hasOtherHolder(world: World, holder: string, token: string, nonce: bigint): boolean {
  return world
    .accounts()
    .some(({ address }) => address !== holder && world.balance(address, token, nonce) > 0n);
}
