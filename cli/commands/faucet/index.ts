import { existsSync } from "node:fs";
import {
  findNetwork,
  findToken,
  type Network,
  publicNetworkOf,
  requestKleverFunds,
} from "../../../interactors/chains.ts";
import type { SandboxChain } from "../../../interactors/sandbox.ts";
import {
  type Address,
  formatAmount,
  InputError,
  listOf,
  type TokenInfo,
} from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { chosenApi } from "../../session/api.ts";
import { onChain, onSandbox, type Session } from "../../session/index.ts";
import { accountWalletPath } from "../../storage/network-folder.ts";

/** Whole tokens that a sandbox or the local node gives of the native token and of the test token. */
const GIFT = 1000n;

export const define: Define = (command, perform) => {
  command
    .addHelpText(
      "after",
      examples("faucet --network klever-testnet --wallet me.pem", "faucet --wallet me.pem"),
    )
    .action(() => perform(faucet));
};

async function faucet(context: Context): Promise<Report> {
  const network = findNetwork(context.options.network, context.options.chain);
  if (context.options.dryRun)
    throw new InputError("the faucet spends nothing of yours, so it has no dry run");
  if (network.url === undefined) return await onSandbox(mint)(context);
  return directions(network) ?? (await onChain(request)(context));
}

/** For a network with no open route. MultiversX's faucets ask for a captcha. */
function directions({ name, kind, chainId, mainnet }: Network): Report | undefined {
  if (mainnet) throw new InputError(`${name} has no faucet, as its tokens are real money`);
  if (kind !== "multiversx" || chainId === undefined) return undefined;
  const where = `https://${name}-wallet.multiversx.com`;
  return {
    text: [
      `The faucet of ${name} needs a browser. Open ${where}, log in with your key file and choose Faucet.`,
    ],
    json: { requested: false, where, address: null, payments: null },
  };
}

async function mint(session: Session<SandboxChain>): Promise<Report> {
  const { chain } = session;
  const address = await session.address();
  const tokens = [chain.nativeToken, await findToken(chain, chain.testToken)];
  for (const token of tokens) await chain.mint(address, token.id, gift(token));
  return given(address, tokens);
}

async function request(session: Session): Promise<Report> {
  const { chain, network, root, options } = session;
  const known = publicNetworkOf(chain);
  const elsewhere = known && directions(known);
  if (elsewhere) return elsewhere;
  const address = await session.address();
  const donor = accountWalletPath(root, network, "owner");
  if (chain.kind === "klever" && !existsSync(donor)) {
    await requestKleverFunds(chosenApi(options, network) ?? `${network.url}`, address);
    return {
      text: [`Asked the faucet of ${chain.network} for KLV for ${address}. It can take a minute to arrive.`],
      json: { requested: true, where: null, address, payments: null },
    };
  }
  if (!existsSync(donor)) {
    throw new InputError(
      `no faucet is known for ${chain.network}: ask its operator, or run this in the folder where \`commonwheel node\` runs`,
    );
  }
  const { openWallet } = await import("../../input/wallet.ts");
  const owner = await openWallet({ ...session, options: {} }, donor, chain.kind);
  const tokens = [chain.nativeToken, await findToken(chain, "TEST")];
  for (const token of tokens) {
    await chain.send(owner, {
      kind: "transfer",
      to: address,
      payments: [{ token: token.id, amount: gift(token) }],
    });
  }
  return given(address, tokens);
}

function gift({ decimals }: TokenInfo): bigint {
  return GIFT * 10n ** BigInt(decimals);
}

function given(address: Address, tokens: readonly TokenInfo[]): Report {
  const amounts = tokens.map((token) => formatAmount(gift(token), token));
  return {
    text: [`Gave ${listOf(amounts, "and")} to ${address}.`],
    json: {
      requested: true,
      where: null,
      address,
      payments: tokens.map((token) => ({ ...tokenFields(token), amount: gift(token) })),
    },
  };
}
