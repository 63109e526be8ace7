import type { SandboxChain } from "../../../chains/sandbox/sandbox-chain.ts";
import type { Address } from "../../../values/address.ts";
import type { TokenId } from "../../../values/token.ts";
import type { Signer } from "../../../wallets/signer.ts";
import { Deployment } from "../../deployment.ts";
import { definition, type Types } from "../../generated/rental.ts";
import type { Rewards } from "../../rewards/rewards.ts";
import { Bank } from "../../testing/bank.ts";
import type { Model } from "./model.ts";
import { openPools } from "./pools.ts";

export interface Setting {
  /** Whether there is a rewards contract. */
  readonly pool: boolean;
  /** The issued token is freezable on MultiversX. */
  readonly token: "native" | "issued";
  /** Whether cars get policies. */
  readonly policies?: boolean;
}

/** A rental contract on a sandbox, and its model. */
export interface World {
  readonly chain: SandboxChain;
  readonly contract: Deployment<Types>;
  readonly rewards: Rewards | undefined;
  readonly model: Model;
  readonly clients: readonly Signer[];
  /** Managers and verifiers come from these, and so does the owner. */
  readonly staff: readonly Signer[];
  readonly wallets: readonly Signer[];
  /** Owns private cars, and every share of the pool. */
  readonly investor: Signer;
  readonly otherToken: TokenId;
  readonly freezable: boolean;
  readonly policies: boolean;
}

/** Far above 2^53, and small enough for Klever to hold everyone's together. */
const FUNDS = 2n * 10n ** 18n;

export async function openWorld(chain: SandboxChain, setting: Setting): Promise<World> {
  const { owner, alice, bob, carol } = chain.accounts;
  const [manager, verifier, investor] = [
    chain.account("manager"),
    chain.account("verifier"),
    chain.account("investor"),
  ];
  const [clients, staff] = [
    [alice, bob, carol],
    [owner, manager, verifier],
  ];
  const wallets = [chain.account("van"), chain.account("cab")];
  const freezable = setting.token === "issued" && chain.kind === "multiversx";
  const { id: token } =
    setting.token === "native"
      ? chain.nativeToken
      : await chain.issue({ ticker: "USD", decimals: 6, freezable });
  for (const { address } of clients) await chain.mint(address, token, FUNDS);
  for (const { address } of [manager, verifier, investor, ...wallets])
    await chain.mint(address, chain.testToken, 9n);

  const rewards = setting.pool ? await openPools(chain, investor, token) : undefined;
  const roles = { manager: manager.address, verifier: verifier.address, rewards: rewards?.address ?? null };
  const args = [token, roles.manager, roles.verifier, roles.rewards] as const;
  const contract = await Deployment.deploy(definition, chain, owner, args, {});
  const holders = [contract, ...(rewards ? [rewards] : []), ...clients, ...staff, ...wallets, investor];
  const model: Model = {
    ...roles,
    address: contract.address,
    owner: owner.address,
    token,
    mostAmount: chain.kind === "klever" ? 2n ** 63n - 1n : undefined,
    bank: await Bank.open(
      chain,
      holders.map(({ address }) => address),
      [token, chain.testToken],
    ),
    cars: [],
    clients: new Map(),
    bookings: [],
    verifications: [],
    now: await chain.now(),
  };
  return {
    chain,
    contract,
    rewards,
    model,
    clients,
    staff,
    wallets,
    investor,
    otherToken: chain.testToken,
    freezable,
    policies: setting.policies ?? false,
  };
}

export function signerOf({ clients, staff, wallets, investor }: World, address: Address): Signer {
  const signer = [...clients, ...staff, ...wallets, investor].find((each) => each.address === address);
  if (signer) return signer;
  throw new Error(`${address} is not one of the accounts`);
}
