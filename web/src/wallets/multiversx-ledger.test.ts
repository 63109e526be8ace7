import { HWProvider } from "@multiversx/sdk-hw-provider/out/hwProvider.js";
import { ed25519 } from "@noble/curves/ed25519.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { expect, test } from "vitest";
import { networkWorld } from "../../../interactors/chains/testing/behaviour.ts";
import { toHex } from "../../../interactors/values/bytes.ts";
import { sharedNetwork } from "../../../tests/helpers/shared-network.ts";
import { multiversXLedger } from "./multiversx-ledger.ts";

const network = sharedNetwork("sandbox-gateway");

test("a Ledger signs a transaction's hash with the account that was chosen", async () => {
  const { chain, owner, alice, bob } = await networkWorld(network());
  const seeds = [network().seeds.owner, network().seeds.alice];
  let selected = 0;
  // A stand-in for the MultiversX app on the device.
  const app = {
    getAppConfiguration: async () => ({ version: "1.0.22" }),
    getAddress: async (_, index) => ({ address: [owner, alice][index]?.address ?? bob.address }),
    setAddress: async (_, index) => {
      selected = index;
    },
    signTransaction: async (bytes, asHash) =>
      toHex(ed25519.sign(asHash ? keccak_256(bytes) : bytes, seeds[selected])),
  };
  const provider = Object.assign(new HWProvider(app), { isInitialized: () => true });
  const wallet = multiversXLedger(undefined, provider);
  const { signal } = new AbortController();
  const address = await wallet.connect(signal, undefined, ({ choose }) => choose(1));
  const signer = {
    address,
    signsHash: wallet.signsHash,
    sign: (request) => wallet.sign(address, request, signal),
  };
  const { hash } = await chain.send(signer, {
    kind: "transfer",
    to: bob.address,
    payments: [{ token: "EGLD", amount: 1n }],
  });
  expect((await chain.status(hash)).origin.sender).toBe(alice.address);
});
