//! A rental's record, and what it costs.

use chain::imports::*;

use crate::car::{Car, CarId, Prices};
use crate::policy::Policy;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone, Copy, PartialEq, Eq, Debug)]
pub enum Status {
    Booked,
    /// A metered trip is under way. Every status after this one is closed, and final.
    Started,
    Completed,
    /// By the client, for the cancellation fee.
    Cancelled,
    /// It never started and cost nothing: the manager cancelled it, or the car was not there.
    Waived,
    NoShow,
    Unreturned,
}

/// What a rental came to. The client paid the three amounts, less `shortfall`, unless a review changed the charge.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Bill<M: ManagedTypeApi> {
    pub periods: u64,
    pub rent: BigUint<M>,
    pub late_periods: u64,
    pub late_charge: BigUint<M>,
    /// The cancellation fee, or what raises the rent to a policy's minimum charge.
    pub fee: BigUint<M>,
    /// What went beyond the locked amount. It is a record, and nobody owes it through this contract.
    pub shortfall: BigUint<M>,
}

impl<M: ManagedTypeApi> Bill<M> {
    pub fn for_periods(prices: &Prices<M>, periods: u64, late_periods: u64) -> Self {
        Self {
            periods,
            rent: &prices.price * &BigUint::from(periods),
            late_periods,
            late_charge: &prices.late_price * &BigUint::from(late_periods),
            fee: BigUint::zero(),
            shortfall: BigUint::zero(),
        }
    }

    pub fn total(&self) -> BigUint<M> {
        &self.rent + &self.late_charge + &self.fee
    }
}

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Rental<M: ManagedTypeApi> {
    pub car: CarId,
    pub client: ManagedAddress<M>,
    pub start: u64,
    pub end: u64,
    pub prices: Prices<M>,
    /// The most that it can cost.
    pub locked: BigUint<M>,
    pub status: Status,
    /// Zero unless a metered trip has started.
    pub started_at: u64,
    /// The end of the trip, the booked end of a completed flat rental, or else the moment of closing. Zero while open.
    pub ended_at: u64,
    /// All zero while open.
    pub bill: Bill<M>,
}

impl<M: ManagedTypeApi> Rental<M> {
    /// A trip that lasted until `ended_at`.
    pub fn bill_trip(&mut self, car: &Car<M>, ended_at: u64) {
        let periods = car
            .periods_rounded_up(ended_at.min(self.end) - self.started_at)
            .max(1);
        let late_periods = car.periods_rounded_up(ended_at.saturating_sub(self.end));
        self.bill = Bill::for_periods(&self.prices, periods, late_periods);
        self.ended_at = ended_at;
    }

    pub fn bill_booked_time(&mut self, car: &Car<M>) {
        self.bill = Bill::for_periods(&self.prices, car.periods_rounded_up(self.end - self.start), 0);
        self.ended_at = self.end;
    }

    pub fn bill_cancellation(&mut self) {
        self.bill.fee = self.prices.cancellation_fee.clone();
    }

    /// Raises the fee until rent and fee reach the policy's minimum charge.
    pub fn bill_minimum(&mut self, policy: &Policy<M>) {
        let minimum = policy.minimum_rounded_down(&(&self.locked - &self.prices.deposit));
        let charge = minimum.max(&self.bill.rent + &self.bill.fee);
        self.bill.fee = charge - &self.bill.rent;
    }

    pub fn within_lock(&self, amount: BigUint<M>) -> BigUint<M> {
        amount.min(self.locked.clone())
    }
}
