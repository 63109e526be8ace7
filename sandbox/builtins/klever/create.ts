import { blake2b } from "@noble/hashes/blake2.js";
import { fromHex, fromName, toHex, toUnsigned } from "../../bytes.ts";
import { fail, UnsupportedError } from "../../errors.ts";
import type { Execution } from "../../vm/execution.ts";
import { hasProperty, plainToken, withProperty } from "../../world/properties.ts";
import { Arguments, type BuiltIn } from "../built-in.ts";
import {
  type Asset,
  ATTRIBUTES,
  INVALID_ARGUMENTS,
  INVALID_SUPPLY,
  INVALID_TYPE,
  INVALID_VALUE,
  KINDS,
  NO_DETAILS,
  PROPERTIES,
} from "./assets.ts";
import { readLogo, readUris } from "./uris.ts";

const ARG = {
  kind: 0,
  name: 1,
  ticker: 2,
  decimals: 3,
  owner: 4,
  logo: 5,
  initialSupply: 6,
  maxSupply: 7,
  switches: 8,
  uris: 20,
  royalties: 21,
};

/** A receiver, then seven counts and amounts of four zero bytes each. */
const NO_ROYALTIES = /^[0-9a-f]{64}0{56}$/;

/** The id depends on the transaction's nonce, so one transaction cannot create two assets with the same ticker. */
function deriveId({ world, origin }: Execution, creator: string, ticker: string): string {
  // The sender's account has already moved on to its next nonce.
  const nonce = BigInt.asUintN(64, (world.account(origin)?.nonce ?? 0n) - 1n);
  const seed = world.idSeed + creator + nonce.toString(16).padStart(16, "0") + toHex(fromName(ticker));
  const random = toUnsigned(blake2b(fromHex(seed), { dkLen: 32 }).slice(-8));
  return `${ticker}-${random.toString(36).toUpperCase().slice(0, 4)}`;
}

function checkNames(name: string, ticker: string): void {
  if (name.length < 1 || name.length > 32) fail("invalid asset name");
  if (ticker.length < 3 || ticker.length > 10) fail("invalid asset ticker length");
  if (!/^[A-Za-z0-9 ]+$/.test(name)) fail("token name is not human readable");
  if (!/^[A-Z0-9]+$/.test(ticker) || ticker === "KLV" || ticker === "KFI") fail("ticker name is not valid");
}

function checkSupply(token: Asset): void {
  const { initialSupply, maxSupply } = token.asset;
  const mintable = hasProperty(token, "canMint");
  if (token.kind !== "fungible") {
    if (!mintable || initialSupply !== 0n || hasProperty(token, "mintStopped")) {
      fail(INVALID_VALUE, "a token with nonces must be mintable, and have no initial supply");
    }
    if (token.kind === "nonFungible" && token.decimals !== 0)
      fail(INVALID_VALUE, "a non-fungible token has no decimals");
  }
  if (token.decimals > 8) fail("invalid asset precision");
  const fits = mintable ? maxSupply === 0n || initialSupply <= maxSupply : initialSupply === maxSupply;
  if (initialSupply < 0n || !fits) fail(INVALID_SUPPLY);
}

/** Creates an asset. A contract pays only gas for this, with no creation fee. */
export const createAsset: BuiltIn = (execution, call): Uint8Array[] => {
  const { world } = execution;
  const args = new Arguments(call.args);
  const royalties = args.hex(ARG.royalties);
  if (args.bytes(ARG.royalties).length < 60) fail(INVALID_ARGUMENTS);
  if (!NO_ROYALTIES.test(royalties)) throw new UnsupportedError("a Klever asset with royalties");
  const ticker = args.text(ARG.ticker);
  const name = args.text(ARG.name) || ticker;
  checkNames(name, ticker);
  const issuer = args.address(ARG.owner) ?? fail("invalid owner address");
  const [initialSupply, maxSupply] = [args.i64(ARG.initialSupply), args.i64(ARG.maxSupply)];
  if (maxSupply < 0n) fail(INVALID_SUPPLY);
  const id = deriveId(execution, call.from, ticker);
  if (world.token(id)) fail("asset already exists");

  const kind = KINDS[args.u32(ARG.kind)] ?? fail(INVALID_TYPE);
  const asset = {
    ...NO_DETAILS,
    admin: issuer,
    royaltiesReceiver: royalties.slice(0, 64),
    logo: readLogo(args.bytes(ARG.logo)),
    uris: readUris(args.bytes(ARG.uris)),
    issuedAt: world.block.timestampMs / 1000n,
    initialSupply,
    maxSupply,
    minted: initialSupply,
  };
  const token = [...PROPERTIES, ...ATTRIBUTES].reduce<Asset>(
    (record, property, index) => withProperty(record, property, args.flag(ARG.switches + index)),
    { ...plainToken({ id, name, kind, decimals: args.u32(ARG.decimals), issuer }), asset },
  );
  checkSupply(token);
  world.registerToken(withProperty(token, "mintStopped", false));
  if (initialSupply > 0n) world.setBalance(issuer, id, 0n, initialSupply);
  return [fromName(id)];
};
