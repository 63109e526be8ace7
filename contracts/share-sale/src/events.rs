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
}
