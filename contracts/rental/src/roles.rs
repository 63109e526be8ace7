use chain::imports::*;

use crate::{errors, events, state};

/// What the contract's owner does. None of it touches money or a booking.
#[chain::module]
pub trait Roles: state::State + events::Events {
    /// Only the current verifier's approvals count. Reappointing a verifier restores their approvals.
    #[only_owner]
    #[endpoint(setRoles)]
    fn set_roles(&self, manager: ManagedAddress, verifier: Option<ManagedAddress>) {
        self.store_roles(manager, verifier);
    }

    /// Connects the rewards contract, if there is none yet. It cannot be replaced, so a car's pool never changes.
    #[only_owner]
    #[endpoint(setRewards)]
    fn set_rewards(&self, rewards: ManagedAddress) {
        require!(self.rewards().is_empty(), errors::REWARDS_SET);
        self.store_rewards(rewards);
    }

    fn store_roles(&self, manager: ManagedAddress, verifier: Option<ManagedAddress>) {
        self.manager().set(&manager);
        self.verifier().set(&verifier);

        self.roles_changed_event(&manager, &verifier);
    }

    fn store_rewards(&self, rewards: ManagedAddress) {
        self.require_same_shard(&rewards);

        self.rewards().set(Some(rewards.clone()));

        self.rewards_set_event(&rewards);
    }
}
