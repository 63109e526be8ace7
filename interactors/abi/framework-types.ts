// Types that either framework can name in an ABI without defining them there.

import { type AbiDocument, abiSchema } from "./schema.ts";

function struct(fields: Readonly<Record<string, string>>): object {
  return { type: "struct", fields: Object.entries(fields).map(([name, type]) => ({ name, type })) };
}

function variants(type: "enum" | "explicit-enum", names: string): object {
  return { type, variants: names.split(" ").map((name) => ({ name })) };
}

const PAYMENT = struct({ token_identifier: "TokenIdentifier", token_nonce: "u64", amount: "BigUint" });

/** An ABI's own definition of any of these takes precedence. */
export const FRAMEWORK_TYPES: AbiDocument["types"] = abiSchema.shape.types.parse({
  OperationCompletionStatus: variants("explicit-enum", "completed interrupted"),
  MessageHashType: variants(
    "enum",
    "ECDSAPlainMsg ECDSASha256 ECDSADoubleSha256 ECDSAKeccak256 ECDSARipemd160",
  ),
  EllipticCurve: struct({
    field_order: "BigUint",
    base_point_order: "BigUint",
    eq_constant: "BigUint",
    x_base_point: "BigUint",
    y_base_point: "BigUint",
    size_of_field: "u32",
  }),
  EsdtTokenPayment: PAYMENT,
  EgldOrEsdtTokenPayment: PAYMENT,
  KdaTokenPayment: PAYMENT,
  Payment: struct({ token_identifier: "TokenId", token_nonce: "u64", amount: "NonZeroBigUint" }),
  FungiblePayment: struct({ token_identifier: "TokenId", amount: "NonZeroBigUint" }),
});
