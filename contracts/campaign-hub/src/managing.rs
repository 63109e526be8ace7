use chain::imports::*;
use chain::time::DAY_MS;

use crate::campaign::{Campaign, CampaignId, Status, Texts};
use crate::{errors, events, state};

const MAX_LOGO_URL_BYTES: usize = 256;
const MAX_DESCRIPTION_BYTES: usize = 2_000;
const MAX_DURATION_MS: u64 = 365 * DAY_MS;

/// What a creator can change while the campaign is live.
#[chain::module]
pub trait Managing: state::State + events::Events {
    /// Replaces the logo and the description. Title and slug never change.
    #[endpoint(editCampaign)]
    fn edit_campaign(&self, id: CampaignId, logo_url: ManagedBuffer, description: ManagedBuffer) {
        self.own_live_campaign(id);
        let old = self.texts(id).get();
        let texts = Texts {
            logo_url,
            description,
            ..old
        };
        self.require_logo_and_description(&texts);

        if texts.description != old.description {
            self.description_changed_at(id).set(Some(self.now_ms()));
        }
        self.texts(id).set(&texts);

        self.edited_event(id);
    }

    /// Moves the deadline, earlier or later, to a time in the future within 365 days of the creation.
    #[endpoint(moveDeadline)]
    fn move_deadline(&self, id: CampaignId, deadline: u64) {
        let mut campaign = self.own_live_campaign(id);
        self.require_deadline(deadline, campaign.created_at);

        if deadline != campaign.deadline {
            self.deadline_moved_at(id).set(Some(self.now_ms()));
        }
        campaign.deadline = deadline;
        self.campaign(id).set(&campaign);

        self.deadline_moved_event(id, deadline);
    }

    /// Ends a campaign that has met its target, as a success.
    #[endpoint(closeCampaign)]
    fn close_campaign(&self, id: CampaignId) {
        let mut campaign = self.own_live_campaign(id);
        require!(campaign.target_met(), errors::TARGET_NOT_MET);

        self.close_early(id, &mut campaign);
        self.campaign(id).set(&campaign);

        self.closed_event(id);
    }

    /// Opens refunds and closes claims, for good.
    #[endpoint(cancelCampaign)]
    fn cancel_campaign(&self, id: CampaignId) {
        self.cancel(id, self.own_live_campaign(id));
    }

    fn cancel(&self, id: CampaignId, mut campaign: Campaign<Self::Api>) {
        require!(campaign.claimed == 0, errors::ALREADY_CLAIMED);

        campaign.status = Status::Cancelled;
        self.campaign(id).set(&campaign);

        self.cancelled_event(id);
    }

    fn own_live_campaign(&self, id: CampaignId) -> Campaign<Self::Api> {
        let campaign = self.live_campaign(id);
        self.require_creator(&campaign);
        campaign
    }

    fn require_deadline(&self, deadline: u64, created_at: u64) {
        require!(deadline > self.now_ms(), errors::DEADLINE_PASSED);
        require!(deadline - created_at <= MAX_DURATION_MS, errors::DEADLINE_TOO_FAR);
    }

    fn require_logo_and_description(&self, texts: &Texts<Self::Api>) {
        require!(
            texts.logo_url.len() <= MAX_LOGO_URL_BYTES,
            errors::LOGO_URL_TOO_LONG
        );
        require!(
            texts.description.len() <= MAX_DESCRIPTION_BYTES,
            errors::DESCRIPTION_TOO_LONG
        );
    }
}
