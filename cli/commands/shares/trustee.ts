// What the trustee of an escrowed sale does.

import { RefusedError, type Signer, withCheck } from "../../../interactors/chains.ts";
import { proceedsOf, type SaleStatus } from "../../../interactors/contracts.ts";
import { formatAmount } from "../../../interactors/values.ts";
import { ASSET_ARGUMENT, type AssetInput } from "../../input/arguments.ts";
import { deadlineText, details, oneLine } from "../../output/layout.ts";
import { type OpenedSale, openSale } from "../../session/open-contract.ts";
import type { Session } from "../../session/session.ts";
import { contractCommand } from "../shared/command.ts";
import { requireStatus } from "./wording.ts";

export const approve = contractCommand({
  name: "approve",
  summary: "let the owner withdraw the proceeds of a sale that sold out",
  parameters: [
    ASSET_ARGUMENT,
    ["--uri <uri>", "the description that you checked (default: the current one)"],
  ],
  examples: ["shares approve 1 --wallet carol"],
  async run(session, input) {
    const { contract, sale, token, trustee } = await asTrustee(session, "approve", input, "Sold");
    const [{ asset, escrow }, uri] = [sale, input.uri?.trim() ?? sale.uri];
    const sent = await contract.approve(trustee, asset, uri);
    const facts = details([
      ["URI", uri ? oneLine(uri) : "none"],
      ["Proceeds", formatAmount(proceedsOf(sale), token)],
      escrow && ["Withdraw by", deadlineText(escrow.releaseBy, await session.chain.now())],
    ]);
    return {
      text: [`Approved asset ${asset}. Changing its URI voids the approval.`, ...facts],
      json: { ...sent, asset, uri },
    };
  },
});

export const reject = contractCommand({
  name: "reject",
  summary: "end a sale for good, and open refunds",
  parameters: [ASSET_ARGUMENT],
  examples: ["shares reject 1 --wallet carol"],
  async run(session, input) {
    const {
      contract,
      sale: { asset },
      trustee,
    } = await asTrustee(session, "reject", input, "Active", "Sold");
    const sent = await contract.reject(trustee, asset);
    return {
      text: [`Rejected asset ${asset}. Its refunds are open, and never expire.`],
      json: { ...sent, asset },
    };
  },
});

async function asTrustee(
  session: Session,
  action: string,
  input: AssetInput,
  ...allowed: readonly SaleStatus[]
): Promise<OpenedSale & { readonly trustee: Signer }> {
  const signer = await session.signer();
  const opened = await openSale(session, input);
  const { asset, escrow } = opened.sale;
  const trustee = withCheck(signer, async () => {
    if (!escrow) throw new RefusedError(action, `asset ${asset} has no trustee`);
    if (escrow.trustee !== signer.address)
      throw new RefusedError(action, `only the trustee, ${escrow.trustee}, can do this`);
    requireStatus(action, opened.sale, ...allowed);
  });
  return { ...opened, trustee };
}
