//! The terms that a manager can add to a car's prices. Nothing here reads storage or the clock.

use chain::basis_points::share_rounded_down;
use chain::imports::*;

use crate::calendar::MAX_LENGTH_MS;

/// A booking keeps the policy that it was made under. Durations are in milliseconds.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Policy<M: ManagedTypeApi> {
    /// The longest booking.
    pub longest: u64,
    /// The share of the booked rent that a trip, a no-show or a late cancellation costs at least.
    pub minimum_bps: u16,
    /// How long before the start a cancellation becomes late.
    pub cutoff: u64,
    /// How long after the start a metered booking without a trip can be closed as a no-show.
    pub pickup: u64,
    /// If set, the charge is reviewed before it is settled.
    pub arbitration: Option<Arbitration<M>>,
}

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone)]
pub struct Arbitration<M: ManagedTypeApi> {
    /// Decides a charge that the manager and the client do not agree on.
    pub arbiter: ManagedAddress<M>,
    /// How long after a booking closes the manager can change its charge.
    pub review_window: u64,
}

impl<M: ManagedTypeApi> Policy<M> {
    /// The terms of a car without a policy.
    pub fn neutral() -> Self {
        Self {
            longest: MAX_LENGTH_MS,
            minimum_bps: 0,
            cutoff: 0,
            pickup: MAX_LENGTH_MS,
            arbitration: None,
        }
    }

    pub fn minimum_rounded_down(&self, booked_rent: &BigUint<M>) -> BigUint<M> {
        share_rounded_down(booked_rent, self.minimum_bps)
    }
}
