// The ABI codec, and contracts known only by their ABI.

export * from "./abi/abi.ts";
export * from "./abi/text.ts";
export * from "./abi/types.ts";
export * from "./abi/typescript/client.ts";
export { propertyName } from "./abi/typescript/syntax.ts";
export * from "./contracts/any-contract.ts";
