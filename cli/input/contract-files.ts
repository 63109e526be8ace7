import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Abi, checkBuiltFor, isWasm } from "../../interactors/abi.ts";
import { requireFreshFile } from "../../interactors/contracts.ts";
import {
  type ChainKind,
  decodeFileText,
  fromHex,
  InputError,
  isRecord,
  parseJson,
} from "../../interactors/values.ts";
import type { Host } from "../host.ts";
import { readInputBytes, readInputJson } from "./file.ts";

export interface CodeFiles {
  readonly code?: string;
  readonly abi?: string;
}

export const CODE_OPTION = ["--code <file>", "a .mxsc.json or .kleversc.json file, or a .wasm file"] as const;

export function readAbi(host: Host, path: string): Abi {
  return new Abi(readInputJson(host, path), { source: path });
}

export function readCode(host: Pick<Host, "cwd">, path: string): Uint8Array {
  const bytes = readInputBytes(host, path);
  requireFreshFile(resolve(host.cwd, path));
  if (isWasm(bytes)) return bytes;
  const bundle = /\.wasm$/i.test(path) ? undefined : parseJson(decodeFileText(bytes, path), path);
  const hex = isRecord(bundle) ? bundle.code : undefined;
  const code = typeof hex === "string" && !/[^0-9a-f]/i.test(hex) && hex.length % 2 === 0 && fromHex(hex);
  if (code && isWasm(code)) return code;
  throw new InputError(
    `${path} holds no contract's code: give --code a .mxsc.json, .kleversc.json or .wasm file`,
  );
}

/** A bundle holds both code and ABI, so either option will do for it. A `.wasm` file's ABI may lie beside it, or be unknown. */
export function readContract(
  host: Host,
  files: CodeFiles,
  chain: ChainKind,
): { code: Uint8Array; abi?: Abi; abiPath?: string } {
  const codePath = files.code ?? files.abi;
  if (codePath === undefined) throw new InputError("give the contract's file with --code");
  const code = readCode(host, codePath);
  const abiPath = files.abi ?? codePath.replace(/\.wasm$/i, ".abi.json");
  const onlyCode = abiPath === codePath && isWasm(readInputBytes(host, codePath));
  if (onlyCode && files.abi !== undefined)
    throw new InputError(`${codePath} holds code but no ABI: give it with --code`);
  if (files.abi === undefined && (onlyCode || !existsSync(resolve(host.cwd, abiPath)))) return { code };
  const abi = readAbi(host, abiPath);
  checkBuiltFor(abi, chain, abiPath);
  return { code, abi, abiPath };
}
