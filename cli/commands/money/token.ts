import { issueToken } from "../../../interactors/chains.ts";
import { formatAmount, labelled, parseWholeNumber } from "../../../interactors/values.ts";
import { type Define, examples } from "../../context.ts";
import { readAmount } from "../../input/values.ts";
import { command } from "../shared/command.ts";

const EXAMPLE = "token issue EURO --supply 1000000 --decimals 2";

const issue = command({
  name: "issue",
  summary:
    "issue a fungible token with a fixed supply, which nobody can freeze, and give it all to the wallet",
  parameters: [
    ["<ticker>", "3 to 10 letters or digits"],
    ["--supply <amount>", "in whole tokens (default: 1000000)"],
    ["--decimals <count>", "up to 18, or 8 on Klever (default: 6)"],
    ["--name <name>", "3 to 20 letters or digits (default: the ticker)"],
  ],
  examples: [EXAMPLE],
  async run(session, { name, ...input }) {
    const { chain } = session;
    const ticker = input.ticker.toUpperCase();
    const decimals = Number(labelled("--decimals", () => parseWholeNumber(input.decimals ?? "6")));
    // `issueToken` refuses too many decimals. They are capped here so that the supply can be read first.
    const unit = { id: ticker, decimals: Math.min(decimals, 18) };
    const supply = await labelled("--supply", () => readAmount(session, input.supply ?? "1000000", unit));
    const issuer = await session.signer();
    const { token, issueFee } = await issueToken(chain, issuer, { ticker, name, decimals, supply });
    const cost = issueFee > 0n ? ` It cost ${formatAmount(issueFee, chain.nativeToken)}.` : "";
    return {
      text: [
        `Issued ${token}. ${issuer.address} holds all ${formatAmount(supply, { id: token, decimals })}.${cost}`,
      ],
      json: { token, decimals, supply, issueFee },
    };
  },
});

export const define: Define = (group, perform) => {
  group.addHelpText("after", examples(EXAMPLE));
  issue(group, perform);
};
