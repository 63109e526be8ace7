//! Error messages that the contracts share.

pub const INVALID_TOKEN: &str = "Invalid token provided";
/// This is the message of MultiversX's framework, so that a client sees one message on both chains.
pub const NOT_ONE_PAYMENT: &str = "incorrect number of transfers";
pub const ZERO_PAYMENT: &str = "payment must be more than 0";
pub const WRONG_TOKEN: &str = "wrong token";
pub const NOT_FUNGIBLE: &str = "only fungible tokens accepted";

pub const INVALID_RECEIVER: &str = "receiver cannot be the zero address or this contract";
pub const NOTHING_BOUNCED: &str = "no payment in this token has come back";

pub const NOT_OUR_VIEW: &str = "that address is not a readable view of this contract";
pub const BAD_CURSOR: &str = "cursor is past the end of the list";

pub const OVER_63_BITS: &str = "amounts must fit in 63 bits";
pub const OVER_256_BITS: &str = "amounts must fit in 256 bits";
pub const OTHER_SHARD: &str = "the other contract must be in this contract's shard";
pub const NOT_A_CONTRACT: &str = "that address holds no contract";

pub const ALREADY_ISSUED: &str = "the share token is already issued";
pub const NOT_ISSUED: &str = "the share token is not issued yet";
pub const NO_ISSUE_FEE: &str = "issuing takes no payment on this chain";
pub const WRONG_NONCE: &str = "the new shares did not get the expected nonce";
pub const TOO_MANY_ITEMS: &str = "ask for at most 100 items";
