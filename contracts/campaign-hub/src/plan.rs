//! A campaign's milestones, and how much of its money they have released. Nothing here reads storage or the clock.

use chain::basis_points::{BASIS_POINTS, share_rounded_down};
use chain::imports::*;
use chain::time::DAY_MS;

use crate::campaign::Campaign;

pub const REVIEW_MS: u64 = 7 * DAY_MS;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, ManagedVecItem)]
pub struct Milestone<M: ManagedTypeApi> {
    pub title: ManagedBuffer<M>,
    /// The share of each pledge that this milestone releases.
    pub share_bps: u16,
    /// Milliseconds in which to submit it, counted from the end of the previous review or from the campaign's success.
    pub time_allowed: u64,
}

/// How a successful campaign's money is released. It never changes.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Plan<M: ManagedTypeApi> {
    /// The share that is released on success. It is 10000 for a campaign without milestones.
    pub upfront_bps: u16,
    pub milestones: ManagedVec<M, Milestone<M>>,
}

/// What has happened under a plan.
#[derive(TopEncode, TopDecode)]
pub struct Delivery<M: ManagedTypeApi> {
    /// Set if the campaign succeeded before its deadline.
    pub closed_at: Option<u64>,
    /// The number of milestones that have been submitted.
    pub submitted: usize,
    pub last_submitted_at: u64,
    pub gave_up_at: Option<u64>,
    /// The part of their pledges that was already released when backers left or were refunded.
    pub forfeited: BigUint<M>,
}

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone, Copy, PartialEq, Eq, Debug)]
pub enum Stage {
    /// Claims are closed, and nothing is released.
    NotStarted,
    /// The creator can submit the next milestone.
    AwaitingReport,
    /// Backers can leave.
    InReview,
    /// Everything is released.
    Completed,
    /// A milestone was missed, or the creator gave up. Backers can get the unreleased part of their pledges.
    Stopped,
}

/// Where a campaign stands in its plan at one moment.
pub struct Release {
    pub stage: Stage,
    /// The number of the milestone that is awaited, is in review or stopped the campaign. Otherwise zero.
    pub milestone: usize,
    /// When the time for the report or the review ends, or when the campaign stopped. Otherwise zero.
    pub stage_ends_at: u64,
    /// The share of each remaining pledge that is released.
    pub released_bps: u16,
}

impl<M: ManagedTypeApi> Plan<M> {
    /// The plan of every campaign that was created without one.
    pub fn all_upfront() -> Self {
        Self {
            upfront_bps: BASIS_POINTS,
            milestones: ManagedVec::new(),
        }
    }

    pub fn release_at(&self, campaign: &Campaign<M>, delivery: &Delivery<M>, now_ms: u64) -> Release {
        let release = |stage, milestone, stage_ends_at, released_bps| Release {
            stage,
            milestone,
            stage_ends_at,
            released_bps,
        };
        if !campaign.claims_open(now_ms) {
            return release(Stage::NotStarted, 0, 0, 0);
        }
        // Nothing is released after the creator gives up, not even by a review that was running.
        let time = delivery.gave_up_at.unwrap_or(now_ms);
        let submitted = delivery.submitted;
        let previous_end = match submitted {
            0 => delivery.closed_at.unwrap_or(campaign.deadline),
            _ => delivery.last_submitted_at + REVIEW_MS,
        };
        let in_review = submitted > 0 && time < previous_end;
        let passed = submitted - usize::from(in_review);
        if passed == self.milestones.len() {
            return release(Stage::Completed, 0, 0, BASIS_POINTS);
        }

        let released_bps = self.released_bps_after(passed);
        let due = previous_end + self.milestones.get(passed).time_allowed;
        let (stage, ends_at) = match delivery.gave_up_at {
            Some(gave_up_at) => (Stage::Stopped, gave_up_at),
            None if in_review => (Stage::InReview, previous_end),
            None if time < due => (Stage::AwaitingReport, due),
            None => (Stage::Stopped, due),
        };
        release(stage, passed + 1, ends_at, released_bps)
    }

    fn released_bps_after(&self, passed: usize) -> u16 {
        let shares = self.milestones.iter().take(passed);
        shares.fold(self.upfront_bps, |sum, milestone| sum + milestone.share_bps)
    }
}

impl<M: ManagedTypeApi> Delivery<M> {
    pub fn not_started() -> Self {
        Self {
            closed_at: None,
            submitted: 0,
            last_submitted_at: 0,
            gave_up_at: None,
            forfeited: BigUint::zero(),
        }
    }
}

impl Release {
    /// All that the creator has claimed or can claim, before fees. It never falls, because a backer who leaves
    /// forfeits their released part rounded up.
    pub fn released_rounded_down<M: ManagedTypeApi>(
        &self,
        campaign: &Campaign<M>,
        delivery: &Delivery<M>,
    ) -> BigUint<M> {
        let remaining_pledges = &campaign.raised - &campaign.refunded - &delivery.forfeited;
        share_rounded_down(&remaining_pledges, self.released_bps) + &delivery.forfeited
    }

    pub fn unreleased_rounded_down<M: ManagedTypeApi>(&self, pledge: &BigUint<M>) -> BigUint<M> {
        share_rounded_down(pledge, BASIS_POINTS - self.released_bps)
    }
}
