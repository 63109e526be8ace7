import { findToken, NetworkError } from "../../../interactors/chains.ts";
import { type Address, formatUnits, InputError, type Payment } from "../../../interactors/values.ts";
import { type Define, examples, type Report } from "../../context.ts";
import { accountOrWallet } from "../../input/accounts.ts";
import { CSV_OPTION, listReport, withDecimals } from "../../output/lists.ts";
import { printLines } from "../../output/print.ts";
import { warningLine } from "../../output/warnings.ts";
import { onChain, type Session } from "../../session/index.ts";

export const define: Define = (command, perform) => {
  command
    .argument(
      "[account]",
      "an address, a key file, or the name of an account or a contract (default: the wallet)",
    )
    .option("--token <id>", "only this token; one with a nonce is written as CAR-1a2b3c/1")
    .option(...CSV_OPTION)
    .addHelpText("after", examples("balance alice", "balance --token TEST --wallet bob"))
    .action((account: string | undefined, flags: { token?: string }) =>
      perform(onChain((session) => balance(session, account, flags.token))),
    );
};

async function balance(
  session: Session,
  account: string | undefined,
  token: string | undefined,
): Promise<Report> {
  const address = await accountOrWallet(session, account, "the account");
  const held =
    token === undefined ? await everything(session, address) : await ofToken(session, address, token);
  const items = await withDecimals(
    session.chain,
    held.map(({ token, nonce = 0n, amount }) => ({ token, nonce, amount })),
  );
  const report = listReport(items, {
    empty: `It holds no ${token}.`,
    table: {
      amount: ({ amount, decimals }) => formatUnits(amount, decimals),
      token: ({ token, nonce }) => (nonce === 0n ? token : `${token}/${nonce}`),
    },
    rightAligned: ["amount"],
    about: { address },
  });
  return { ...report, text: [`${session.book.label(address)} on ${session.chain.network}:`, ...report.text] };
}

async function everything({ chain, host }: Session, address: Address): Promise<Payment[]> {
  const { id } = chain.nativeToken;
  const native = { token: id, amount: await chain.balance(address, id) };
  const others = await chain.holdings(address).catch((error: unknown) => {
    if (!(error instanceof NetworkError)) throw error;
    printLines(host.stderr, [
      warningLine(`Only ${id} is shown: ${error.message}. --token reads any one token.`),
    ]);
    return [];
  });
  return [native, ...others];
}

async function ofToken({ chain }: Session, address: Address, written: string): Promise<Payment[]> {
  const [, name = written, serial] = /^(.*)\/(\d+)$/.exec(written) ?? [];
  const { id, fungible } = await findToken(chain, name);
  if (fungible && serial !== undefined) throw new InputError(`${id} is fungible, and has no nonce`);
  if (!fungible && serial === undefined)
    return (await chain.holdings(address)).filter(({ token }) => token === id);
  const nonce = BigInt(serial ?? 0);
  return [{ token: id, nonce, amount: await chain.balance(address, id, nonce) }];
}
