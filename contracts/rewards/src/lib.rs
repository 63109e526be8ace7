#![no_std]

mod errors;
pub mod events;
pub mod holding;
pub mod pool;
pub mod revenue;
pub mod state;
pub mod views;

#[allow(unused_imports, reason = "Klever's macro spells these types out")]
use chain::imports::*;

/// Shares an asset's revenue among those who lock its shares here.
///
/// In every pool, deposited = paid + owed + unreleased + carried + swept. For each token the contract owes what
/// `getOwed` returns, and holds at least that.
#[chain::contract]
pub trait Rewards:
    revenue::Revenue
    + holding::Holding
    + views::Views
    + state::State
    + events::Events
    + chain::payouts::Payouts
    + chain::bounced::Bounced
    + chain::view_link::ViewLink
{
    /// Names the share-sale contract whose assets get pools here. It never changes.
    #[init]
    fn init(&self, share_sale: ManagedAddress) {
        self.require_same_shard(&share_sale);
        self.share_sale().set(share_sale);
    }

    /// Keeps the pools and the locked shares as they are.
    #[upgrade]
    fn upgrade(&self) {}
}
