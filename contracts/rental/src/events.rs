use crate::car::{CarId, Prices, RentalId};
use crate::policy::Policy;
use crate::rental::Status;

#[chain::module]
pub trait Events {
    #[event("rolesChanged")]
    fn roles_changed_event(
        &self,
        #[indexed] manager: &ManagedAddress,
        #[indexed] verifier: &Option<ManagedAddress>,
    );

    #[event("rewardsSet")]
    fn rewards_set_event(&self, #[indexed] rewards: &ManagedAddress);

    #[event("registered")]
    fn registered_event(&self, #[indexed] client: &ManagedAddress, name: &ManagedBuffer);

    #[event("toppedUp")]
    fn topped_up_event(&self, #[indexed] client: &ManagedAddress, amount: &BigUint);

    #[event("withdrawn")]
    fn withdrawn_event(&self, #[indexed] client: &ManagedAddress, amount: &BigUint);

    /// An `until` of zero revokes.
    #[event("verified")]
    fn verified_event(&self, #[indexed] client: &ManagedAddress, until: u64);

    #[event("carRegistered")]
    fn car_registered_event(&self, #[indexed] car: CarId);

    #[event("pricesChanged")]
    fn prices_changed_event(&self, #[indexed] car: CarId, prices: &Prices<Self::Api>);

    #[event("serviceChanged")]
    fn service_changed_event(&self, #[indexed] car: CarId, in_service: bool);

    #[event("policySet")]
    fn policy_set_event(&self, #[indexed] car: CarId, policy: &Policy<Self::Api>);

    #[event("carUriChanged")]
    fn car_uri_changed_event(&self, #[indexed] car: CarId, uri: &ManagedBuffer);

    #[event("bookingsPaused")]
    fn bookings_paused_event(&self, #[indexed] car: CarId, paused: bool);

    #[event("carWalletChanged")]
    fn car_wallet_changed_event(&self, #[indexed] car: CarId, #[indexed] wallet: &ManagedAddress);

    #[event("carRemoved")]
    fn car_removed_event(&self, #[indexed] car: CarId);

    #[event("chargesPaid")]
    fn charges_paid_event(&self, #[indexed] car: CarId, amount: &BigUint);

    #[event("booked")]
    fn booked_event(
        &self,
        #[indexed] rental: RentalId,
        #[indexed] car: CarId,
        #[indexed] client: &ManagedAddress,
        locked: &BigUint,
    );

    #[event("tripStarted")]
    fn trip_started_event(&self, #[indexed] rental: RentalId, #[indexed] car: CarId);

    /// A rental has closed, and its charge is in review. `closed` follows when the charge is settled.
    #[event("reviewOpened")]
    fn review_opened_event(
        &self,
        #[indexed] rental: RentalId,
        #[indexed] car: CarId,
        #[indexed] status: Status,
        proposal: &BigUint,
    );

    #[event("chargeProposed")]
    fn charge_proposed_event(
        &self,
        #[indexed] rental: RentalId,
        #[indexed] amount: &BigUint,
        reason: &ManagedBuffer,
    );

    #[event("chargeLowered")]
    fn charge_lowered_event(
        &self,
        #[indexed] rental: RentalId,
        #[indexed] amount: &BigUint,
        reason: &ManagedBuffer,
    );

    #[event("chargeAccepted")]
    fn charge_accepted_event(&self, #[indexed] rental: RentalId, amount: &BigUint);

    #[event("chargeDisputed")]
    fn charge_disputed_event(&self, #[indexed] rental: RentalId, reason: &ManagedBuffer);

    #[event("chargeRuled")]
    fn charge_ruled_event(&self, #[indexed] rental: RentalId, amount: &BigUint);

    /// A rental's money has moved. `charged` went to the car, and the rest of what was locked back to the client's balance.
    #[event("closed")]
    fn closed_event(
        &self,
        #[indexed] rental: RentalId,
        #[indexed] car: CarId,
        #[indexed] status: Status,
        #[indexed] shortfall: &BigUint,
        charged: &BigUint,
    );
}
