// Deploying the contract, issuing its share token, and naming its rewards contract.

import {
  type Chain,
  checkTokenNames,
  issueFee,
  RefusedError,
  withCheck,
} from "../../../interactors/chains.ts";
import { ShareSale, type ShareTokenNames } from "../../../interactors/contracts.ts";
import { CommonwheelError, formatAmount, InputError } from "../../../interactors/values.ts";
import { DEPLOY_OPTIONS } from "../../input/options.ts";
import { contractFields } from "../../output/json-fields.ts";
import { details } from "../../output/layout.ts";
import { announce } from "../../output/print.ts";
import { contractRows } from "../../output/warnings.ts";
import {
  blameFlag,
  openRewards,
  openShareSale,
  readTrust,
  requireOwner,
} from "../../session/open-contract.ts";
import { nextCommand, suggest } from "../../session/sending/command-line.ts";
import { command, contractCommand, type Input } from "../shared/command.ts";

const TOKEN_OPTIONS = [
  ["--ticker <ticker>", "of the share token: 3 to 10 letters or digits"],
  ["--token-name <name>", "3 to 20 letters or digits (default: the ticker and Shares, such as CARShares)"],
] as const;

export const deploy = command({
  name: "deploy",
  summary: "deploy the contract; with a ticker, issue its share token too",
  parameters: [...TOKEN_OPTIONS, ...DEPLOY_OPTIONS],
  examples: ["shares deploy --ticker CAR"],
  async run(session, input) {
    const { chain, book } = session;
    const name = book.freeName("share-sale", input.name);
    const names = input.ticker === undefined && input.tokenName === undefined ? undefined : readNames(input);
    const owner = await session.signer();
    const fee = names ? await issueFee(chain) : 0n;
    if (names) announce(session, [chargeText(chain, fee)]);
    const contract = await ShareSale.deploy(chain, owner, { upgradeable: input.upgradeable ?? false });
    book.add({ name, kind: "share-sale", ...contract.location });

    // A refused issue is reported and not thrown, so that the contract, which is paid for, gets saved.
    const outcome = names && (await contract.issue(owner, names).catch(keepRefusal));
    const [issued, refusal] = outcome instanceof RefusedError ? [undefined, outcome] : [outcome, undefined];
    const trust = await readTrust(session, contract);
    const ticker = names?.ticker ?? "CAR";
    const facts = details([
      ["Share token", issued?.shareToken ?? "not issued"],
      ...contractRows(contract.address, trust),
      ["Next", nextCommand(session, issued ? "shares start --help" : `shares issue --ticker ${ticker}`)],
    ]);
    const failure = refusal && failureText(chain, refusal, fee);
    return {
      text: [`Deployed ${name} on ${chain.network}.`, ...facts, ...(failure ? [`But ${failure}.`] : [])],
      json: {
        name,
        ...contractFields(contract, trust),
        shareToken: issued?.shareToken,
        issueFee: issued?.issueFee,
        reason: refusal?.reason,
      },
      exitCode: failure ? 1 : 0,
    };
  },
});

export const issue = contractCommand({
  name: "issue",
  summary: "issue the share token, which all assets use",
  parameters: TOKEN_OPTIONS,
  examples: ["shares issue --ticker CAR"],
  async run(session, input) {
    const { chain } = session;
    const names = readNames(input);
    const owner = await session.signer();
    const { contract } = await openShareSale(session, input);
    const fee = await issueFee(chain);
    const check = async (): Promise<void> => {
      await requireOwner("issue", contract, owner.address);
      const token = await contract.shareToken();
      if (token) throw new RefusedError("issue", `this contract has its share token already, ${token}`);
      announce(session, [chargeText(chain, fee)]);
    };
    const issued = await contract.issue(withCheck(owner, check), names).catch(keepRefusal);
    if (issued instanceof RefusedError) {
      if (issued.hash === undefined) throw issued;
      // The transaction itself may count as a success, and a second run must not be handed it in place of a new try.
      await session.checkpoint();
      throw new CommonwheelError(`${failureText(chain, issued, fee)}. You can try again`, { cause: issued });
    }
    return {
      text: [
        `Issued the share token ${issued.shareToken}. ${suggest(session, "shares start --help")} puts an asset on sale.`,
      ],
      json: issued,
    };
  },
});

export const setRewards = contractCommand({
  name: "set-rewards",
  summary: "name the one rewards contract in which the shares earn; it never changes",
  parameters: [["--rewards <name>", "a saved name or an address (default: the newest deployed here)"]],
  examples: ["shares set-rewards"],
  async run(session, input) {
    const owner = await session.signer();
    const { contract } = await openShareSale(session, input);
    const { address: rewards } = (
      await openRewards(session, { contract: input.rewards }).catch(blameFlag("--rewards"))
    ).contract;
    const checked = withCheck(owner, () => requireOwner("set-rewards", contract, owner.address));
    const sent = await contract.setRewards(checked, rewards);
    return { text: [`The shares now earn in ${rewards}.`], json: { ...sent, rewards } };
  },
});

function readNames({ ticker: written, tokenName }: Input<typeof TOKEN_OPTIONS>): ShareTokenNames {
  const ticker = written?.toUpperCase();
  if (ticker === undefined) throw new InputError("the share token needs a --ticker, such as CAR");
  const names = { ticker, name: tokenName ?? `${ticker}Shares` };
  checkTokenNames(names);
  return names;
}

function keepRefusal(error: unknown): RefusedError {
  if (error instanceof RefusedError) return error;
  throw error;
}

function chargeText({ network, nativeToken }: Chain, fee: bigint): string {
  return fee > 0n
    ? `Issuing a token on ${network} costs ${formatAmount(fee, nativeToken)}, on top of the transaction's fee.`
    : `Issuing a token on ${network} costs only the transaction's fee.`;
}

function failureText({ nativeToken }: Chain, { reason, hash }: RefusedError, fee: bigint): string {
  const failed = `the share token was not issued: ${reason}`;
  if (hash === undefined) return failed;
  const back = fee > 0n ? `. The issue fee of ${formatAmount(fee, nativeToken)} was returned` : "";
  return `${failed} (transaction ${hash})${back}`;
}
