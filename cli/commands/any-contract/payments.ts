import { Option } from "commander";
import type { Endpoint } from "../../../interactors/abi.ts";
import { type Chain, findToken } from "../../../interactors/chains.ts";
import { InputError, labelled, type Payment, parseAmount } from "../../../interactors/values.ts";

export interface PayFlag {
  readonly pay?: readonly string[];
}

export function payOption(): Option {
  return new Option(
    "--pay <payment>",
    'whole tokens to send, such as 1.5 (native), "20 USDC-350c4e" or "3 CAR-1a2b3c/1" (with a nonce); may be repeated',
  ).argParser((payment: string, earlier: string[] = []) => [...earlier, payment]);
}

export async function readPayments(
  chain: Chain,
  endpoint: Endpoint,
  { pay = [] }: PayFlag,
): Promise<Payment[]> {
  if (pay.length > 0 && endpoint.payableIn.length === 0) {
    throw new InputError(`${endpoint.name} takes no payment, so leave out --pay`);
  }
  return await Promise.all(pay.map((written) => readPayment(chain, written)));
}

async function readPayment(chain: Chain, written: string): Promise<Payment> {
  const [, number = written, name, serial = "0"] =
    /^(.*)\s(?=\S*[a-z])([^\s/]+)(?:\/(\d+))?$/i.exec(written.trim()) ?? [];
  const token = name === undefined ? chain.nativeToken : await findToken(chain, name);
  const nonce = BigInt(serial);
  if (token.fungible !== (nonce === 0n)) {
    throw new InputError(
      token.fungible
        ? `${token.id} is fungible, and has no nonce`
        : `${token.id} needs a nonce, as in ${token.id}/1`,
    );
  }
  return { token: token.id, nonce, amount: labelled("--pay", () => parseAmount(number, token)) };
}
