// Sequences of sandbox actions, for tests to record and replay.

import { RefusedError } from "../../../interactors/chains/errors.ts";
import { SandboxChain } from "../../../interactors/chains/sandbox/sandbox-chain.ts";
import type { CodeFlags, TransactionRequest } from "../../../interactors/chains/transaction.ts";
import { Crowdfunding } from "../../../interactors/contracts/crowdfunding.ts";
import { loadBuild } from "../../../interactors/contracts/definition.ts";
import { definition } from "../../../interactors/contracts/generated/crowdfunding.ts";
import { fromHex, toUtf8 } from "../../../interactors/values/bytes.ts";
import type { ChainKind } from "../../../interactors/values/chain-kind.ts";
import { DAY } from "../../../interactors/values/duration.ts";
import type { Payment } from "../../../interactors/values/token.ts";
import type { Signer } from "../../../interactors/wallets/signer.ts";
import { contract, give } from "../../../sandbox/testing/wat.ts";

const START = 1_800_000_000_000n;

export interface Story {
  readonly token: "native" | "issued";
  readonly ending: "success" | "failure";
}

export const STORIES: readonly Story[] = (["native", "issued"] as const).flatMap((token) =>
  (["success", "failure"] as const).map((ending) => ({ token, ending })),
);

async function refused(action: Promise<unknown>): Promise<void> {
  try {
    await action;
  } catch (error) {
    if (error instanceof RefusedError) return;
    throw error;
  }
  throw new Error("the story needs a refusal here");
}

function flagsOf(bits: number): CodeFlags {
  const has = (bit: number): boolean => (bits & bit) !== 0;
  return { upgradeable: has(1), readable: has(2), payable: has(4), payableByContracts: has(8) };
}

/** A campaign with reverted calls, late mints, a transfer, an upgrade and, if its token allows it, freezes. */
export async function campaignStory(kind: ChainKind, plot: Story): Promise<SandboxChain> {
  const chain = await SandboxChain.create(kind, START);
  const { owner, alice, bob } = chain.accounts;
  const dave = chain.account("dave");
  const freezable = kind === "multiversx" && plot.token === "issued";
  const issued = await chain.issue({ ticker: "USD", decimals: 2, freezable });
  const token = plot.token === "native" ? chain.nativeToken.id : issued.id;
  const { code } = (await loadBuild(definition, kind)).main;
  const nothing = { args: [], payments: [] };
  for (const { address } of [alice, bob]) await chain.mint(address, token, 5_000n);

  await refused(chain.send(owner, { kind: "deploy", code, flags: flagsOf(0), ...nothing }));
  const terms = { token, target: plot.ending === "success" ? 1_000n : 9_000n, deadline: START + DAY };
  const campaign = await Crowdfunding.deploy(chain, owner, terms, { upgradeable: true });
  const to = campaign.address;
  const call = (signer: Signer, endpoint: string): Promise<unknown> =>
    chain.send(signer, { kind: "call", to, endpoint, ...nothing });
  await campaign.fund(alice, 1_234n);
  await chain.mint(alice.address, token, 7n);
  await chain.mint(to, token, 3n);
  await chain.send(bob, { kind: "transfer", to: dave.address, payments: [{ token, amount: 500n }] });
  await campaign.fund(dave, 200n);
  await call(bob, "getTarget");
  await refused(call(alice, "claim"));
  await refused(call(chain.account("stranger"), "noSuchEndpoint"));
  await refused(chain.send(bob, { kind: "transfer", to, payments: [{ token, amount: 1n }] }));

  const upgrade: TransactionRequest = { kind: "upgrade", to, code, flags: flagsOf(2), ...nothing };
  await refused(chain.send(alice, upgrade));
  await chain.send(owner, upgrade);
  await refused(chain.send(owner, upgrade));

  const claimant = plot.ending === "success" ? owner : alice;
  if (freezable) {
    for (const { address } of [bob, claimant]) await chain.setFrozen(address, token, true);
    await refused(campaign.fund(bob, 1n));
  }
  await chain.advance(DAY);
  if (freezable) {
    await refused(call(claimant, "claim"));
    await chain.setFrozen(claimant.address, token, false);
  }
  await campaign.claim(claimant);
  return chain;
}

/** A deploy with each of the sixteen sets of code flags. */
export async function flagsStory(kind: ChainKind): Promise<SandboxChain> {
  const chain = await SandboxChain.create(kind, START);
  const { code } = (await loadBuild(definition, kind)).main;
  const args = [toUtf8(chain.testToken), fromHex("64"), fromHex("ffffffffffff")];
  for (let bits = 0; bits < 16; bits++) {
    await chain.send(chain.accounts.owner, {
      kind: "deploy",
      code,
      flags: flagsOf(bits),
      args,
      payments: [],
    });
  }
  return chain;
}

/** Deploys `code`, and gives a function that calls it. */
async function deployed(
  chain: SandboxChain,
  code: Uint8Array,
  args: Uint8Array[],
): Promise<(endpoint: string, args: Uint8Array[], payments?: Payment[]) => Promise<unknown>> {
  const { owner } = chain.accounts;
  const { deployed: to } = await chain.send(owner, {
    kind: "deploy",
    code,
    flags: flagsOf(0),
    args,
    payments: [],
  });
  if (!to) throw new Error("the deploy gave no address");
  return (endpoint, args, payments = []) => chain.send(owner, { kind: "call", to, endpoint, args, payments });
}

/** A contract that deploys two others in a call, and one in its `init` except where MultiversX's VM refuses. */
export async function factoryStory(kind: ChainKind): Promise<SandboxChain> {
  const chain = await SandboxChain.create(kind, START);
  const make = `(drop (mBufferGetArgument #0 #100))
    (drop (managedCreateContract #5000000L %0 #100 @'\\05\\00' (mBufferNew) #101 (mBufferNew))) ${give("#101")}`;
  const child = [contract(kind, {})];
  const call = await deployed(
    chain,
    contract(kind, { init: kind === "klever" ? make : "", makeTwo: make + make }),
    child,
  );
  await call("makeTwo", child);
  return chain;
}

/** A contract that issues a token through MultiversX's system contract. */
export async function issuerStory(): Promise<SandboxChain> {
  const chain = await SandboxChain.create("multiversx", START);
  const fee = 50_000_000_000_000_000n;
  const issue = `(drop (getArgument #0 #0)) (drop (getArgument #1 #32))
    (asyncCall #0 #32 'issueSemiFungible@436172@434152')`;
  const system = fromHex(`${"00".repeat(9)}01${"00".repeat(19)}02ffff`);
  const call = await deployed(chain, contract("multiversx", { issue, callBack: "" }), []);
  await call(
    "issue",
    [system, fromHex(fee.toString(16).padStart(64, "0"))],
    [{ token: "EGLD", amount: fee }],
  );
  return chain;
}
