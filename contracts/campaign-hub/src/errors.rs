pub const SERVICE_FEE_TOO_HIGH: &str = "service fee must be at most 2000 basis points";
pub const BAD_PAGE_SIZE: &str = "page size must be 1 to 100";
pub const NOT_FEE_COLLECTOR: &str = "only the owner or the fee receiver can pay out fees";
pub const NO_FEES: &str = "no fees are owed in this token";

pub const FEES_CHANGED: &str = "the fees have changed since they were read";
pub const BAD_TITLE: &str = "title must be 1 to 100 bytes";
pub const LOGO_URL_TOO_LONG: &str = "logo URL must be at most 256 bytes";
pub const DESCRIPTION_TOO_LONG: &str = "description must be at most 2000 bytes";
pub const ZERO_TARGET: &str = "target must be more than 0";
pub const CAP_BELOW_TARGET: &str = "hard cap must be at least the target";
pub const MINIMUM_ABOVE_CAP: &str = "minimum pledge must be at most the hard cap";
pub const DEADLINE_PASSED: &str = "deadline must be in the future";
pub const DEADLINE_TOO_FAR: &str = "deadline must be within 365 days of creation";
pub const TITLE_GIVES_NO_SLUG: &str = "title gives no slug, so supply one";
pub const BAD_SLUG: &str = "slug must be 4 to 64 of a-z, 0-9 and inner single dashes, with a letter";
pub const SLUG_TAKEN: &str = "slug is taken";

pub const NOT_ALL_OR_NOTHING: &str = "milestones need an all-or-nothing campaign";
pub const UPFRONT_TOO_HIGH: &str = "upfront share must be at most 5000 basis points";
pub const BAD_MILESTONE_COUNT: &str = "a campaign must have 1 to 8 milestones";
pub const ZERO_SHARE: &str = "a milestone's share must be more than 0";
pub const BAD_TIME_ALLOWED: &str = "a milestone's time must be 1 to 365 days";
pub const SHARES_DO_NOT_ADD_UP: &str = "shares must add up to 10000 basis points";

pub const NO_SUCH_CAMPAIGN: &str = "no such campaign";
pub const NOT_CREATOR: &str = "only the campaign's creator can do this";
pub const NOT_LIVE: &str = "campaign has ended";
pub const TARGET_NOT_MET: &str = "cannot close before the target is met";
pub const ALREADY_CLAIMED: &str = "cannot cancel after a claim";
pub const BAD_UPDATE: &str = "update must be 1 to 2000 bytes";
pub const NO_REPORT_AWAITED: &str = "no milestone is awaiting a report";
pub const NOT_NEXT_MILESTONE: &str = "that is not the next milestone";
pub const CANNOT_GIVE_UP: &str = "this campaign cannot be given up";

pub const BELOW_MINIMUM: &str = "pledge is below the minimum";
pub const NO_WITHDRAWALS: &str = "cannot withdraw from a keep-what-you-raise campaign";
pub const BAD_WITHDRAWAL: &str = "withdrawal must be more than 0 and at most the pledge";
pub const TARGET_WOULD_BE_LOST: &str = "cannot withdraw what would take the campaign below its target";
pub const REFUNDS_CLOSED: &str = "refunds need a failed or cancelled campaign";
pub const NOT_IN_REVIEW: &str = "backers can leave only during a review";
pub const NOTHING_TO_REFUND: &str = "nothing to refund";

pub const CLAIMS_CLOSED: &str = "cannot claim unless the campaign has succeeded";
pub const NOTHING_TO_CLAIM: &str = "nothing to claim";
pub const WRONG_CLAIM_FEE: &str = "payment must be exactly the claim fee";
