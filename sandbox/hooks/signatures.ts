import { cryptography } from "../crypto/loader.ts";
import { fail } from "../errors.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { COST } from "../vm/fuel.ts";

const BLS_KEY_BYTES = 96;
const MAX_BLS_SIGNERS = 400;
const DOUBLE_SHA256 = 2;
const BLS_ERROR = "bls verify error";
const ECDSA_ERROR = "secp256k1 verify error";

/** Fails the call unless the signature is valid. */
type Verifier = (key: Uint8Array, message: Uint8Array, signature: Uint8Array, hashType?: number) => void;

const ed25519: Verifier = (key, message, signature) => {
  if (!cryptography().isEd25519Signature(key, message, signature)) fail("ed25519 verify error");
};
const bls: Verifier = (key, message, signature) => {
  if (!cryptography().isBlsSignature([key], message, signature)) fail(BLS_ERROR);
};
const secp256k1: Verifier = (key, message, signature, hashType = DOUBLE_SHA256) => {
  if (!cryptography().isSecp256k1Signature(key, message, signature, hashType)) fail(ECDSA_ERROR);
};
const secp256r1: Verifier = (key, message, signature) => {
  if (!cryptography().isSecp256r1Signature(key, message, signature)) fail(ECDSA_ERROR);
};

function managed(verify: Verifier): Hook {
  return (
    { buffers, execution }: Frame,
    key: number,
    message: number,
    signature: number,
    ...rest: [hashType?: number]
  ): number => {
    execution.fuel.spend(COST.signature);
    verify(buffers.read(key), buffers.read(message), buffers.read(signature), ...rest);
    return 0;
  };
}

function pointerBased(verify: Verifier, keyBytes: number, signatureBytes: number): Hook {
  return (
    { memory, execution }: Frame,
    key: number,
    message: number,
    length: number,
    signature: number,
  ): number => {
    execution.fuel.spend(COST.signature);
    verify(memory.load(key, keyBytes), memory.read(message, length), memory.load(signature, signatureBytes));
    return 0;
  };
}

/** The signature's second byte gives its length. */
function verifySecp256k1(
  { memory, execution }: Frame,
  key: number,
  keyLength: number,
  message: number,
  length: number,
  signature: number,
  ...rest: [hashType?: number]
): number {
  if (keyLength !== 33 && keyLength !== 65) fail("invalid public key size");
  execution.fuel.spend(COST.signature);
  const bodyLength = memory.load(signature, 2)[1] ?? fail("sigHeader: bad bounds");
  secp256k1(
    memory.load(key, keyLength),
    memory.read(message, length),
    memory.load(signature, bodyLength + 2),
    ...rest,
  );
  return 0;
}

export const signatureHooks: Hooks = {
  managedVerifyEd25519: managed(ed25519),
  verifyEd25519: pointerBased(ed25519, 32, 64),

  managedVerifyBLS: managed(bls),
  managedVerifyBLSSignatureShare: managed(bls),
  verifyBLS: pointerBased(bls, BLS_KEY_BYTES, 48),
  managedVerifyBLSAggregatedSignature(
    { buffers, gas, execution },
    list: number,
    message: number,
    signature: number,
  ): number {
    gas.copy(buffers.peek(list).length);
    const [signed, sum, keys] = [buffers.read(message), buffers.read(signature), buffers.readList(list)];
    if (keys.length === 0) fail("invalid argument");
    if (keys.length > MAX_BLS_SIGNERS) fail("argument out of range");
    if (keys.some(({ length }) => length !== BLS_KEY_BYTES)) fail("length of buffer is not correct");
    gas.use(gas.prices.blsSigner * (keys.length - 1));
    execution.fuel.spend(COST.signature * keys.length);
    return cryptography().isBlsSignature(keys, signed, sum) ? 0 : fail(BLS_ERROR);
  },

  managedVerifySecp256k1: managed(secp256k1),
  managedVerifyCustomSecp256k1: managed(secp256k1),
  managedVerifySecp256r1: managed(secp256r1),
  verifySecp256k1,
  verifyCustomSecp256k1: verifySecp256k1,

  managedEncodeSecp256k1DerSignature({ buffers }, r: number, s: number, out: number): number {
    buffers.set(out, cryptography().encodeDer(buffers.get(r), buffers.get(s)));
    return 0;
  },
  encodeSecp256k1DerSignature(
    { memory },
    r: number,
    rLength: number,
    s: number,
    sLength: number,
    out: number,
  ): number {
    memory.store(out, cryptography().encodeDer(memory.load(r, rLength), memory.load(s, sLength)));
    return 0;
  },
};
