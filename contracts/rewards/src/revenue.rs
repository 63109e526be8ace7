use chain::imports::*;
use chain::time::DAY_MS;

use crate::pool::{AssetId, Pool};
use crate::{errors, events, state};

const MAX_RELEASE_PERIOD_MS: u64 = 365 * DAY_MS;
const ABANDONED_AFTER_MS: u64 = 30 * DAY_MS;

/// Opening pools, and depositing revenue into them.
#[chain::module]
pub trait Revenue: state::State + events::Events + chain::payouts::Payouts + chain::bounced::Bounced {
    /// Opens the one pool of an asset whose sale is withdrawn. Its token and period never change.
    /// `release_period` is in milliseconds, and zero releases each deposit at once.
    #[only_owner]
    #[endpoint(openPool)]
    fn open_pool(&self, asset: AssetId, token: Token<Self::Api>, release_period: u64) {
        let token = self.checked_token(token);
        require!(self.pool(asset).is_empty(), errors::POOL_EXISTS);
        require!(release_period <= MAX_RELEASE_PERIOD_MS, errors::PERIOD_TOO_LONG);
        let share_token = self.token_of_withdrawn(asset);

        self.share_token().set_if_empty(share_token);
        self.pool(asset)
            .set(Pool::open(token.clone(), release_period, self.now_ms()));
        self.assets().push(&asset);

        self.pool_opened_event(asset, &token, release_period);
    }

    fn token_of_withdrawn(&self, asset: AssetId) -> Token<Self::Api> {
        let sale = self.share_sale().get();
        // A bool that is false has no bytes.
        let withdrawn = self.query(&sale, "isWithdrawn", one_argument(asset));
        require!(
            withdrawn.is_some_and(|answer| !answer.is_empty()),
            errors::NOT_WITHDRAWN
        );
        let token = self.query(&sale, "getShareToken", ManagedArgBuffer::new());
        token.unwrap_or_default().into()
    }

    /// Adds revenue, which is released evenly over the pool's period to the shares that are locked at each moment.
    #[endpoint]
    #[payable("*")]
    fn deposit(&self, asset: AssetId) {
        let mut pool = self.current_pool(asset);
        let amount = self.amount_paid(&pool.token);

        pool.deposit(&amount, self.now_ms());
        self.pool(asset).set(&pool);
        self.held(&pool.token).update(|held| *held += &amount);

        self.deposited_event(asset, &self.blockchain().get_caller(), &amount);
    }

    /// Pays the owner the carried revenue of a pool in which, for 30 days, nothing was locked and nothing released.
    #[only_owner]
    #[endpoint]
    fn sweep(&self, asset: AssetId) {
        let mut pool = self.current_pool(asset);
        let idle_since = pool.empty_since.max(pool.release_end);
        require!(
            pool.locked == 0 && self.now_ms() >= idle_since + ABANDONED_AFTER_MS,
            errors::NOT_ABANDONED
        );
        let amount = core::mem::take(&mut pool.carried);
        require!(amount > 0, errors::NOTHING_TO_SWEEP);

        pool.swept += &amount;
        self.pool(asset).set(&pool);
        self.held(&pool.token).update(|held| *held -= &amount);

        self.swept_event(asset, &amount);
        self.pay_out(&self.blockchain().get_caller(), &pool.token, 0, &amount);
    }
}
