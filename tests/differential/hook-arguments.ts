// What each of MultiversX's host functions takes, so that a random contract can call it with plausible arguments.
//
// Handles:   b buffer, a address, t token, f function name, l list of buffers, p payments, c code, d code metadata,
//            n big integer, v amount, w power, x big float, e curve, m map, P point, s scalar,
//            z encoded point, y encoded float
// Results:   B buffer, N big integer, X big float, Q point, O memory, R list of buffers
// Memory:    A address, V amount, D code metadata; with a length: M bytes, K key, T token, F function, W call data,
//            C callback, E curve name, S scalar, Z encoded point; L arguments, U payments, J code and metadata
// Numbers:   i index, j exponent, I integer, k nonce, g gas, G extra gas

const GROUPS: Record<string, string> = {
  "": `checkNoPayment cleanReturnData getBlockEpoch getBlockNonce getBlockRound getBlockTimestamp getGasLeft
    getPrevBlockEpoch getPrevBlockNonce getPrevBlockRound getPrevBlockTimestamp getNumArguments getNumReturnData
    mBufferNew managedMapNew epochStartBlockNonce epochStartBlockRound epochStartBlockTimestampMs getBlockRoundTimeMs
    getBlockTimestampMs getESDTTokenNonce getPrevBlockTimestampMs getESDTTokenType getNumESDTTransfers`,
  I: "int64finish smallIntFinishSigned smallIntFinishUnsigned bigIntNew",
  i: `deleteFromReturnData int64getArgument smallIntGetSignedArgument smallIntGetUnsignedArgument getArgumentLength
    getReturnDataSize getESDTTokenNonceByIndex getESDTTokenTypeByIndex`,
  O: `getBlockRandomSeed getCaller getCurrentTxHash getOriginalTxHash getOwnerAddress getPrevBlockRandomSeed getSCAddress
    getStateRootHash getCallValue getFunction getPrevTxHash getESDTTokenName getESDTValue`,
  B: `managedCaller managedGetBlockRandomSeed managedGetOriginalTxHash managedGetPrevBlockRandomSeed
    managedGetStateRootHash managedOwnerAddress managedSCAddress managedGetAllTransfersCallValue
    managedGetCallbackClosure managedGetMultiESDTCallValue managedGetRelayerAddr managedGetOriginalCallerAddr`,
  N: "bigIntGetCallValue bigIntGetESDTCallValue",
  BN: "managedGetBackTransfers",
  iO: "getArgument getReturnData",
  Oi: "getESDTTokenNameByIndex getESDTValueByIndex",
  OO: "getCallValueTokenName",
  OOi: "getCallValueTokenNameByIndex",
  iB: "mBufferGetArgument managedGetReturnData",
  iN: "bigIntGetSignedArgument bigIntGetUnsignedArgument",
  Ni: "bigIntGetESDTCallValueByIndex",
  kO: "getBlockHash",
  M: "finish signalError mBufferNewFromBytes",
  b: `managedSignalError mBufferFinish mBufferGetLength mBufferToSmallIntSigned mBufferToSmallIntUnsigned`,
  f: "managedIsBuiltinFunction isReservedFunctionName",

  // Accounts and tokens
  A: "isSmartContract getShardOfAddress",
  AO: "getExternalBalance",
  AN: "bigIntGetExternalBalance",
  aB: "managedGetCodeMetadata managedGetCodeHash",
  t: "validateTokenIdentifier getESDTLocalRoles managedIsESDTLimitedTransfer managedIsESDTPaused",
  atk: "managedIsESDTFrozen",
  atkN: "managedGetESDTBalance managedGetESDTTokenType",
  atkNBBBBBNR: "managedGetESDTTokenData",
  AT: "getCurrentESDTNFTNonce",
  ATk: "getESDTNFTAttributeLength getESDTNFTNameLength getESDTNFTURILength",
  ATkN: "bigIntGetESDTExternalBalance",
  ATkO: "getESDTBalance",
  ATkNOOOOONO: "getESDTTokenData",

  // Buffers and maps
  bb: "mBufferEq mBufferStorageStore",
  Bb: "mBufferAppend",
  BM: "mBufferAppendBytes mBufferSetBytes",
  bO: "mBufferGetBytes",
  biiO: "mBufferGetByteSlice",
  biiB: "mBufferCopyByteSlice",
  BiiA: "mBufferSetByteSlice",
  Bi: "mBufferSetRandom",
  BI: "mBufferFromSmallIntSigned mBufferFromSmallIntUnsigned",
  bB: "managedBufferToHex mBufferStorageLoad managedKeccak256 managedRipemd160 managedSha256",
  mbb: "managedMapPut",
  mbB: "managedMapGet managedMapRemove",
  mb: "managedMapContains",

  // Storage and logs
  abB: "mBufferStorageLoadFromAddress",
  K: `getStorageLock int64storageLoad smallIntStorageLoadSigned smallIntStorageLoadUnsigned clearStorageLock
    isStorageLocked storageLoadLength`,
  KI: "int64storageStore setStorageLock smallIntStorageStoreSigned smallIntStorageStoreUnsigned",
  KM: "storageStore",
  KO: "storageLoad",
  AKO: "storageLoadFromAddress",
  KN: "bigIntStorageLoadUnsigned",
  Kn: "bigIntStorageStoreUnsigned",
  lb: "managedWriteLog",
  LM: "writeEventLog",
  MAi: "writeLog",

  // Numbers
  n: `bigIntFinishSigned bigIntFinishUnsigned bigIntGetInt64 bigIntIsInt64 bigIntLog2 bigIntSign bigIntSignedByteLength
    bigIntUnsignedByteLength`,
  nn: "bigIntCmp",
  NI: "bigIntSetInt64",
  Nn: "bigIntAbs bigIntNeg bigIntNot bigIntSqrt",
  Nnn: "bigIntAdd bigIntAnd bigIntEDiv bigIntEMod bigIntMul bigIntOr bigIntSub bigIntTDiv bigIntTMod bigIntXor",
  Nnw: "bigIntPow",
  Nni: "bigIntShl bigIntShr",
  NM: "bigIntSetSignedBytes bigIntSetUnsignedBytes",
  nO: "bigIntGetSignedBytes bigIntGetUnsignedBytes",
  nB: "bigIntToString",
  Bn: "mBufferFromBigIntSigned mBufferFromBigIntUnsigned",
  bN: "mBufferToBigIntSigned mBufferToBigIntUnsigned",
  X: "bigFloatGetConstE bigFloatGetConstPi",
  x: "bigFloatIsInt bigFloatSign",
  xx: "bigFloatCmp",
  XI: "bigFloatSetInt64",
  Xn: "bigFloatSetBigInt",
  Xx: "bigFloatAbs bigFloatClone bigFloatNeg bigFloatSqrt",
  Xxx: "bigFloatAdd bigFloatDiv bigFloatMul bigFloatSub",
  Xxi: "bigFloatPow",
  Nx: "bigFloatCeil bigFloatFloor bigFloatTruncate",
  II: "bigFloatNewFromFrac bigFloatNewFromSci",
  jij: "bigFloatNewFromParts",
  Bx: "mBufferFromBigFloat",
  yX: "mBufferToBigFloat",

  // Cryptography. Valid signatures have a scenario of their own.
  MO: "keccak256 ripemd160 sha256",
  bbb: `managedVerifyBLS managedVerifyEd25519 managedVerifySecp256k1 managedVerifySecp256r1
    managedVerifyBLSSignatureShare`,
  lbb: "managedVerifyBLSAggregatedSignature",
  bbbi: "managedVerifyCustomSecp256k1",
  AMA: "verifyBLS verifyEd25519",
  MMA: "verifySecp256k1",
  MMAi: "verifyCustomSecp256k1",
  bbB: "managedEncodeSecp256k1DerSignature",
  MMO: "encodeSecp256k1DerSignature",
  E: "createEC",
  s: "managedCreateEC",
  e: "getCurveLengthEC getPrivKeyByteLengthEC",
  eNNNNN: "ellipticCurveGetValues",
  eP: "isOnCurveEC",
  QeP: "doubleEC",
  QePP: "addEC",
  Qes: "managedScalarBaseMultEC",
  QeS: "scalarBaseMultEC",
  QePs: "managedScalarMultEC",
  QePS: "scalarMultEC",
  PeB: "managedMarshalEC managedMarshalCompressedEC",
  PeO: "marshalEC marshalCompressedEC",
  Qez: "managedUnmarshalEC managedUnmarshalCompressedEC",
  QeZ: "unmarshalEC unmarshalCompressedEC",
  QeB: "managedGenerateKeyEC",
  QeO: "generateKeyEC",
};

/** Those that pay, call or deploy. */
const CALL_GROUPS: Record<string, string> = {
  gavflR:
    "managedExecuteOnDestContext managedExecuteOnSameContext managedExecuteOnDestContextWithErrorReturn",
  gaflR: "managedExecuteReadOnly",
  gAVFL: "executeOnDestContext executeOnSameContext",
  gAFL: "executeReadOnly",
  avgfl: "managedTransferValueExecute",
  apgfl: "managedMultiTransferESDTNFTExecute managedMultiTransferESDTNFTExecuteWithReturn",
  aapgfl: "managedMultiTransferESDTNFTExecuteByUser",
  AVW: "transferValue asyncCall",
  AVgFL: "transferValueExecute",
  ATVgFL: "transferESDTExecute",
  ATVkgFL: "transferESDTNFTExecute",
  AUgFL: "multiTransferESDTNFTExecute",
  avfl: "managedAsyncCall",
  avflCCgGb: "managedCreateAsyncCall",
  AVWCCgG: "createAsyncCall",
  CMg: "setAsyncContextCallback",
  gvcdlBR: "managedCreateContract",
  gvadlBR: "managedDeployFromSourceContract",
  agvcdlR: "managedUpgradeContract",
  agvadlR: "managedUpgradeFromSourceContract",
  agl: "managedDeleteContract",
  gVJOL: "createContract",
  gVADOL: "deployFromSourceContract",
  AgVJL: "upgradeContract",
  AgVADL: "upgradeFromSourceContract",
  AgL: "deleteContract",
};

function byName(groups: Record<string, string>): ReadonlyMap<string, string> {
  const entries = Object.entries(groups);
  return new Map(
    entries.flatMap(([kinds, names]) => names.split(/\s+/).map((name) => [name, kinds] as const)),
  );
}

export const PLAIN_HOOKS: ReadonlyMap<string, string> = byName(GROUPS);
export const CALL_HOOKS: ReadonlyMap<string, string> = byName(CALL_GROUPS);
