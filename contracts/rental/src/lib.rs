#![no_std]

pub mod availability;
pub mod booking;
pub mod calendar;
pub mod car;
pub mod car_settings;
pub mod clients;
pub mod closing;
mod errors;
pub mod events;
pub mod fleet;
pub mod policy;
pub mod rental;
pub mod review;
pub mod reviewing;
pub mod roles;
pub mod settling;
pub mod state;
pub mod trips;
pub mod views;

use chain::imports::*;

/// Rents cars out by the hour or the day, and keeps each car's charges for its owner or its shareholders.
///
/// A client's money is in their balance or locked for a booking. Closing a booking only moves it between accounts
/// in the contract, so no receiver can block that. The contract owes what `getOwed` returns, and holds at least that.
///
/// A car can have a policy. If that names an arbiter, the charge is reviewed first, which is how damage is paid for.
#[chain::contract]
pub trait CarRental:
    roles::Roles
    + clients::Clients
    + fleet::Fleet
    + car_settings::CarSettings
    + booking::Booking
    + trips::Trips
    + closing::Closing
    + reviewing::Reviewing
    + settling::Settling
    + calendar::Calendar
    + availability::Availability
    + views::Views
    + state::State
    + events::Events
    + chain::payouts::Payouts
    + chain::bounced::Bounced
    + chain::view_link::ViewLink
{
    /// The payment token never changes. With a verifier, only verified clients book.
    #[init]
    fn init(
        &self,
        token: Token<Self::Api>,
        manager: ManagedAddress,
        verifier: Option<ManagedAddress>,
        rewards: Option<ManagedAddress>,
    ) {
        self.token().set(self.checked_token(token));
        self.store_roles(manager, verifier);
        if let Some(rewards) = rewards {
            self.store_rewards(rewards);
        }
    }

    /// Keeps the clients, the cars and the bookings as they are.
    #[upgrade]
    fn upgrade(&self) {}
}
