use chain::imports::*;

use crate::campaign::{Campaign, CampaignId, Kind, Status, Texts};
use crate::slug::Slug;
use crate::{errors, events, managing, state};

const MAX_TITLE_BYTES: usize = 100;

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Terms<M: ManagedTypeApi> {
    pub kind: Kind,
    pub token: Token<M>,
    pub target: BigUint<M>,
    /// Zero for none.
    pub hard_cap: BigUint<M>,
    /// Zero for none.
    pub min_pledge: BigUint<M>,
    /// Unix milliseconds.
    pub deadline: u64,
}

#[chain::module]
pub trait Creating: managing::Managing + state::State + events::Events {
    /// Starts a campaign and returns its number. With an empty slug, one is made from the title.
    /// `fees_version` is that of the settings which the creator has read.
    #[endpoint(createCampaign)]
    fn create_campaign(
        &self,
        fees_version: u32,
        terms: Terms<Self::Api>,
        mut texts: Texts<Self::Api>,
    ) -> CampaignId {
        let settings = self.settings().get();
        let now = self.now_ms();
        require!(fees_version == settings.fees_version, errors::FEES_CHANGED);
        let token = self.checked_token(terms.token.clone());
        self.require_amounts(&terms);
        self.require_deadline(terms.deadline, now);
        self.require_title(&texts.title);
        self.require_logo_and_description(&texts);
        let id = self.campaign_count().get() + 1;
        texts.slug = self.free_slug(id, &texts);

        let campaign = Campaign {
            creator: self.blockchain().get_caller(),
            kind: terms.kind,
            token,
            target: terms.target,
            hard_cap: terms.hard_cap,
            min_pledge: terms.min_pledge,
            created_at: now,
            deadline: terms.deadline,
            service_fee_bps: settings.service_fee_bps,
            claim_fee: settings.claim_fee,
            raised: BigUint::zero(),
            claimed: BigUint::zero(),
            refunded: BigUint::zero(),
            backer_count: 0,
            status: Status::Live,
        };
        self.campaign_count().set(id);
        self.campaign(id).set(&campaign);
        self.texts(id).set(&texts);
        self.campaign_with_slug(&texts.slug).set(id);
        if self.created_by(&campaign.creator).push(&id) == 1 {
            self.creators().push(&campaign.creator);
        }

        self.created_event(id, &campaign.creator, &texts.slug);
        id
    }

    fn require_title(&self, title: &ManagedBuffer) {
        require!((1..=MAX_TITLE_BYTES).contains(&title.len()), errors::BAD_TITLE);
    }

    fn require_amounts(&self, terms: &Terms<Self::Api>) {
        require!(terms.target > 0, errors::ZERO_TARGET);
        for amount in [&terms.target, &terms.hard_cap, &terms.min_pledge] {
            self.require_term_fits(amount);
        }
        if terms.hard_cap > 0 {
            require!(terms.hard_cap >= terms.target, errors::CAP_BELOW_TARGET);
            require!(terms.min_pledge <= terms.hard_cap, errors::MINIMUM_ABOVE_CAP);
        }
    }

    fn free_slug(&self, id: CampaignId, texts: &Texts<Self::Api>) -> ManagedBuffer {
        let is_free = |slug: &ManagedBuffer| self.campaign_with_slug(slug).is_empty();
        let mut buffer = [0; MAX_TITLE_BYTES];
        let slug = if texts.slug.is_empty() {
            let Some(mut slug) = Slug::from_title(texts.title.load_to_byte_array(&mut buffer)) else {
                sc_panic!(errors::TITLE_GIVES_NO_SLUG);
            };
            if !is_free(&slug.as_bytes().into()) {
                slug.append_number(id);
            }
            slug.as_bytes().into()
        } else {
            require!(
                texts.slug.len() <= buffer.len()
                    && Slug::is_valid(texts.slug.load_to_byte_array(&mut buffer)),
                errors::BAD_SLUG
            );
            texts.slug.clone()
        };
        require!(is_free(&slug), errors::SLUG_TAKEN);
        slug
    }
}
