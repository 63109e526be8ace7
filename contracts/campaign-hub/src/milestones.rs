use chain::basis_points::BASIS_POINTS;
use chain::imports::*;
use chain::time::DAY_MS;

use crate::campaign::{Campaign, CampaignId, Kind, Status, Texts};
use crate::creating::{self, Terms};
use crate::plan::{Plan, REVIEW_MS, Stage};
use crate::{errors, events, managing, state, updates};

const MAX_UPFRONT_BPS: u16 = 5_000;
const MAX_MILESTONES: usize = 8;
const MAX_TIME_ALLOWED_MS: u64 = 365 * DAY_MS;

/// What a creator does to have a campaign's money released in steps.
#[chain::module]
pub trait Milestones:
    creating::Creating + managing::Managing + updates::Updates + state::State + events::Events
{
    /// Like `createCampaign`, for an all-or-nothing campaign whose money is released as `plan` says.
    #[endpoint(createMilestoneCampaign)]
    fn create_milestone_campaign(
        &self,
        fees_version: u32,
        terms: Terms<Self::Api>,
        texts: Texts<Self::Api>,
        plan: Plan<Self::Api>,
    ) -> CampaignId {
        require!(terms.kind == Kind::AllOrNothing, errors::NOT_ALL_OR_NOTHING);
        self.require_plan(&plan);

        let id = self.create_campaign(fees_version, terms, texts);
        self.plan(id).set(&plan);

        self.milestones_planned_event(id, &plan);
        id
    }

    fn require_plan(&self, plan: &Plan<Self::Api>) {
        require!(plan.upfront_bps <= MAX_UPFRONT_BPS, errors::UPFRONT_TOO_HIGH);
        require!(
            (1..=MAX_MILESTONES).contains(&plan.milestones.len()),
            errors::BAD_MILESTONE_COUNT
        );
        let mut total_bps = u32::from(plan.upfront_bps);
        for milestone in plan.milestones.iter() {
            self.require_title(&milestone.title);
            require!(milestone.share_bps > 0, errors::ZERO_SHARE);
            require!(
                (DAY_MS..=MAX_TIME_ALLOWED_MS).contains(&milestone.time_allowed),
                errors::BAD_TIME_ALLOWED
            );
            total_bps += u32::from(milestone.share_bps);
        }
        require!(total_bps == u32::from(BASIS_POINTS), errors::SHARES_DO_NOT_ADD_UP);
    }

    /// Posts the report on the next milestone, and opens its review of 7 days. Milestones are numbered from 1.
    #[endpoint(submitMilestone)]
    fn submit_milestone(&self, id: CampaignId, number: usize, report: ManagedBuffer) {
        let campaign = self.existing_campaign(id);
        self.require_creator(&campaign);
        let (release, mut delivery) = self.current_release(id, &campaign);
        require!(release.stage == Stage::AwaitingReport, errors::NO_REPORT_AWAITED);
        require!(number == release.milestone, errors::NOT_NEXT_MILESTONE);

        delivery.submitted = number;
        delivery.last_submitted_at = self.now_ms();
        self.delivery(id).set(&delivery);
        self.store_update(id, number, report);

        self.milestone_submitted_event(id, number, delivery.last_submitted_at + REVIEW_MS);
    }

    /// Stops a milestone campaign, so that backers can get what is unreleased. A successful all-or-nothing campaign
    /// without milestones is cancelled instead, provided that nothing has been claimed.
    #[endpoint(giveUp)]
    fn give_up(&self, id: CampaignId) {
        let campaign = self.existing_campaign(id);
        self.require_creator(&campaign);
        let (release, mut delivery) = self.current_release(id, &campaign);
        if !matches!(release.stage, Stage::AwaitingReport | Stage::InReview) {
            return self.cancel_after_success(id, campaign);
        }

        delivery.gave_up_at = Some(self.now_ms());
        self.delivery(id).set(&delivery);

        self.gave_up_event(id);
    }

    fn cancel_after_success(&self, id: CampaignId, campaign: Campaign<Self::Api>) {
        require!(
            campaign.status_at(self.now_ms()) == Status::Successful
                && campaign.kind == Kind::AllOrNothing
                && self.plan(id).is_empty(),
            errors::CANNOT_GIVE_UP
        );
        self.cancel(id, campaign);
    }
}
