import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ed25519 } from "@noble/curves/ed25519.js";
import { expect, test } from "vitest";
import {
  encryptedPem,
  KLEVER_ADDRESS,
  KLEVER_SEED,
  PASSWORD,
} from "../../interactors/wallets/testing/key-files.ts";
import { terminal } from "../testing/terminal.ts";
import { openWallet } from "./wallet.ts";

test("a wallet that states its address needs its password only to sign", async () => {
  const { cwd } = terminal();
  writeFileSync(join(cwd, "a.pem"), encryptedPem(KLEVER_ADDRESS, KLEVER_SEED));
  const open = (env) =>
    openWallet({ host: { cwd, env, stdin: {}, stderr: {} }, options: {} }, "a.pem", "klever");
  const request = { chain: "klever", bytes: Uint8Array.of(1), transaction: {} };

  const locked = await open({});
  expect(locked.address).toBe(KLEVER_ADDRESS);
  await expect(locked.sign(request)).rejects.toThrow("a.pem needs a password");
  const unlocked = await open({ COMMONWHEEL_PASSWORD: PASSWORD });
  expect(await unlocked.sign(request)).toEqual(ed25519.sign(request.bytes, KLEVER_SEED));
});
