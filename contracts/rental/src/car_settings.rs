use chain::basis_points::BASIS_POINTS;
use chain::imports::*;
use chain::time::DAY_MS;

use crate::calendar::{MAX_LEAD_MS, MAX_LENGTH_MS, MIN_LENGTH_MS};
use crate::car::CarId;
use crate::policy::Policy;
use crate::{errors, events, state};

const MAX_REVIEW_WINDOW_MS: u64 = 14 * DAY_MS;

/// What the manager can change about a car, besides its prices and whether it is in service.
#[chain::module]
pub trait CarSettings: state::State + events::Events {
    /// Sets the policy of future bookings, and raises the prices' version. From then on the car is booked with
    /// `bookUnderPolicy`.
    #[endpoint(setPolicy)]
    fn set_policy(&self, id: CarId, policy: Policy<Self::Api>) {
        let mut car = self.managed_car(id);
        self.require_policy(&policy);

        car.prices_version += 1;
        self.car(id).set(&car);
        self.policy_of_car(id).set(self.policies().push(&policy));
        self.policy_set_event(id, &policy);
    }

    fn require_policy(&self, policy: &Policy<Self::Api>) {
        require!(
            (MIN_LENGTH_MS..=MAX_LENGTH_MS).contains(&policy.longest),
            errors::BAD_LONGEST
        );
        require!(policy.minimum_bps <= BASIS_POINTS, errors::MINIMUM_TOO_HIGH);
        require!(policy.cutoff <= MAX_LEAD_MS, errors::CUTOFF_TOO_LONG);
        require!(
            (MIN_LENGTH_MS..=MAX_LENGTH_MS).contains(&policy.pickup),
            errors::BAD_PICKUP
        );
        if let Some(arbitration) = &policy.arbitration {
            self.require_receiver(&arbitration.arbiter);
            require!(!self.is_manager(&arbitration.arbiter), errors::ARBITER_IS_MANAGER);
            require!(
                (DAY_MS..=MAX_REVIEW_WINDOW_MS).contains(&arbitration.review_window),
                errors::BAD_REVIEW_WINDOW
            );
        }
    }

    /// Sets where the car is described. An empty URI removes it.
    #[endpoint(setCarUri)]
    fn set_car_uri(&self, id: CarId, uri: ManagedBuffer) {
        self.managed_car(id);
        self.require_uri(&uri);

        self.car_uri(id).set(&uri);
        self.car_uri_changed_event(id, &uri);
    }

    /// Stops or resumes new bookings. The car stays in service, so its open bookings are not affected.
    #[endpoint(setBookingsPaused)]
    fn set_bookings_paused(&self, id: CarId, paused: bool) {
        self.managed_car(id);
        require!(
            self.bookings_paused(id).get() != paused,
            errors::SERVICE_UNCHANGED
        );

        self.bookings_paused(id).set(paused);
        self.bookings_paused_event(id, paused);
    }

    /// Replaces the wallet of a car that has no open booking. It raises the prices' version, because a client trusts
    /// the wallet that they were shown.
    #[endpoint(setCarWallet)]
    fn set_car_wallet(&self, id: CarId, wallet: ManagedAddress) {
        let mut car = self.managed_car(id);
        require!(car.open_bookings == 0, errors::HAS_OPEN_BOOKINGS);

        car.profile.wallet = wallet;
        car.prices_version += 1;
        self.car(id).set(&car);
        self.car_wallet_changed_event(id, &car.profile.wallet);
    }
}
