import type { Chain } from "../../chains/chain.ts";
import { NetworkError } from "../../chains/errors.ts";
import { TOKEN_SYSTEM } from "../../chains/multiversx/token-system.ts";
import { toHex } from "../../values/bytes.ts";

/** The fee for issuing a token, in the native token. It varies among MultiversX networks; Klever charges only gas. */
export async function issueFee(chain: Chain): Promise<bigint> {
  if (chain.kind === "klever") return 0n;
  const [, cost] = await chain.query(TOKEN_SYSTEM, "getContractConfig", []);
  if (!cost) throw new NetworkError(`${chain.network} did not say what a token costs`);
  return BigInt(`0x0${toHex(cost)}`);
}
