export { isBlsSignature } from "./bls.ts";
export { CURVES, decodePoint } from "./curves.ts";
export { encodeDer, isSecp256k1Signature, isSecp256r1Signature } from "./ecdsa.ts";
export { isEd25519Signature } from "./ed25519.ts";
