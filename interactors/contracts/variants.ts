// Deploys and looks up a contract's main and view variants.

import type { Chain, ContractInfo, Guard } from "../chains/chain.ts";
import { NetworkError } from "../chains/errors.ts";
import type { Receipt } from "../chains/transaction.ts";
import { type Address, addressFromBytes, addressToBytes } from "../values/address.ts";
import { InputError } from "../values/errors.ts";
import type { SignerLike } from "../wallets/signer.ts";
import type { Artifact } from "./definition.ts";

/** Both variants are readable, because the view reads the main contract's storage and `setView` reads the view's. */
export async function deployArtifact(
  chain: Chain,
  owner: SignerLike,
  { abi, code }: Omit<Artifact, "codeHash">,
  values: readonly unknown[],
  { upgradeable = false, guard }: { readonly upgradeable?: boolean; readonly guard?: Guard } = {},
): Promise<{ readonly address: Address; readonly deployTx: string }> {
  const args = abi.encodeArguments("init", values, chain.kind);
  const flags = { upgradeable, readable: true, payable: false, payableByContracts: false };
  const receipt = await chain.send(owner, { kind: "deploy", code, flags, args, payments: [] }, { guard });
  return { address: deployedBy(chain, receipt), deployTx: receipt.hash };
}

/** Deploys the view variant, and registers it with `main` if that has a `setView` endpoint. */
export async function deployView(
  chain: Chain,
  owner: SignerLike,
  build: { readonly main: Pick<Artifact, "abi">; readonly view: Omit<Artifact, "codeHash"> },
  main: Address,
): Promise<Address> {
  const { address: view } = await deployArtifact(chain, owner, build.view, [main]);
  if (hasSetView(build)) {
    await chain.send(owner, {
      kind: "call",
      to: main,
      endpoint: "setView",
      args: [addressToBytes(view)],
      payments: [],
    });
  }
  return view;
}

export async function linkedView(
  chain: Chain,
  build: { readonly main: Pick<Artifact, "abi"> },
  main: Address,
): Promise<Address | undefined> {
  const [view] = hasSetView(build) ? await chain.query(main, "getView", []) : [];
  return view && addressFromBytes(view, chain.kind);
}

export function deployedBy(chain: Chain, { hash, deployed }: Receipt): Address {
  if (deployed) return deployed;
  throw new NetworkError(`deploy ${hash} succeeded, but ${chain.network} gave no address for it`);
}

export async function contractAt(chain: Chain, address: Address): Promise<ContractInfo> {
  const info = await chain.contract(address);
  if (info) return info;
  throw new InputError(`${address} holds no contract on ${chain.network}`);
}

function hasSetView({ main: { abi } }: { readonly main: Pick<Artifact, "abi"> }): boolean {
  if (!abi.hasEndpoint("setView") || !abi.hasEndpoint("getView")) return false;
  return (
    abi
      .endpoint("setView")
      .inputs.map(({ type }) => type.kind)
      .join() === "address"
  );
}
