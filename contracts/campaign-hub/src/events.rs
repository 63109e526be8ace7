use chain::imports::*;

use crate::campaign::CampaignId;
use crate::plan::Plan;
use crate::state::Settings;

#[chain::module]
pub trait Events {
    #[event("settingsChanged")]
    fn settings_changed_event(&self, settings: &Settings<Self::Api>);

    #[event("feesPaid")]
    fn fees_paid_event(
        &self,
        #[indexed] receiver: &ManagedAddress,
        #[indexed] token: &Token<Self::Api>,
        amount: &BigUint,
    );

    #[event("created")]
    fn created_event(
        &self,
        #[indexed] id: CampaignId,
        #[indexed] creator: &ManagedAddress,
        slug: &ManagedBuffer,
    );

    #[event("milestonesPlanned")]
    fn milestones_planned_event(&self, #[indexed] id: CampaignId, plan: &Plan<Self::Api>);

    #[event("edited")]
    fn edited_event(&self, #[indexed] id: CampaignId);

    #[event("deadlineMoved")]
    fn deadline_moved_event(&self, #[indexed] id: CampaignId, deadline: u64);

    /// A success before the deadline: the creator closed the campaign, or it reached its hard cap.
    #[event("closed")]
    fn closed_event(&self, #[indexed] id: CampaignId);

    #[event("cancelled")]
    fn cancelled_event(&self, #[indexed] id: CampaignId);

    /// A campaign's updates are numbered from 1.
    #[event("updatePosted")]
    fn update_posted_event(&self, #[indexed] id: CampaignId, number: usize);

    #[event("milestoneSubmitted")]
    fn milestone_submitted_event(
        &self,
        #[indexed] id: CampaignId,
        #[indexed] number: usize,
        review_ends_at: u64,
    );

    /// The creator stopped a milestone campaign.
    #[event("gaveUp")]
    fn gave_up_event(&self, #[indexed] id: CampaignId);

    /// `amount` is what was taken, without any change.
    #[event("pledged")]
    fn pledged_event(&self, #[indexed] id: CampaignId, #[indexed] backer: &ManagedAddress, amount: &BigUint);

    #[event("withdrawn")]
    fn withdrawn_event(
        &self,
        #[indexed] id: CampaignId,
        #[indexed] backer: &ManagedAddress,
        amount: &BigUint,
    );

    #[event("refunded")]
    fn refunded_event(&self, #[indexed] id: CampaignId, #[indexed] backer: &ManagedAddress, amount: &BigUint);

    /// A backer left during a review. The `refunded` event before it has the amount.
    #[event("left")]
    fn left_event(&self, #[indexed] id: CampaignId, #[indexed] backer: &ManagedAddress);

    /// `net` is what the creator is paid. With `service_fee` it makes up what was claimed.
    #[event("claimed")]
    fn claimed_event(
        &self,
        #[indexed] id: CampaignId,
        #[indexed] creator: &ManagedAddress,
        #[indexed] service_fee: &BigUint,
        #[indexed] claim_fee: &BigUint,
        net: &BigUint,
    );
}
