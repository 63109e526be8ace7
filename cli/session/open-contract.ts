import type { Chain, Guard } from "../../interactors/chains/chain.ts";
import { RefusedError } from "../../interactors/chains/errors.ts";
import { withSendOptions } from "../../interactors/chains/supervised.ts";
import type { Trust } from "../../interactors/contracts/deployment.ts";
import type { Attachable } from "../../interactors/contracts/interactor.ts";
import type { Address } from "../../interactors/values/address.ts";
import type { TokenId, TokenInfo } from "../../interactors/values/token.ts";
import type { ContractFlag } from "../input/options.ts";
import type { Session } from "./index.ts";

export interface Opened<Contract> {
  readonly contract: Contract;
  /** What it is saved as, if it is. */
  readonly name: string | undefined;
  /**
   * Sets what runs before the contract's transactions are simulated, and so before a dry run ends or a mainnet asks.
   * It is skipped for one that an earlier run signed, so this is where to refuse on, or show, the chain's state.
   */
  beforeSending(guard: Guard): void;
}

/** Makes the function that opens the contract named by `--contract`, or else the newest of its kind. */
export function contractOpener<Contract>(
  kind: string,
  interactor: Attachable<Contract>,
): (session: Session, flags: ContractFlag) => Promise<Opened<Contract>> {
  return async ({ chain, book }, flags) => {
    const { address, view, name } = book.find(kind, flags.contract);
    let commandGuard: Guard | undefined;
    const guarded = withSendOptions(chain, (options) => ({
      ...options,
      guard: async (): Promise<void> => {
        await options.guard?.();
        await commandGuard?.();
      },
    }));
    return {
      contract: await interactor.at(guarded, address, view),
      name,
      beforeSending: (guard): void => {
        commandGuard = guard;
      },
    };
  };
}

/** The contracts check only the form of a token's identifier, so their terms may name one that is not there. */
export async function namedToken(chain: Chain, id: TokenId): Promise<TokenInfo> {
  const absent = { id, name: id, decimals: 0, fungible: false, issuerPowers: [], paused: false };
  return (await chain.token(id)) ?? absent;
}

export function requireOwner(action: string, { owner }: Trust, signer: Address): void {
  if (signer !== owner) throw new RefusedError(action, `only the contract's owner may, and that is ${owner}`);
}
