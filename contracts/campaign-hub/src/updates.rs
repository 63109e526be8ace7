use chain::imports::*;

use crate::campaign::{CampaignId, Update};
use crate::{errors, events, state};

const MAX_UPDATE_BYTES: usize = 2_000;

/// The creator's news for a campaign's backers.
#[chain::module]
pub trait Updates: state::State + events::Events {
    /// Posts an update, which can never be edited or removed. It also works after the campaign has ended.
    #[endpoint(postUpdate)]
    fn post_update(&self, id: CampaignId, text: ManagedBuffer) {
        self.require_creator(&self.existing_campaign(id));
        self.store_update(id, 0, text);
    }

    fn store_update(&self, id: CampaignId, milestone: usize, text: ManagedBuffer) {
        require!((1..=MAX_UPDATE_BYTES).contains(&text.len()), errors::BAD_UPDATE);

        let number = self.updates(id).push(&Update {
            posted_at: self.now_ms(),
            milestone,
            text,
        });

        self.update_posted_event(id, number);
    }
}
