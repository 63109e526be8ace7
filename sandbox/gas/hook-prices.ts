import { type Price, priceIn, type Schedule } from "./schedules.ts";

/** What each host function costs before it does anything. It charges for bytes, storage and calls itself. */
const BASE_PRICES: readonly (readonly [Price, names: string])[] = [
  // These have only a variable price.
  [
    [0, 0, 0],
    `storageLoad storageLoadLength storageLoadFromAddress mBufferStorageLoad mBufferStorageLoadFromAddress
    bigIntStorageLoadUnsigned smallIntStorageLoadSigned smallIntStorageLoadUnsigned int64storageLoad
    getESDTLocalRoles getCurrentESDTNFTNonce writeLog writeEventLog managedWriteLog
    transferESDTExecute transferESDTNFTExecute multiTransferESDTNFTExecute managedMultiTransferESDTNFTExecute
    managedMultiTransferESDTNFTExecuteWithReturn managedMultiTransferESDTNFTExecuteByUser
    addEC doubleEC isOnCurveEC scalarBaseMultEC scalarMultEC marshalEC marshalCompressedEC unmarshalEC
    unmarshalCompressedEC generateKeyEC managedScalarBaseMultEC managedScalarMultEC managedMarshalEC
    managedMarshalCompressedEC managedUnmarshalEC managedUnmarshalCompressedEC managedGenerateKeyEC`,
  ],

  // The call and its results
  [[1], "finish signalError managedSignalError"],
  [
    [100],
    `getGasLeft getSCAddress managedSCAddress getCaller managedCaller managedGetOriginalCallerAddr
    managedGetRelayerAddr getFunction getNumArguments getArgument getArgumentLength int64getArgument
    smallIntGetSignedArgument smallIntGetUnsignedArgument checkNoPayment getCallValue getCallValueTokenName
    getCallValueTokenNameByIndex getNumESDTTransfers getESDTValue getESDTValueByIndex getESDTTokenName
    getESDTTokenNameByIndex getESDTTokenNonce getESDTTokenNonceByIndex getESDTTokenType getESDTTokenTypeByIndex
    managedGetMultiESDTCallValue managedGetAllTransfersCallValue managedGetBackTransfers getNumReturnData
    getReturnData getReturnDataSize managedGetReturnData cleanReturnData deleteFromReturnData`,
  ],
  [
    [1_000],
    `mBufferGetArgument bigIntGetSignedArgument bigIntGetUnsignedArgument bigIntGetCallValue
    bigIntGetESDTCallValue bigIntGetESDTCallValueByIndex mBufferFinish bigIntFinishSigned bigIntFinishUnsigned
    int64finish smallIntFinishSigned smallIntFinishUnsigned`,
  ],

  // Accounts, tokens and blocks
  [[100], "validateTokenIdentifier isReservedFunctionName managedIsBuiltinFunction managedGetCodeHash"],
  [[2_100, 2_100, 2], "managedGetCodeMetadata"],
  [[5_000], "getOwnerAddress managedOwnerAddress isSmartContract getShardOfAddress"],
  [
    [7_000],
    `getExternalBalance getESDTBalance managedGetESDTBalance getESDTTokenData managedGetESDTTokenData
    managedGetESDTTokenType getESDTNFTNameLength getESDTNFTAttributeLength getESDTNFTURILength
    managedIsESDTFrozen managedIsESDTPaused managedIsESDTLimitedTransfer`,
  ],
  [[17_000, 17_000, 2], "bigIntGetESDTExternalBalance"],
  [
    [10_000],
    `bigIntGetExternalBalance getOriginalTxHash managedGetOriginalTxHash getCurrentTxHash getPrevTxHash
    getBlockHash getStateRootHash managedGetStateRootHash getBlockTimestamp getBlockTimestampMs getBlockNonce
    getBlockRound getBlockEpoch getBlockRandomSeed managedGetBlockRandomSeed getPrevBlockTimestamp
    getPrevBlockTimestampMs getPrevBlockNonce getPrevBlockRound getPrevBlockEpoch getPrevBlockRandomSeed
    managedGetPrevBlockRandomSeed`,
  ],
  [[100], "getBlockRoundTimeMs epochStartBlockTimestampMs epochStartBlockNonce epochStartBlockRound"],

  // Storage
  [[75_000], "mBufferStorageStore"],
  [
    [75_000, 250_000],
    `storageStore bigIntStorageStoreUnsigned smallIntStorageStoreSigned smallIntStorageStoreUnsigned
    int64storageStore setStorageLock clearStorageLock`,
  ],
  [[50_000, 100_000], "getStorageLock"],
  [[60_000, 110_000, 2], "isStorageLocked"],

  // Payments, calls and deployments
  [[100_000, 150_000], "transferValue managedTransferValueExecute"],
  [[200_000, 300_000, 2], "transferValueExecute"],
  [
    [100_000, 160_000],
    `executeOnDestContext executeOnSameContext managedExecuteOnDestContext managedExecuteOnSameContext
    managedExecuteOnDestContextWithErrorReturn`,
  ],
  [[160_000], "executeReadOnly managedExecuteReadOnly"],
  [[100_000, 200_000], "asyncCall managedAsyncCall"],
  [[200_000], "createAsyncCall managedCreateAsyncCall"],
  [[100_000], "managedGetCallbackClosure setAsyncContextCallback"],
  [
    [300_000],
    `createContract managedCreateContract deployFromSourceContract managedDeployFromSourceContract
    upgradeContract managedUpgradeContract upgradeFromSourceContract managedUpgradeFromSourceContract
    deleteContract managedDeleteContract`,
  ],

  // Buffers and maps
  [
    [2_000],
    `mBufferNew mBufferGetLength mBufferGetBytes mBufferGetByteSlice mBufferCopyByteSlice mBufferEq
    mBufferSetBytes mBufferSetByteSlice mBufferAppend mBufferAppendBytes managedBufferToHex mBufferToBigFloat
    mBufferFromBigFloat`,
  ],
  [
    [2_000, 4_000],
    `mBufferNewFromBytes mBufferToBigIntUnsigned mBufferFromBigIntUnsigned mBufferToSmallIntUnsigned
    mBufferFromSmallIntUnsigned`,
  ],
  [
    [5_000, 10_000],
    "mBufferToBigIntSigned mBufferFromBigIntSigned mBufferToSmallIntSigned mBufferFromSmallIntSigned",
  ],
  [[6_000], "mBufferSetRandom"],
  [[10_000, 10_000, 0], "managedMapNew managedMapPut managedMapGet managedMapRemove managedMapContains"],

  // Numbers
  [[1_000], "bigIntToString bigFloatSetInt64 bigFloatGetConstPi bigFloatGetConstE"],
  [
    [2_000],
    `bigIntNew bigIntSetInt64 bigIntIsInt64 bigIntGetInt64 bigIntSignedByteLength bigIntUnsignedByteLength
    bigIntGetSignedBytes bigIntGetUnsignedBytes bigIntSetSignedBytes bigIntSetUnsignedBytes bigIntAdd bigIntSub
    bigIntAbs bigIntNeg bigIntSign bigIntCmp bigIntNot bigIntAnd bigIntOr bigIntXor bigIntShl bigIntShr`,
  ],
  [[6_000], "bigIntMul bigIntTDiv bigIntTMod bigIntEDiv bigIntEMod bigIntSqrt bigIntPow bigIntLog2"],
  [[3_000], "bigFloatNewFromParts bigFloatNewFromFrac bigFloatNewFromSci bigFloatIsInt bigFloatSetBigInt"],
  [[4_000], "bigFloatCmp"],
  [[5_000], "bigFloatNeg bigFloatAbs bigFloatSign bigFloatClone bigFloatFloor bigFloatCeil bigFloatTruncate"],
  [[7_000], "bigFloatAdd bigFloatSub bigFloatMul bigFloatDiv bigFloatSqrt"],
  [[10_000], "bigFloatPow"],

  // Cryptography
  [[2_000], "getCurveLengthEC getPrivKeyByteLengthEC"],
  [[10_000], "createEC managedCreateEC"],
  [[10_000, 10_000, 5], "ellipticCurveGetValues"],
  [[1_000_000], "sha256 managedSha256 keccak256 managedKeccak256 ripemd160 managedRipemd160"],
  [
    [2_000_000],
    `verifyEd25519 managedVerifyEd25519 verifySecp256k1 managedVerifySecp256k1 verifyCustomSecp256k1
    managedVerifyCustomSecp256k1 managedVerifySecp256r1 managedVerifyBLSSignatureShare
    managedVerifyBLSAggregatedSignature`,
  ],
  [[5_000_000], "verifyBLS managedVerifyBLS"],
  [[10_000_000], "encodeSecp256k1DerSignature managedEncodeSecp256k1DerSignature"],
];

export const HOOK_PRICES: ReadonlyMap<string, Price> = new Map(
  BASE_PRICES.flatMap(([price, names]) => names.split(/\s+/).map((name) => [name, price] as const)),
);

/** Klever's own host functions are not listed, and are free. */
export function hookPrice(name: string, schedule: Schedule): number {
  return priceIn(schedule, HOOK_PRICES.get(name) ?? [0, 0, 0]);
}
