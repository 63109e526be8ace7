import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { AddressBook } from "../../../cli/storage/address-book.ts";
import { networkFolder } from "../../../cli/storage/network-folder.ts";
import { SandboxStore } from "../../../cli/storage/sandbox-store.ts";
import { findNetwork } from "../../../interactors/chains/networks.ts";
import { SandboxChain } from "../../../interactors/chains/sandbox/sandbox-chain.ts";
import { CampaignHub } from "../../../interactors/contracts/campaign-hub/hub.ts";
import { Crowdfunding } from "../../../interactors/contracts/crowdfunding.ts";
import { deployFleet } from "../../../interactors/contracts/fleet.ts";
import { Rental } from "../../../interactors/contracts/rental/rental.ts";
import { ShareSale } from "../../../interactors/contracts/share-sale/share-sale.ts";
import { fromHex } from "../../../interactors/values/bytes.ts";
import type { ChainKind } from "../../../interactors/values/chain-kind.ts";
import type { SandboxSnapshot } from "../../../sandbox/index.ts";
import { Failure } from "../../../scripts/support/failure.ts";
import { ARTIFACTS } from "../../../scripts/support/paths.ts";
import type { Expected, Step } from "../expected.ts";
import { type Deployed, paymentsOf, Replay, withBuild } from "../replay.ts";
import { type Command, commandIn } from "./command.ts";
import { campaignHub } from "./stories/campaign-hub.ts";
import { crowdfunding } from "./stories/crowdfunding.ts";
import { rental } from "./stories/rental.ts";
import { rewards } from "./stories/rewards.ts";
import { escrow, milestones, reviews } from "./stories/safeguards.ts";
import { shareSale } from "./stories/share-sale.ts";
import { sharedModules } from "./stories/shared-modules.ts";
import { day, SNAPSHOT_TIME, Story } from "./story.ts";

export interface SandboxSample extends Omit<Expected, "cutOff"> {
  readonly snapshot: SandboxSnapshot;
}

/** Runs the stories up to `SNAPSHOT_TIME` in the CLI's sandbox under `cwd`, and checks later steps on a copy. */
export async function playInSandbox(cwd: string, kind: ChainKind): Promise<SandboxSample> {
  const fresh = await SandboxChain.create(kind, day(0));
  const folder = networkFolder(cwd, findNetwork(fresh.network));
  const store = new SandboxStore(folder);
  const command = commandIn(cwd, "--network", fresh.network);
  store.save(fresh);
  await command("crowdfunding deploy --token TEST --target 5000 --deadline 60d");
  await command("crowdfunding fund 12.5 --wallet alice");
  await command("crowdfunding claim --wallet alice", { status: 1 });
  await command("scenario record recording.scen.json");

  const chain = await store.open(kind);
  const book = new AddressBook(folder, chain.network, kind);
  const escrowToken = await deploySafeguarded(chain, book);
  const shareToken = await deployAll(chain, book);
  const contracts = book.contracts.flatMap(({ name, kind, address, view }) =>
    view ? [{ name, kind, address, view }] : [],
  );
  const deployed = await Promise.all(contracts.map((contract) => withBuild(kind, contract)));
  const story = new Story(chain, deployed, shareToken);
  for (const tell of [crowdfunding, campaignHub, shareSale, rewards, rental, milestones, reviews])
    tell(story);
  escrow(story, escrowToken);
  const seeds = sharedModules(story, kind, contracts);
  const isPast = (step: Step): boolean => "from" in step && BigInt(step.time) <= SNAPSHOT_TIME;
  await play(chain, deployed, story.steps.filter(isPast));
  store.save(chain);
  book.save();
  await useTheRest(command, cwd, kind, story.contract("lost").address);

  const snapshot = (await store.open(kind)).snapshot();
  const replay = await Replay.open(snapshot, { contracts, seeds });
  const steps: Step[] = [];
  for (const step of story.steps.filter((candidate) => !isPast(candidate))) {
    await replay.run([step]);
    steps.push(
      "results" in step && BigInt(step.time) === SNAPSHOT_TIME
        ? { ...step, results: await replay.read(step) }
        : step,
    );
  }
  replay.checkEmpty();
  checkEveryViewIsRead(deployed, steps);
  return { snapshot, contracts, seeds, steps };
}

/** Returns the share token. These are deployed first, so that the commands default to the other contracts. */
async function deploySafeguarded(chain: SandboxChain, book: AddressBook): Promise<string> {
  const { owner } = chain.accounts;
  const options = { upgradeable: true };
  const hub = await CampaignHub.deploy(chain, owner, {}, options);
  const sale = await ShareSale.deploy(chain, owner, options);
  const cars = await Rental.deploy(chain, owner, { token: chain.testToken }, options);
  book.add({ name: "milestone-hub", kind: "campaign-hub", ...hub.location });
  book.add({ name: "escrow-sale", kind: "share-sale", ...sale.location });
  book.add({ name: "review-rental", kind: "rental", ...cars.location });
  return (await sale.issue(owner, { name: "CabShares", ticker: "CAB" })).shareToken;
}

/** Returns the share token. */
async function deployAll(chain: SandboxChain, book: AddressBook): Promise<string> {
  const { owner, bob } = chain.accounts;
  const { testToken, nativeToken } = chain;
  const options = { upgradeable: true };
  for (const [name, token] of Object.entries({ claimed: testToken, won: nativeToken.id, lost: testToken })) {
    const { location } = await Crowdfunding.deploy(
      chain,
      owner,
      { token, target: 100n, deadline: day(10) },
      options,
    );
    book.add({ name, kind: "crowdfunding", ...location });
  }
  const hub = await CampaignHub.deploy(chain, owner, { serviceFeeBps: 500n, claimFee: 7n }, options);
  const terms = { token: testToken, verifier: bob.address, shareToken: { name: "CarShares", ticker: "CAR" } };
  const fleet = await deployFleet(chain, owner, terms, options);
  const byKind = {
    "campaign-hub": hub,
    "share-sale": fleet.shareSale,
    rewards: fleet.rewards,
    rental: fleet.rental,
  };
  for (const [kind, { location }] of Object.entries(byKind)) book.add({ name: kind, kind, ...location });
  return fleet.shareToken;
}

async function play(
  chain: SandboxChain,
  contracts: readonly Deployed[],
  steps: readonly Step[],
): Promise<void> {
  const advanceTo = async (time: bigint): Promise<void> => {
    const wait = time - (await chain.now());
    if (wait > 0n) await chain.advance(wait);
  };
  for (const step of steps) {
    const to = contracts.find(({ name }) => name === step.contract)?.address;
    if (!to || !("from" in step)) throw new Failure(`${step.contract} ${step.endpoint} is no call.`);
    const { time, from, endpoint, args, pays } = step;
    await advanceTo(BigInt(time));
    await chain.send(chain.account(from), {
      kind: "call",
      to,
      endpoint,
      args: args.map(fromHex),
      payments: paymentsOf(pays),
    });
  }
  const payments = [{ token: chain.testToken, amount: 1n }];
  await chain.send(chain.accounts.alice, { kind: "transfer", to: chain.accounts.bob.address, payments });
  await advanceTo(SNAPSHOT_TIME);
}

/** Adds the kinds of history entry and saved contract that no story covers. A lone view acts as a foreign contract. */
async function useTheRest(command: Command, cwd: string, kind: ChainKind, campaign: string): Promise<void> {
  await command("upgrade --contract won");
  await command("keeper --once --contract milestone-hub");
  await command(`sandbox issue EUR --decimals 2${kind === "multiversx" ? " --freezable" : ""}`);
  if (kind === "multiversx") await command("sandbox freeze carol --token EUR");
  const getDeposits = {
    name: "getDeposits",
    mutability: "readonly",
    inputs: [{ type: "Address" }],
    outputs: [{ type: "BigUint" }],
  };
  const abi = { constructor: { inputs: [{ type: "Address" }] }, endpoints: [getDeposits] };
  writeFileSync(join(cwd, "reader.abi.json"), `${JSON.stringify(abi)}\n`);
  await command(`deploy ${campaign} --name reader --abi reader.abi.json`, {
    more: ["--code", join(ARTIFACTS, kind, "crowdfunding-view.wasm")],
  });
}

function checkEveryViewIsRead(contracts: readonly Deployed[], steps: readonly Step[]): void {
  for (const { kind, build } of contracts) {
    const alike = contracts.filter((contract) => contract.kind === kind).map(({ name }) => name);
    const read = steps.filter(({ contract }) => alike.includes(contract)).map(({ endpoint }) => endpoint);
    for (const { abi } of [build.main, build.view]) {
      const unread = abi.endpointNames.find((name) => abi.endpoint(name).readonly && !read.includes(name));
      if (unread)
        throw new Failure(`No story in tests/compatibility/make/stories/ asks ${kind} for ${unread}.`);
    }
  }
}
