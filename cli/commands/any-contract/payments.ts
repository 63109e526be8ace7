import { Option } from "commander";
import type { Endpoint } from "../../../interactors/abi.ts";
import { InputError, type Payment } from "../../../interactors/values.ts";
import { readPayment } from "../../input/payment.ts";
import type { Session } from "../../session/session.ts";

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
  session: Session,
  endpoint: Endpoint | undefined,
  { pay = [] }: PayFlag,
): Promise<Payment[]> {
  if (pay.length > 0 && endpoint?.payableIn.length === 0) {
    throw new InputError(`${endpoint.name} takes no payment, so leave out --pay`);
  }
  const payments: Payment[] = [];
  for (const written of pay) payments.push(await readPayment(session, written, "--pay"));
  return payments;
}
