// Creating and changing the nonces of non-fungible, semi-fungible and meta tokens.

import { fromUnsigned, toHex } from "../../bytes.ts";
import { checkTransferable, esdtBalance, INVALID_ARGUMENTS } from "../../chains/multiversx-transfers.ts";
import { revert } from "../../errors.ts";
import type { Payment } from "../../types.ts";
import type { Call } from "../../vm/call.ts";
import type { Execution } from "../../vm/execution.ts";
import { COST } from "../../vm/fuel.ts";
import { blankInstance } from "../../world/properties.ts";
import type { TokenInstance } from "../../world/records.ts";
import type { World } from "../../world/world.ts";
import type { Arguments, BuiltIns } from "../built-in.ts";
import { checkMayBurn, checkRole, readSelfCallArguments, tokenLog } from "./checks.ts";
import { ESDT_TYPES, encodeTokenData, UNKNOWN_COLLECTION } from "./token-data.ts";

const MAX_QUANTITY_BYTES = 32;
const NO_METADATA = "NFT does not have metadata";

/** The caller's holding of the token and nonce given by the first two arguments. */
function holding(world: World, { from }: Call, args: Arguments): Payment {
  const [token, nonce] = [args.text(0), args.u64(1)];
  const amount = esdtBalance(world, from, token, nonce);
  if (amount === 0n) revert("new NFT data on sender", `the caller holds none of ${token} nonce ${nonce}`);
  return nonce === 0n ? revert(NO_METADATA) : { token, nonce, amount };
}

function changeQuantity(execution: Execution, call: Call, held: Payment, change: bigint): undefined {
  checkTransferable(execution.world, call.from, held.token);
  execution.world.setBalance(call.from, held.token, held.nonce, held.amount + change);
  execution.log(tokenLog(call.from, call.func, { ...held, amount: change < 0n ? -change : change }));
}

function changeMetadata(
  execution: Execution,
  call: Call,
  args: Arguments,
  role: string,
  change: (instance: TokenInstance) => Partial<TokenInstance>,
): undefined {
  const { world } = execution;
  checkRole(world, call.from, args.text(0), role);
  if (args.u64(1) === 0n) revert(NO_METADATA);
  const { token, nonce } = holding(world, call, args);
  checkTransferable(world, call.from, token);
  const instance = world.instance(token, nonce) ?? blankInstance(token, nonce);
  // The whole list of URIs is copied, so fuel is charged for its length.
  execution.fuel.spend(instance.uris.length * COST.hostCall);
  world.setInstance({ ...instance, ...change(instance) });
  execution.log(tokenLog(call.from, call.func, { token, nonce, amount: 0n }, call.args.slice(2)));
}

export const instanceBuiltIns: BuiltIns = {
  ESDTNFTCreate(execution, call): Uint8Array[] {
    const { world } = execution;
    const args = readSelfCallArguments(call, 2);
    const [token, amount] = [args.text(0), args.amount(1)];
    if (call.args.length < 7) revert(`${INVALID_ARGUMENTS}, wrong number of arguments`);
    checkRole(world, call.from, token, "ESDTRoleNFTCreate");
    if (args.amount(3) > 10_000n) revert(`${INVALID_ARGUMENTS}, invalid max royality value`);
    if (amount === 0n) revert(`${INVALID_ARGUMENTS}, invalid quantity`);
    if (amount > 1n) checkRole(world, call.from, token, "ESDTRoleNFTAddQuantity");
    if (args.bytes(1).length > MAX_QUANTITY_BYTES) {
      revert(`${INVALID_ARGUMENTS} max length for quantity in nft create is ${MAX_QUANTITY_BYTES}`);
    }
    checkTransferable(world, call.from, token);

    const nonce = world.permissions(call.from, token).lastNonce + 1n;
    const kind = world.token(token)?.kind;
    const instance: TokenInstance = {
      token,
      nonce,
      name: args.hex(2),
      creator: call.from,
      royalties: args.u32(3),
      hash: args.hex(4),
      attributes: args.hex(5),
      uris: call.args.slice(6).map(toHex),
      esdtType: kind ? ESDT_TYPES[kind].number : UNKNOWN_COLLECTION,
    };
    world.setInstance(instance);
    world.setPermissions(call.from, token, { lastNonce: nonce });
    world.setBalance(call.from, token, nonce, amount);
    execution.log(
      tokenLog(call.from, call.func, { token, nonce, amount }, [encodeTokenData(instance, amount)]),
    );
    return [fromUnsigned(nonce)];
  },

  ESDTNFTAddQuantity(execution, call): undefined {
    const args = readSelfCallArguments(call, 3);
    checkRole(execution.world, call.from, args.text(0), "ESDTRoleNFTAddQuantity");
    const held = holding(execution.world, call, args);
    if (args.bytes(2).length > MAX_QUANTITY_BYTES) {
      revert(`${INVALID_ARGUMENTS} max length for add nft quantity is ${MAX_QUANTITY_BYTES}`);
    }
    if (args.amount(2) === 0n) revert("invalid NFT quantity");
    changeQuantity(execution, call, held, args.amount(2));
  },

  ESDTNFTBurn(execution, call): undefined {
    const args = readSelfCallArguments(call, 3);
    checkMayBurn(execution.world, call.from, args.text(0), "ESDTRoleNFTBurn");
    const [held, amount] = [holding(execution.world, call, args), args.amount(2)];
    if (amount === 0n || amount > held.amount) revert("invalid NFT quantity");
    changeQuantity(execution, call, held, -amount);
  },

  ESDTNFTAddURI(execution, call): undefined {
    const added = call.args.slice(2).map(toHex);
    changeMetadata(execution, call, readSelfCallArguments(call, 3), "ESDTRoleNFTAddURI", ({ uris }) => ({
      uris: [...uris, ...added],
    }));
  },

  ESDTNFTUpdateAttributes(execution, call): undefined {
    const args = readSelfCallArguments(call, 3, 3);
    changeMetadata(execution, call, args, "ESDTRoleNFTUpdateAttributes", () => ({ attributes: args.hex(2) }));
  },
};
