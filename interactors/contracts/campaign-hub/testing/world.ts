import type { SandboxChain } from "../../../chains/sandbox/sandbox-chain.ts";
import type { Address } from "../../../values/address.ts";
import type { TokenId } from "../../../values/token.ts";
import type { Signer } from "../../../wallets/signer.ts";
import { Deployment } from "../../deployment.ts";
import { definition, type Types } from "../../generated/campaign-hub.ts";
import { Bank } from "../../testing/bank.ts";
import type { Model } from "./model.ts";

/** A hub on a sandbox, and its model. */
export interface World {
  readonly chain: SandboxChain;
  readonly contract: Deployment<Types>;
  readonly model: Model;
  /** The owner is one of them. */
  readonly users: readonly Signer[];
  /** The second is freezable on MultiversX. */
  readonly tokens: readonly [native: TokenId, issued: TokenId];
}

/** Far above 2^53, and small enough for Klever to hold everyone's together. */
const FUNDS = 2n * 10n ** 18n;

export async function openWorld(chain: SandboxChain): Promise<World> {
  const { owner, carol } = chain.accounts;
  const users = Object.values(chain.accounts);
  const issued = await chain.issue({ ticker: "USD", decimals: 6, freezable: chain.kind === "multiversx" });
  const tokens = [chain.nativeToken.id, issued.id] as const;
  for (const { address } of users) for (const token of tokens) await chain.mint(address, token, FUNDS);

  const settings = {
    feesVersion: 1n,
    serviceFeeBps: 333n,
    claimFee: 7n,
    feeReceiver: carol.address,
    pageSize: 2n,
  };
  const args = [settings.serviceFeeBps, settings.claimFee, settings.feeReceiver, settings.pageSize] as const;
  const contract = await Deployment.deploy(definition, chain, owner, args, {});
  const [address, view] = [contract.address, contract.view as Address];
  const model: Model = {
    address,
    view,
    owner: owner.address,
    native: tokens[0],
    mostAmount: chain.kind === "klever" ? 2n ** 63n - 1n : undefined,
    bank: await Bank.open(chain, [address, view, ...users.map((user) => user.address)], tokens),
    campaigns: [],
    fees: new Map(),
    backings: [],
    settings,
    now: await chain.now(),
  };
  return { chain, contract, model, users, tokens };
}

export function signerOf({ users }: World, address: Address): Signer {
  const signer = users.find((user) => user.address === address);
  if (signer) return signer;
  throw new Error(`${address} is not one of the users`);
}
