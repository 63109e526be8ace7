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
