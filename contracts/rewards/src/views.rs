use chain::imports::*;
use chain::paging::{Page, Window};

use crate::pool::{AssetId, Pool};
use crate::state;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Listing<M: ManagedTypeApi> {
    pub asset: AssetId,
    pub share_token: Token<M>,
    pub pool: Pool<M>,
}

/// A holder's part in a pool.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Position<M: ManagedTypeApi> {
    pub listing: Listing<M>,
    pub locked: BigUint<M>,
    pub claimable: BigUint<M>,
    /// All that the holder has claimed.
    pub paid: BigUint<M>,
}

/// All that the contract owes in one fungible token is the sum of these. The shares that it owes are each pool's `locked`.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Owed<M: ManagedTypeApi> {
    /// Owed, unreleased and carried revenue.
    pub pools: BigUint<M>,
    pub bounced: BigUint<M>,
}

/// The endpoints of the view variant. Each answers as of the current block.
#[chain::module]
pub trait Views: state::State + chain::bounced::Bounced {
    #[view(getPool)]
    #[label("view")]
    fn listing(&self, asset: AssetId) -> Listing<Self::Api> {
        let pool = self.current_pool(asset);
        Listing {
            asset,
            share_token: self.share_token().get(),
            pool,
        }
    }

    #[view(getPools)]
    #[label("view")]
    fn listings(&self, cursor: usize, limit: usize) -> Page<Self::Api, Listing<Self::Api>> {
        let assets = self.assets();
        Window::new(cursor, limit).page(assets.len(), |place| self.listing(assets.get_unchecked(place)))
    }

    #[view(getPosition)]
    #[label("view")]
    fn position(&self, asset: AssetId, holder: &ManagedAddress) -> Position<Self::Api> {
        let listing = self.listing(asset);
        let stake = self.current_stake(asset, holder, &mut listing.pool.clone());
        Position {
            listing,
            claimable: stake.claimable_rounded_down(),
            locked: stake.locked,
            paid: stake.paid,
        }
    }

    /// A holder's part in every pool, also where it is nothing.
    #[view(getPositions)]
    #[label("view")]
    fn positions(
        &self,
        holder: ManagedAddress,
        cursor: usize,
        limit: usize,
    ) -> Page<Self::Api, Position<Self::Api>> {
        let assets = self.assets();
        Window::new(cursor, limit).page(assets.len(), |place| {
            self.position(assets.get_unchecked(place), &holder)
        })
    }

    #[view(getOwed)]
    #[label("view")]
    fn owed(&self, token: Token<Self::Api>) -> Owed<Self::Api> {
        let token = self.checked_token(token);
        Owed {
            pools: self.held(&token).get(),
            bounced: self.bounced_total(&token, 0).get(),
        }
    }
}
