// What an asset's owner and admin can change about it.

import { fromName, toHex } from "../../bytes.ts";
import { fail } from "../../errors.ts";
import { blankInstance, hasProperty, withProperty } from "../../world/properties.ts";
import type { AssetDetails } from "../../world/records.ts";
import {
  checkManager,
  checkProperty,
  INVALID_RECEIVER,
  INVALID_TRIGGER,
  INVALID_TYPE,
  NOT_OWNER,
  saveDetails,
} from "./assets.ts";
import type { TriggerRequest } from "./supply.ts";
import { readLogo, readUris } from "./uris.ts";

export function setPaused({ world, from, token }: TriggerRequest, paused: boolean): undefined {
  checkManager(token, from);
  if (paused) checkProperty(token, "canPause");
  world.registerToken({ ...token, paused });
}

/** Changing the owner does not change the admin, who keeps every role. */
export function changeOwner({ world, from, token, args }: TriggerRequest): undefined {
  checkProperty(token, "canChangeOwner");
  if (from !== token.issuer) fail(NOT_OWNER);
  world.registerToken({ ...token, issuer: args.address(0) ?? fail(INVALID_RECEIVER) });
}

export function stopMint({ world, from, token }: TriggerRequest): undefined {
  checkManager(token, from);
  if (token.kind === "fungible") fail(INVALID_TYPE);
  if (hasProperty(token, "mintStopped")) fail(INVALID_TRIGGER);
  world.registerToken(withProperty(token, "mintStopped", true));
}

function change(
  changes: (request: TriggerRequest) => Partial<AssetDetails>,
): (request: TriggerRequest) => undefined {
  return (request): undefined => {
    checkManager(request.token, request.from);
    saveDetails(request.world, request.token, changes(request));
  };
}

export const updateLogo = change(({ args }) => ({ logo: readLogo(args.bytes(0)) }));
export const updateUris = change(({ args }) => ({ uris: readUris(args.bytes(0)) }));
export const changeRoyaltiesReceiver = change(({ args }) => ({
  royaltiesReceiver: args.address(0) ?? fail(INVALID_RECEIVER),
}));
export const removeRole = change(({ token, args }) => ({
  roles: token.asset.roles.filter(([holder]) => holder !== args.hex(0)),
}));

export const addRole = change(({ token, args }) => {
  checkProperty(token, "canAddRoles");
  const address = args.address(0) ?? fail(INVALID_RECEIVER);
  const bits = [0, 1, 2, 3].reduce((sum, bit) => sum | (Number(args.flag(bit + 1)) << bit), 0);
  return { roles: [...new Map(token.asset.roles).set(address, bits)] };
});

export function updateMetadata({ world, from, token, args }: TriggerRequest): undefined {
  checkManager(token, from);
  if (token.kind === "fungible") fail(INVALID_TYPE);
  const nonce = args.u64(0);
  if (nonce === 0n) fail("invalid asset id");
  const instance = world.instance(token.id, nonce) ?? blankInstance(token.id, nonce);
  const named = args.all.length > 4;
  if (token.kind === "semiFungible") {
    if (nonce > token.asset.minted) fail("asset was not found");
    world.setInstance({ ...instance, attributes: args.hex(3), ...(named && { name: args.hex(4) }) });
    return;
  }
  if (world.balance(args.address(1) ?? fail(INVALID_RECEIVER), token.id, nonce) !== 1n) fail(NOT_OWNER);
  if (hasProperty(token, "metadataChangeStopped") && instance.attributes !== "")
    fail("NFT metadata is immutable");
  // A node stores an NFT's metadata exactly as the call encoded it, and never decodes it.
  const text = named ? `${args.hex(4)}@${args.hex(3)}` : args.hex(3);
  world.setInstance({ ...instance, mime: args.hex(2), attributes: toHex(fromName(text)) });
}
