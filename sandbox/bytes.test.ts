import { expect, test } from "vitest";
import { toHex } from "./bytes.ts";

test.each([0, 1, 256, 257, 200_000])("%i bytes have the hex that Node gives them", (length) => {
  const bytes = Uint8Array.from({ length }, (_, index) => 255 - (index % 256));
  expect(toHex(bytes)).toBe(Buffer.from(bytes).toString("hex"));
});
