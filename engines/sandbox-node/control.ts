// The routes that move the clock. They match those of the real local node.

import * as z from "zod";
import { InputError } from "../../interactors/values/errors.ts";
import { parseWithSchema } from "../../interactors/values/schema.ts";
import { LATEST_TIME } from "../../interactors/values/time.ts";
import { advanceClock, type World } from "../../sandbox/index.ts";
import { BLOCK_TIMES } from "../../sandbox/world/blocks.ts";
import { ok, type Routes } from "./http.ts";

const advanceSchema = z.object({ milliseconds: z.bigint().nonnegative() });

export function controlRoutes(world: World): Routes {
  const { roundMs, epochMs } = BLOCK_TIMES[world.chain];
  const advance = (milliseconds: bigint): object => {
    const timestampMs = world.block.timestampMs + ((milliseconds + roundMs - 1n) / roundMs) * roundMs;
    if (timestampMs > LATEST_TIME) throw new InputError("the clock cannot move past the year 9999");
    advanceClock(world, timestampMs);
    return { timestampMs };
  };
  return {
    "POST /simulator/advance": ({ body }) =>
      ok(
        advance(
          parseWithSchema(advanceSchema, body, 'the body must be like {"milliseconds": 60000}').milliseconds,
        ),
      ),
    "POST /simulator/next-epoch": () =>
      ok(advance(world.epochStart.timestampMs + epochMs - world.block.timestampMs)),
  };
}
