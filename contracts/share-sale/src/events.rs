use crate::sale::AssetId;

#[chain::module]
pub trait Events {
    #[event("rewardsSet")]
    fn rewards_set_event(&self, #[indexed] rewards: &ManagedAddress);

    #[event("saleStarted")]
    fn sale_started_event(&self, #[indexed] asset: AssetId, shares: &BigUint);

    #[event("uriChanged")]
    fn uri_changed_event(&self, #[indexed] asset: AssetId, uri: &ManagedBuffer);

    /// `cost` is what was kept, without any change.
    #[event("invested")]
    fn invested_event(
        &self,
        #[indexed] asset: AssetId,
        #[indexed] investor: &ManagedAddress,
        #[indexed] shares: &BigUint,
        cost: &BigUint,
    );

    #[event("cancelled")]
    fn cancelled_event(&self, #[indexed] asset: AssetId, sweep_from: u64);

    #[event("withdrawn")]
    fn withdrawn_event(&self, #[indexed] asset: AssetId, amount: &BigUint);

    #[event("refunded")]
    fn refunded_event(
        &self,
        #[indexed] asset: AssetId,
        #[indexed] holder: &ManagedAddress,
        #[indexed] shares: &BigUint,
        amount: &BigUint,
    );

    #[event("finalized")]
    fn finalized_event(&self, #[indexed] asset: AssetId, burned: &BigUint);

    #[event("swept")]
    fn swept_event(&self, #[indexed] asset: AssetId, amount: &BigUint);

    /// Follows the `saleStarted` event of a sale that has a trustee.
    #[event("escrowed")]
    fn escrowed_event(
        &self,
        #[indexed] asset: AssetId,
        #[indexed] trustee: &ManagedAddress,
        release_window: u64,
    );

    #[event("approved")]
    fn approved_event(&self, #[indexed] asset: AssetId, uri: &ManagedBuffer);

    /// Follows the `cancelled` event when it was the trustee who cancelled.
    #[event("rejected")]
    fn rejected_event(&self, #[indexed] asset: AssetId);

    /// `amount` is what was kept for the shareholders, without any change.
    #[event("woundUp")]
    fn wound_up_event(&self, #[indexed] asset: AssetId, #[indexed] price: &BigUint, amount: &BigUint);

    #[event("redeemed")]
    fn redeemed_event(
        &self,
        #[indexed] asset: AssetId,
        #[indexed] holder: &ManagedAddress,
        #[indexed] shares: &BigUint,
        amount: &BigUint,
    );
}
