import fc from "fast-check";
import { expect, test } from "vitest";
import { mutatedBytes } from "../../../tests/helpers/mutations.ts";
import { check } from "../../../tests/helpers/property.ts";
import { concatBytes } from "../../values/bytes.ts";
import { Message } from "./protobuf.ts";
import { decodeOperation, encodeOperation, inAssetOrder, SMART_CONTRACT, TRANSFER } from "./wire.ts";

const u64 = fc.bigInt(0n, 2n ** 64n - 1n);
const value = fc.record({
  asset: fc.string({ minLength: 1 }),
  amount: u64,
  assetRoyalty: u64,
  klvRoyalty: u64,
});
const operation = (type, callType, values) =>
  fc.record({ type: fc.constant(type), callType, to: fc.uint8Array({ maxLength: 32 }), values });
const operations = fc.oneof(
  operation(TRANSFER, fc.constant(0n), fc.tuple(value)),
  operation(SMART_CONTRACT, fc.bigInt(0n, 1n), fc.array(value, { maxLength: 3 }).map(inAssetOrder)),
);

test("any operation reads back", () => {
  check(
    fc.property(operations, (given) => {
      expect(decodeOperation(given.type, encodeOperation(given))).toEqual(given);
    }),
  );
});

test("damaged bytes give nothing, or an operation that reads back", () => {
  const damaged = operations.chain((given) =>
    fc.tuple(fc.constant(given.type), fc.oneof(mutatedBytes(encodeOperation(given)), fc.uint8Array())),
  );
  check(
    fc.property(damaged, ([type, bytes]) => {
      const read = decodeOperation(type, bytes);
      // An entry with nothing in it has no encoding.
      if (!read || read.values.some(({ asset }) => asset === "")) return;
      expect(decodeOperation(type, encodeOperation(read))).toEqual(read);
    }),
  );
});

test.each([
  ["a length of 4 GB", Uint8Array.of(0x12, 0xff, 0xff, 0xff, 0xff, 0x0f)],
  ["a million open groups", new Uint8Array(1_000_000).fill(0x0b)],
])("bytes that declare %s are no operation", (_, bytes) => {
  expect(decodeOperation(SMART_CONTRACT, bytes)).toBeUndefined();
});

test("a field may repeat 200,000 times", () => {
  const repeated = concatBytes(Array(200_000).fill(Uint8Array.of(0x1a, 0)));
  expect(new Message(repeated).list(3)).toHaveLength(200_000);
});
