import { addressToBytes, parseAddress } from "../values/address.ts";
import { fromUtf8, toHex, toUtf8 } from "../values/bytes.ts";
import { KLEVER_MAX_AMOUNT } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import type { TokenId } from "../values/token.ts";
import { checkFields, describeGiven, requireText } from "../values/untyped.ts";
import { quote } from "../values/words.ts";
import { type SignerLike, toSigner } from "../wallets/signer.ts";
import type { Chain } from "./chain.ts";
import { NetworkError } from "./errors.ts";
import { TOKEN_SYSTEM } from "./multiversx/token-system.ts";
import type { TransactionRequest } from "./transaction.ts";

/** A fungible token to issue. */
export interface FungibleToken {
  /** 3 to 10 capitals or digits. */
  readonly ticker: string;
  /** 3 to 20 letters or digits. The default is the ticker. */
  readonly name?: string;
  /** Up to 18 on MultiversX, and 8 on Klever. */
  readonly decimals: number;
  /** In the token's smallest unit. */
  readonly supply: bigint;
}

const MOST_DECIMALS = { multiversx: 18, klever: 8 } as const;

/**
 * Issues a fungible token, and gives its whole supply to the issuer. Nobody can mint more of it, or freeze, pause or
 * restrict it. The network charges for this: `issueFee` on MultiversX, and as part of `fee` on Klever, both in the
 * native token's smallest unit. Throws `InputError` for an invalid field.
 */
export async function issueToken(
  chain: Chain,
  issuer: SignerLike,
  token: FungibleToken,
): Promise<{
  readonly token: TokenId;
  readonly hash: string;
  readonly fee: bigint;
  readonly issueFee: bigint;
}> {
  checkFields("the token", token, ["ticker", "name", "decimals", "supply"]);
  const { ticker, name = ticker, decimals, supply } = token;
  checkTokenNames({ name, ticker });
  const most = MOST_DECIMALS[chain.kind];
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > most)
    throw new InputError(`a token on ${chain.network} has 0 to ${most} decimals, not ${decimals}`);
  if (typeof supply !== "bigint")
    throw new InputError(`the supply must be a bigint, but ${describeGiven(supply)}`);
  if (supply <= 0n) throw new InputError("the supply must be more than 0");
  if (chain.kind === "klever" && supply > KLEVER_MAX_AMOUNT)
    throw new InputError(
      `the supply is more than Klever can hold, which is ${KLEVER_MAX_AMOUNT} of the smallest unit`,
    );

  const owner = parseAddress(toSigner(issuer).address, chain.kind);
  const asset = { name, ticker, decimals: BigInt(decimals), supply, owner: addressToBytes(owner) };
  const [{ CREATE_ASSET_FUNCTION, createAssetArguments }, { fromUnsigned }, cost] = await Promise.all([
    import("./klever/new-asset.ts"),
    import("../../sandbox/bytes.ts"),
    issueFee(chain),
  ]);
  const request: TransactionRequest =
    chain.kind === "klever"
      ? {
          kind: "call",
          to: owner,
          endpoint: CREATE_ASSET_FUNCTION,
          args: createAssetArguments(asset),
          payments: [],
        }
      : {
          kind: "call",
          to: TOKEN_SYSTEM,
          endpoint: "issue",
          args: [
            ...[name, ticker].map(toUtf8),
            ...[supply, asset.decimals].map(fromUnsigned),
            ...["canUpgrade", "false", "canAddSpecialRoles", "false"].map(toUtf8),
          ],
          payments: [{ token: chain.nativeToken.id, amount: cost }],
        };
  const { hash, fee, results, logs } = await chain.send(issuer, request);
  const id = logs.find(({ identifier }) => identifier === "issue")?.topics[0] ?? results[0];
  if (!id) throw new NetworkError(`transaction ${hash} issued a token, but ${chain.network} did not name it`);
  return { token: fromUtf8(id), hash, fee, issueFee: cost };
}

/** The fee for issuing a token, in the native token. It varies among MultiversX networks; Klever charges no separate fee. */
export async function issueFee(chain: Chain): Promise<bigint> {
  if (chain.kind === "klever") return 0n;
  const [, cost] = await chain.query(TOKEN_SYSTEM, "getContractConfig", []);
  if (!cost) throw new NetworkError(`${chain.network} did not say what a token costs`);
  return BigInt(`0x0${toHex(cost)}`);
}

/** Throws `InputError` unless both chains accept these names. */
export function checkTokenNames(names: { readonly name: string; readonly ticker: string }): void {
  checkFields("the token", names, ["name", "ticker"]);
  const [ticker, name] = [
    requireText("the ticker", names.ticker),
    requireText("the token's name", names.name),
  ];
  if (!/^[A-Z0-9]{3,10}$/.test(ticker))
    throw new InputError(`${quote(ticker)} is not a ticker: use 3 to 10 capitals or digits`);
  if (!/^[A-Za-z0-9]{3,20}$/.test(name))
    throw new InputError(
      `${quote(name)} is not a token's name: use 3 to 20 letters or digits, with no spaces`,
    );
}
