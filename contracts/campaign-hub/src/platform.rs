use chain::imports::*;
use chain::paging::MAX_PAGE_SIZE;

use crate::state::{self, Settings};
use crate::{errors, events};

const MAX_SERVICE_FEE_BPS: u16 = 2_000;

/// What the platform's owner does.
#[chain::module]
pub trait Platform:
    state::State + events::Events + chain::payouts::Payouts + chain::bounced::Bounced
{
    /// New fees hold for campaigns that are created from now on. A new receiver gets all fees not yet paid out.
    #[only_owner]
    #[endpoint(setSettings)]
    fn set_settings(
        &self,
        service_fee_bps: u16,
        claim_fee: BigUint,
        fee_receiver: ManagedAddress,
        page_size: usize,
    ) {
        let old = self.settings().get();
        let fees_change = service_fee_bps != old.service_fee_bps || claim_fee != old.claim_fee;
        let fees_version = old.fees_version + u32::from(fees_change);
        self.store_settings(fees_version, service_fee_bps, claim_fee, fee_receiver, page_size);
    }

    fn store_settings(
        &self,
        fees_version: u32,
        service_fee_bps: u16,
        claim_fee: BigUint,
        fee_receiver: ManagedAddress,
        page_size: usize,
    ) {
        require!(
            service_fee_bps <= MAX_SERVICE_FEE_BPS,
            errors::SERVICE_FEE_TOO_HIGH
        );
        self.require_term_fits(&claim_fee);
        self.require_receiver(&fee_receiver);
        require!((1..=MAX_PAGE_SIZE).contains(&page_size), errors::BAD_PAGE_SIZE);

        let settings = Settings {
            fees_version,
            service_fee_bps,
            claim_fee,
            fee_receiver,
            page_size,
        };
        self.settings().set(&settings);

        self.settings_changed_event(&settings);
    }

    /// Pays all fees in one token to the fee receiver. The owner or the receiver may call.
    #[endpoint(payFees)]
    fn pay_fees(&self, token: Token<Self::Api>) {
        let caller = self.blockchain().get_caller();
        let receiver = self.settings().get().fee_receiver;
        require!(
            caller == receiver || caller == self.blockchain().get_owner_address(),
            errors::NOT_FEE_COLLECTOR
        );
        let token = self.checked_token(token);
        let amount = self.fees(&token).take();
        require!(amount > 0, errors::NO_FEES);

        self.fees_paid_event(&receiver, &token, &amount);
        self.pay_out(&receiver, &token, 0, &amount);
    }
}
