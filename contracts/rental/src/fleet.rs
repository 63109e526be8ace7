use chain::imports::*;
use chain::time::DAY_MS;

use crate::calendar::MAX_LENGTH_MS;
use crate::car::{Beneficiary, Car, CarId, Prices, Profile};
use crate::{availability, errors, events, state};

const MAX_BUFFER_MS: u64 = 7 * DAY_MS;
const MAX_RETURN_TIMEOUT_MS: u64 = 30 * DAY_MS;

/// The manager's cars, and their charges.
#[chain::module]
pub trait Fleet:
    availability::Availability + state::State + events::Events + chain::payouts::Payouts + chain::bounced::Bounced
{
    /// Puts a car in service and returns its number.
    #[endpoint(registerCar)]
    fn register_car(&self, profile: Profile<Self::Api>, prices: Prices<Self::Api>) -> CarId {
        self.require_manager();
        self.require_name(&profile.name);
        require!((1..=MAX_LENGTH_MS).contains(&profile.period), errors::BAD_PERIOD);
        require!(profile.buffer <= MAX_BUFFER_MS, errors::BUFFER_TOO_LONG);
        require!(
            profile.return_timeout <= MAX_RETURN_TIMEOUT_MS,
            errors::TIMEOUT_TOO_LONG
        );
        self.require_prices(&prices);
        match &profile.beneficiary {
            Beneficiary::Address(address) => self.require_beneficiary(address),
            Beneficiary::Pool(asset) => self.require_pool(*asset),
        }

        let id = self.car_count().get() + 1;
        self.car_count().set(id);
        self.car(id).set(&Car {
            profile,
            prices,
            prices_version: 1,
            in_service: true,
            service_changed_at: self.now_ms(),
            removed: false,
            open_bookings: 0,
            trip: 0,
            free_from: 0,
            charges: BigUint::zero(),
        });

        self.car_registered_event(id);
        id
    }

    /// Sets the prices of future bookings.
    #[endpoint(setPrices)]
    fn set_prices(&self, id: CarId, prices: Prices<Self::Api>) {
        let mut car = self.managed_car(id);
        self.require_prices(&prices);

        car.prices = prices;
        car.prices_version += 1;
        self.car(id).set(&car);

        self.prices_changed_event(id, &car.prices);
    }

    /// A car that is out of service cannot be booked and starts no trip. Its bookings stay.
    #[endpoint(setInService)]
    fn set_in_service(&self, id: CarId, in_service: bool) {
        let mut car = self.managed_car(id);
        require!(car.in_service != in_service, errors::SERVICE_UNCHANGED);

        self.change_service(id, &mut car, in_service);
        self.car(id).set(&car);
    }

    #[endpoint(removeCar)]
    fn remove_car(&self, id: CarId) {
        let mut car = self.managed_car(id);
        let has_pool = matches!(car.profile.beneficiary, Beneficiary::Pool(_));
        require!(
            car.open_bookings == 0 && car.charges == 0 && !has_pool,
            errors::CAR_IN_USE
        );
        require!(self.open_review_count(id).is_empty(), errors::CHARGE_IN_REVIEW);

        car.removed = true;
        car.in_service = false;
        self.car(id).set(&car);

        self.car_removed_event(id);
    }

    /// Pays a car's charges to its beneficiary. Only the beneficiary may call, unless it is a pool: then anyone may.
    #[endpoint(payCharges)]
    fn pay_charges(&self, id: CarId) {
        let mut car = self.existing_car(id);
        if let Beneficiary::Address(address) = &car.profile.beneficiary {
            require!(
                *address == self.blockchain().get_caller(),
                errors::NOT_BENEFICIARY
            );
        }
        let amount = core::mem::take(&mut car.charges);
        require!(amount > 0, errors::NO_CHARGES);

        self.car(id).set(&car);
        self.held().update(|held| *held -= &amount);

        self.charges_paid_event(id, &amount);
        let token = self.token().get();
        match &car.profile.beneficiary {
            Beneficiary::Address(address) => self.pay_out(address, &token, 0, &amount),
            Beneficiary::Pool(asset) => {
                self.call_paying(
                    &self.rewards_contract(),
                    "deposit",
                    one_argument(*asset),
                    &token,
                    &amount,
                );
            }
        }
    }

    fn require_prices(&self, prices: &Prices<Self::Api>) {
        require!(prices.price > 0, errors::ZERO_PRICE);
        let least_locked = &prices.deposit + &prices.price;
        for amount in [&least_locked, &prices.late_price, &prices.cancellation_fee] {
            self.require_term_fits(amount);
        }
    }

    /// A beneficiary must withdraw its own charges, which the rewards contract cannot do.
    fn require_beneficiary(&self, address: &ManagedAddress) {
        self.require_receiver(address);
        require!(
            self.rewards().get().as_ref() != Some(address),
            errors::REWARDS_AS_ADDRESS
        );
    }

    fn require_pool(&self, asset: u64) {
        let Some(token) = self.query(&self.rewards_contract(), "getRevenueToken", one_argument(asset)) else {
            sc_panic!(errors::NO_SUCH_POOL);
        };
        require!(
            Token::from(token) == self.token().get(),
            errors::POOL_TOKEN_DIFFERS
        );
    }

    fn rewards_contract(&self) -> ManagedAddress {
        (self.rewards().get()).unwrap_or_else(|| sc_panic!(errors::NO_REWARDS))
    }
}
