use chain::imports::*;

use crate::calendar::{self, MAX_LEAD_MS, MAX_LENGTH_MS, MIN_LENGTH_MS, Slot};
use crate::car::{Car, CarId, RentalId};
use crate::policy::Policy;
use crate::rental::{Bill, Rental, Status};
use crate::{clients, errors, events, state};

const MAX_OPEN_BOOKINGS: usize = 10;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Quote<M: ManagedTypeApi> {
    pub periods: u64,
    pub rent: BigUint<M>,
    pub deposit: BigUint<M>,
    /// Rent and deposit: the most that the rental can cost.
    pub locked: BigUint<M>,
    pub prices_version: u32,
    /// Whether no other booking or its buffer is in the way.
    pub free: bool,
}

#[chain::module]
pub trait Booking:
    clients::Clients
    + calendar::Calendar
    + state::State
    + events::Events
    + chain::payouts::Payouts
    + chain::bounced::Bounced
{
    /// Books a car from `start` to `end`, in Unix milliseconds, and returns the rental's number. A payment is added
    /// to the caller's balance first. `prices_version` is that of the quote which the caller has read.
    /// It reverts for a car that has a policy, so that nobody books on terms that they were not shown.
    #[endpoint]
    #[payable("*")]
    fn book(&self, car_id: CarId, start: u64, end: u64, prices_version: u32) -> RentalId {
        require!(self.policy_of_car(car_id).is_empty(), errors::HAS_POLICY);
        self.make_booking(car_id, start, end, prices_version)
    }

    /// Like `book`, for a car that has a policy. `prices_version` is that of `getPolicyQuote`.
    #[endpoint(bookUnderPolicy)]
    #[payable("*")]
    fn book_under_policy(&self, car_id: CarId, start: u64, end: u64, prices_version: u32) -> RentalId {
        let policy = self.existing_policy(car_id);
        let id = self.make_booking(car_id, start, end, prices_version);
        self.require_fit_for_policy(&policy, end);

        self.policy_of_rental(id).set(self.policy_of_car(car_id).get());
        id
    }

    fn require_fit_for_policy(&self, policy: &Policy<Self::Api>, end: u64) {
        let client = self.blockchain().get_caller();
        require!(
            (self.verifier().get())
                .is_none_or(|verifier| self.verified_until(&verifier, &client).get() >= end),
            errors::VERIFICATION_TOO_SHORT
        );
        if let Some(arbitration) = &policy.arbitration {
            require!(!self.is_manager(&arbitration.arbiter), errors::ARBITER_IS_MANAGER);
            require!(arbitration.arbiter != client, errors::ARBITER_IS_CLIENT);
        }
    }

    fn existing_policy(&self, car_id: CarId) -> Policy<Self::Api> {
        (self.policy(self.policy_of_car(car_id).get())).unwrap_or_else(|| sc_panic!(errors::NO_POLICY))
    }

    fn make_booking(&self, car_id: CarId, start: u64, end: u64, prices_version: u32) -> RentalId {
        let address = self.blockchain().get_caller();
        let mut client = self.existing_client(&address);
        require!(self.may_book(&address), errors::NOT_VERIFIED);
        require!(
            client.open_bookings < MAX_OPEN_BOOKINGS,
            errors::TOO_MANY_BOOKINGS
        );
        let mut car = self.existing_car(car_id);
        let quote = self.quote_for(car_id, &car, start, end);
        require!(prices_version == quote.prices_version, errors::PRICES_CHANGED);
        require!(quote.free, errors::CAR_TAKEN);
        self.credit_any_payment(&address, &mut client);
        require!(client.balance >= quote.locked, errors::BALANCE_TOO_LOW);

        client.balance -= &quote.locked;
        client.locked += &quote.locked;
        client.open_bookings += 1;
        car.open_bookings += 1;
        let id = self.rental_count().get() + 1;
        let rental = Rental {
            car: car_id,
            client: address,
            start,
            end,
            prices: car.prices.clone(),
            locked: quote.locked,
            status: Status::Booked,
            started_at: 0,
            ended_at: 0,
            bill: Bill::for_periods(&car.prices, 0, 0),
        };
        self.rental_count().set(id);
        self.rental(id).set(&rental);
        self.client(&rental.client).set(&client);
        self.car(car_id).set(&car);
        self.reserve(car_id, &Slot::new(id, &car, start, end));
        self.rentals_of_car(car_id).push(&id);
        self.rentals_of_client(&rental.client).push(&id);

        self.booked_event(id, car_id, &rental.client, &rental.locked);
        id
    }

    /// Reverts if the car is out of service or takes no bookings, or if the times are outside the limits.
    fn quote_for(&self, id: CarId, car: &Car<Self::Api>, start: u64, end: u64) -> Quote<Self::Api> {
        let now = self.now_ms();
        require!(car.in_service, errors::OUT_OF_SERVICE);
        require!(!self.bookings_paused(id).get(), errors::BOOKINGS_PAUSED);
        require!((now..=now + MAX_LEAD_MS).contains(&start), errors::BAD_START);
        require!(
            (start + MIN_LENGTH_MS..=start + MAX_LENGTH_MS).contains(&end),
            errors::BAD_LENGTH
        );
        require!(
            (self.policy(self.policy_of_car(id).get())).is_none_or(|policy| end - start <= policy.longest),
            errors::LONGER_THAN_POLICY
        );

        let periods = car.periods_rounded_up(end - start);
        let rent = &car.prices.price * &BigUint::from(periods);
        Quote {
            periods,
            locked: &rent + &car.prices.deposit,
            rent,
            deposit: car.prices.deposit.clone(),
            prices_version: car.prices_version,
            free: self.is_free(id, car, &Slot::new(0, car, start, end)),
        }
    }
}
