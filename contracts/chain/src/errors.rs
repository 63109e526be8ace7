//! Refusals that every contract shares.

pub const INVALID_TOKEN: &str = "Invalid token provided";
/// The words of MultiversX's framework, so that a client sees one message on both chains.
pub const NOT_ONE_PAYMENT: &str = "incorrect number of transfers";
pub const ZERO_PAYMENT: &str = "payment must be more than 0";
pub const WRONG_TOKEN: &str = "wrong token";
pub const NOT_FUNGIBLE: &str = "only fungible tokens accepted";

pub const INVALID_RECEIVER: &str = "receiver cannot be the zero address or this contract";
pub const NOTHING_BOUNCED: &str = "no payment in this token has come back";

pub const NOT_OUR_VIEW: &str = "that address is not a readable view of this contract";
pub const BAD_CURSOR: &str = "cursor is past the end of the list";
