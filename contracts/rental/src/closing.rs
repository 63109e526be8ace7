use chain::imports::*;

use crate::calendar::{self, Slot};
use crate::car::{Billing, Car, RentalId};
use crate::rental::{Rental, Status};
use crate::{availability, errors, events, settling, state};

/// Closes rentals that have no trip. Every way of closing a rental ends in `close_rental`.
#[chain::module]
pub trait Closing:
    settling::Settling + availability::Availability + calendar::Calendar + state::State + events::Events
{
    /// The client cancels before the start for the fee, or later for nothing if the car is missing.
    /// After a policy's cut-off, cancelling costs at least its minimum charge.
    /// The manager cancels for nothing: a metered rental until its trip starts, and a flat one until its end.
    #[endpoint]
    fn cancel(&self, id: RentalId) {
        let (mut rental, mut car) = self.booked_rental(id);
        let caller = self.blockchain().get_caller();
        let now = self.now_ms();
        let status = if self.is_manager(&caller) {
            require!(
                car.profile.billing == Billing::Metered || now < rental.end,
                errors::TOO_LATE_TO_CANCEL
            );
            Status::Waived
        } else {
            require!(caller == rental.client, errors::NOT_CLIENT_OR_MANAGER);
            if now < rental.start {
                rental.bill_cancellation();
                let policy = self.terms_of(id);
                if now + policy.cutoff >= rental.start {
                    rental.bill_minimum(&policy);
                }
                Status::Cancelled
            } else {
                require!(self.car_was_missing(&rental, &car), errors::TOO_LATE_TO_CANCEL);
                Status::Waived
            }
        };
        rental.ended_at = now;
        self.close_rental(id, &mut rental, &mut car, status);
    }

    /// Closes a metered rental whose trip never started, after its end or its policy's pick-up window. Anyone may call.
    /// If the car was missing, only the client or the manager can close it before its end.
    #[endpoint(closeNoShow)]
    fn close_no_show(&self, id: RentalId) {
        let (mut rental, mut car) = self.booked_rental(id);
        require!(car.profile.billing == Billing::Metered, errors::NOT_METERED);
        let (now, policy) = (self.now_ms(), self.terms_of(id));
        require!(
            now >= rental.end.min(rental.start + policy.pickup),
            errors::NOT_OVER
        );

        rental.ended_at = now;
        if self.car_was_missing(&rental, &car) {
            // The client may still want the car once it is back.
            let caller = self.blockchain().get_caller();
            require!(
                now >= rental.end || caller == rental.client || self.is_manager(&caller),
                errors::CAR_WAS_MISSING
            );
            return self.close_rental(id, &mut rental, &mut car, Status::Waived);
        }
        rental.bill_cancellation();
        rental.bill_minimum(&policy);
        self.close_rental(id, &mut rental, &mut car, Status::NoShow);
    }

    /// Charges a flat rental in full, after its end. Anyone may call.
    #[endpoint(closeFlat)]
    fn close_flat(&self, id: RentalId) {
        let (mut rental, mut car) = self.booked_rental(id);
        require!(car.profile.billing == Billing::Flat, errors::NOT_FLAT);
        require!(self.now_ms() >= rental.end, errors::NOT_OVER);

        if self.car_was_missing(&rental, &car) {
            rental.ended_at = self.now_ms();
            return self.close_rental(id, &mut rental, &mut car, Status::Waived);
        }
        rental.bill_booked_time(&car);
        car.start_buffer(rental.end);
        self.close_rental(id, &mut rental, &mut car, Status::Completed);
    }

    fn booked_rental(&self, id: RentalId) -> (Rental<Self::Api>, Car<Self::Api>) {
        let rental = self.existing_rental(id);
        require!(rental.status == Status::Booked, errors::NOT_BOOKED);
        let car = self.existing_car(rental.car);
        (rental, car)
    }

    /// Freezes the rental's status and bill, and frees the booked time. The charge is settled now, or goes into review.
    fn close_rental(
        &self,
        id: RentalId,
        rental: &mut Rental<Self::Api>,
        car: &mut Car<Self::Api>,
        status: Status,
    ) {
        let due = rental.bill.total();
        let charge = rental.within_lock(due.clone());
        rental.bill.shortfall = due - &charge;
        rental.status = status;

        let mut client = self.existing_client(&rental.client);
        client.shortfall += &rental.bill.shortfall;
        client.open_bookings -= 1;
        car.open_bookings -= 1;
        match self.arbitration_of(id, status) {
            Some(arbitration) => self.start_review(id, rental, arbitration),
            None => self.settle(id, rental, &mut client, car, &charge),
        }

        self.rental(id).set(&*rental);
        self.client(&rental.client).set(&client);
        self.car(rental.car).set(&*car);
        self.release(rental.car, &Slot::new(id, car, rental.start, rental.end));
    }
}
