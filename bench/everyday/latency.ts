// Measures how long CLI commands take, from process start to exit.

import { join } from "node:path";
import { AddressBook } from "../../cli/storage/address-book.ts";
import { networkFolder } from "../../cli/storage/network-folder.ts";
import { SandboxStore } from "../../cli/storage/sandbox-store.ts";
import { findNetwork } from "../../interactors/chains/networks.ts";
import { Crowdfunding } from "../../interactors/contracts/crowdfunding.ts";
import { DAY } from "../../interactors/values/duration.ts";
import { Failure } from "../../scripts/support/failure.ts";
import { commonwheel, inTemporaryFolder } from "../command.ts";
import type { Figure } from "../figure.ts";
import { bareNode, compared, medians } from "../timing.ts";

const HELP_RUNS = 21;
const SANDBOX_RUNS = 7;
const BACKERS = 5000;
const ONE_TOKEN = 1_000_000n;

export async function measureHelp(): Promise<Figure[]> {
  const [bare, help, groupHelp] = await medians(
    HELP_RUNS,
    bareNode,
    () => commonwheel("--help"),
    () => commonwheel("hub --help"),
  );
  return [
    compared("commonwheel --help", help, "node -e 0", bare, 1.5),
    compared("commonwheel hub --help", groupHelp, "node -e 0", bare),
  ];
}

export function measureSandbox(): Promise<Figure[]> {
  return inTemporaryFolder(async (folder) => {
    const [fresh, used] = [join(folder, "fresh"), join(folder, "used")];
    const [freshHash, usedHash] = [await saveCampaign(fresh, 0), await saveCampaign(used, BACKERS)];
    const [bare, status] = await medians(HELP_RUNS, bareNode, () =>
      commonwheel("crowdfunding status", fresh),
    );
    const figures = [compared("crowdfunding status", status, "node -e 0", bare, 5)];
    for (const line of ["crowdfunding status", "crowdfunding fund 1", "tx OLDEST"]) {
      const [before, after] = await medians(
        SANDBOX_RUNS,
        () => commonwheel(line.replace("OLDEST", freshHash), fresh),
        () => commonwheel(line.replace("OLDEST", usedHash), used),
      );
      const what = `${line}, after ${BACKERS.toLocaleString("en")} backers`;
      figures.push(compared(what, after, "fresh sandbox", before, 2));
    }
    await checkRaised(fresh, SANDBOX_RUNS);
    await checkRaised(used, BACKERS + SANDBOX_RUNS);
    return figures;
  });
}

/**
 * Leaves in `cwd` a sandbox with a campaign, to which each backer has given one of their two tokens.
 * Resolves to the hash of its oldest transaction.
 */
async function saveCampaign(cwd: string, backers: number): Promise<string> {
  const network = findNetwork("sandbox");
  const folder = networkFolder(cwd, network);
  const store = new SandboxStore(folder);
  const chain = await store.open(network.kind);
  const token = chain.testToken;
  const terms = { token, target: 10_000n * ONE_TOKEN, deadline: (await chain.now()) + DAY };
  const campaign = await Crowdfunding.deploy(chain, chain.accounts.owner, terms);
  for (let index = 0; index < backers; index++) {
    const backer = chain.account(`backer-${index}`);
    await chain.mint(backer.address, token, 2n * ONE_TOKEN);
    await campaign.fund(backer, ONE_TOKEN);
  }
  store.save(chain);
  const book = new AddressBook(folder, network.name, network.kind);
  book.add({ name: "campaign", kind: "crowdfunding", ...campaign.location });
  book.save();
  for (const entry of chain.history) if (entry.kind === "transaction" && entry.hash) return entry.hash;
  throw new Failure("The sandbox's history holds no transaction.");
}

async function checkRaised(cwd: string, tokens: number): Promise<void> {
  const { raised } = JSON.parse((await commonwheel("crowdfunding status --json", cwd)).stdout);
  const expected = BigInt(tokens) * ONE_TOKEN;
  if (raised !== String(expected)) throw new Failure(`The campaign raised ${raised}, not ${expected}.`);
}
