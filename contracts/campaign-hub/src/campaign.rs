//! A campaign's record, and the rules that follow from it alone.

use chain::basis_points::share_rounded_up;
use chain::imports::*;

/// Campaigns are numbered from 1.
pub type CampaignId = usize;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone, Copy, PartialEq, Eq, Debug)]
pub enum Kind {
    /// The creator is paid only if the target is met.
    AllOrNothing,
    /// The creator claims what has come in, at any time.
    KeepWhatYouRaise,
}

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone, Copy, PartialEq, Eq, Debug)]
pub enum Status {
    Live,
    Successful,
    Failed,
    Cancelled,
}

/// Everything but the texts, which a pledge should not have to read and write.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Campaign<M: ManagedTypeApi> {
    pub creator: ManagedAddress<M>,
    pub kind: Kind,
    pub token: Token<M>,
    pub target: BigUint<M>,
    /// Zero for none.
    pub hard_cap: BigUint<M>,
    /// Zero for none.
    pub min_pledge: BigUint<M>,
    pub created_at: u64,
    pub deadline: u64,
    pub service_fee_bps: u16,
    /// In the native token, for each claim.
    pub claim_fee: BigUint<M>,
    /// All pledges, less withdrawals. Claims and refunds do not lower it.
    pub raised: BigUint<M>,
    /// Before fees.
    pub claimed: BigUint<M>,
    pub refunded: BigUint<M>,
    /// Those who have pledged and not withdrawn everything.
    pub backer_count: usize,
    /// The stored value stays `Live` after the deadline. The views return the current status.
    pub status: Status,
}

impl<M: ManagedTypeApi> Campaign<M> {
    pub fn status_at(&self, now_ms: u64) -> Status {
        if self.status != Status::Live || now_ms < self.deadline {
            self.status
        } else if self.kind == Kind::KeepWhatYouRaise || self.target_met() {
            Status::Successful
        } else {
            Status::Failed
        }
    }

    pub fn target_met(&self) -> bool {
        self.raised >= self.target
    }

    pub fn claims_open(&self, now_ms: u64) -> bool {
        let status = self.status_at(now_ms);
        status == Status::Successful || (status == Status::Live && self.kind == Kind::KeepWhatYouRaise)
    }

    pub fn is_failed_or_cancelled(&self, now_ms: u64) -> bool {
        matches!(self.status_at(now_ms), Status::Failed | Status::Cancelled)
    }

    /// The fee on everything claimed so far. Each claim pays the increase, so several claims cost the same as one.
    pub fn service_fees_rounded_up(&self) -> BigUint<M> {
        share_rounded_up(&self.claimed, self.service_fee_bps)
    }
}

/// The creator's texts. The slug is validated, and the others are checked only for length.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Texts<M: ManagedTypeApi> {
    pub slug: ManagedBuffer<M>,
    pub title: ManagedBuffer<M>,
    pub logo_url: ManagedBuffer<M>,
    pub description: ManagedBuffer<M>,
}

/// One backer's pledge to one campaign. The record stays after a full withdrawal, so a backer is listed only once.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Pledge<M: ManagedTypeApi> {
    /// What was pledged, less withdrawals. A refund does not change it.
    pub amount: BigUint<M>,
    /// Whether the backer has been refunded or has left. Under milestones they got only the unreleased part.
    pub refunded: bool,
}

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Update<M: ManagedTypeApi> {
    pub posted_at: u64,
    /// The number of the milestone that this is the report on, or zero.
    pub milestone: usize,
    pub text: ManagedBuffer<M>,
}
