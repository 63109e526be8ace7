import { denominationOf, RefusedError, withCheck } from "../../../interactors/chains.ts";
import { checkCanReceive } from "../../../interactors/contracts.ts";
import { InputError } from "../../../interactors/values.ts";
import { type Define, examples, type Report } from "../../context.ts";
import { findAccount } from "../../input/accounts.ts";
import { readPayment } from "../../input/payment.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { onChain, type Session } from "../../session/index.ts";
import { paymentText } from "../../session/sending/preview.ts";

export const define: Define = (command, perform) => {
  command
    .argument("<account>", "an address, a herotag, a key file or an account's name")
    .argument(
      "<payment>",
      'whole tokens, such as 1.5 (native), "20 USDC-350c4e" or "3 CAR-1a2b3c/1" (with a nonce)',
    )
    .argument("[token]", "the token, if the payment is not in quotes")
    .addHelpText("after", examples("transfer bob 12.5 TEST --wallet alice", "transfer carol 0.5"))
    .action((account: string, payment: string, token: string | undefined) =>
      perform(onChain((session) => transfer(session, account, [payment, token].join(" ").trim()))),
    );
};

async function transfer(session: Session, account: string, written: string): Promise<Report> {
  const { chain, book } = session;
  const [sender, to] = [await session.signer(), await findAccount(session, account, "the account")];
  if (to === sender.address) throw new InputError(`${to} is the wallet itself`);
  const payment = await readPayment(session, written, "the payment");
  if (payment.amount === 0n) throw new InputError("the payment must be more than 0");
  // Across shards, the network would accept these transfers, charge the fee and then return the tokens.
  const check = async (): Promise<void> => {
    if ((await chain.contract(to))?.flags.payable === false)
      throw new RefusedError(
        "transfer",
        `${book.label(to)} is a contract that takes payments only with a call`,
      );
    await checkCanReceive(chain, "transfer", to, payment.token);
  };
  await chain.send(withCheck(sender, check), { kind: "transfer", to, payments: [payment] });
  return {
    text: [`Sent ${await paymentText(chain, payment)} to ${book.label(to)}.`],
    json: { to, ...payment, ...tokenFields(await denominationOf(chain, payment.token)) },
  };
}
