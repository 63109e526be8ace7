pub const MINUTE_MS: u64 = 60 * 1_000;
pub const DAY_MS: u64 = 24 * 60 * MINUTE_MS;
