import * as z from "zod";
import { wholeField } from "./fields.ts";
import type { Gateway } from "./gateway.ts";

/** What a network asks of every transaction. */
export interface Terms {
  readonly chainId: string;
  readonly gasPrice: bigint;
  /** Gas for execution costs this share of the price, and gas for the transaction's bytes all of it. */
  readonly gasPriceModifier: number;
  readonly minGasLimit: bigint;
  readonly gasPerDataByte: bigint;
  readonly maxGasLimit: bigint;
  /** What a guardian's signature adds, at the full gas price. */
  readonly guardedGas: bigint;
  readonly shards: number;
}

/** sdk-core signs nonce, gas limit and gas price as JavaScript numbers, which would round a larger one. */
export const signableField = wholeField.pipe(z.bigint().max(BigInt(Number.MAX_SAFE_INTEGER)));

const configSchema = z.object({
  config: z.object({
    erd_chain_id: z.string().min(1),
    erd_min_gas_price: signableField,
    erd_gas_price_modifier: z.string().regex(/^(0\.\d+|1(\.0+)?)$/),
    erd_min_gas_limit: signableField,
    erd_gas_per_data_byte: signableField,
    erd_max_gas_per_transaction: signableField,
    erd_extra_gas_limit_guarded_tx: signableField.default(50_000n),
    erd_num_shards_without_meta: signableField.default(3n),
  }),
});

export async function readTerms(gateway: Gateway): Promise<Terms> {
  const { config } = await gateway.ask(configSchema, "/network/config");
  return {
    chainId: config.erd_chain_id,
    gasPrice: config.erd_min_gas_price,
    gasPriceModifier: Number(config.erd_gas_price_modifier),
    minGasLimit: config.erd_min_gas_limit,
    gasPerDataByte: config.erd_gas_per_data_byte,
    maxGasLimit: config.erd_max_gas_per_transaction,
    guardedGas: config.erd_extra_gas_limit_guarded_tx,
    shards: Number(config.erd_num_shards_without_meta),
  };
}
