import type { Chain, Guard } from "../chains/chain.ts";
import type { Address } from "../values/address.ts";
import type { ContractFlag } from "./options.ts";
import type { Session } from "./session/index.ts";

/** An interactor's class. */
interface Attachable<Contract> {
  at(chain: Chain, address: Address, view?: Address): Promise<Contract>;
}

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

/** The contract that `--contract` names, or else the newest of its kind. */
export async function openContract<Contract>(
  { chain, book }: Session,
  kind: string,
  interactor: Attachable<Contract>,
  flags: ContractFlag,
): Promise<Opened<Contract>> {
  const { address, view, name } = book.find(kind, flags.contract);
  let commandGuard: Guard | undefined;
  const send: Chain["send"] = (signer, request, options) => {
    const guard = async (): Promise<void> => {
      await options?.guard?.();
      await commandGuard?.();
    };
    return chain.send(signer, request, { ...options, guard });
  };
  const guarded = new Proxy(chain, {
    get: (target, member): unknown => (member === "send" ? send : Reflect.get(target, member)),
  });
  return {
    contract: await interactor.at(guarded, address, view),
    name,
    beforeSending: (guard): void => {
      commandGuard = guard;
    },
  };
}
