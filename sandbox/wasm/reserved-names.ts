import type { ChainKind } from "../types.ts";
import { HOOK_SIGNATURES } from "./hook-signatures.ts";

function names(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

/** Functions that can be called on any account. The protocol runs them instead of the account's code. */
export const BUILT_IN_FUNCTIONS: Record<ChainKind, ReadonlySet<string>> = {
  multiversx: names(`ChangeOwnerAddress ClaimDeveloperRewards DeleteUserName ESDTAddMetadata ESDTBurn
    ESDTDeleteMetadata ESDTFreeze ESDTLocalBurn ESDTLocalMint ESDTMetaDataRecreate ESDTMetaDataUpdate
    ESDTModifyCreator ESDTModifyRoyalties ESDTNFTAddQuantity ESDTNFTAddURI ESDTNFTBurn ESDTNFTCreate
    ESDTNFTCreateRoleTransfer ESDTNFTTransfer ESDTNFTUpdateAttributes ESDTPause ESDTSetBurnRoleForAll
    ESDTSetLimitedTransfer ESDTSetNewURIs ESDTSetRole ESDTSetTokenType ESDTTransfer
    ESDTTransferRoleAddAddress ESDTTransferRoleDeleteAddress ESDTUnFreeze ESDTUnPause
    ESDTUnSetBurnRoleForAll ESDTUnSetLimitedTransfer ESDTUnSetRole ESDTWipe GuardAccount MigrateDataTrie
    MultiESDTNFTTransfer SaveKeyValue SetGuardian SetUserName UnGuardAccount`),
  klever: names(`ChangeOwnerAddress KleverAssetTrigger KleverBuy KleverCancelMarketOrder KleverClaim
    KleverConfigITO KleverConfigMarketplace KleverCreateAsset KleverCreateMarketplace
    KleverCreateValidator KleverDelegate KleverDeposit KleverFreeze KleverITOTrigger KleverProposal
    KleverSell KleverSetAccountName KleverTransfer KleverUndelegate KleverUnfreeze KleverUnjail
    KleverUpdateAccountPermission KleverValidatorConfig KleverVote KleverWithdraw`),
};

/** Calls that the VM answers itself. */
const VM_FUNCTIONS = names("upgradeContract deleteContract");

/** An endpoint's name identifies its logs, so one of these names could forge a log of the protocol. */
const LOG_IDENTIFIERS: Record<ChainKind, ReadonlySet<string>> = {
  multiversx: names("completedTxEvent internalVMErrors SCDeploy SCUpgrade transferValueOnly"),
  klever: names(`completedTxEvent gasRemaining internalVMErrors returnData totalConsumedGas
    transferValueOnly vmOutput`),
};

export function isReservedName(name: string, chain: ChainKind): boolean {
  return HOOK_SIGNATURES[chain].has(name) || BUILT_IN_FUNCTIONS[chain].has(name) || VM_FUNCTIONS.has(name);
}

export function isLogIdentifier(name: string, chain: ChainKind): boolean {
  return LOG_IDENTIFIERS[chain].has(name);
}

export function isCallableName(name: string): boolean {
  return /^[A-Za-z_]\w{0,254}$/.test(name);
}
