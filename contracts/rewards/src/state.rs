use chain::imports::*;

use crate::errors;
use crate::pool::{AssetId, Pool, Stake};

/// What is stored. The view variant runs this code too, so nothing here may read a balance or the owner.
#[chain::module]
pub trait State {
    /// The pool, with its revenue accrued up to now.
    fn current_pool(&self, asset: AssetId) -> Pool<Self::Api> {
        let stored = self.pool(asset);
        require!(!stored.is_empty(), errors::NO_SUCH_POOL);
        let mut pool = stored.get();
        pool.accrue(self.now_ms());
        pool
    }

    /// This may move dust from `pool` to the stake, so a caller that stores one must store both.
    fn current_stake(
        &self,
        asset: AssetId,
        holder: &ManagedAddress,
        pool: &mut Pool<Self::Api>,
    ) -> Stake<Self::Api> {
        let stored = self.stake(asset, holder);
        let mut stake = if stored.is_empty() {
            Stake::empty()
        } else {
            stored.get()
        };
        stake.catch_up(pool);
        stake
    }

    /// Nothing if the asset has no pool.
    #[view(getRevenueToken)]
    fn revenue_token(&self, asset: AssetId) -> OptionalValue<Token<Self::Api>> {
        let pool = self.pool(asset);
        (!pool.is_empty()).then(|| pool.get().token).into()
    }

    #[view(getShareSale)]
    #[storage_mapper("shareSale")]
    fn share_sale(&self) -> SingleValueMapper<ManagedAddress>;

    /// Known from the first pool on.
    #[storage_mapper("shareToken")]
    fn share_token(&self) -> SingleValueMapper<Token<Self::Api>>;

    /// The assets that have a pool.
    #[storage_mapper("assets")]
    fn assets(&self) -> VecMapper<AssetId>;

    #[storage_mapper("pool")]
    fn pool(&self, asset: AssetId) -> SingleValueMapper<Pool<Self::Api>>;

    #[storage_mapper("stake")]
    fn stake(&self, asset: AssetId, holder: &ManagedAddress) -> SingleValueMapper<Stake<Self::Api>>;

    /// Over all pools in a token: what was deposited, and is not yet paid or swept.
    #[storage_mapper("held")]
    fn held(&self, token: &Token<Self::Api>) -> SingleValueMapper<BigUint>;
}
