//! Where MultiversX's crowdfunding tutorial has the same refusal, its clients match on these exact words.

pub use chain::errors::{NOT_FUNGIBLE, WRONG_TOKEN};

pub const ZERO_TARGET: &str = "Target must be more than 0";
pub const TARGET_TOO_LARGE: &str = "Target must fit in 63 bits";
pub const DEADLINE_PASSED: &str = "Deadline can't be in the past";

pub const FUNDING_CLOSED: &str = "cannot fund after deadline";
pub const TOTAL_TOO_LARGE: &str = "total raised must fit in 63 bits";

pub const CLAIM_TOO_EARLY: &str = "cannot claim before deadline";
pub const NOT_OWNER: &str = "only owner can claim successful funding";

pub const TOO_MANY_BACKERS: &str = "at most 100 backers per query";
