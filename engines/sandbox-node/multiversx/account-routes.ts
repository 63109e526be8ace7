import { holdingName } from "../../../interactors/chains/multiversx/tokens.ts";
import { fromHex, fromUtf8, toHex } from "../../../interactors/values/bytes.ts";
import { InputError, messageOf } from "../../../interactors/values/errors.ts";
import { ESDT_TYPES } from "../../../sandbox/builtins/multiversx/token-data.ts";
import { encodeFlags } from "../../../sandbox/code-flags.ts";
import type { Payment, World } from "../../../sandbox/index.ts";
import { type Call, failure, ok, type Routes } from "../http.ts";
import { addressOf, base64, blockInfo, hashOf, keyOf } from "./json.ts";

const FROZEN = "0100";

export function accountRoutes(world: World): Routes {
  const route =
    (answer: (key: string, rest: Call["rest"]) => object): Routes[string] =>
    ({ part, rest }) => {
      try {
        return ok({ ...answer(keyOf(part), rest), blockInfo: blockInfo(world.block) });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return failure(500, `cannot get account: ${messageOf(error)}`);
      }
    };
  const propertiesOf = (key: string, token: string): string => (world.isFrozen(key, token) ? FROZEN : "");
  return {
    "GET /address/*": route((key) => ({ account: accountOf(world, key) })),
    "GET /address/*/nonce": route((key) => ({ nonce: accountOf(world, key).nonce })),
    "GET /address/*/balance": route((key) => ({ balance: accountOf(world, key).balance })),
    "GET /address/*/username": route((key) => ({ username: accountOf(world, key).username })),
    "GET /address/*/shard": () => ok({ shardID: 0 }),
    "GET /address/*/keys": route((key) => ({ pairs: Object.fromEntries(world.account(key)?.storage ?? []) })),
    "GET /address/*/key/*": route((key, [name = ""]) => ({
      value: toHex(world.storage(key, fromHex(name))),
    })),
    "GET /address/*/guardian-data": route(() => ({ guardianData: { guarded: false } })),
    "GET /address/*/esdt": route((key) => {
      const held = world.holdings(key).filter(({ token }) => !world.isNative(token));
      const named = held.map((each) => [holdingName(each.token, each.nonce), holdingOf(world, each)]);
      return { esdts: Object.fromEntries(named) };
    }),
    "GET /address/*/esdt/*": route((key, [token = ""]) => ({
      tokenData: {
        tokenIdentifier: token,
        balance: String(world.balance(key, token)),
        properties: propertiesOf(key, token),
      },
    })),
    "GET /address/*/nft/*/nonce/*": route((key, [token = "", digits = ""]) => {
      if (!/^\d+$/.test(digits)) throw new InputError("the nonce must be a whole number");
      const nonce = BigInt(digits);
      const holding = holdingOf(world, { token, nonce, amount: world.balance(key, token, nonce) });
      return { tokenData: { ...holding, tokenIdentifier: token } };
    }),
    "GET /address/*/esdts/roles": route((key) => {
      const permissions = [...(world.account(key)?.tokenPermissions ?? [])];
      return {
        roles: Object.fromEntries(
          permissions.flatMap(([id, { roles }]) => (roles.length > 0 ? [[id, roles]] : [])),
        ),
      };
    }),
  };
}

function accountOf(world: World, key: string): Record<string, unknown> {
  const account = world.account(key);
  const { code, codeHash, owner } = account ?? {};
  return {
    address: addressOf(key),
    balance: String(world.balance(key, "EGLD")),
    code: code ? toHex(code) : "",
    codeHash: codeHash ? base64(fromHex(codeHash)) : null,
    codeMetadata: account && code ? base64(encodeFlags(account.flags)) : null,
    developerReward: String(account?.developerRewards ?? 0n),
    nonce: account?.nonce ?? 0n,
    ownerAddress: owner ? addressOf(owner) : "",
    rootHash: account ? base64(fromHex(hashOf(`account ${key} ${world.block.nonce}`))) : null,
    username: fromUtf8(fromHex(account?.username ?? "")),
  };
}

function holdingOf(world: World, { token, nonce, amount }: Payment): object {
  const instance = world.instance(token, nonce);
  return {
    tokenIdentifier: holdingName(token, nonce),
    balance: String(amount),
    type: ESDT_TYPES[world.token(token)?.kind ?? "fungible"].name,
    ...(instance && {
      name: fromUtf8(fromHex(instance.name)),
      nonce,
      creator: instance.creator && addressOf(instance.creator),
      royalties: String(instance.royalties),
      hash: base64(fromHex(instance.hash)),
      uris: instance.uris.map((uri) => base64(fromHex(uri))),
      attributes: base64(fromHex(instance.attributes)),
    }),
  };
}
