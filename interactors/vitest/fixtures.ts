import { connect } from "../chains/connect.ts";
import { type SandboxChain, type Snapshot, TEST_START } from "../chains/sandbox/sandbox-chain.ts";

/** A new sandbox whose clock starts at midnight UTC on 1 January 2030, so that every run of a test is the same. */
export async function freshSandbox(network: "sandbox" | "klever-sandbox" = "sandbox"): Promise<SandboxChain> {
  return await connect(network, { now: TEST_START });
}

const loaded = new WeakMap<object, Map<string, { readonly value: unknown; readonly snapshot: Snapshot }>>();

/**
 * Runs `setUp` on a fresh sandbox the first time. Later calls with the same function restore the sandbox to how `setUp`
 * left it, and return the same value. Tests that share a fixture must not run concurrently.
 *
 * @example
 * const { chain, campaign } = await loadFixture(deployCampaign);
 */
export async function loadFixture<Value>(
  setUp: (chain: SandboxChain) => Promise<Value>,
  network: "sandbox" | "klever-sandbox" = "sandbox",
): Promise<Value> {
  const byNetwork = loaded.get(setUp) ?? new Map();
  const earlier = byNetwork.get(network);
  if (earlier) {
    await earlier.snapshot.restore();
    return earlier.value;
  }
  const chain = await freshSandbox(network);
  const value = await setUp(chain);
  loaded.set(setUp, byNetwork.set(network, { value, snapshot: await chain.takeSnapshot() }));
  return value;
}
