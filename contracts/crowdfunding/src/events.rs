#[chain::module]
pub trait Events {
    /// A backer added to their deposit.
    #[event("funded")]
    fn funded_event(&self, #[indexed] backer: &ManagedAddress, amount: &BigUint);

    /// The owner collected a successful campaign.
    #[event("claimed")]
    fn claimed_event(&self, #[indexed] owner: &ManagedAddress, amount: &BigUint);

    /// A backer took their deposit back from a failed campaign.
    #[event("refunded")]
    fn refunded_event(&self, #[indexed] backer: &ManagedAddress, amount: &BigUint);
}
