// The accounts and tokens of the random scenarios.

import { fromName, toHex } from "../../sandbox/bytes.ts";

const name = (text: string, length: number): string => toHex(fromName(text.padEnd(length, "_")));
export const userAddress = (text: string): string => name(text, 32);
export const contractAddress = (text: string): string => `${"00".repeat(8)}0500${name(text, 22)}`;

/** Each may call only those after it, so that a chain of calls ends. */
export const CONTRACTS: readonly string[] = ["first", "second", "third"].map(contractAddress);
export const USER: string = userAddress("user");
/** A user in another shard. */
export const FAR_USER: string = userAddress("far");
export const TOKEN = "TOK-123456";
export const NONCED_TOKEN = "SFT-123456";

const ROLES = ["NFTCreate", "NFTAddQuantity", "NFTBurn", "NFTAddURI", "NFTUpdateAttributes"];

function holdings(): object {
  const metadata = {
    creator: `0x${USER}`,
    royalties: "5",
    uri: ["str:a", "str:bcd"],
    attributes: "str:blue",
  };
  return {
    nonce: "0",
    balance: "1000000",
    esdt: {
      [`str:${TOKEN}`]: {
        instances: [{ nonce: "0", balance: "1000000" }],
        roles: ["ESDTRoleLocalMint", "ESDTRoleLocalBurn"],
      },
      [`str:${NONCED_TOKEN}`]: {
        instances: [{ nonce: "1", balance: "1000000", ...metadata }],
        lastNonce: "1",
        roles: ROLES.map((role) => `ESDTRole${role}`),
      },
    },
  };
}

export function setUp(codes: readonly Uint8Array[]): object {
  const contracts = codes.map((code, index) => [
    `0x${CONTRACTS[index]}`,
    {
      ...holdings(),
      code: `0x${toHex(code)}`,
      // The last one is neither payable nor readable.
      codeMetadata: index === codes.length - 1 ? "0x0100" : "0x0506",
      owner: `0x${CONTRACTS[index - 1] ?? USER}`,
    },
  ]);
  return {
    step: "setState",
    accounts: {
      [`0x${USER}`]: holdings(),
      [`0x${FAR_USER}`]: { shard: "1" },
      ...Object.fromEntries(contracts),
    },
    currentBlockInfo: {
      blockTimestamp: "1000",
      blockNonce: "2",
      blockRound: "9",
      blockEpoch: "3",
      blockRandomSeed: `0x${"5a".repeat(48)}`,
    },
    blockHashes: [`0x${"b1".repeat(32)}`, `0x${"b2".repeat(32)}`],
  };
}
