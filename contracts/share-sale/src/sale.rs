//! A sale's record, and the rules that follow from it alone.

use chain::imports::*;

/// Sales are numbered from 1. The number is also the nonce of the asset's shares.
pub type AssetId = u64;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone, Copy, PartialEq, Eq, Debug)]
pub enum Status {
    Active,
    Sold,
    Refund,
    Withdrawn,
}

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Sale<M: ManagedTypeApi> {
    /// What shares are paid in.
    pub token: Token<M>,
    pub price: BigUint<M>,
    pub shares: BigUint<M>,
    pub deadline: u64,
    pub refund_window: u64,
    /// From this moment the owner may sweep a refunding sale: the window after the deadline, or after a later cancellation.
    pub sweep_from: u64,
    /// Refunds do not lower it.
    pub sold: BigUint<M>,
    /// Shares that were bought back, and burned.
    pub refunded: BigUint<M>,
    /// Whether the unsold shares are burned.
    pub finalized: bool,
    pub swept: bool,
    /// The stored value stays `Active` after the deadline. The views return the current status.
    pub status: Status,
}

/// What a payment buys.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Quote<M: ManagedTypeApi> {
    pub shares: BigUint<M>,
    pub cost: BigUint<M>,
    pub change: BigUint<M>,
}

impl<M: ManagedTypeApi> Sale<M> {
    pub fn status_at(&self, now_ms: u64) -> Status {
        if self.status == Status::Active && now_ms >= self.deadline {
            Status::Refund
        } else {
            self.status
        }
    }

    pub fn unsold(&self) -> BigUint<M> {
        &self.shares - &self.sold
    }

    /// What was paid for the shares that are sold and not refunded.
    pub fn proceeds(&self) -> BigUint<M> {
        (&self.sold - &self.refunded) * &self.price
    }

    pub fn quote(&self, payment: &BigUint<M>) -> Quote<M> {
        let shares = (payment / &self.price).min(self.unsold());
        let cost = &shares * &self.price;
        let change = payment - &cost;
        Quote { shares, cost, change }
    }
}

/// The owner wrote these, and only their length is checked.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Texts<M: ManagedTypeApi> {
    pub name: ManagedBuffer<M>,
    /// Where the asset is described. The token itself keeps the first one on MultiversX, and none on Klever.
    pub uri: ManagedBuffer<M>,
}

/// A trustee's hold on a sale's proceeds.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Escrow<M: ManagedTypeApi> {
    pub trustee: ManagedAddress<M>,
    /// Milliseconds after selling out in which the proceeds must be withdrawn.
    pub release_window: u64,
    /// The end of that window, or zero until the sale has sold out.
    pub release_by: u64,
    /// Whether the trustee has approved the sale with its current URI.
    pub approved: bool,
}

/// What the shares of an asset that was sold can be redeemed for.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct WindUp<M: ManagedTypeApi> {
    /// Of one share, in the sale's token.
    pub price: BigUint<M>,
    /// Shares that were redeemed, and burned.
    pub redeemed: BigUint<M>,
}
