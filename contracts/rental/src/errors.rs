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
pub const NOT_TIMED_OUT: &str = "cannot close before the return timeout has passed";

pub const BAD_RANGE: &str = "calendar range must be 1 ms to 470 days";
