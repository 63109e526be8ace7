pub const REWARDS_SET: &str = "the rewards contract is already set";
pub const NOT_MANAGER: &str = "only the manager can do this";
pub const NOT_VERIFIER: &str = "only the verifier can do this";
pub const BAD_NAME: &str = "name must be 1 to 64 bytes";

pub const ALREADY_REGISTERED: &str = "client is already registered";
pub const NOT_REGISTERED: &str = "client is not registered";
pub const NOT_VERIFIED: &str = "client is not verified";
pub const BAD_WITHDRAWAL: &str = "withdrawal must be more than 0 and at most the free balance";

pub const BAD_PERIOD: &str = "billing period must be 1 ms to 90 days";
pub const BUFFER_TOO_LONG: &str = "buffer must be at most 7 days";
pub const TIMEOUT_TOO_LONG: &str = "return timeout must be at most 30 days";
pub const ZERO_PRICE: &str = "price must be more than 0";
pub const NO_REWARDS: &str = "no rewards contract is set";
pub const REWARDS_AS_ADDRESS: &str = "beneficiary cannot be the rewards contract: name a pool";
pub const NO_SUCH_POOL: &str = "the asset has no pool";
pub const POOL_TOKEN_DIFFERS: &str = "the pool takes another token";
pub const NO_SUCH_CAR: &str = "no such car";
pub const CAR_REMOVED: &str = "car was removed";
pub const SERVICE_UNCHANGED: &str = "car is already in that state";
pub const CAR_IN_USE: &str = "cannot remove a car with open bookings, unpaid charges or a pool";
pub const NO_CHARGES: &str = "car has no unpaid charges";
pub const NOT_BENEFICIARY: &str = "only the car's beneficiary can withdraw its charges";

pub const CHARGE_IN_REVIEW: &str = "cannot remove a car while a charge is in review";
pub const URI_TOO_LONG: &str = "URI must be at most 256 bytes";
pub const HAS_OPEN_BOOKINGS: &str = "cannot change the wallet of a car with open bookings";

pub const BAD_LONGEST: &str = "longest booking must be 30 minutes to 90 days";
pub const MINIMUM_TOO_HIGH: &str = "minimum charge must be at most 10000 basis points";
pub const CUTOFF_TOO_LONG: &str = "cancellation cut-off must be at most 365 days";
pub const BAD_PICKUP: &str = "pick-up window must be 30 minutes to 90 days";
pub const BAD_REVIEW_WINDOW: &str = "review window must be 1 to 14 days";
pub const ARBITER_IS_MANAGER: &str = "the arbiter cannot be the manager";
pub const ARBITER_IS_CLIENT: &str = "the arbiter cannot be the client";
pub const HAS_POLICY: &str = "car has a policy, so it is booked with bookUnderPolicy";
pub const NO_POLICY: &str = "car has no policy";
pub const LONGER_THAN_POLICY: &str = "booking is longer than the car's policy allows";
pub const VERIFICATION_TOO_SHORT: &str = "verification must last until the booking's end";
pub const BOOKINGS_PAUSED: &str = "car takes no new bookings";

pub const PRICES_CHANGED: &str = "the prices have changed since they were read";
pub const OUT_OF_SERVICE: &str = "car is out of service";
pub const BAD_START: &str = "start must be from now to 365 days ahead";
pub const BAD_LENGTH: &str = "booking must last 30 minutes to 90 days";
pub const CAR_TAKEN: &str = "car is not free at that time";
pub const TOO_MANY_BOOKINGS: &str = "a client can have at most 10 open bookings";
pub const BALANCE_TOO_LOW: &str = "free balance does not cover the deposit and the price";

pub const NO_SUCH_RENTAL: &str = "no such rental";
pub const NOT_BOOKED: &str = "rental has started or is closed";
pub const NOT_STARTED: &str = "trip is not under way";
pub const NOT_CLIENT_OR_MANAGER: &str = "only the client or the manager can cancel";
pub const TOO_LATE_TO_CANCEL: &str = "too late to cancel";
pub const NOT_CAR_WALLET: &str = "only the car's wallet can do this";
pub const NOT_METERED: &str = "a flat booking is charged in full, and has no trip";
pub const NOT_FLAT: &str = "a metered booking is charged by its trip";
pub const OUTSIDE_BOOKED_TIME: &str = "trip must start within the booked time";
pub const STILL_OUT: &str = "car is still out on another trip";
pub const BAD_END: &str = "end must be from the trip's start to now";
pub const NOT_OVER: &str = "cannot close before the booked end";
pub const CAR_WAS_MISSING: &str = "the car was missing, so only the client or the manager can close early";
pub const NOT_TIMED_OUT: &str = "cannot close before the return timeout has passed";

pub const BAD_RANGE: &str = "calendar range must be 1 ms to 470 days";

pub const NOT_IN_REVIEW: &str = "rental has no charge in review";
pub const NOT_CLIENT: &str = "only the rental's client can do this";
pub const NOT_ARBITER: &str = "only the arbiter can do this";
pub const TURN_OVER: &str = "the manager's turn is over, so the charge can only be lowered";
pub const ABOVE_LOCK: &str = "amount must be at most what is locked";
pub const BAD_REASON: &str = "reason must be 1 to 500 bytes";
pub const NOT_LOWER: &str = "amount must be below the current proposal";
pub const ALREADY_ACCEPTED: &str = "the client has already accepted that much";
pub const ALREADY_DISPUTED: &str = "charge is already disputed";
pub const DISPUTES_CLOSED: &str = "too late to dispute";
pub const ALREADY_DECIDED: &str = "charge is already decided";
pub const NO_RULING_AWAITED: &str = "charge is not awaiting a ruling";
pub const NOT_DECIDED: &str = "charge is not decided yet";
