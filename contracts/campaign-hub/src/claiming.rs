use chain::imports::*;

use crate::campaign::CampaignId;
use crate::{errors, events, state};

#[chain::module]
pub trait Claiming:
    state::State + events::Events + chain::payouts::Payouts + chain::bounced::Bounced
{
    /// Pays the creator what is released and unclaimed, less the service fee. The call must carry exactly the claim
    /// fee, in the native token. Fees stay in the contract, so no fee receiver can block a claim.
    #[endpoint]
    #[payable("*")]
    fn claim(&self, id: CampaignId) {
        let mut campaign = self.existing_campaign(id);
        self.require_creator(&campaign);
        require!(campaign.claims_open(self.now_ms()), errors::CLAIMS_CLOSED);
        let (release, delivery) = self.current_release(id, &campaign);
        let gross = release.released_rounded_down(&campaign, &delivery) - &campaign.claimed;
        require!(gross > 0, errors::NOTHING_TO_CLAIM);
        let native = self.native_token();
        require!(
            self.amount_paid_if_any(&native) == campaign.claim_fee,
            errors::WRONG_CLAIM_FEE
        );

        let earlier_fees = campaign.service_fees_rounded_up();
        campaign.claimed += &gross;
        let service_fee = campaign.service_fees_rounded_up() - earlier_fees;
        let net = &gross - &service_fee;
        self.campaign(id).set(&campaign);
        self.held(&campaign.token).update(|held| *held -= &gross);
        self.accrue_fee(&campaign.token, &service_fee);
        self.accrue_fee(&native, &campaign.claim_fee);

        self.claimed_event(id, &campaign.creator, &service_fee, &campaign.claim_fee, &net);
        self.pay_out(&campaign.creator, &campaign.token, 0, &net);
    }

    fn accrue_fee(&self, token: &Token<Self::Api>, amount: &BigUint) {
        if *amount == 0 {
            return;
        }
        self.fees(token).update(|fees| *fees += amount);
        let is_listed = self.is_fee_token(token);
        if is_listed.is_empty() {
            is_listed.set(true);
            self.fee_tokens().push(token);
        }
    }
}
