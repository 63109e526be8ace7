import { rmSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { storedInteger } from "../../interactors/formats.ts";
import type { Address } from "../../interactors/values.ts";
import { StoredFile } from "./stored-file.ts";

const keeperSchema = z.strictObject({
  /** The day, counted from 1970 in UTC, on which `spent` was paid in fees. */
  day: storedInteger,
  spent: storedInteger,
  hubs: z.record(z.string(), z.strictObject({ newest: storedInteger, open: z.array(storedInteger) })),
});

export type KeeperState = z.output<typeof keeperSchema>;

/** What one wallet's keeper remembers between passes. The wallet's lock protects it. */
export function keeperFile(folder: string, wallet: Address): StoredFile<typeof keeperSchema> {
  return new StoredFile(join(folder, "keeper", `${wallet}.json`), {
    version: 1,
    schema: keeperSchema,
    remedy: "Move it away. The keeper then reads every campaign once more, and today's budget starts again",
  });
}

export function eraseKeepers(folder: string): void {
  rmSync(join(folder, "keeper"), { recursive: true, force: true });
}
