// What the contract's owner does.

import { RefusedError } from "../../../interactors/chains/errors.ts";
import { findFungibleToken } from "../../../interactors/chains/find-token.ts";
import { releaseLabel } from "../../../interactors/contracts/rewards/labels.ts";
import { sweepableFrom } from "../../../interactors/contracts/rewards/pool.ts";
import { Rewards } from "../../../interactors/contracts/rewards/rewards.ts";
import { formatAmount } from "../../../interactors/values/amount.ts";
import { parseDuration } from "../../../interactors/values/duration.ts";
import { InputError, labelled } from "../../../interactors/values/errors.ts";
import { count } from "../../../interactors/values/words.ts";
import type { Report } from "../../context.ts";
import { parseAsset } from "../../input/asset.ts";
import type { ContractFlag, DeployFlags } from "../../input/options.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { columns, deadlineText, indented } from "../../output/layout.ts";
import { announce } from "../../output/print.ts";
import { contractRows, warningLines } from "../../output/warnings.ts";
import type { Session } from "../../session/index.ts";
import { requireOwner } from "../../session/open-contract.ts";
import { openShareSale, requireStatus } from "../shares/open.ts";
import { findPool, KIND, openRewards, poolWarnings, shareSaleOf } from "./open.ts";

export async function deploy(
  session: Session,
  flags: { readonly shareSale?: string } & DeployFlags,
): Promise<Report> {
  const { chain, book } = session;
  const name = book.freeName(KIND, flags.name);
  const found = await openShareSale(session, { contract: flags.shareSale }).catch(blameShareSaleFlag);
  const shareSale = found.contract.address;
  announce(session, warningLines({ shareSale: await found.contract.trust() }));
  const { upgradeable = false } = flags;
  const rewards = await Rewards.deploy(chain, await session.signer(), shareSale, { upgradeable });
  book.add({ name, kind: KIND, ...rewards.location });
  const trust = await rewards.trust();
  const facts = columns([
    ["For the assets of", found.name ? `${found.name}, ${shareSale}` : shareSale],
    ...contractRows(rewards.address, trust),
  ]);
  return {
    text: [`Deployed ${name} on ${chain.network}.`, ...indented(facts)],
    json: { name, ...contractFields(rewards, trust), shareSale },
  };
}

/** The address book speaks of `--contract`, which `deploy` does not have. */
function blameShareSaleFlag(cause: unknown): never {
  if (!(cause instanceof InputError)) throw cause;
  throw new InputError(cause.message.replace("--contract", "--share-sale"), { cause });
}

export async function open(
  session: Session,
  written: string,
  flags: ContractFlag & { readonly token: string; readonly releasePeriod: string },
): Promise<Report> {
  const asset = parseAsset(written);
  const releasePeriod =
    flags.releasePeriod.trim() === "0"
      ? 0n
      : labelled("--release-period", () => parseDuration(flags.releasePeriod));
  const owner = await session.signer();
  const { contract, beforeSending } = await openRewards(session, flags);
  const token = await findFungibleToken(session.chain, flags.token);
  beforeSending(async () => {
    requireOwner("open", await contract.trust(), owner.address);
    requireStatus("open", await (await shareSaleOf(contract)).sale(asset), "Withdrawn");
    announce(session, await poolWarnings(contract, token, releasePeriod));
  });
  const sent = await contract.openPool(owner, asset, { token: token.id, releasePeriod });
  return {
    text: [
      `Opened the pool of asset ${asset}. Its revenue is in ${token.id}, and is released ${releaseLabel(releasePeriod)}.`,
      `Holders earn once they run \`commonwheel rewards lock ${asset}\`.`,
    ],
    json: { ...sent, asset, ...tokenFields(token), releasePeriod },
  };
}

export async function sweep(session: Session, written: string, flags: ContractFlag): Promise<Report> {
  const owner = await session.signer();
  const { contract, pool, token, beforeSending } = await findPool(session, written, flags);
  const { asset } = pool;
  beforeSending(async () => {
    requireOwner("sweep", await contract.trust(), owner.address);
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
  });
  const sent = await contract.sweep(owner, asset);
  return {
    text: [`Swept ${formatAmount(sent.amount, token)} from the pool of asset ${asset}.`],
    json: { ...sent, asset, ...tokenFields(token) },
  };
}
