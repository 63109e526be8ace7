import { findToken } from "../../interactors/chains.ts";
import { InputError, labelled, type Payment } from "../../interactors/values.ts";
import type { Session } from "../session/session.ts";
import { readAmount } from "./values.ts";

/** Reads `1.5` (the native token), `20 USDC-350c4e`, or `3 CAR-1a2b3c/1` for a token with a nonce. */
export async function readPayment(session: Session, written: string, label: string): Promise<Payment> {
  const { chain } = session;
  const [, number = written, name, serial = "0"] =
    /^(.*)\s(?=\S*[a-z])(?!(?:k|m|thousand|million)$)([^\s/]+)(?:\/(\d+))?$/i.exec(written.trim()) ?? [];
  const token = name === undefined ? chain.nativeToken : await findToken(chain, name);
  const nonce = BigInt(serial);
  if (token.fungible !== (nonce === 0n)) {
    throw new InputError(
      token.fungible
        ? `${token.id} is fungible, and has no nonce`
        : `${token.id} needs a nonce, as in ${token.id}/1`,
    );
  }
  return { token: token.id, nonce, amount: await labelled(label, () => readAmount(session, number, token)) };
}
