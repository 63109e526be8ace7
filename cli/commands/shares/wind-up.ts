// When an asset is sold: the owner pays its price in, and the holders redeem their shares.

import { RefusedError, withCheck } from "../../../interactors/chains.ts";
import { linked, pendingLabels, pendingRevenue } from "../../../interactors/contracts.ts";
import { formatAmount } from "../../../interactors/values.ts";
import { ASSET_ARGUMENT, parseSharesOrAll } from "../../input/arguments.ts";
import { readAmount } from "../../input/values.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { details } from "../../output/layout.ts";
import { announce } from "../../output/print.ts";
import { riskWarnings } from "../../output/warnings.ts";
import { rentalsFor } from "../../session/known-contracts.ts";
import {
  namedToken,
  type OpenedSale,
  openRewards,
  openSale,
  readTrust,
} from "../../session/open-contract.ts";
import { suggest, suggestToOther } from "../../session/sending/command-line.ts";
import type { Session } from "../../session/session.ts";
import { contractCommand } from "../shared/command.ts";
import { asOwner } from "./owner.ts";
import { requireStatus, sharesText } from "./wording.ts";

export const windUp = contractCommand({
  name: "wind-up",
  summary: "pay in what the asset was sold for, once, so that its shares can be redeemed",
  parameters: [ASSET_ARGUMENT, ["<amount>", "in whole tokens, for all shares together"]],
  examples: ["shares wind-up 1 80"],
  async run(session, input) {
    const { contract, sale, token, owner } = await asOwner(session, "wind-up", input, async (opened) => {
      requireStatus("wind-up", opened.sale, "Withdrawn");
      const trust = await readTrust(session, opened.contract, opened.token);
      announce(session, [...(await pendingLines(session, opened)), ...riskWarnings(trust, opened.token)]);
    });
    const { asset } = sale;
    const shown = (amount: bigint): string => formatAmount(amount, token);
    const sent = await contract.windUp(owner, asset, await readAmount(session, input.amount, token));
    const change = sent.change > 0n ? ` The other ${shown(sent.change)} was sent back.` : "";
    return {
      text: [
        `Paid ${shown(sent.amount)} in for asset ${asset}.${change}`,
        `Holders get ${shown(sent.price)} a share with ${suggestToOther(session, `shares redeem ${asset}`)}.`,
      ],
      json: { ...sent, asset, ...tokenFields(token) },
    };
  },
});

export const redeem = contractCommand({
  name: "redeem",
  summary: "exchange shares of an asset that was sold for their part of its price",
  parameters: [ASSET_ARGUMENT, ["[shares]", "how many (default: all in the wallet)"]],
  examples: ["shares redeem 1 --wallet alice"],
  async run(session, input) {
    const shares = parseSharesOrAll(input.shares);
    const holder = await session.signer();
    const opened = await openSale(session, input);
    const { contract, sale, token } = opened;
    const { asset } = sale;
    const check = async (): Promise<void> => {
      if (!sale.windUp) throw new RefusedError("redeem", `asset ${asset} has not been wound up`);
      announce(session, await pendingLines(session, opened));
      if ((await contract.sharesOf(asset, holder.address)) === 0n)
        throw new RefusedError(
          "redeem",
          `this wallet has no shares of asset ${asset}. Locked ones need ${suggest(session, `rewards unlock ${asset}`)} first`,
        );
    };
    const sent = await contract.redeem(withCheck(holder, check), asset, shares);
    return {
      text: [`Redeemed ${sharesText(sent.shares, asset)} for ${formatAmount(sent.amount, token)}.`],
      json: { ...sent, asset, ...tokenFields(token) },
    };
  },
});

/** The revenue that shares miss if they are unlocked now. */
async function pendingLines(session: Session, { contract, sale }: OpenedSale): Promise<string[]> {
  const address =
    (await contract.rewards()) ?? session.book.contracts.findLast(({ kind }) => kind === "rewards")?.address;
  if (!address) return [];
  const { contract: rewards } = await openRewards(session, { contract: address });
  if ((await rewards.shareSale()) !== contract.address) return [];
  const rentals = await rentalsFor(session, address);
  const pending = await linked(() => pendingRevenue(rewards, rentals, sale.asset));
  if (!pending) return [];
  const token = await namedToken(session.chain, pending.token);
  const rows = Object.entries(pendingLabels(pending, (amount) => formatAmount(amount, token)));
  const unchecked =
    rentals.length === 0
      ? ["No rental contract is saved here, so rent that is not in the pool yet was not checked."]
      : [];
  if (rows.length === 0) return unchecked;
  return [
    "Shares stop earning when they are unlocked, and this revenue has not reached them yet:",
    ...details(rows),
    ...unchecked,
  ];
}
