//! Refusals that every contract shares. They read the same on both chains.

pub const INVALID_TOKEN: &str = "Invalid token provided";
/// The words of MultiversX's framework, which clients already know.
pub const NOT_ONE_PAYMENT: &str = "incorrect number of transfers";
pub const ZERO_PAYMENT: &str = "payment must be more than 0";
