use chain::imports::*;

use crate::{errors, events};

/// Anyone can deploy a rewards contract that names this sale. The link tells investors which one is the owner's.
#[chain::module]
pub trait RewardsLink: events::Events {
    /// Names the rewards contract in which these shares earn. It must name this contract, and cannot be replaced.
    #[only_owner]
    #[endpoint(setRewards)]
    fn set_rewards(&self, rewards: ManagedAddress) {
        require!(self.rewards().is_empty(), errors::REWARDS_SET);
        self.require_same_shard(&rewards);
        let its_sale = self.query(&rewards, "getShareSale", ManagedArgBuffer::new());
        require!(
            its_sale.unwrap_or_default() == *self.blockchain().get_sc_address().as_managed_buffer(),
            errors::REWARDS_OF_OTHER_SALE
        );

        self.rewards().set(&rewards);

        self.rewards_set_event(&rewards);
    }

    /// The rewards contract, if the owner has named one.
    #[view(getRewards)]
    fn linked_rewards(&self) -> OptionalValue<ManagedAddress> {
        let rewards = self.rewards();
        (!rewards.is_empty()).then(|| rewards.get()).into()
    }

    #[storage_mapper("rewards")]
    fn rewards(&self) -> SingleValueMapper<ManagedAddress>;
}
