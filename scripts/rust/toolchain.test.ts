import { afterEach, expect, test, vi } from "vitest";
import { temporaryFolder } from "../../tests/helpers/temporary.ts";
import { wasmToolchain } from "./toolchain.ts";

afterEach(() => vi.unstubAllEnvs());

test("without Rust, the error says how to get it", async () => {
  vi.stubEnv("PATH", temporaryFolder());
  await expect(wasmToolchain()).rejects.toThrow(/no working `cargo` on the PATH. Install Rust with rustup/);
});
