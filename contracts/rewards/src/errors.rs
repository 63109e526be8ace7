pub use chain::errors::WRONG_TOKEN;

pub const POOL_EXISTS: &str = "this asset already has a pool";
pub const PERIOD_TOO_LONG: &str = "release period must be at most 365 days";
pub const NOT_WITHDRAWN: &str = "the asset's sale must be sold out and withdrawn";
pub const NO_SUCH_POOL: &str = "this asset has no pool";

pub const BAD_UNLOCK: &str = "shares to unlock must be more than 0 and at most those locked";
pub const NOTHING_TO_CLAIM: &str = "nothing to claim";

pub const NOT_ABANDONED: &str = "sweeping needs 30 days with no shares locked and no revenue released";
pub const NOTHING_TO_SWEEP: &str = "nothing to sweep";
