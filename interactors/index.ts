// The library's public exports.
export { Abi, type AbiOptions, type DecodedEvent } from "./abi/abi.ts";
export type { AbiValue } from "./abi/types.ts";
export type { Chain, ContractInfo, Guard, PastLog, SendOptions, Supervisor } from "./chains/chain.ts";
export { type ConnectOptions, connect } from "./chains/connect.ts";
export { NetworkError, RefusedError, UnfinishedError } from "./chains/errors.ts";
export type { Page, PageRequest } from "./chains/page.ts";
export type { NewToken, SandboxChain } from "./chains/sandbox/sandbox-chain.ts";
export { supervised } from "./chains/supervised.ts";
export type {
  CodeFlags,
  Effects,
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
  type CampaignStatus,
  type ClaimQuote,
  type Creator,
  type HubEvent,
  type HubOwed,
  type HubSettings,
  type NewCampaign,
  type Pledge,
  quoteClaim,
} from "./contracts/campaign-hub/campaign.ts";
export { CampaignHub } from "./contracts/campaign-hub/hub.ts";
export {
  type ClaimResult,
  Crowdfunding,
  type CrowdfundingEvent,
  type CrowdfundingStatus,
  type CrowdfundingSummary,
  type CrowdfundingTerms,
} from "./contracts/crowdfunding.ts";
export type { DeployOptions, Location, Paid, PastEvent, Sent, Trust } from "./contracts/deployment.ts";
export { deployFleet, type Fleet, type FleetTerms } from "./contracts/fleet.ts";
export { CarTakenError } from "./contracts/rental/calendar.ts";
export type { BookedTime, NewCar, RentalTerms } from "./contracts/rental/inputs.ts";
export type {
  Beneficiary,
  Bill,
  Billing,
  Booking,
  BookingQuote,
  BookingStatus,
  Car,
  Client,
  Prices,
  RentalEvent,
  RentalOwed,
  RentalSettings,
  Slot,
} from "./contracts/rental/records.ts";
export { type BookingOptions, type ClosedBooking, Rental } from "./contracts/rental/rental.ts";
export type { Pool, Position, RewardsEvent, RewardsOwed } from "./contracts/rewards/pool.ts";
export { type LockResult, type PoolTerms, Rewards } from "./contracts/rewards/rewards.ts";
export type {
  NewSale,
  Sale,
  SaleStatus,
  ShareQuote,
  ShareSaleEvent,
  ShareSaleOwed,
} from "./contracts/share-sale/sale.ts";
export { ShareSale, type ShareTokenNames } from "./contracts/share-sale/share-sale.ts";
export type { Called, Closed, Moved } from "./deprecated.ts";
export { type Address, parseAddress } from "./values/address.ts";
export { formatAmount, formatUnits, parseAmount } from "./values/amount.ts";
export type { ChainKind } from "./values/chain-kind.ts";
export { DAY, formatDuration, HOUR, MINUTE, parseDuration, SECOND } from "./values/duration.ts";
export { CommonwheelError, InputError } from "./values/errors.ts";
export { formatTime, type Moment, parseTime } from "./values/time.ts";
export type { Denomination, IssuerPower, Payment, TokenId, TokenInfo } from "./values/token.ts";
export { type NewWallet, newWallet } from "./wallets/new-wallet.ts";
export type { Signer, SigningRequest } from "./wallets/signer.ts";
export { readWallet, type Wallet, type WalletFormat, type WalletOptions } from "./wallets/wallet.ts";
