// Checks that one of Commonwheel's contracts holds what it owes, and what its shareholders rely on.

import {
  CampaignHub,
  type ContractHistory,
  type Deficit,
  identifyCode,
  Rewards,
  type Trust,
} from "../../../interactors/contracts.ts";
import { listOf, type TokenInfo } from "../../../interactors/values.ts";
import { warningLines } from "../../output/warnings.ts";
import { openOwn, rentalsFor } from "../../session/known-contracts.ts";
import { readTrust } from "../../session/open-contract.ts";
import type { Session } from "../../session/session.ts";
import type { Target } from "../../session/target.ts";

interface FundsCheck extends Pick<Trust, "checkedTokens" | "deficits" | "shares"> {
  /** Whether a deficit makes the verification fail. */
  readonly insolvent: boolean;
  readonly summary: string;
  readonly warnings: readonly string[];
}

/** Returns `undefined` for somebody else's contract, whose debts cannot be read. */
export async function checkFunds(
  session: Session,
  target: Target,
  history: ContractHistory,
  token: TokenInfo | undefined,
): Promise<FundsCheck | undefined> {
  const { chain } = session;
  const { release, info } = target;
  if (!release || !identifyCode(chain.kind, release, info.codeHash, undefined).known) return undefined;
  const contract = await openOwn(session, release.name, target);
  const [rental] = contract instanceof Rewards ? await rentalsFor(session, contract.address) : [];
  const trust = await readTrust(session, contract, undefined, { tokens: undefined, rental });
  const { checkedTokens, deficits, shares } = trust;

  const isFailure = async ({ token: id }: Deficit): Promise<boolean> => {
    if (token) return id === token.id;
    if (!(contract instanceof CampaignHub) || id === chain.nativeToken.id) return true;
    // Anyone can start a campaign in a token of their own and then wipe it. That harms no other campaign.
    return history !== "clean" && !(await chain.token(id))?.issuerPowers.includes("wipe");
  };
  const insolvent = (await Promise.all(deficits.map(isFailure))).includes(true);
  const warnings = warningLines({
    trust: { ...trust, upgradeable: false, history: "clean", earlierRelease: undefined },
    token,
  });
  return { checkedTokens, deficits, shares, insolvent, summary: summaryOf(trust, target), warnings };
}

function summaryOf({ checkedTokens, deficits }: Trust, { view }: Target): string {
  if (deficits.length > 0)
    return `it holds LESS than it owes in ${listOf(
      deficits.map(({ token }) => token),
      "and",
    )}`;
  if (checkedTokens.length > 0) return `it holds all that it owes in ${listOf(checkedTokens, "and")}`;
  return view ? "it has not taken any token yet" : "not checked, as that needs its view";
}
