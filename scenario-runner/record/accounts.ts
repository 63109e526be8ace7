// An account as `setState` and `checkState` write it.

import { fromHex } from "../../interactors/values/bytes.ts";
import type { World } from "../../sandbox/index.ts";
import { codeMetadata, type Notation, number, text } from "./notation.ts";

export type Fields = Record<string, unknown>;

/** What an account holds of one issued token, and may do with it. */
export function tokenState(
  world: World,
  address: string,
  token: string,
  notation: Notation,
): string | Fields {
  const { frozen, roles, lastNonce } = world.permissions(address, token);
  const nonces = world.holdings(address).flatMap((held) => (held.token === token ? [held.nonce] : []));
  if (!frozen && roles.length === 0 && lastNonce === 0n && nonces.every((nonce) => nonce === 0n)) {
    return number(world.balance(address, token));
  }
  // The Go runner keeps the frozen flag with an instance, so there must be one even with nothing held.
  const instances = (frozen && nonces.length === 0 ? [0n] : nonces).map((nonce) => {
    const attributes = world.instance(token, nonce)?.attributes;
    return {
      nonce: number(nonce),
      balance: number(world.balance(address, token, nonce)),
      ...(attributes && { attributes: notation.bytes(fromHex(attributes)) }),
    };
  });
  return {
    instances,
    ...(lastNonce > 0n && { lastNonce: number(lastNonce) }),
    ...(roles.length > 0 && { roles }),
    ...(frozen && { frozen: "true" }),
  };
}

/** The `checkState` entry for an account. `tokens` are listed even at zero, which Klever's debugger requires. */
export function accountCheck(world: World, address: string, tokens: string[], notation: Notation): Fields {
  const account = world.account(address);
  const held = world.holdings(address).map(({ token }) => token);
  const ids = new Set([...tokens, ...held, ...(account?.tokenPermissions.keys() ?? [])]);
  ids.delete(world.nativeToken);
  const storage = [...(account?.storage ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    nonce: number(account?.nonce ?? 0n),
    balance: number(world.balance(address, world.nativeToken)),
    [notation.names.tokens]: Object.fromEntries(
      [...ids].map((id) => [text(id), tokenState(world, address, id, notation)]),
    ),
    storage: Object.fromEntries(storage.map((pair) => pair.map((digits) => notation.bytes(fromHex(digits))))),
    ...(account?.code && { code: notation.code(account.code), codeMetadata: codeMetadata(account.flags) }),
    ...(account?.owner && { owner: notation.address(account.owner) }),
  };
}
