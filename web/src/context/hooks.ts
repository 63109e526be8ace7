import {
  type Attachable,
  type Car,
  isOverdue,
  type Location,
  Rental,
  ShareSale,
  type Trust,
  type TrustOptions,
  toArray,
} from "../../../interactors/contracts.ts";
import { type Address, InputError, type TokenId, type TokenInfo } from "../../../interactors/values.ts";
import { useApp } from "./app-context.ts";
import { type Key, useOnce, useRead } from "./read.ts";
import { useStore } from "./store.ts";

export interface Contract {
  readonly address: Address;
  owner(): Promise<Address>;
  trust(options?: TrustOptions): Promise<Trust>;
}

/** The interactor of the contract at `location`. `kind` tells its class from others, whose names a bundler shortens. */
export function useContract<Interactor extends Contract>(
  kind: string,
  type: Attachable<Interactor>,
  { address, view, deployTx }: Location,
): Interactor {
  const { chain, controller } = useApp();
  return useOnce(["contract", kind, address], async () => {
    const contract = await type.at(chain, address, view, deployTx);
    controller.contracts.set(contract.address, contract);
    return contract;
  });
}

/** The address of the connected wallet, or of the chosen account in a sandbox. */
export function useAccount(): Address | undefined {
  return useStore(useApp().signer)?.address;
}

/** An address in full, or the name of a sandbox's account, which a field takes too. */
export function useAddressText(): (address: Address) => string {
  const { sandbox } = useApp();
  return (address) => sandbox?.nameOf(address) ?? address;
}

/** The time that contracts go by. */
export function useNow(): bigint {
  const { chain } = useApp();
  return useRead(["now"], () => chain.now());
}

/** A token that does not exist is shown in its smallest unit, and has `exists` false. */
export function useToken(id: TokenId): TokenInfo & { readonly exists: boolean } {
  const { chain } = useApp();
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

export function useBalance(holder: Address, token: TokenId): bigint {
  const { chain } = useApp();
  return useRead(["balance", holder, token], () => chain.balance(holder, token));
}

export function useOwner(contract: Contract): Address {
  return useRead(["owner", contract.address], () => contract.owner());
}

/** What a page asks about a contract, beyond its code and history. */
export interface TrustScope {
  /** The token in which to check that it holds what it owes. */
  readonly token?: TokenId;
  /** Also checks the contracts and the token behind the shares. */
  readonly shares?: boolean;
}

export function useTrust(contract: Contract, { token, shares = false }: TrustScope = {}): Trust {
  const { chain, contracts } = useApp();
  return useRead(["trust", contract.address, token ?? "", String(shares)], async () => {
    const { shareSale, rewards, rental: site } = contracts;
    const deployTxs = Object.fromEntries([shareSale, rewards].map((each) => [each?.address, each?.deployTx]));
    const rental =
      shares && site && contract.address === rewards?.address
        ? await Rental.at(chain, site.address, site.view)
        : undefined;
    return await contract.trust({ tokens: token ? [token] : [], shares, deployTxs, rental });
  });
}

/** `undefined` for a car, a sale or a pool that is not there, which the interactors call bad input. */
export function useIfAny<Value>(key: Key, read: () => Promise<Value>): Value | undefined {
  return useRead(key, async () => {
    try {
      return await read();
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  });
}

/** Returns the function that names an asset. On a site with no share sale, an asset has only its number. */
export function useAssetNames(): (asset: bigint) => string {
  const { chain, contracts } = useApp();
  const { address, view } = contracts.shareSale ?? {};
  const sales = useRead(["sales", address], async () =>
    address ? await toArray((await ShareSale.at(chain, address, view)).sales()) : [],
  );
  return (asset) => sales.find((sale) => sale.asset === asset)?.name ?? `asset ${asset}`;
}

/** When the car should have been back, if it is still out. */
export function useOverdueSince(rental: Rental, { trip }: Car): bigint | undefined {
  const booking = useRead(["rental", "trip", trip], async () =>
    trip > 0n ? await rental.booking(trip) : undefined,
  );
  const now = useNow();
  return booking && isOverdue(booking, now) ? booking.end : undefined;
}
