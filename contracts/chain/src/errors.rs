//! Refusals that every contract shares.

pub const INVALID_TOKEN: &str = "Invalid token provided";
/// The words of MultiversX's framework, so that a client sees one message on both chains.
pub const NOT_ONE_PAYMENT: &str = "incorrect number of transfers";
pub const ZERO_PAYMENT: &str = "payment must be more than 0";
