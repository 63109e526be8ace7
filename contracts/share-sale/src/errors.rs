pub use chain::errors::WRONG_TOKEN;

pub const REWARDS_SET: &str = "the rewards contract is already set";
pub const REWARDS_OF_OTHER_SALE: &str = "that rewards contract does not name this contract";

pub const BAD_SALE_COUNT: &str = "start 1 to 20 sales in one call";
pub const BAD_NAME: &str = "name must be 1 to 64 bytes";
pub const URI_TOO_LONG: &str = "URI must be at most 256 bytes";
pub const BAD_SHARE_COUNT: &str = "number of shares must be 1 to 1000000000";
pub const ZERO_PRICE: &str = "price must be more than 0";
pub const BAD_DEADLINE: &str = "deadline must be in the future, within 3650 days";
pub const BAD_REFUND_WINDOW: &str = "refund window must be 14 to 3650 days";

pub const NO_SUCH_SALE: &str = "no such sale";
pub const NOT_ACTIVE: &str = "sale is not active";
pub const BUYS_NO_SHARE: &str = "payment is less than the price of one share";
pub const NOT_SOLD: &str = "proceeds can be withdrawn once, when every share is sold";
pub const CANNOT_CANCEL: &str = "cannot cancel a sale that is withdrawn or refunding";
pub const NOT_REFUNDING: &str = "sale has neither missed its deadline nor been cancelled";
pub const NOTHING_TO_BURN: &str = "no unsold shares are left to burn";
pub const SWEPT: &str = "refunds closed when the owner swept the sale";
pub const WINDOW_OPEN: &str = "cannot sweep before the refund window ends";
pub const NOTHING_TO_SWEEP: &str = "nothing to sweep";
pub const REFUNDS_NEVER_EXPIRE: &str = "cannot sweep a sale that has a trustee";

pub const TRUSTEE_IS_OWNER: &str = "the trustee cannot be the owner";
pub const BAD_RELEASE_WINDOW: &str = "release window must be 7 to 365 days";
pub const NO_TRUSTEE: &str = "sale has no trustee";
pub const NOT_TRUSTEE: &str = "only the trustee can do this";
pub const CANNOT_APPROVE: &str = "only a sold-out sale can be approved";
pub const URI_CHANGED: &str = "the URI has changed since it was read";
pub const ALREADY_APPROVED: &str = "sale is already approved";
pub const NOT_APPROVED: &str = "the trustee has not approved the sale";

pub const NOT_WITHDRAWN: &str = "cannot wind up before the proceeds are withdrawn";
pub const ALREADY_WOUND_UP: &str = "asset is already wound up";
pub const PAYS_NOTHING: &str = "payment must be at least one unit for each share";
pub const NOT_WOUND_UP: &str = "asset is not wound up";
