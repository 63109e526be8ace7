#![no_std]

mod errors;
pub mod events;
pub mod state;
pub mod views;

use chain::imports::*;
use state::Status;

/// One all-or-nothing campaign, owned by whoever deploys it. Backers fund it until the deadline.
/// Then the owner takes everything if the target was met, and otherwise each backer takes back their deposit.
///
/// Only money sent through `fund` counts, and only that can be claimed. A payment that bounces
/// from another shard is not owed again.
#[chain::contract]
pub trait Crowdfunding: state::State + events::Events + views::Views {
    /// Sets the terms, which never change. `deadline` is in Unix milliseconds.
    #[init]
    fn init(&self, token: Token<Self::Api>, target: BigUint, deadline: u64) {
        let token = self.checked_token(token);
        require!(target > 0, errors::ZERO_TARGET);
        require!(self.fits_ledger(&target), errors::TARGET_TOO_LARGE);
        require!(deadline > self.now_ms(), errors::DEADLINE_PASSED);

        self.token().set(token);
        self.target().set(target);
        self.deadline().set(deadline);
    }

    /// Keeps the terms and the deposits as they are.
    #[upgrade]
    fn upgrade(&self) {}

    /// Adds the payment to the caller's deposit. Open until the deadline, even once the target is met.
    #[endpoint]
    #[payable("*")]
    fn fund(&self) {
        let payment = self.single_payment();
        require!(*payment.token() == self.token().get(), errors::WRONG_TOKEN);
        require!(payment.nonce() == 0, errors::NOT_FUNGIBLE);
        require!(self.is_open(), errors::FUNDING_CLOSED);
        // The owner is paid in one transfer.
        let raised = self.raised().get() + payment.amount();
        require!(self.fits_ledger(&raised), errors::TOTAL_TOO_LARGE);

        let backer = self.blockchain().get_caller();
        self.raised().set(raised);
        self.deposit(&backer)
            .update(|deposit| *deposit += payment.amount());

        self.funded_event(&backer, payment.amount());
    }

    /// From the deadline on, pays the caller: the owner everything after a success, a backer their
    /// deposit after a failure. With nothing to collect it succeeds and moves nothing.
    #[endpoint]
    fn claim(&self) {
        let caller = self.blockchain().get_caller();
        match self.status() {
            Status::FundingPeriod => sc_panic!(errors::CLAIM_TOO_EARLY),
            Status::Successful => self.pay_owner(&caller),
            Status::Failed => self.refund(&caller),
        }
    }

    fn pay_owner(&self, caller: &ManagedAddress) {
        require!(
            *caller == self.blockchain().get_owner_address(),
            errors::NOT_OWNER
        );
        if self.is_claimed() {
            return;
        }
        let amount = self.raised().get();
        self.claimed().set(true);

        self.claimed_event(caller, &amount);
        self.pay(caller, &self.token().get(), &amount);
    }

    fn refund(&self, backer: &ManagedAddress) {
        let amount = self.deposit(backer).take();
        if amount == 0 {
            return;
        }
        self.refunded().update(|refunded| *refunded += &amount);

        self.refunded_event(backer, &amount);
        self.pay(backer, &self.token().get(), &amount);
    }
}
