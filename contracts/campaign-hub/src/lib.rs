#![no_std]

pub mod backing;
pub mod campaign;
pub mod claiming;
pub mod creating;
mod errors;
pub mod events;
pub mod managing;
pub mod milestones;
pub mod plan;
pub mod platform;
pub mod refunding;
mod slug;
pub mod state;
pub mod updates;
pub mod views;

#[allow(unused_imports, reason = "Klever's macro spells these types out")]
use chain::imports::*;

/// Many campaigns in any fungible token, on one contract that a platform runs for a fee.
///
/// The platform's owner sets the fees of future campaigns, and has no say in a campaign that exists.
/// A campaign with milestones releases its money in steps, and backers can leave before each step.
/// For each token the contract owes what `getOwed` returns, and holds at least that.
#[chain::contract]
pub trait CampaignHub:
    platform::Platform
    + creating::Creating
    + managing::Managing
    + milestones::Milestones
    + updates::Updates
    + backing::Backing
    + refunding::Refunding
    + claiming::Claiming
    + views::Views
    + state::State
    + events::Events
    + chain::payouts::Payouts
    + chain::bounced::Bounced
    + chain::view_link::ViewLink
{
    #[init]
    fn init(&self, service_fee_bps: u16, claim_fee: BigUint, fee_receiver: ManagedAddress, page_size: usize) {
        self.store_settings(1, service_fee_bps, claim_fee, fee_receiver, page_size);
    }

    /// Keeps the settings, the campaigns and the pledges as they are.
    #[upgrade]
    fn upgrade(&self) {}
}
