use chain::imports::*;
use chain::paging::{Page, Window, look_up};

use crate::campaign::{Campaign, CampaignId, Pledge, Texts, Update};
use crate::plan::{Plan, Stage};
use crate::state;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Listing<M: ManagedTypeApi> {
    pub id: CampaignId,
    pub campaign: Campaign<M>,
    pub texts: Texts<M>,
}

/// A campaign's milestones, what they have released, and what its creator has changed.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Progress<M: ManagedTypeApi> {
    pub plan: Plan<M>,
    pub stage: Stage,
    /// The number of the milestone that is awaited, is in review or stopped the campaign. Otherwise zero.
    pub milestone: usize,
    /// When the time for the report or the review ends, or when the campaign stopped. Otherwise zero.
    pub stage_ends_at: u64,
    /// The share of each remaining pledge that is released.
    pub released_bps: u16,
    /// All that the creator has claimed or can claim, before fees.
    pub released: BigUint<M>,
    pub update_count: usize,
    pub description_changed_at: Option<u64>,
    pub deadline_moved_at: Option<u64>,
}

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Creator<M: ManagedTypeApi> {
    pub address: ManagedAddress<M>,
    pub campaign_count: usize,
}

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Backer<M: ManagedTypeApi> {
    pub address: ManagedAddress<M>,
    pub pledge: Pledge<M>,
}

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct BackedCampaign<M: ManagedTypeApi> {
    pub listing: Listing<M>,
    pub pledge: Pledge<M>,
}

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Fees<M: ManagedTypeApi> {
    pub token: Token<M>,
    pub amount: BigUint<M>,
}

/// All that the contract owes in one token is the sum of these.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Owed<M: ManagedTypeApi> {
    /// To creators and backers.
    pub campaigns: BigUint<M>,
    pub fees: BigUint<M>,
    pub bounced: BigUint<M>,
}

/// The endpoints of the view variant. Lists are paged as [`chain::paging`] says, at the platform's page size.
#[chain::module]
pub trait Views: state::State + chain::bounced::Bounced {
    #[view(getCampaign)]
    #[label("view")]
    fn listing(&self, id: CampaignId) -> Listing<Self::Api> {
        let mut campaign = self.existing_campaign(id);
        campaign.status = campaign.status_at(self.now_ms());
        Listing {
            id,
            campaign,
            texts: self.texts(id).get(),
        }
    }

    #[view(getCampaignBySlug)]
    #[label("view")]
    fn listing_by_slug(&self, slug: ManagedBuffer) -> Listing<Self::Api> {
        self.listing(self.campaign_with_slug(&slug).get())
    }

    #[view(getCampaigns)]
    #[label("view")]
    fn listings(&self, cursor: usize, limit: usize) -> Page<Self::Api, Listing<Self::Api>> {
        self.window(cursor, limit)
            .page(self.campaign_count().get(), |id| self.listing(id))
    }

    /// The progress of at most 100 campaigns, in the order asked.
    #[view(getProgress)]
    #[label("view")]
    fn progress_list(&self, ids: MultiValueEncoded<CampaignId>) -> MultiValueEncoded<Progress<Self::Api>> {
        look_up(ids, |id| self.progress(id))
    }

    fn progress(&self, id: CampaignId) -> Progress<Self::Api> {
        let campaign = self.existing_campaign(id);
        let (release, delivery) = self.current_release(id, &campaign);
        Progress {
            plan: self.plan_of(id),
            stage: release.stage,
            milestone: release.milestone,
            stage_ends_at: release.stage_ends_at,
            released_bps: release.released_bps,
            released: release.released_rounded_down(&campaign, &delivery),
            update_count: self.updates(id).len(),
            description_changed_at: self.description_changed_at(id).get(),
            deadline_moved_at: self.deadline_moved_at(id).get(),
        }
    }

    /// A campaign's updates, including the reports on its milestones.
    #[view(getUpdates)]
    #[label("view")]
    fn update_list(&self, id: CampaignId, cursor: usize, limit: usize) -> Page<Self::Api, Update<Self::Api>> {
        self.existing_campaign(id);
        let updates = self.updates(id);
        self.window(cursor, limit)
            .page(updates.len(), |position| updates.get_unchecked(position))
    }

    #[view(getCreators)]
    #[label("view")]
    fn creator_list(&self, cursor: usize, limit: usize) -> Page<Self::Api, Creator<Self::Api>> {
        let creators = self.creators();
        self.window(cursor, limit).page(creators.len(), |position| {
            let address = creators.get_unchecked(position);
            let campaign_count = self.created_by(&address).len();
            Creator {
                address,
                campaign_count,
            }
        })
    }

    #[view(getCampaignsOf)]
    #[label("view")]
    fn listings_of(
        &self,
        creator: ManagedAddress,
        cursor: usize,
        limit: usize,
    ) -> Page<Self::Api, Listing<Self::Api>> {
        let ids = self.created_by(&creator);
        self.window(cursor, limit)
            .page(ids.len(), |position| self.listing(ids.get_unchecked(position)))
    }

    /// Everyone who has pledged, in the order of their first pledge. A backer who withdrew everything has an amount of zero.
    #[view(getBackers)]
    #[label("view")]
    fn backer_list(&self, id: CampaignId, cursor: usize, limit: usize) -> Page<Self::Api, Backer<Self::Api>> {
        self.existing_campaign(id);
        let backers = self.backers(id);
        self.window(cursor, limit).page(backers.len(), |position| {
            let address = backers.get_unchecked(position);
            let pledge = self.pledge_of(id, &address);
            Backer { address, pledge }
        })
    }

    #[view(getPledgesOf)]
    #[label("view")]
    fn pledges_of(
        &self,
        backer: ManagedAddress,
        cursor: usize,
        limit: usize,
    ) -> Page<Self::Api, BackedCampaign<Self::Api>> {
        let ids = self.backed_by(&backer);
        self.window(cursor, limit).page(ids.len(), |position| {
            let id = ids.get_unchecked(position);
            BackedCampaign {
                listing: self.listing(id),
                pledge: self.pledge_of(id, &backer),
            }
        })
    }

    #[view(getPledge)]
    #[label("view")]
    fn single_pledge(&self, id: CampaignId, backer: ManagedAddress) -> Pledge<Self::Api> {
        self.existing_campaign(id);
        self.pledge_of(id, &backer)
    }

    /// Fees that are not yet paid out, for every token in which one has ever accrued.
    #[view(getFees)]
    #[label("view")]
    fn fee_list(&self, cursor: usize, limit: usize) -> Page<Self::Api, Fees<Self::Api>> {
        let tokens = self.fee_tokens();
        self.window(cursor, limit).page(tokens.len(), |position| {
            let token = tokens.get_unchecked(position);
            let amount = self.fees(&token).get();
            Fees { token, amount }
        })
    }

    #[view(getOwed)]
    #[label("view")]
    fn owed(&self, token: Token<Self::Api>) -> Owed<Self::Api> {
        let token = self.checked_token(token);
        Owed {
            campaigns: self.held(&token).get(),
            fees: self.fees(&token).get(),
            bounced: self.bounced_total(&token, 0).get(),
        }
    }

    fn window(&self, cursor: usize, limit: usize) -> Window {
        Window::new(cursor, limit).at_most(self.settings().get().page_size)
    }
}
