#![no_std]

mod errors;
pub mod escrow;
pub mod events;
pub mod investing;
pub mod rewards_link;
pub mod sale;
pub mod selling;
pub mod state;
pub mod views;
pub mod winding_up;

#[allow(unused_imports, reason = "only MultiversX's macro needs them")]
use chain::imports::*;

/// Sells an asset, such as a car, in shares. They are a semi-fungible token with one nonce for each asset.
///
/// A sale that sells out pays its owner. One that does not, or is cancelled, buys every share back at its price.
/// A sale can have a trustee, without whose approval the owner is not paid. When the asset is sold, the owner can pay
/// the proceeds in for the shareholders to redeem.
/// For each token the contract owes what `getOwed` returns, and holds at least that.
#[chain::contract]
pub trait ShareSale:
    selling::Selling
    + escrow::Escrowing
    + investing::Investing
    + winding_up::WindingUp
    + rewards_link::RewardsLink
    + views::Views
    + state::State
    + events::Events
    + chain::share_token::ShareToken
    + chain::issued::Issued
    + chain::payouts::Payouts
    + chain::bounced::Bounced
    + chain::view_link::ViewLink
{
    /// The owner then issues the share token.
    #[init]
    fn init(&self) {}

    /// Keeps the token and the sales as they are.
    #[upgrade]
    fn upgrade(&self) {}
}
