use chain::imports::*;

use crate::pool::AssetId;

#[chain::module]
pub trait Events {
    #[event("poolOpened")]
    fn pool_opened_event(
        &self,
        #[indexed] asset: AssetId,
        #[indexed] token: &Token<Self::Api>,
        release_period: u64,
    );

    #[event("deposited")]
    fn deposited_event(&self, #[indexed] asset: AssetId, #[indexed] payer: &ManagedAddress, amount: &BigUint);

    #[event("locked")]
    fn locked_event(&self, #[indexed] asset: AssetId, #[indexed] holder: &ManagedAddress, shares: &BigUint);

    #[event("unlocked")]
    fn unlocked_event(&self, #[indexed] asset: AssetId, #[indexed] holder: &ManagedAddress, shares: &BigUint);

    #[event("claimed")]
    fn claimed_event(&self, #[indexed] asset: AssetId, #[indexed] holder: &ManagedAddress, amount: &BigUint);

    #[event("swept")]
    fn swept_event(&self, #[indexed] asset: AssetId, amount: &BigUint);
}
