use chain::imports::*;

use crate::errors;
use crate::state::{self, Status};

const MAX_BACKERS_PER_QUERY: usize = 100;

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Campaign<M: ManagedTypeApi> {
    pub token: Token<M>,
    pub target: BigUint<M>,
    /// Unix milliseconds.
    pub deadline: u64,
    /// All that was ever funded.
    pub raised: BigUint<M>,
    /// What is not yet paid out.
    pub held: BigUint<M>,
    pub status: Status,
}

/// The endpoints of the view variant.
#[chain::module]
pub trait Views: state::State {
    /// The whole campaign, as of one block.
    #[view(getCampaign)]
    #[label("view")]
    fn campaign(&self) -> Campaign<Self::Api> {
        Campaign {
            token: self.token().get(),
            target: self.target().get(),
            deadline: self.deadline().get(),
            raised: self.raised().get(),
            held: self.held(),
            status: self.status(),
        }
    }

    /// The deposits of at most 100 backers, in the order asked.
    #[view(getDeposits)]
    #[label("view")]
    fn deposits(&self, backers: MultiValueEncoded<ManagedAddress>) -> MultiValueEncoded<BigUint> {
        require!(backers.len() <= MAX_BACKERS_PER_QUERY, errors::TOO_MANY_BACKERS);
        backers
            .into_iter()
            .map(|backer| self.deposit(&backer).get())
            .collect()
    }
}
