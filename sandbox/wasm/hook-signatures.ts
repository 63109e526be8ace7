// Every host function ("hook") that each chain's VM offers, whether the sandbox implements it or not.
// A signature reads "parameters:result", with i for i32 and I for i64.

import type { ChainKind } from "../types.ts";

const BOTH = {
  ":": `checkNoPayment cleanReturnData`,
  ":I": `getBlockEpoch getBlockNonce getBlockRound getBlockTimestamp getGasLeft getPrevBlockEpoch
    getPrevBlockNonce getPrevBlockRound getPrevBlockTimestamp`,
  ":i": `getNumArguments getNumReturnData mBufferNew managedMapNew`,
  "I:": `int64finish smallIntFinishSigned smallIntFinishUnsigned`,
  "i:": `bigFloatGetConstE bigFloatGetConstPi bigIntFinishSigned bigIntFinishUnsigned
    bigIntGetCallValue deleteFromReturnData getBlockRandomSeed getCaller getCurrentTxHash
    getOriginalTxHash getOwnerAddress getPrevBlockRandomSeed getSCAddress getStateRootHash
    managedCaller managedGetBlockRandomSeed managedGetOriginalTxHash
    managedGetPrevBlockRandomSeed managedGetStateRootHash managedOwnerAddress managedSCAddress
    managedSignalError`,
  "I:i": `bigIntNew`,
  "i:I": `bigIntGetInt64 int64getArgument smallIntGetSignedArgument smallIntGetUnsignedArgument`,
  "i:i": `bigFloatIsInt bigFloatSign bigIntIsInt64 bigIntLog2 bigIntSign bigIntSignedByteLength
    bigIntUnsignedByteLength getArgumentLength getCallValue getCurveLengthEC getFunction
    getPrivKeyByteLengthEC getReturnDataSize isSmartContract mBufferFinish mBufferGetLength
    managedCreateEC managedIsBuiltinFunction validateTokenIdentifier`,
  "iI:": `bigFloatSetInt64 bigIntSetInt64`,
  "ii:": `bigFloatAbs bigFloatCeil bigFloatClone bigFloatFloor bigFloatNeg bigFloatSetBigInt
    bigFloatSqrt bigFloatTruncate bigIntAbs bigIntGetExternalBalance bigIntGetSignedArgument
    bigIntGetUnsignedArgument bigIntNeg bigIntNot bigIntSqrt bigIntToString finish
    getExternalBalance managedBufferToHex managedGetBackTransfers managedGetCodeMetadata
    managedGetReturnData managedWriteLog signalError`,
  "II:i": `bigFloatNewFromFrac bigFloatNewFromSci`,
  "Ii:i": `getBlockHash`,
  "iIi:": `managedDeleteContract`,
  "ii:I": `getStorageLock int64storageLoad smallIntStorageLoadSigned smallIntStorageLoadUnsigned`,
  "ii:i": `bigFloatCmp bigIntCmp bigIntGetSignedBytes bigIntGetUnsignedBytes clearStorageLock createEC
    getArgument getCallValueTokenName getReturnData isStorageLocked mBufferAppend mBufferEq
    mBufferFromBigFloat mBufferFromBigIntSigned mBufferFromBigIntUnsigned mBufferGetArgument
    mBufferGetBytes mBufferNewFromBytes mBufferSetRandom mBufferStorageLoad mBufferStorageStore
    mBufferToBigFloat mBufferToBigIntSigned mBufferToBigIntUnsigned managedKeccak256
    managedMapContains managedRipemd160 managedSha256 storageLoadLength`,
  "iii:": `bigFloatAdd bigFloatDiv bigFloatMul bigFloatPow bigFloatSub bigIntAdd bigIntAnd bigIntEDiv
    bigIntEMod bigIntMul bigIntOr bigIntPow bigIntSetSignedBytes bigIntSetUnsignedBytes
    bigIntShl bigIntShr bigIntSub bigIntTDiv bigIntTMod bigIntXor mBufferStorageLoadFromAddress`,
  "iiI:i": `int64storageStore setStorageLock smallIntStorageStoreSigned smallIntStorageStoreUnsigned`,
  "iii:i": `bigFloatNewFromParts bigIntStorageLoadUnsigned bigIntStorageStoreUnsigned
    getCallValueTokenNameByIndex isOnCurveEC keccak256 mBufferAppendBytes mBufferSetBytes
    managedEncodeSecp256k1DerSignature managedMapGet managedMapPut managedMapRemove
    managedVerifyBLS managedVerifyEd25519 managedVerifySecp256k1 ripemd160 sha256 storageLoad`,
  "iiii:": `writeLog`,
  "iIiii:": `deleteContract`,
  "iiii:i": `generateKeyEC mBufferCopyByteSlice mBufferGetByteSlice mBufferSetByteSlice
    managedGenerateKeyEC managedMarshalCompressedEC managedMarshalEC managedScalarBaseMultEC
    managedUnmarshalCompressedEC managedUnmarshalEC managedVerifyCustomSecp256k1
    marshalCompressedEC marshalEC storageLoadFromAddress storageStore verifyBLS verifyEd25519`,
  "iiiii:": `doubleEC writeEventLog`,
  "Iiiii:i": `managedExecuteReadOnly`,
  "iiiii:i": `encodeSecp256k1DerSignature scalarBaseMultEC unmarshalCompressedEC unmarshalEC
    verifySecp256k1`,
  "Iiiiii:i": `managedExecuteOnDestContext managedExecuteOnSameContext`,
  "iIiiiii:": `managedUpgradeContract managedUpgradeFromSourceContract`,
  "iiiiii:i": `ellipticCurveGetValues managedScalarMultEC verifyCustomSecp256k1`,
  "iiiiiii:": `addEC`,
  "Iiiiiii:i": `executeReadOnly managedCreateContract managedDeployFromSourceContract`,
  "iIiiiiii:": `upgradeFromSourceContract`,
  "iiiiiii:i": `scalarMultEC`,
  "Iiiiiiii:i": `deployFromSourceContract executeOnDestContext executeOnSameContext`,
  "iIiiiiiii:": `upgradeContract`,
  "Iiiiiiiii:i": `createContract`,
};

const MULTIVERSX = {
  ":I": `epochStartBlockNonce epochStartBlockRound epochStartBlockTimestampMs getBlockRoundTimeMs
    getBlockTimestampMs getESDTTokenNonce getPrevBlockTimestampMs`,
  ":i": `getESDTTokenType getNumESDTTransfers`,
  "i:": `bigIntGetESDTCallValue getPrevTxHash managedGetAllTransfersCallValue
    managedGetCallbackClosure managedGetMultiESDTCallValue managedGetOriginalCallerAddr
    managedGetRelayerAddr`,
  "i:I": `getESDTLocalRoles getESDTTokenNonceByIndex mBufferToSmallIntSigned mBufferToSmallIntUnsigned`,
  "i:i": `getESDTTokenName getESDTTokenTypeByIndex getESDTValue getShardOfAddress
    isReservedFunctionName managedIsESDTLimitedTransfer managedIsESDTPaused`,
  "iI:": `mBufferFromSmallIntSigned mBufferFromSmallIntUnsigned`,
  "ii:": `bigIntGetESDTCallValueByIndex managedGetCodeHash`,
  "ii:i": `getESDTTokenNameByIndex getESDTValueByIndex`,
  "iiI:i": `managedIsESDTFrozen`,
  "iiIi:": `managedGetESDTBalance managedGetESDTTokenType`,
  "iii:I": `getCurrentESDTNFTNonce`,
  "iii:i": `managedVerifyBLSAggregatedSignature managedVerifyBLSSignatureShare managedVerifySecp256r1`,
  "iiii:": `asyncCall managedAsyncCall`,
  "iiiI:i": `getESDTNFTAttributeLength getESDTNFTNameLength getESDTNFTURILength`,
  "iiiIi:": `bigIntGetESDTExternalBalance`,
  "iiii:i": `transferValue`,
  "iiIii:i": `managedMultiTransferESDTNFTExecute managedMultiTransferESDTNFTExecuteWithReturn
    managedTransferValueExecute`,
  "iiiIi:i": `getESDTBalance`,
  "iiiiI:i": `setAsyncContextCallback`,
  "Iiiiii:i": `managedExecuteOnDestContextWithErrorReturn`,
  "iiiIii:i": `managedMultiTransferESDTNFTExecuteByUser`,
  "iiIiiiii:i": `transferValueExecute`,
  "iiIiiiiiiii:": `managedGetESDTTokenData`,
  "iiiiIiiiii:i": `multiTransferESDTNFTExecute transferESDTExecute`,
  "iiiiiiiiII:i": `createAsyncCall`,
  "iiiiIIiiiii:i": `transferESDTNFTExecute`,
  "iiiiiiiiIIi:i": `managedCreateAsyncCall`,
  "iiiIiiiiiiii:i": `getESDTTokenData`,
};

const KLEVER = {
  ":I": `getKDATokenNonce`,
  ":i": `getKDATokenType getNumKDATransfers`,
  "i:": `bigIntGetKDACallValue managedGetMultiKDACallValue managedGetMultiKDAWithoutKLVCallValue`,
  "i:I": `getKDATokenNonceByIndex`,
  "i:i": `getKDATokenName getKDATokenTypeByIndex getKDAValue`,
  "ii:": `bigIntGetKDACallValueByIndex managedGetKDACallValue managedGetKDARoles`,
  "iIi:": `managedGetSftMetadata`,
  "ii:i": `getKDATokenNameByIndex getKDAValueByIndex`,
  "Iii:i": `managedAccHasPerm`,
  "iiIi:": `managedGetKDABalance`,
  "iii:i": `getCallValueByTokenName`,
  "iiiI:i": `getKDANameLength getKDAURILength`,
  "iiiIi:": `bigIntGetKDAExternalBalance`,
  "iiIii:i": `managedMultiTransferKDANFTExecute`,
  "iiiIi:i": `getKDABalance`,
  "iiIiiiiii:": `managedGetUserKDA`,
  "iiiIiiiiiiiiiiiiii:i": `getKDATokenData`,
  "iiIiiiiiiiiiiiiiiiii:": `managedGetKDATokenData`,
};

function byName(...groups: Record<string, string>[]): ReadonlyMap<string, string> {
  return new Map(
    groups
      .flatMap(Object.entries<string>)
      .flatMap(([signature, names]) => names.split(/\s+/).map((name) => [name, signature] as const)),
  );
}

export const HOOK_SIGNATURES: Record<ChainKind, ReadonlyMap<string, string>> = {
  multiversx: byName(BOTH, MULTIVERSX),
  klever: byName(BOTH, KLEVER),
};
