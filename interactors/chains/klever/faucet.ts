import { type Address, parseAddress } from "../../values/address.ts";
import { RefusedError } from "../errors.ts";
import type { HttpOptions } from "../http.ts";

/**
 * Asks a test network's indexer for KLV, once. Resolves to the hash of the faucet's transaction, if it names one;
 * the funds arrive when that has run. A faucet that says no, as it does within a day of the last time, is a
 * `RefusedError`.
 */
export async function requestKleverFunds(
  apiUrl: string,
  address: Address,
  options?: HttpOptions,
): Promise<string | undefined> {
  const [{ faucetAnswer }, { Api }] = await Promise.all([import("./fields.ts"), import("./api.ts")]);
  const path = `/v1.0/transaction/send-user-funds/${parseAddress(address, "klever")}`;
  const answer = await new Api(apiUrl, options).once(path, {});
  if (answer.error) throw new RefusedError("the request for test funds", answer.error);
  return answer.data(faucetAnswer)?.txHash || undefined;
}
