import { TransactionComputer } from "@multiversx/sdk-core";
import { describe } from "vitest";
import { sharedNetwork } from "../../tests/helpers/shared-network.ts";
import { toTransaction } from "./multiversx/encoding.ts";
import { behavesAsAChain, networkWorld } from "./testing/behaviour.ts";
import { behavesAcrossShards } from "./testing/cross-shard.ts";

/** Signs with a fixed gas limit, so that the client has nothing to simulate. */
async function sendUnsimulated(chain, signer, request) {
  const { nonce } = await chain.prepare(signer.address, {
    kind: "transfer",
    to: signer.address,
    payments: [{ token: "EGLD", amount: 1n }],
  });
  const transaction = Object.assign(await toTransaction(chain.chainId, signer.address, request), {
    nonce,
    gasLimit: 40_000_000n,
  });
  const computer = new TransactionComputer();
  transaction.signature = await signer.sign({
    chain: "multiversx",
    bytes: computer.computeBytesForSigning(transaction),
  });
  const signed = {
    hash: computer.computeTransactionHash(transaction),
    payload: JSON.stringify(transaction.toPlainObject()),
  };
  return await chain.send(signer, request, { supervisor: { recall: async () => signed } });
}

describe("the MultiversX client, on the real node", () => {
  const network = sharedNetwork("multiversx");
  behavesAsAChain(() => networkWorld(network()));

  describe("across shards", () =>
    behavesAcrossShards(async () => {
      const world = await networkWorld(network());
      return { ...world, sendAnyway: (signer, request) => sendUnsimulated(world.chain, signer, request) };
    }));
});
