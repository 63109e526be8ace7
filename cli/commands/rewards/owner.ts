// What the contract's owner does.

import { findFungibleToken, RefusedError, withCheck } from "../../../interactors/chains.ts";
import { Rewards, releaseLabel, sweepableFrom } from "../../../interactors/contracts.ts";
import { count, formatAmount, labelled } from "../../../interactors/values.ts";
import { ASSET_ARGUMENT, parseAsset } from "../../input/arguments.ts";
import { DEPLOY_OPTIONS } from "../../input/options.ts";
import { readDuration } from "../../input/values.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { deadlineText, details } from "../../output/layout.ts";
import { announce } from "../../output/print.ts";
import { contractRows, warningLines } from "../../output/warnings.ts";
import {
  blameFlag,
  openPool,
  openRewards,
  openShareSale,
  readTrust,
  requireOwner,
} from "../../session/open-contract.ts";
import { nextCommand, suggestToOther } from "../../session/sending/command-line.ts";
import { command, contractCommand } from "../shared/command.ts";
import { requireStatus } from "../shares/wording.ts";
import { poolWarnings, shareSaleOf } from "./wording.ts";

export const deploy = command({
  name: "deploy",
  summary: "deploy the contract, for the assets of one share-sale contract",
  parameters: [
    ["--share-sale <name>", "a saved name or an address (default: the newest deployed here)"],
    ...DEPLOY_OPTIONS,
  ],
  examples: ["rewards deploy"],
  async run(session, input) {
    const { chain, book } = session;
    const name = book.freeName("rewards", input.name);
    const found = await openShareSale(session, { contract: input.shareSale }).catch(
      blameFlag("--share-sale"),
    );
    const shareSale = found.contract.address;
    const saleTrust = await readTrust(session, found.contract, undefined, { shares: false });
    announce(session, warningLines({ shares: { shareSale: saleTrust, brokenLinks: [] } }));
    const { upgradeable = false } = input;
    const rewards = await Rewards.deploy(chain, await session.signer(), shareSale, { upgradeable });
    book.add({ name, kind: "rewards", ...rewards.location });
    const trust = await readTrust(session, rewards, undefined, { shares: false });
    const facts = details([
      ["For the assets of", found.name ? `${found.name}, ${shareSale}` : shareSale],
      ...contractRows(rewards.address, trust),
      [
        "Next",
        nextCommand(session, `shares set-rewards --contract ${found.name ?? shareSale} --rewards ${name}`),
      ],
    ]);
    return {
      text: [`Deployed ${name} on ${chain.network}.`, ...facts],
      json: { name, ...contractFields(rewards, trust), shareSale },
    };
  },
});

export const open = contractCommand({
  name: "open",
  summary: "open the pool of an asset whose sale is withdrawn; its terms never change",
  parameters: [
    ASSET_ARGUMENT,
    ["--token <id>", "what the revenue is in: EGLD, KLV or any fungible token", { required: true }],
    [
      "--release-period <duration>",
      "over how long a deposit is shared out, up to 365d; 0 is at once",
      { required: true },
    ],
  ],
  examples: ["rewards open 1 --token TEST --release-period 7d"],
  async run(session, input) {
    const asset = parseAsset(input.asset);
    const releasePeriod =
      input.releasePeriod.trim() === "0"
        ? 0n
        : await labelled("--release-period", () => readDuration(session, input.releasePeriod));
    const owner = await session.signer();
    const { contract } = await openRewards(session, input);
    const token = await findFungibleToken(session.chain, input.token);
    const check = async (): Promise<void> => {
      await requireOwner("open", contract, owner.address);
      requireStatus("open", await (await shareSaleOf(contract)).sale(asset), "Withdrawn");
      announce(session, await poolWarnings(session, contract, token, releasePeriod));
    };
    const sent = await contract.openPool(withCheck(owner, check), asset, { token: token.id, releasePeriod });
    return {
      text: [
        `Opened the pool of asset ${asset}. Its revenue is in ${token.id}, and is released ${releaseLabel(releasePeriod)}.`,
        `Holders earn once they run ${suggestToOther(session, `rewards lock ${asset}`)}.`,
      ],
      json: { ...sent, asset, ...tokenFields(token), releasePeriod },
    };
  },
});

export const sweep = contractCommand({
  name: "sweep",
  summary: "take the carried revenue of a pool that lay idle for 30 days",
  parameters: [ASSET_ARGUMENT],
  examples: ["rewards sweep 1"],
  async run(session, input) {
    const owner = await session.signer();
    const { contract, pool, token } = await openPool(session, input);
    const { asset } = pool;
    const check = async (): Promise<void> => {
      await requireOwner("sweep", contract, owner.address);
      if (pool.locked > 0n)
        throw new RefusedError(
          "sweep",
          `the pool of asset ${asset} is in use, with ${count(pool.locked, "share")} locked`,
        );
      if (pool.carried + pool.unreleased === 0n)
        throw new RefusedError("sweep", `the pool of asset ${asset} carries no revenue`);
      const [from, now] = [sweepableFrom(pool), await session.chain.now()];
      if (now < from)
        throw new RefusedError("sweep", `the pool must lie idle until ${deadlineText(from, now)}`);
    };
    const sent = await contract.sweep(withCheck(owner, check), asset);
    return {
      text: [`Swept ${formatAmount(sent.amount, token)} from the pool of asset ${asset}.`],
      json: { ...sent, asset, ...tokenFields(token) },
    };
  },
});
