//! The arithmetic of one pool. Nothing here reads storage or the clock.

use chain::imports::*;

/// The nonce of an asset's shares, which is also the number of its sale.
pub type AssetId = u64;

/// A scaled amount is an amount times this number, so that a share can earn less than the token's smallest unit.
const PARTS: u64 = 1_000_000_000_000_000_000;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone)]
pub struct Pool<M: ManagedTypeApi> {
    /// The token that revenue is paid in.
    pub token: Token<M>,
    pub release_period: u64,
    pub locked: BigUint<M>,
    /// When the last share was unlocked, or the pool opened.
    pub empty_since: u64,

    pub deposited: BigUint<M>,
    pub paid: BigUint<M>,
    /// Released to holders and not yet claimed. It includes their fractions of a unit, which cannot be claimed yet.
    pub owed: BigUint<M>,
    pub unreleased: BigUint<M>,
    /// Revenue that no locked share earned. It is released again at the next lock or deposit.
    pub carried: BigUint<M>,
    pub swept: BigUint<M>,

    /// `unreleased` falls in a straight line, from `release_amount` at `release_start` to zero at `release_end`.
    pub release_amount: BigUint<M>,
    pub release_start: u64,
    pub release_end: u64,
    /// What one share would have earned if it had always been locked, times 10^18.
    pub index: BigUint<M>,
    /// The part of `owed` that was lost in rounding the index, times 10^18. It only rounds holders' earnings up.
    /// If it were released again, some of it would go to holders who have already received their part.
    pub dust: BigUint<M>,
    /// Fractions of a unit that holders left behind when they unlocked, times 10^18. They join the next release.
    pub fractions: BigUint<M>,
}

/// One holder's shares in one pool.
#[derive(TopEncode, TopDecode)]
pub struct Stake<M: ManagedTypeApi> {
    pub locked: BigUint<M>,
    /// The pool's index when `earned` was last brought up to date.
    pub index: BigUint<M>,
    /// Not yet claimed. A scaled amount.
    pub earned: BigUint<M>,
    pub paid: BigUint<M>,
}

impl<M: ManagedTypeApi> Pool<M> {
    pub fn open(token: Token<M>, release_period: u64, now_ms: u64) -> Self {
        let zero = BigUint::zero;
        Self {
            token,
            release_period,
            locked: zero(),
            empty_since: now_ms,
            deposited: zero(),
            paid: zero(),
            owed: zero(),
            unreleased: zero(),
            carried: zero(),
            swept: zero(),
            release_amount: zero(),
            release_start: now_ms,
            release_end: now_ms,
            index: zero(),
            dust: zero(),
            fractions: zero(),
        }
    }

    /// Hands what has been released since the last call to the shares that were locked meanwhile.
    /// It must come before anything else is done to the pool.
    pub fn accrue(&mut self, now_ms: u64) {
        let unreleased = self.unreleased_rounded_up(now_ms);
        let released = &self.unreleased - &unreleased;
        self.unreleased = unreleased;
        if self.locked == 0 {
            self.carried += released;
        } else if released > 0 {
            let scaled = &released * PARTS + core::mem::take(&mut self.fractions);
            self.index += &scaled / &self.locked;
            self.dust += scaled % &self.locked;
            self.owed += released;
        }
    }

    /// Computed from the start of the release each time, so that rounding errors do not accumulate.
    fn unreleased_rounded_up(&self, now_ms: u64) -> BigUint<M> {
        if now_ms >= self.release_end {
            return BigUint::zero();
        }
        let duration = BigUint::from(self.release_end - self.release_start);
        (&self.release_amount * &BigUint::from(self.release_end - now_ms) + &duration - 1u32) / duration
    }

    pub fn deposit(&mut self, amount: &BigUint<M>, now_ms: u64) {
        self.deposited += amount;
        self.carried += amount;
        self.release_carried(now_ms);
    }

    /// Merges what is carried into the running release. The end becomes the average of the two ends, weighted by
    /// amount, so a tiny deposit hardly moves it.
    fn release_carried(&mut self, now_ms: u64) {
        if self.carried == 0 {
            return;
        }
        let added = core::mem::take(&mut self.carried);
        let time_left = BigUint::from(self.release_end.saturating_sub(now_ms));
        let weighted = &self.unreleased * &time_left + &added * &BigUint::from(self.release_period);
        self.unreleased += added;
        let duration = (weighted / &self.unreleased)
            .to_u64()
            .unwrap_or(self.release_period);

        self.release_amount = self.unreleased.clone();
        self.release_start = now_ms;
        self.release_end = now_ms + duration;
        self.accrue(now_ms);
    }

    pub fn lock(&mut self, stake: &mut Stake<M>, shares: &BigUint<M>, now_ms: u64) {
        stake.locked += shares;
        self.locked += shares;
        self.release_carried(now_ms);
    }

    /// A holder who unlocks everything can never claim their remaining fraction of a unit. The pool collects such
    /// fractions, and releases them again once they add up to a whole unit.
    pub fn unlock(&mut self, stake: &mut Stake<M>, shares: &BigUint<M>, now_ms: u64) {
        stake.locked -= shares;
        self.locked -= shares;
        if self.locked == 0 {
            self.empty_since = now_ms;
            // No holder is left who could receive the dust.
            self.fractions += core::mem::take(&mut self.dust);
        }
        if stake.locked == 0 {
            let fraction = &stake.earned % PARTS;
            stake.earned -= &fraction;
            self.fractions += fraction;
            let whole = &self.fractions / PARTS;
            self.fractions %= PARTS;
            self.owed -= &whole;
            self.carried += whole;
        }
    }

    /// Takes the whole units that a holder has earned.
    pub fn claim(&mut self, stake: &mut Stake<M>) -> BigUint<M> {
        let amount = stake.claimable_rounded_down();
        stake.earned %= PARTS;
        stake.paid += &amount;
        self.owed -= &amount;
        self.paid += &amount;
        amount
    }
}

impl<M: ManagedTypeApi> Stake<M> {
    pub fn empty() -> Self {
        let zero = BigUint::zero;
        Self {
            locked: zero(),
            index: zero(),
            earned: zero(),
            paid: zero(),
        }
    }

    /// Credits what the shares have earned up to the pool's index. It must come before their number changes.
    /// If the earnings fall short of a whole unit only because the index was rounded, the pool's dust fills the gap.
    pub fn catch_up(&mut self, pool: &mut Pool<M>) {
        self.earned += (&pool.index - &self.index) * &self.locked;
        self.index = pool.index.clone();

        let missing = BigUint::from(PARTS) - &self.earned % PARTS;
        if missing <= pool.dust {
            pool.dust -= &missing;
            self.earned += missing;
        }
    }

    pub fn claimable_rounded_down(&self) -> BigUint<M> {
        &self.earned / PARTS
    }
}
