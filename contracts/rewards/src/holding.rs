use chain::imports::*;

use crate::pool::AssetId;
use crate::{errors, events, state};

/// What a shareholder does.
#[chain::module]
pub trait Holding: state::State + events::Events + chain::payouts::Payouts + chain::bounced::Bounced {
    /// Locks the shares that the call carries. They earn from now on.
    #[endpoint]
    #[payable("*")]
    fn lock(&self) {
        let payment = self.single_payment();
        let (asset, shares) = (payment.nonce(), payment.amount());
        let mut pool = self.current_pool(asset);
        require!(*payment.token() == self.share_token().get(), errors::WRONG_TOKEN);
        let holder = self.blockchain().get_caller();
        let mut stake = self.current_stake(asset, &holder, &mut pool);

        pool.lock(&mut stake, shares, self.now_ms());
        self.pool(asset).set(&pool);
        self.stake(asset, &holder).set(&stake);

        self.locked_event(asset, &holder, shares);
    }

    /// Returns shares. Their earnings are claimed separately, so a frozen revenue token cannot block this.
    #[endpoint]
    fn unlock(&self, asset: AssetId, shares: BigUint) {
        let mut pool = self.current_pool(asset);
        let holder = self.blockchain().get_caller();
        let mut stake = self.current_stake(asset, &holder, &mut pool);
        require!(shares > 0 && shares <= stake.locked, errors::BAD_UNLOCK);

        pool.unlock(&mut stake, &shares, self.now_ms());
        self.pool(asset).set(&pool);
        self.stake(asset, &holder).set(&stake);

        self.unlocked_event(asset, &holder, &shares);
        self.pay_out(&holder, &self.share_token().get(), asset, &shares);
    }

    /// Pays the caller what their shares have earned so far.
    #[endpoint]
    fn claim(&self, asset: AssetId) {
        let mut pool = self.current_pool(asset);
        let holder = self.blockchain().get_caller();
        let mut stake = self.current_stake(asset, &holder, &mut pool);
        let amount = pool.claim(&mut stake);
        require!(amount > 0, errors::NOTHING_TO_CLAIM);

        self.pool(asset).set(&pool);
        self.stake(asset, &holder).set(&stake);
        self.held(&pool.token).update(|held| *held -= &amount);

        self.claimed_event(asset, &holder, &amount);
        self.pay_out(&holder, &pool.token, 0, &amount);
    }
}
