import { type Address, addressToBytes } from "../../../values/address.ts";
import { fromHex, fromUtf8, toUtf8 } from "../../../values/bytes.ts";
import type { TokenId } from "../../../values/token.ts";
import type { Signer } from "../../../wallets/signer.ts";
import type { Chain } from "../../chain.ts";
import { issueFee } from "../../issue-token.ts";
import type { Receipt } from "../../transaction.ts";
import { TOKEN_SYSTEM } from "../token-system.ts";

/** What the local node charges for a token. */
export const ISSUE_COST = 5n * 10n ** 18n;

export interface TokenTerms {
  readonly ticker: string;
  readonly decimals: number;
  readonly supply: bigint;
  readonly freezable?: boolean;
}

/** A fungible token whose supply goes to its issuer, and whose issuer's powers can never change. */
export async function issueToken(chain: Chain, issuer: Signer, terms: TokenTerms): Promise<TokenId> {
  const { ticker, decimals, supply, freezable = false } = terms;
  const properties = ["canFreeze", String(freezable), "canUpgrade", "false"];
  return await issue(chain, issuer, "issue", [ticker, ticker, supply, BigInt(decimals), ...properties]);
}

/** An upgradeable semi-fungible token, of which the issuer holds each of `amounts` under the nonces 1, 2 and so on. */
export async function issueSemiFungible(
  chain: Chain,
  issuer: Signer,
  ticker: string,
  amounts: readonly bigint[],
): Promise<TokenId> {
  const id = await issue(chain, issuer, "issueSemiFungible", [ticker, ticker]);
  const roles = [id, addressToBytes(issuer.address), "ESDTRoleNFTCreate", "ESDTRoleNFTAddQuantity"];
  await call(chain, issuer, TOKEN_SYSTEM, "setSpecialRole", roles);
  for (const amount of amounts) {
    await call(chain, issuer, issuer.address, "ESDTNFTCreate", [id, amount, ticker, 0n, "", "", ""]);
  }
  return id;
}

export async function setFrozen(
  chain: Chain,
  issuer: Signer,
  holder: Address,
  token: TokenId,
  frozen: boolean,
): Promise<void> {
  await call(chain, issuer, TOKEN_SYSTEM, frozen ? "freeze" : "unFreeze", [token, addressToBytes(holder)]);
}

type Argument = string | bigint | Uint8Array;

async function issue(chain: Chain, issuer: Signer, endpoint: string, args: Argument[]): Promise<TokenId> {
  const { logs } = await call(chain, issuer, TOKEN_SYSTEM, endpoint, args, await issueFee(chain));
  const id = logs.find(({ identifier }) => identifier === endpoint)?.topics[0];
  if (!id) throw new Error(`${endpoint} logged no token`);
  return fromUtf8(id);
}

function call(
  chain: Chain,
  signer: Signer,
  to: Address,
  endpoint: string,
  args: Argument[],
  value = 0n,
): Promise<Receipt> {
  const payments = value > 0n ? [{ token: "EGLD", amount: value }] : [];
  return chain.send(signer, { kind: "call", to, endpoint, args: args.map(toBytes), payments });
}

export function toBytes(argument: Argument): Uint8Array {
  if (typeof argument === "string") return toUtf8(argument);
  if (typeof argument !== "bigint") return argument;
  const digits = argument === 0n ? "" : argument.toString(16);
  return fromHex(digits.length % 2 === 0 ? digits : `0${digits}`);
}
