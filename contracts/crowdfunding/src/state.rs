use chain::imports::*;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone, Copy, PartialEq, Eq, Debug)]
pub enum Status {
    FundingPeriod,
    Successful,
    Failed,
}

/// What is stored, and what follows from it.
///
/// The view variant runs this code on the main contract's storage, but with its own balance and owner,
/// so nothing here may read either.
#[chain::module]
pub trait State {
    /// Final from the deadline on: no claim changes it.
    #[view]
    fn status(&self) -> Status {
        if self.is_open() {
            Status::FundingPeriod
        } else if self.raised().get() >= self.target().get() {
            Status::Successful
        } else {
            Status::Failed
        }
    }

    fn is_open(&self) -> bool {
        self.now_ms() < self.deadline().get()
    }

    fn is_claimed(&self) -> bool {
        !self.claimed().is_empty()
    }

    /// What was raised and is not yet paid out, which is all that the contract owes.
    #[view(getCurrentFunds)]
    fn held(&self) -> BigUint {
        if self.is_claimed() {
            BigUint::zero()
        } else {
            self.raised().get() - self.refunded().get()
        }
    }

    #[view(getCrowdfundingTokenId)]
    #[storage_mapper("tokenIdentifier")]
    fn token(&self) -> SingleValueMapper<Token<Self::Api>>;

    #[view(getTarget)]
    #[storage_mapper("target")]
    fn target(&self) -> SingleValueMapper<BigUint>;

    /// The first moment, in Unix milliseconds, at which funding is closed and claims are open.
    #[view(getDeadline)]
    #[storage_mapper("deadline")]
    fn deadline(&self) -> SingleValueMapper<u64>;

    /// What a backer has put in. A refund clears it; the owner's claim does not.
    #[view(getDeposit)]
    #[storage_mapper("deposit")]
    fn deposit(&self, backer: &ManagedAddress) -> SingleValueMapper<BigUint>;

    /// The sum of all that was ever funded. It never falls.
    #[view(getTotalRaised)]
    #[storage_mapper("raised")]
    fn raised(&self) -> SingleValueMapper<BigUint>;

    /// The sum of all refunds.
    #[storage_mapper("refunded")]
    fn refunded(&self) -> SingleValueMapper<BigUint>;

    /// Set once the owner has taken all that was raised. Each stored byte costs gas, so it is no amount.
    #[storage_mapper("claimed")]
    fn claimed(&self) -> SingleValueMapper<bool>;
}
