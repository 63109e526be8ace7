use chain::imports::*;

use crate::campaign::{Campaign, CampaignId};
use crate::plan::{Delivery, Release, Stage};
use crate::{errors, events, state};

/// How a backer gets the unreleased part of their pledge back once a campaign has ended. No fee is charged.
#[chain::module]
pub trait Refunding:
    state::State + events::Events + chain::payouts::Payouts + chain::bounced::Bounced
{
    /// Pays a backer their whole pledge from a failed or cancelled campaign, or its unreleased part from a stopped one.
    /// Anyone may call; the money goes to the backer.
    #[endpoint]
    fn refund(&self, id: CampaignId, backer: ManagedAddress) {
        let campaign = self.existing_campaign(id);
        let (release, delivery) = self.current_release(id, &campaign);
        require!(
            campaign.is_failed_or_cancelled(self.now_ms()) || release.stage == Stage::Stopped,
            errors::REFUNDS_CLOSED
        );

        self.refund_unreleased(id, campaign, &release, delivery, &backer);
    }

    /// During a milestone's review, pays the caller the unreleased part of their pledge. Leaving is final.
    #[endpoint]
    fn leave(&self, id: CampaignId) {
        let campaign = self.existing_campaign(id);
        let (release, delivery) = self.current_release(id, &campaign);
        require!(release.stage == Stage::InReview, errors::NOT_IN_REVIEW);

        let backer = self.blockchain().get_caller();
        self.refund_unreleased(id, campaign, &release, delivery, &backer);
        self.left_event(id, &backer);
    }

    fn refund_unreleased(
        &self,
        id: CampaignId,
        mut campaign: Campaign<Self::Api>,
        release: &Release,
        mut delivery: Delivery<Self::Api>,
        backer: &ManagedAddress,
    ) {
        let mut pledge = self.pledge_of(id, backer);
        require!(pledge.amount > 0 && !pledge.refunded, errors::NOTHING_TO_REFUND);

        let amount = release.unreleased_rounded_down(&pledge.amount);
        if amount < pledge.amount {
            delivery.forfeited += &pledge.amount - &amount;
            self.delivery(id).set(&delivery);
        }
        pledge.refunded = true;
        campaign.refunded += &amount;
        self.pledge_record(id, backer).set(&pledge);
        self.campaign(id).set(&campaign);
        self.held(&campaign.token).update(|held| *held -= &amount);

        self.refunded_event(id, backer, &amount);
        self.pay_out(backer, &campaign.token, 0, &amount);
    }
}
