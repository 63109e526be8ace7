import { blake2b } from "@noble/hashes/blake2.js";
import { ESDT_SYSTEM_CONTRACT } from "../builtins/multiversx/checks.ts";
import { ESDT_TYPES } from "../builtins/multiversx/token-data.ts";
import { EMPTY, fromHex, fromName, fromUnsigned, toUnsigned } from "../bytes.ts";
import { revert, VmFailure } from "../errors.ts";
import { plainToken } from "../world/properties.ts";
import type { TokenRecord } from "../world/records.ts";
import { DEFAULT_PROPERTIES, withSettings } from "./properties.ts";
import { type Request, type SystemFunctions, wrongSignature } from "./request.ts";
import { ROLES_OF_KIND } from "./roles.ts";

type Kind = TokenRecord["kind"];

/** 0.05 EGLD, as on the public networks. */
const ISSUE_COST = 50_000_000_000_000_000n;

const ID_ATTEMPTS = 50n;
const NAME_LENGTH = { least: 3, most: 20 };
const KIND_CODES = new Map<string, Kind>([
  ["FNG", "fungible"],
  ["NFT", "nonFungible"],
  ["SFT", "semiFungible"],
  ["META", "meta"],
]);

function checkNameAndCost({ args, value }: Request, leastArguments: number): void {
  const { length } = args.bytes(0);
  if (args.all.length === 0) revert("not enough arguments");
  if (length < NAME_LENGTH.least || length > NAME_LENGTH.most)
    wrongSignature("token name length not in parameters");
  if (value !== ISSUE_COST) {
    throw new VmFailure(
      "outOfFunds",
      "callValue not equals with baseIssuingCost",
      `issuing costs ${ISSUE_COST}, not ${value}`,
    );
  }
  if (args.all.length < leastArguments) revert("not enough arguments");
}

function readDecimals({ args }: Request, index: number): number {
  const decimals = args.u32(index);
  return decimals > 18
    ? revert(`invalid number of decimals, minimum: 0, maximum: 18, provided: ${decimals}`)
    : decimals;
}

function deriveId({ world, from }: Request, ticker: string): string {
  const random = toUnsigned(blake2b(fromHex(from + world.idSeed), { dkLen: 32 }).slice(0, 3));
  for (let attempt = 0n; ticker !== "EGLD" && attempt < ID_ATTEMPTS; attempt++) {
    const id = `${ticker}-${(random + attempt).toString(16).padStart(6, "0")}`;
    if (world.token(id) === undefined) return id;
  }
  return revert("token identifier could not be created");
}

/** The first two arguments are always the name and the ticker. */
function register(
  request: Request,
  kind: Kind,
  decimals: number,
  firstSetting: number,
  roles: readonly string[] = [],
): string {
  const { world, args, from: issuer } = request;
  const [name, ticker, type] = [args.text(0), args.text(1), ESDT_TYPES[kind].name];
  if (!/^[A-Za-z0-9]+$/.test(name))
    revert("token name is not human readable", "a name has only letters and digits");
  if (!/^[A-Z0-9]{3,10}$/.test(ticker))
    revert("ticker name is not valid", "a ticker has 3 to 10 capitals or digits");
  const id = deriveId(request, ticker);
  const token = plainToken({
    id,
    name,
    kind,
    decimals,
    issuer,
    properties: ["burnForAll", ...DEFAULT_PROPERTIES].sort(),
  });

  world.registerToken(withSettings(request, token, firstSetting));
  request.log("ESDTSetBurnRoleForAll", [id, EMPTY, EMPTY, "ESDTRoleBurnForAll"]);
  request.log("ESDTSetTokenType", [id, type]);
  request.log(request.func, [id, name, ticker, type, fromUnsigned(BigInt(decimals))]);
  if (roles.length > 0) request.callBuiltIn(issuer, "ESDTSetRole", [id, ...roles]);
  return id;
}

function issueWithNonces(kind: Kind): SystemFunctions[string] {
  return (request) => {
    const firstSetting = kind === "meta" ? 3 : 2;
    checkNameAndCost(request, firstSetting);
    return [fromName(register(request, kind, kind === "meta" ? readDecimals(request, 2) : 0, firstSetting))];
  };
}

export const issueFunctions: SystemFunctions = {
  /** If there is an initial supply, it is sent back as a payment and the token id is not returned as a result. */
  issue(request) {
    const { world, execution, args, from } = request;
    if (args.all.length < 4) wrongSignature("not enough arguments");
    checkNameAndCost(request, 4);
    if (args.bytes(2).length > 100) revert("max length for esdt issue is 100");
    const token = register(request, "fungible", readDecimals(request, 3), 4);
    const amount = args.amount(2);
    if (amount === 0n) return [fromName(token)];
    world.setBalance(from, token, 0n, amount);
    const record = world.token(token);
    if (record) world.registerToken({ ...record, issuedSupply: `${amount}` });
    execution.sentTransfers.push({
      from: ESDT_SYSTEM_CONTRACT,
      to: from,
      payments: [{ token, nonce: 0n, amount }],
    });
    return [];
  },

  issueSemiFungible: issueWithNonces("semiFungible"),
  issueNonFungible: issueWithNonces("nonFungible"),
  registerMetaESDT: issueWithNonces("meta"),

  registerAndSetAllRoles(request) {
    checkNameAndCost(request, 1);
    if (request.args.all.length !== 4) revert("arguments length mismatch");
    const kind =
      KIND_CODES.get(request.args.text(2)) ?? revert("invalid argument", "the type is FNG, NFT, SFT or META");
    const decimals = kind === "fungible" || kind === "meta" ? readDecimals(request, 3) : 0;
    return [fromName(register(request, kind, decimals, 4, ROLES_OF_KIND[kind]))];
  },

  /** Returns the contract's owner, the issue cost and the limits on a name's length. Here the contract owns itself. */
  getContractConfig: () => [
    fromHex(ESDT_SYSTEM_CONTRACT),
    ...[ISSUE_COST, NAME_LENGTH.least, NAME_LENGTH.most].map((value) => fromUnsigned(BigInt(value))),
  ],
};
