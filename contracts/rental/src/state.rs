use chain::imports::*;

use crate::car::{Car, CarId, RentalId};
use crate::errors;
use crate::policy::Policy;
use crate::rental::Rental;
use crate::review::{Review, Statements};

const MAX_NAME_BYTES: usize = 64;
const MAX_URI_BYTES: usize = 256;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Client<M: ManagedTypeApi> {
    pub name: ManagedBuffer<M>,
    /// What the client can withdraw or book with.
    pub balance: BigUint<M>,
    /// For open bookings, and for those whose charge is in review.
    pub locked: BigUint<M>,
    pub open_bookings: usize,
    /// The sum over all their rentals.
    pub shortfall: BigUint<M>,
}

/// What is stored. The view variant runs this code too, so nothing here may read a balance or the owner.
#[chain::module]
pub trait State {
    fn existing_client(&self, address: &ManagedAddress) -> Client<Self::Api> {
        let client = self.client(address);
        require!(!client.is_empty(), errors::NOT_REGISTERED);
        client.get()
    }

    fn existing_car(&self, id: CarId) -> Car<Self::Api> {
        let car = self.car(id);
        require!(!car.is_empty(), errors::NO_SUCH_CAR);
        car.get()
    }

    fn existing_rental(&self, id: RentalId) -> Rental<Self::Api> {
        let rental = self.rental(id);
        require!(!rental.is_empty(), errors::NO_SUCH_RENTAL);
        rental.get()
    }

    fn is_manager(&self, address: &ManagedAddress) -> bool {
        *address == self.manager().get()
    }

    fn require_manager(&self) {
        require!(
            self.is_manager(&self.blockchain().get_caller()),
            errors::NOT_MANAGER
        );
    }

    fn managed_car(&self, id: CarId) -> Car<Self::Api> {
        self.require_manager();
        let car = self.existing_car(id);
        require!(!car.removed, errors::CAR_REMOVED);
        car
    }

    /// `index` is a position in `policies`, or zero for no policy.
    fn policy(&self, index: usize) -> Option<Policy<Self::Api>> {
        (index > 0).then(|| self.policies().get_unchecked(index))
    }

    /// The policy that a rental was booked under, or the neutral one.
    fn terms_of(&self, id: RentalId) -> Policy<Self::Api> {
        self.policy(self.policy_of_rental(id).get())
            .unwrap_or_else(Policy::neutral)
    }

    fn statements_of(&self, id: RentalId) -> Statements<Self::Api> {
        let statements = self.statements(id);
        if statements.is_empty() {
            Statements {
                manager_reason: ManagedBuffer::new(),
                evidence: ManagedBuffer::new(),
                client_reason: ManagedBuffer::new(),
            }
        } else {
            statements.get()
        }
    }

    fn may_book(&self, client: &ManagedAddress) -> bool {
        (self.verifier().get())
            .is_none_or(|verifier| self.now_ms() < self.verified_until(&verifier, client).get())
    }

    fn require_name(&self, name: &ManagedBuffer) {
        require!((1..=MAX_NAME_BYTES).contains(&name.len()), errors::BAD_NAME);
    }

    fn require_uri(&self, uri: &ManagedBuffer) {
        require!(uri.len() <= MAX_URI_BYTES, errors::URI_TOO_LONG);
    }

    #[view(getPaymentToken)]
    #[storage_mapper("token")]
    fn token(&self) -> SingleValueMapper<Token<Self::Api>>;

    #[storage_mapper("manager")]
    fn manager(&self) -> SingleValueMapper<ManagedAddress>;

    #[storage_mapper("verifier")]
    fn verifier(&self) -> SingleValueMapper<Option<ManagedAddress>>;

    #[storage_mapper("rewards")]
    fn rewards(&self) -> SingleValueMapper<Option<ManagedAddress>>;

    /// Stored for each verifier, so that only the current verifier's approvals count.
    #[storage_mapper("verifiedUntil")]
    fn verified_until(&self, verifier: &ManagedAddress, client: &ManagedAddress) -> SingleValueMapper<u64>;

    #[storage_mapper("client")]
    fn client(&self, address: &ManagedAddress) -> SingleValueMapper<Client<Self::Api>>;

    #[storage_mapper("addresses")]
    fn client_addresses(&self) -> VecMapper<ManagedAddress>;

    #[storage_mapper("carCount")]
    fn car_count(&self) -> SingleValueMapper<usize>;

    #[storage_mapper("car")]
    fn car(&self, id: CarId) -> SingleValueMapper<Car<Self::Api>>;

    #[storage_mapper("rentalCount")]
    fn rental_count(&self) -> SingleValueMapper<usize>;

    #[storage_mapper("rental")]
    fn rental(&self, id: RentalId) -> SingleValueMapper<Rental<Self::Api>>;

    #[storage_mapper("ofCar")]
    fn rentals_of_car(&self, id: CarId) -> VecMapper<RentalId>;

    #[storage_mapper("ofClient")]
    fn rentals_of_client(&self, address: &ManagedAddress) -> VecMapper<RentalId>;

    /// Every policy that was ever set. Cars and rentals refer to them by position.
    #[storage_mapper("policies")]
    fn policies(&self) -> VecMapper<Policy<Self::Api>>;

    #[storage_mapper("policyOfCar")]
    fn policy_of_car(&self, id: CarId) -> SingleValueMapper<usize>;

    #[storage_mapper("policyOfRental")]
    fn policy_of_rental(&self, id: RentalId) -> SingleValueMapper<usize>;

    #[storage_mapper("uri")]
    fn car_uri(&self, id: CarId) -> SingleValueMapper<ManagedBuffer>;

    #[storage_mapper("paused")]
    fn bookings_paused(&self, id: CarId) -> SingleValueMapper<bool>;

    #[storage_mapper("review")]
    fn review(&self, id: RentalId) -> SingleValueMapper<Review<Self::Api>>;

    #[storage_mapper("statements")]
    fn statements(&self, id: RentalId) -> SingleValueMapper<Statements<Self::Api>>;

    /// The rentals whose charge is not yet settled.
    #[storage_mapper("openReviews")]
    fn open_reviews(&self) -> UnorderedSetMapper<RentalId>;

    #[storage_mapper("reviewsOfCar")]
    fn open_review_count(&self, id: CarId) -> SingleValueMapper<usize>;

    /// All clients' free and locked money, and all cars' unpaid charges.
    #[storage_mapper("held")]
    fn held(&self) -> SingleValueMapper<BigUint>;
}
