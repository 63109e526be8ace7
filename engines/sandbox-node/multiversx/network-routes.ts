import { MAX_GAS_LIMIT, type World } from "../../../sandbox/index.ts";
import { BLOCK_TIMES } from "../../../sandbox/world/blocks.ts";
import { failure, ok, type Routes } from "../http.ts";
import { CHAIN_ID, GAS_PER_DATA_BYTE, MIN_GAS_LIMIT, MIN_GAS_PRICE } from "./fees.ts";
import { blockInfo, timestamps } from "./json.ts";

const { roundMs, epochMs } = BLOCK_TIMES.multiversx;
const ROUNDS_PER_EPOCH = epochMs / roundMs;

/** Every shard's routes describe the one chain of blocks, which has a block for each round. */
export function networkRoutes(world: World): Routes {
  const first = world.block;
  return {
    "GET /network/config": () => ok({ config: configOf(first.timestampMs) }),
    "GET /network/status/*": () => ok({ status: statusOf(world) }),
    "GET /network/esdts": () => ok({ tokens: world.tokens().map(({ id }) => id) }),
    "GET /block/*/by-nonce/*": ({ part, rest: [digits = ""] }) => {
      if (!/^\d+$/.test(part + digits) || BigInt(digits) > world.block.nonce)
        return failure(500, "getting block failed: key not found");
      const nonce = BigInt(digits);
      return ok({ block: blockOf(BigInt(part), nonce, (nonce - first.nonce) * roundMs, first.timestampMs) });
    },
  };
}

function configOf(startMs: bigint): object {
  return {
    erd_adaptivity: "false",
    erd_chain_id: CHAIN_ID,
    erd_denomination: 18,
    erd_extra_gas_limit_guarded_tx: MIN_GAS_LIMIT,
    erd_extra_gas_limit_relayed_tx: MIN_GAS_LIMIT,
    erd_gas_per_data_byte: GAS_PER_DATA_BYTE,
    erd_gas_price_modifier: "0.01",
    erd_hysteresis: "0.000000",
    erd_latest_tag_software_version: "",
    erd_max_gas_per_transaction: MAX_GAS_LIMIT,
    erd_meta_consensus_group_size: 1,
    erd_min_gas_limit: MIN_GAS_LIMIT,
    erd_min_gas_price: MIN_GAS_PRICE,
    erd_min_transaction_version: 1,
    erd_num_metachain_nodes: 1,
    erd_num_nodes_in_shard: 1,
    erd_num_shards_without_meta: 1,
    erd_rewards_top_up_gradient_point: "2000000000000000000000000",
    erd_round_duration: roundMs,
    erd_rounds_per_epoch: ROUNDS_PER_EPOCH,
    erd_shard_consensus_group_size: 1,
    erd_start_time: startMs / 1000n,
    erd_top_up_factor: "0.500000",
  };
}

function statusOf({ block, epochStart }: World): object {
  return {
    erd_block_timestamp: block.timestampMs / 1000n,
    erd_block_timestamp_ms: block.timestampMs,
    erd_cross_check_block_height: `meta ${block.nonce}`,
    erd_current_round: block.round,
    erd_epoch_number: block.epoch,
    erd_highest_final_nonce: block.nonce,
    erd_nonce: block.nonce,
    erd_nonce_at_epoch_start: epochStart.nonce,
    erd_nonces_passed_in_current_epoch: block.nonce - epochStart.nonce,
    erd_round_at_epoch_start: epochStart.round,
    erd_rounds_passed_in_current_epoch: block.round - epochStart.round,
    erd_rounds_per_epoch: ROUNDS_PER_EPOCH,
  };
}

/** Only the number, the round, the epoch and the time mean anything. The rest is there for clients that expect it. */
function blockOf(shard: bigint, nonce: bigint, elapsedMs: bigint, startMs: bigint): object {
  const { hash, rootHash } = blockInfo({ nonce });
  return {
    nonce,
    round: nonce,
    epoch: elapsedMs / epochMs,
    shard,
    numTxs: 0,
    hash,
    prevBlockHash: blockInfo({ nonce: nonce - 1n }).hash,
    stateRootHash: rootHash,
    accumulatedFees: "0",
    developerFees: "0",
    status: "on-chain",
    randSeed: "",
    prevRandSeed: "",
    pubKeyBitmap: "",
    signature: "",
    leaderSignature: "",
    chainID: CHAIN_ID,
    softwareVersion: "",
    receiptsHash: "",
    ...timestamps({ timestampMs: startMs + elapsedMs }),
  };
}
