import { join } from "node:path";
import type { Environment } from "../../engines/cache.ts";
import { Failure } from "../support/failure.ts";
import { capture } from "../support/process.ts";

export const WASM_TARGET = "wasm32v1-none";

export interface Compiler {
  readonly sysroot: string;
  /** Such as `rustc 1.95.0 (59807616e 2026-04-14)`. */
  readonly version: string;
  /** Such as `1.95.0`. */
  readonly release: string;
  readonly commit: string;
  readonly host: string;
}

/** Debian's rustc does not find its own libraries unless it is told where they are, as rustup tells it. */
export function libraryPath(sysroot: string): Environment {
  return { LD_LIBRARY_PATH: join(sysroot, "lib") };
}

export async function describeCompiler(sysroot: string): Promise<Compiler> {
  const report = await capture(join(sysroot, "bin", "rustc"), ["-vV"], { env: libraryPath(sysroot) });
  const field = (pattern: RegExp): string => {
    const value = pattern.exec(report)?.[1];
    if (!value) throw new Failure(`Nothing matches ${pattern} in what \`rustc -vV\` printed:\n${report}`);
    return value;
  };
  return {
    sysroot,
    version: field(/^(rustc .+)$/m),
    release: field(/^release: (.+)$/m),
    commit: field(/^commit-hash: (.+)$/m),
    host: field(/^host: (.+)$/m),
  };
}
