// What a token's owner can do to it and to its holders.

import { ESDT_TYPES } from "../builtins/multiversx/token-data.ts";
import { fromHex, fromName } from "../bytes.ts";
import { revert } from "../errors.ts";
import { hasProperty } from "../world/properties.ts";
import { withSettings } from "./properties.ts";
import { type SystemFunctions, wrongSignature } from "./request.ts";

function actOnHolder(builtIn: string): SystemFunctions[string] {
  const wipes = builtIn === "ESDTWipe";
  return (request): undefined => {
    if (request.args.all.length !== 2) wrongSignature("invalid number of arguments, wanted 2");
    const token = request.ownedToken();
    if (!(wipes ? token.canWipe : token.canFreeze)) revert(wipes ? "cannot wipe" : "cannot freeze");
    const holder =
      request.args.address(1) ?? revert(`invalid address to ${wipes ? "wipe" : "freeze/unfreeze"}`);
    request.callBuiltIn(holder, builtIn, [token.id]);
    if (wipes) request.world.registerToken({ ...token, wipes: (token.wipes ?? 0) + 1 });
  };
}

function setPaused(paused: boolean): SystemFunctions[string] {
  return (request): undefined => {
    if (request.args.all.length !== 1) wrongSignature("invalid number of arguments, wanted 1");
    const token = request.ownedToken();
    if (!token.canPause) revert("cannot pause/un-pause");
    if (token.paused === paused) {
      revert(
        paused ? "cannot pause an already paused contract" : "cannot unPause an already un-paused contract",
      );
    }
    request.world.registerToken({ ...token, paused });
    request.log(paused ? "ESDTPause" : "ESDTUnPause", [token.id]);
  };
}

/** In the order in which `getTokenProperties` lists them. */
const LISTED_PROPERTIES = [
  "canUpgrade",
  "canMint",
  "canBurn",
  "canChangeOwner",
  "canPause",
  "canFreeze",
  "canWipe",
  "canAddSpecialRoles",
  "canTransferNFTCreateRole",
];

export const managementFunctions: SystemFunctions = {
  getTokenProperties({ world, args, value }): Uint8Array[] {
    if (value !== 0n) revert("callValue must be 0");
    if (args.all.length !== 1) revert("invalid number of arguments");
    const token = world.token(args.text(0)) ?? revert("no ticker with given name");
    const settings = [
      `NumDecimals-${token.decimals}`,
      `IsPaused-${token.paused}`,
      ...LISTED_PROPERTIES.map((name) => `C${name.slice(1)}-${hasProperty(token, name)}`),
      "NFTCreateStopped-false",
      `NumWiped-${token.wipes ?? 0}`,
    ];
    const [minted, burnt] = [token.issuedSupply ?? "0", "0"];
    return [
      ...[token.name, ESDT_TYPES[token.kind].name].map(fromName),
      fromHex(token.issuer),
      ...[minted, burnt, ...settings].map(fromName),
    ];
  },

  freeze: actOnHolder("ESDTFreeze"),
  unFreeze: actOnHolder("ESDTUnFreeze"),
  wipe: actOnHolder("ESDTWipe"),
  pause: setPaused(true),
  unPause: setPaused(false),

  transferOwnership(request): undefined {
    if (request.args.all.length !== 2) wrongSignature("expected num of arguments 2");
    const token = request.ownedToken();
    if (!hasProperty(token, "canChangeOwner")) revert("cannot change owner of the token");
    const issuer = request.args.address(1) ?? revert("destination address is invalid");
    request.world.registerToken({ ...token, issuer });
    const [ticker = ""] = token.id.split("-");
    request.log(request.func, [token.id, token.name, ticker, ESDT_TYPES[token.kind].name, fromHex(issuer)]);
  },

  controlChanges(request): undefined {
    if (request.args.all.length < 2) wrongSignature("not enough arguments");
    const token = request.ownedToken();
    if (!hasProperty(token, "canUpgrade")) revert("token is not upgradable");
    request.world.registerToken(withSettings(request, token, 1));
  },
};
