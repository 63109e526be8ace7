use chain::imports::*;

use crate::campaign::{CampaignId, Kind};
use crate::{errors, events, state};

/// What a backer does while a campaign is live.
#[chain::module]
pub trait Backing: state::State + events::Events + chain::payouts::Payouts + chain::bounced::Bounced {
    /// Adds the payment to the caller's pledge, and returns how much of it was taken. Anything above the hard cap is
    /// sent back, and reaching the cap ends the campaign as a success.
    #[endpoint]
    #[payable("*")]
    fn pledge(&self, id: CampaignId) -> BigUint {
        let mut campaign = self.live_campaign(id);
        let paid = self.amount_paid(&campaign.token);
        require!(paid >= campaign.min_pledge, errors::BELOW_MINIMUM);

        let fills_cap = campaign.hard_cap > 0 && &campaign.raised + &paid >= campaign.hard_cap;
        let taken = if fills_cap {
            self.close_early(id, &mut campaign);
            &campaign.hard_cap - &campaign.raised
        } else {
            paid.clone()
        };
        let backer = self.blockchain().get_caller();
        let record = self.pledge_record(id, &backer);
        if record.is_empty() {
            self.backers(id).push(&backer);
            self.backed_by(&backer).push(&id);
        }
        let mut pledge = self.pledge_of(id, &backer);
        campaign.backer_count += usize::from(pledge.amount == 0);
        pledge.amount += &taken;
        campaign.raised += &taken;
        record.set(&pledge);
        self.campaign(id).set(&campaign);
        self.held(&campaign.token).update(|held| *held += &taken);

        self.pledged_event(id, &backer, &taken);
        if fills_cap {
            self.closed_event(id);
            self.pay_out(&backer, &campaign.token, 0, &(paid - &taken));
        }
        taken
    }

    /// Takes back some or all of a pledge to a live all-or-nothing campaign. You cannot take a funded campaign below
    /// its target. Withdraw everything, or leave at least the minimum pledge.
    #[endpoint]
    fn withdraw(&self, id: CampaignId, amount: BigUint) {
        let mut campaign = self.live_campaign(id);
        require!(campaign.kind == Kind::AllOrNothing, errors::NO_WITHDRAWALS);
        let backer = self.blockchain().get_caller();
        let mut pledge = self.pledge_of(id, &backer);
        require!(amount > 0 && amount <= pledge.amount, errors::BAD_WITHDRAWAL);
        let was_met = campaign.target_met();
        pledge.amount -= &amount;
        campaign.raised -= &amount;
        require!(campaign.target_met() == was_met, errors::TARGET_WOULD_BE_LOST);
        require!(
            pledge.amount == 0 || pledge.amount >= campaign.min_pledge,
            errors::BELOW_MINIMUM
        );

        campaign.backer_count -= usize::from(pledge.amount == 0);
        self.pledge_record(id, &backer).set(&pledge);
        self.campaign(id).set(&campaign);
        self.held(&campaign.token).update(|held| *held -= &amount);

        self.withdrawn_event(id, &backer, &amount);
        self.pay_out(&backer, &campaign.token, 0, &amount);
    }
}
