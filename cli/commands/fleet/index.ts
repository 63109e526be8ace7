import { findFungibleToken } from "../../../interactors/chains/find-token.ts";
import { deployFleet } from "../../../interactors/contracts/fleet.ts";
import { type Define, examples, type Report } from "../../context.ts";
import { optionalAccount } from "../../input/accounts.ts";
import { type DeployFlags, UPGRADEABLE_OPTION } from "../../input/options.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { columns, indented } from "../../output/layout.ts";
import { tokenWarnings, upgradeText } from "../../output/warnings.ts";
import { onChain, type Session } from "../../session/index.ts";

interface Flags extends DeployFlags {
  readonly token: string;
  readonly ticker: string;
  readonly tokenName?: string;
  readonly manager?: string;
  readonly verifier?: string;
}

const EXAMPLE = examples("fleet deploy --token TEST --ticker CAR --verifier owner");

export const define: Define = (group, perform) => {
  group.addHelpText("after", EXAMPLE);
  group
    .command("deploy")
    .description("deploy share-sale, rewards and rental, connect them and issue the share token")
    .requiredOption("--token <id>", "what rent is paid in: EGLD, KLV or any fungible token")
    .requiredOption("--ticker <ticker>", "of the share token: 3 to 10 letters or digits")
    .option("--token-name <name>", "of the share token: 3 to 20 letters or digits (default: TICKERShares)")
    .option("--manager <account>", "who runs the cars (default: the wallet)")
    .option("--verifier <account>", "who decides which clients may book (default: everyone may)")
    .option("--name <name>", "save them as NAME-share-sale, NAME-rewards and NAME-rental")
    .option(...UPGRADEABLE_OPTION)
    .addHelpText("after", EXAMPLE)
    .action((flags: Flags) => perform(onChain((session) => deploy(session, flags))));
};

async function deploy(session: Session, flags: Flags): Promise<Report> {
  const { chain, book } = session;
  const saveAs = (kind: string): { name: string; kind: string } => ({
    name: book.freeName(kind, flags.name && `${flags.name}-${kind}`),
    kind,
  });

  const names = { shareSale: saveAs("share-sale"), rewards: saveAs("rewards"), rental: saveAs("rental") };
  const token = await findFungibleToken(chain, flags.token);
  const ticker = flags.ticker.toUpperCase();
  const terms = {
    token: token.id,
    manager: await optionalAccount(session, flags.manager, "--manager"),
    verifier: await optionalAccount(session, flags.verifier, "--verifier"),
    shareToken: { ticker, name: flags.tokenName ?? `${ticker}Shares` },
  };
  const { upgradeable = false } = flags;
  const fleet = await deployFleet(chain, await session.signer(), terms, { upgradeable });
  const saved = {
    shareSale: { ...names.shareSale, ...fleet.shareSale.location },
    rewards: { ...names.rewards, ...fleet.rewards.location },
    rental: { ...names.rental, ...fleet.rental.location },
  };
  for (const contract of Object.values(saved)) book.add(contract);

  const describe = async (part: keyof typeof saved): Promise<object> => ({
    name: saved[part].name,
    ...contractFields(fleet[part], await fleet[part].trust()),
  });
  const [shareSale, rewards, rental] = await Promise.all([
    describe("shareSale"),
    describe("rewards"),
    describe("rental"),
  ]);
  const facts = columns([
    ...Object.values(saved).map(({ name, address }) => [name, address]),
    ["Shares", fleet.shareToken],
    ["Rent", token.id],
    ["Contracts", upgradeText(upgradeable)],
  ]);
  return {
    text: [
      `Deployed and connected three contracts on ${chain.network}. Sell the first car with \`commonwheel shares start\`.`,
      ...indented(facts),
      ...tokenWarnings(token),
    ],
    json: { shareSale, rewards, rental, shareToken: fleet.shareToken, ...tokenFields(token) },
  };
}
