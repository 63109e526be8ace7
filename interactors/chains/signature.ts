import { ed25519 } from "@noble/curves/ed25519.js";
import { type Address, addressToBytes } from "../values/address.ts";
import { InputError } from "../values/errors.ts";

const SIGNATURE_BYTES = 64;

export function isSignedBy(signer: Address, message: Uint8Array, signature: Uint8Array): boolean {
  return (
    signature.length === SIGNATURE_BYTES &&
    ed25519.verify(signature, message, addressToBytes(signer), { zip215: false })
  );
}

/** A wallet may sign with another key or change what it signs, and the transaction's hash would then name nothing. */
export function checkSignature(
  sender: Address,
  message: Uint8Array,
  signature: Uint8Array,
  role = "wallet",
): void {
  if (signature.length === 0)
    throw new InputError(`the signature of the ${role}, ${sender}, is missing: nothing was sent`);
  if (!isSignedBy(sender, message, signature)) {
    throw new InputError(
      `the ${role}'s signature is not that of ${sender} on this transaction: nothing was sent`,
    );
  }
}
