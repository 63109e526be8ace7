use chain::imports::*;

use crate::campaign::{Campaign, CampaignId, Pledge, Status, Texts, Update};
use crate::errors;
use crate::plan::{Delivery, Plan, Release};

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Settings<M: ManagedTypeApi> {
    /// Rises whenever a fee changes. A new campaign names the one that its creator saw.
    pub fees_version: u32,
    pub service_fee_bps: u16,
    /// In the native token.
    pub claim_fee: BigUint<M>,
    pub fee_receiver: ManagedAddress<M>,
    pub page_size: usize,
}

/// What is stored. The view variant runs this code too, so nothing here may read a balance or the owner.
#[chain::module]
pub trait State {
    fn existing_campaign(&self, id: CampaignId) -> Campaign<Self::Api> {
        let campaign = self.campaign(id);
        require!(!campaign.is_empty(), errors::NO_SUCH_CAMPAIGN);
        campaign.get()
    }

    fn live_campaign(&self, id: CampaignId) -> Campaign<Self::Api> {
        let campaign = self.existing_campaign(id);
        require!(
            campaign.status_at(self.now_ms()) == Status::Live,
            errors::NOT_LIVE
        );
        campaign
    }

    fn require_creator(&self, campaign: &Campaign<Self::Api>) {
        require!(
            self.blockchain().get_caller() == campaign.creator,
            errors::NOT_CREATOR
        );
    }

    fn pledge_of(&self, id: CampaignId, backer: &ManagedAddress) -> Pledge<Self::Api> {
        let pledge = self.pledge_record(id, backer);
        if pledge.is_empty() {
            Pledge {
                amount: BigUint::zero(),
                refunded: false,
            }
        } else {
            pledge.get()
        }
    }

    fn plan_of(&self, id: CampaignId) -> Plan<Self::Api> {
        let plan = self.plan(id);
        if plan.is_empty() {
            Plan::all_upfront()
        } else {
            plan.get()
        }
    }

    /// Where a campaign stands in its plan now, and the record that this follows from.
    fn current_release(
        &self,
        id: CampaignId,
        campaign: &Campaign<Self::Api>,
    ) -> (Release, Delivery<Self::Api>) {
        let stored = self.delivery(id);
        let delivery = if stored.is_empty() {
            Delivery::not_started()
        } else {
            stored.get()
        };
        (
            self.plan_of(id).release_at(campaign, &delivery, self.now_ms()),
            delivery,
        )
    }

    /// Makes a live campaign successful before its deadline. The time for a first milestone runs from now.
    fn close_early(&self, id: CampaignId, campaign: &mut Campaign<Self::Api>) {
        campaign.status = Status::Successful;
        if !self.plan(id).is_empty() {
            self.delivery(id).set(Delivery {
                closed_at: Some(self.now_ms()),
                ..Delivery::not_started()
            });
        }
    }

    #[view(getSettings)]
    #[label("view")]
    #[storage_mapper("settings")]
    fn settings(&self) -> SingleValueMapper<Settings<Self::Api>>;

    /// Also the number of the newest campaign.
    #[view(getCampaignCount)]
    #[storage_mapper("campaignCount")]
    fn campaign_count(&self) -> SingleValueMapper<usize>;

    #[storage_mapper("campaign")]
    fn campaign(&self, id: CampaignId) -> SingleValueMapper<Campaign<Self::Api>>;

    #[storage_mapper("texts")]
    fn texts(&self, id: CampaignId) -> SingleValueMapper<Texts<Self::Api>>;

    /// Empty for a campaign without milestones.
    #[storage_mapper("plan")]
    fn plan(&self, id: CampaignId) -> SingleValueMapper<Plan<Self::Api>>;

    /// Empty until something happens under a plan.
    #[storage_mapper("delivery")]
    fn delivery(&self, id: CampaignId) -> SingleValueMapper<Delivery<Self::Api>>;

    #[storage_mapper("updates")]
    fn updates(&self, id: CampaignId) -> VecMapper<Update<Self::Api>>;

    #[storage_mapper("descriptionChangedAt")]
    fn description_changed_at(&self, id: CampaignId) -> SingleValueMapper<Option<u64>>;

    #[storage_mapper("deadlineMovedAt")]
    fn deadline_moved_at(&self, id: CampaignId) -> SingleValueMapper<Option<u64>>;

    /// Zero if no campaign has the slug.
    #[storage_mapper("slug")]
    fn campaign_with_slug(&self, slug: &ManagedBuffer) -> SingleValueMapper<CampaignId>;

    #[storage_mapper("pledge")]
    fn pledge_record(&self, id: CampaignId, backer: &ManagedAddress) -> SingleValueMapper<Pledge<Self::Api>>;

    #[storage_mapper("creators")]
    fn creators(&self) -> VecMapper<ManagedAddress>;

    #[storage_mapper("createdBy")]
    fn created_by(&self, creator: &ManagedAddress) -> VecMapper<CampaignId>;

    /// Everyone who has ever pledged to a campaign.
    #[storage_mapper("backers")]
    fn backers(&self, id: CampaignId) -> VecMapper<ManagedAddress>;

    #[storage_mapper("backedBy")]
    fn backed_by(&self, backer: &ManagedAddress) -> VecMapper<CampaignId>;

    /// Over all campaigns in a token: what was raised, and is not yet claimed or refunded.
    #[storage_mapper("held")]
    fn held(&self, token: &Token<Self::Api>) -> SingleValueMapper<BigUint>;

    #[storage_mapper("fees")]
    fn fees(&self, token: &Token<Self::Api>) -> SingleValueMapper<BigUint>;

    /// Every token in which a fee has ever accrued.
    #[storage_mapper("feeTokens")]
    fn fee_tokens(&self) -> VecMapper<Token<Self::Api>>;

    #[storage_mapper("isFeeToken")]
    fn is_fee_token(&self, token: &Token<Self::Api>) -> SingleValueMapper<bool>;
}
