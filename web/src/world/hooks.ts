import type { Location, Trust } from "../../../interactors/contracts/deployment.ts";
import type { Attachable } from "../../../interactors/contracts/interactor.ts";
import type { Address } from "../../../interactors/values/address.ts";
import type { TokenId, TokenInfo } from "../../../interactors/values/token.ts";
import { useOnce, useRead } from "./read.ts";
import { useStore } from "./store.ts";
import { useWorld } from "./world.ts";

export interface Contract {
  readonly address: Address;
  trust(): Promise<Trust>;
}

/** The interactor of the contract at `location`. `kind` tells its class from others, whose names a bundler shortens. */
export function useContract<Interactor extends Contract>(
  kind: string,
  type: Attachable<Interactor>,
  { address, view }: Location,
): Interactor {
  const { chain, desk } = useWorld();
  return useOnce(["contract", kind, address], async () => {
    const contract = await type.at(chain, address, view);
    desk.contracts.set(contract.address, contract);
    return contract;
  });
}

/** The address of the connected wallet, or of the chosen account in a sandbox. */
export function useAccount(): Address | undefined {
  return useStore(useWorld().signer)?.address;
}

/** The time that contracts go by. */
export function useNow(): bigint {
  const { chain } = useWorld();
  return useRead(["now"], () => chain.now());
}

/** A token that does not exist is shown in its smallest unit, and has `exists` false. */
export function useToken(id: TokenId): TokenInfo & { readonly exists: boolean } {
  const { chain } = useWorld();
  const token = useRead(["token", id], () => chain.token(id));
  return {
    id,
    name: id,
    decimals: 0,
    fungible: true,
    issuerPowers: [],
    paused: false,
    ...token,
    exists: !!token,
  };
}

export function useBalance(holder: Address, token: TokenId, nonce = 0n): bigint {
  const { chain } = useWorld();
  return useRead(["balance", holder, token, nonce], () => chain.balance(holder, token, nonce));
}

export function useTrust(contract: Contract): Trust {
  return useRead(["trust", contract.address], () => contract.trust());
}
