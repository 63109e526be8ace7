import { NumericalBinaryCodec } from "@multiversx/sdk-core/out/abi/codec/numerical.js";
import { NumericalType, NumericalValue } from "@multiversx/sdk-core/out/abi/typesystem/numerical.js";
import { InputError } from "../values/errors.ts";
import type { TypeOfKind } from "./types.ts";

type IntegerType = TypeOfKind<"integer">;

// sdk-core works on the global `Buffer`, which a page supplies from the `buffer` package.
const codec = new NumericalBinaryCodec();

/** sdk-core has a class for some widths only; this one takes any. */
class SdkIntegerType extends NumericalType {
  constructor({ name, width, signed }: IntegerType) {
    super(name, width, signed);
  }
}

/** At top level an integer is as short as can be; nested, it has its full width or a length prefix. */
export function encodeInteger(type: IntegerType, value: bigint, nested: boolean): Uint8Array {
  const typed = new NumericalValue(new SdkIntegerType(type), checkRange(type, value).toString());
  return Uint8Array.from(nested ? codec.encodeNested(typed) : codec.encodeTopLevel(typed));
}

export function decodeInteger(type: IntegerType, bytes: Uint8Array): bigint {
  const typed = codec.decodeTopLevel(Buffer.from(bytes), new SdkIntegerType({ ...type, width: 0 }));
  return checkRange(type, BigInt(typed.valueOf().toFixed()));
}

/** Comes before sdk-core's own check, which knows no non-zero types and throws errors of its own kind. */
function checkRange({ name, width, signed, nonZero }: IntegerType, value: bigint): bigint {
  const size = 1n << BigInt(width * 8);
  const lowest = signed ? -size / 2n : nonZero ? 1n : 0n;
  const highest = (signed ? size / 2n : size) - 1n;
  if (width > 0 && (value < lowest || value > highest)) {
    throw new InputError(`${value} does not fit ${name}, which holds ${lowest} to ${highest}`);
  }
  if (!signed && value < lowest)
    throw new InputError(`${value} does not fit ${name}, which starts at ${lowest}`);
  return value;
}
