// The library's public exports.
export { Abi, type AbiOptions, type DecodedEvent } from "./abi/abi.ts";
export type { AbiValue } from "./abi/types.ts";
export type {
  Chain,
  ContractInfo,
  DeploymentInfo,
  Guard,
  PastLog,
  SendOptions,
  Supervisor,
} from "./chains/chain.ts";
export { type ConnectOptions, connect } from "./chains/connect.ts";
export { NetworkError, PartialFailureError, RefusedError, UnfinishedError } from "./chains/errors.ts";
export { resolveHerotag } from "./chains/herotag.ts";
export { type FungibleToken, issueToken } from "./chains/issue-token.ts";
export type { Page, PageRequest } from "./chains/page.ts";
export type { NewToken, SandboxBlock, SandboxChain, Snapshot } from "./chains/sandbox/sandbox-chain.ts";
export { readSignedTransaction } from "./chains/signed-elsewhere.ts";
export { supervised } from "./chains/supervised.ts";
export type {
  CodeFlags,
  Effects,
  GasEstimate,
  ImportedTransaction,
  Log,
  Origin,
  PreparedTransaction,
  Receipt,
  SignedTransaction,
  TransactionRequest,
  TransactionStatus,
} from "./chains/transaction.ts";
export {
  type CallOptions,
  type CallResult,
  Contract,
  type ContractCode,
  type ContractOptions,
} from "./contracts/any-contract.ts";
export { type Bounce, BouncedError } from "./contracts/bounce.ts";
export {
  type BackedCampaign,
  type Backer,
  type Campaign,
  type CampaignKind,
  type CampaignName,
  type CampaignProgress,
  type CampaignStage,
  type CampaignStatus,
  type CampaignUpdate,
  type ClaimQuote,
  type Creator,
  type HubEvent,
  type HubOwed,
  type HubSettings,
  type Milestone,
  type MilestonePlan,
  type NewCampaign,
  type PlannedMilestone,
  type Pledge,
  quoteClaim,
} from "./contracts/campaign-hub/campaign.ts";
export { CampaignHub } from "./contracts/campaign-hub/hub.ts";
export {
  type ContractClient,
  type ContractFactory,
  defineContract,
  type EndpointParameters,
} from "./contracts/client.ts";
export {
  type ClaimResult,
  Crowdfunding,
  type CrowdfundingEvent,
  type CrowdfundingStatus,
  type CrowdfundingSummary,
  type CrowdfundingTerms,
} from "./contracts/crowdfunding.ts";
export type { ContractTypes, Signature } from "./contracts/definition.ts";
export type { DeployOptions, Location, Paid } from "./contracts/deployment.ts";
export { deployFleet, type Fleet, type FleetTerms } from "./contracts/fleet.ts";
export { dueJobs, type KeeperJob, type KeeperMemory, type KeeperOptions } from "./contracts/keeper.ts";
export type { KnownContracts } from "./contracts/known-contracts.ts";
export { MissingEndpointError } from "./contracts/missing-endpoint.ts";
export { type PendingRevenue, pendingRevenue } from "./contracts/pending-revenue.ts";
export { CarTakenError } from "./contracts/rental/calendar.ts";
export type { BookedTime, NewCar, RentalTerms } from "./contracts/rental/inputs.ts";
export type {
  Arbitration,
  Beneficiary,
  Bill,
  Billing,
  Booking,
  BookingQuote,
  BookingStatus,
  Car,
  Client,
  Policy,
  Prices,
  RentalEvent,
  RentalOwed,
  RentalSettings,
  Review,
  ReviewStage,
  Slot,
} from "./contracts/rental/records.ts";
export { type BookingOptions, Rental } from "./contracts/rental/rental.ts";
export type { ClosedBooking } from "./contracts/rental/reviews.ts";
export type { Pool, Position, RewardsEvent, RewardsOwed } from "./contracts/rewards/pool.ts";
export { type LockResult, type PoolTerms, Rewards } from "./contracts/rewards/rewards.ts";
export type {
  Escrow,
  EscrowTerms,
  NewSale,
  Sale,
  SaleStatus,
  ShareQuote,
  ShareSaleEvent,
  ShareSaleOwed,
  WindUp,
} from "./contracts/share-sale/sale.ts";
export { ShareSale, type ShareTokenNames } from "./contracts/share-sale/share-sale.ts";
export type { Task, TaskAction } from "./contracts/todo/task.ts";
export { todo } from "./contracts/todo/todo.ts";
export type {
  BrokenLink,
  CodeTrust,
  ContractHistory,
  Deficit,
  SharesTrust,
  Trust,
  TrustOptions,
} from "./contracts/trust.ts";
export type { Arguments, CallOutcome, PastEvent, Sent } from "./contracts/typed-contract.ts";
export type { Called, Closed, Moved } from "./deprecated.ts";
export { type Address, type AddressLike, parseAddress, type SdkAddress } from "./values/address.ts";
export { formatAmount, formatUnits, parseAmount } from "./values/amount.ts";
export type { ChainKind } from "./values/chain-kind.ts";
export { DAY, formatDuration, HOUR, MINUTE, parseDuration, SECOND } from "./values/duration.ts";
export { CommonwheelError, InputError } from "./values/errors.ts";
export { parseNaturalTime } from "./values/natural-time.ts";
export { formatTime, type Moment, parseTime } from "./values/time.ts";
export type { Denomination, IssuerPower, Payment, TokenId, TokenInfo } from "./values/token.ts";
export { type NewWallet, newWallet } from "./wallets/new-wallet.ts";
export {
  type SdkAccount,
  type Signer,
  type SignerLike,
  type SigningRequest,
  withGuardian,
  withRelayer,
} from "./wallets/signer.ts";
export { readWallet, type Wallet, type WalletFormat, type WalletOptions } from "./wallets/wallet.ts";
