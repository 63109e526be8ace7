import { bech32 } from "@scure/base";
import { fromHex, fromName, toName } from "../bytes.ts";
import { revert } from "../errors.ts";
import { hasProperty, withProperty } from "../world/properties.ts";
import type { TokenRecord } from "../world/records.ts";
import type { World } from "../world/world.ts";
import { type Request, type SystemFunctions, wrongSignature } from "./request.ts";

const CREATE = "ESDTRoleNFTCreate";

/** Once any account has this role, the token can only be sent from or to accounts that have it. */
const TRANSFER = "ESDTTransferRole";

const QUANTITY_ROLES = [CREATE, "ESDTRoleNFTBurn", "ESDTRoleNFTAddQuantity"];

/** The roles allowed for each token type. The transfer role is allowed for all types. */
export const ROLES_OF_KIND: Record<TokenRecord["kind"], readonly string[]> = {
  fungible: ["ESDTRoleLocalMint", "ESDTRoleLocalBurn"],
  semiFungible: QUANTITY_ROLES,
  meta: QUANTITY_ROLES,
  nonFungible: [
    CREATE,
    "ESDTRoleNFTBurn",
    "ESDTRoleNFTUpdateAttributes",
    "ESDTRoleNFTAddURI",
    "ESDTRoleNFTRecreate",
    "ESDTRoleModifyCreator",
    "ESDTRoleModifyRoyalties",
    "ESDTRoleSetNewURI",
    "ESDTRoleNFTUpdate",
  ],
};

function isHeld(world: World, token: string, role: string): boolean {
  return world.accounts().some(({ tokenPermissions }) => tokenPermissions.get(token)?.roles.includes(role));
}

function readChange(request: Request): {
  token: TokenRecord;
  address: string;
  roles: string[];
  held: readonly string[];
} {
  const { args, world } = request;
  if (args.all.length < 3) wrongSignature("not enough arguments");
  const address = args.address(1) ?? wrongSignature("second argument must be an address");
  const roles = args.all.slice(2).map(toName);
  if (new Set(roles).size < roles.length) revert("duplicates found in arguments");
  const token = request.ownedToken();
  return { token, address, roles, held: world.permissions(address, token.id).roles };
}

export const roleFunctions: SystemFunctions = {
  /** Each result is an address, a colon and its roles. The first has no address, because everyone may burn. */
  getSpecialRoles({ world, args, value }): Uint8Array[] {
    if (value !== 0n) revert("callValue must be 0");
    if (args.all.length !== 1) wrongSignature("invalid number of arguments");
    const { id } = world.token(args.text(0)) ?? revert("no ticker with given name");
    const holders = world.accounts().flatMap(({ address }) => {
      const { roles } = world.permissions(address, id);
      return roles.length > 0 ? [`${bech32.encodeFromBytes("erd", fromHex(address))}:${roles.join()}`] : [];
    });
    return [":ESDTRoleBurnForAll", ...holders].map(fromName);
  },

  setSpecialRole(request): undefined {
    const { world } = request;
    const { token, address, roles, held } = readChange(request);
    if (!hasProperty(token, "canAddSpecialRoles")) revert("cannot add special roles");
    if (roles.includes(CREATE) && isHeld(world, token.id, CREATE)) revert("NFT create role already exists");
    const unfitRole = roles.find((role) => role !== TRANSFER && !ROLES_OF_KIND[token.kind].includes(role));
    if (unfitRole !== undefined) revert("invalid argument", `${token.id} cannot have the role ${unfitRole}`);
    if (roles.some((role) => held.includes(role))) revert("special role already exists for given address");

    request.callBuiltIn(address, "ESDTSetRole", [token.id, ...roles]);
    if (roles.includes(TRANSFER)) world.registerToken(withProperty(token, "limitTransfer", true));
  },

  unSetSpecialRole(request): undefined {
    const { world } = request;
    const { token, address, roles, held } = readChange(request);
    if (roles.includes(CREATE)) revert("cannot un set NFT create role");
    if (held.length === 0) revert("address does not have special role");
    if (roles.some((role) => !held.includes(role))) revert("special role does not exist for address");

    request.callBuiltIn(address, "ESDTUnSetRole", [token.id, ...roles]);
    if (roles.includes(TRANSFER))
      world.registerToken(withProperty(token, "limitTransfer", isHeld(world, token.id, TRANSFER)));
  },
};
