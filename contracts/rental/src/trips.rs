use chain::imports::*;

use crate::availability::{self, Cause};
use crate::car::{Billing, Car, RentalId};
use crate::rental::{Rental, Status};
use crate::{calendar, closing, errors, events, settling, state};

/// A metered trip, from its start to its end.
#[chain::module]
pub trait Trips:
    closing::Closing
    + settling::Settling
    + availability::Availability
    + calendar::Calendar
    + state::State
    + events::Events
{
    /// The car's wallet starts the trip, within the booked time.
    #[endpoint(startTrip)]
    fn start_trip(&self, id: RentalId) {
        let (mut rental, mut car) = self.booked_rental(id);
        self.require_car_wallet(&car);
        require!(car.profile.billing == Billing::Metered, errors::NOT_METERED);
        let now = self.now_ms();
        require!(
            (rental.start..rental.end).contains(&now),
            errors::OUTSIDE_BOOKED_TIME
        );
        require!(car.trip == 0, errors::STILL_OUT);
        require!(car.in_service, errors::OUT_OF_SERVICE);

        rental.status = Status::Started;
        rental.started_at = now;
        car.trip = id;
        self.rental(id).set(&rental);
        self.car(rental.car).set(&car);

        self.trip_started_event(id, rental.car);
    }

    /// The car's wallet ends the trip: now or, if it was offline, at an earlier time in Unix milliseconds.
    #[endpoint(endTrip)]
    fn end_trip(&self, id: RentalId, ended_at: OptionalValue<u64>) {
        let (mut rental, mut car) = self.started_rental(id);
        self.require_car_wallet(&car);
        let now = self.now_ms();
        let ended_at = ended_at.into_option().unwrap_or(now);
        require!((rental.started_at..=now).contains(&ended_at), errors::BAD_END);

        self.finish_trip(id, &mut rental, &mut car, ended_at, Status::Completed);
    }

    /// Charges a trip up to now once its return timeout has passed, and takes the car out of service. Anyone may call.
    #[endpoint(closeUnreturned)]
    fn close_unreturned(&self, id: RentalId) {
        let (mut rental, mut car) = self.started_rental(id);
        let now = self.now_ms();
        require!(
            now >= rental.end + car.profile.return_timeout,
            errors::NOT_TIMED_OUT
        );

        if car.in_service {
            self.change_service(rental.car, &mut car, false);
        }
        self.finish_trip(id, &mut rental, &mut car, now, Status::Unreturned);
    }

    fn finish_trip(
        &self,
        id: RentalId,
        rental: &mut Rental<Self::Api>,
        car: &mut Car<Self::Api>,
        ended_at: u64,
        status: Status,
    ) {
        // Whatever end is reported, no other trip could start until now.
        self.record_absence(rental.car, Cause::Overdue, rental.end);
        car.trip = 0;
        car.start_buffer(ended_at);
        rental.bill_trip(car, ended_at);
        rental.bill_minimum(&self.terms_of(id));
        self.close_rental(id, rental, car, status);
    }

    fn started_rental(&self, id: RentalId) -> (Rental<Self::Api>, Car<Self::Api>) {
        let rental = self.existing_rental(id);
        require!(rental.status == Status::Started, errors::NOT_STARTED);
        let car = self.existing_car(rental.car);
        (rental, car)
    }

    fn require_car_wallet(&self, car: &Car<Self::Api>) {
        require!(
            self.blockchain().get_caller() == car.profile.wallet,
            errors::NOT_CAR_WALLET
        );
    }
}
