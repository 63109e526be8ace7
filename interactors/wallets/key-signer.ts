import { ed25519 } from "@noble/curves/ed25519.js";
import { addressFromBytes } from "../values/address.ts";
import { CHAIN_TITLES, type ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import type { Signer } from "./signer.ts";

/** Signs with a 32-byte Ed25519 seed. The seed is no property of the signer, so printing one shows no key. */
export function keySigner(seed: Uint8Array, chain: ChainKind): Signer {
  const address = addressFromBytes(ed25519.getPublicKey(seed), chain);
  return {
    address,
    async sign(request): Promise<Uint8Array> {
      if (request.chain !== chain) {
        throw new InputError(`${address} cannot sign for ${CHAIN_TITLES[request.chain]}`);
      }
      return ed25519.sign(request.bytes, seed);
    },
  };
}
