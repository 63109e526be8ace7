use chain::imports::*;

use crate::calendar::{self, Slot};
use crate::car::{Billing, Car, RentalId};
use crate::rental::{Rental, Status};
use crate::{availability, errors, events, state};

/// Closes rentals that have no trip. Every way of closing a rental ends in `settle`.
#[chain::module]
pub trait Closing: availability::Availability + calendar::Calendar + state::State + events::Events {
    /// The client cancels before the start for the fee, or later for nothing if the car is missing.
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
                Status::Cancelled
            } else {
                require!(self.car_was_missing(&rental, &car), errors::TOO_LATE_TO_CANCEL);
                Status::Waived
            }
        };
        rental.ended_at = now;
        self.settle(id, &mut rental, &mut car, status);
    }

    /// Closes a metered rental whose trip never started, after its end. Anyone may call.
    #[endpoint(closeNoShow)]
    fn close_no_show(&self, id: RentalId) {
        let (mut rental, mut car) = self.booked_rental(id);
        require!(car.profile.billing == Billing::Metered, errors::NOT_METERED);
        require!(self.now_ms() >= rental.end, errors::NOT_OVER);

        rental.ended_at = self.now_ms();
        if self.car_was_missing(&rental, &car) {
            return self.settle(id, &mut rental, &mut car, Status::Waived);
        }
        rental.bill_cancellation();
        self.settle(id, &mut rental, &mut car, Status::NoShow);
    }

    /// Charges a flat rental in full, after its end. Anyone may call.
    #[endpoint(closeFlat)]
    fn close_flat(&self, id: RentalId) {
        let (mut rental, mut car) = self.booked_rental(id);
        require!(car.profile.billing == Billing::Flat, errors::NOT_FLAT);
        require!(self.now_ms() >= rental.end, errors::NOT_OVER);

        if self.car_was_missing(&rental, &car) {
            rental.ended_at = self.now_ms();
            return self.settle(id, &mut rental, &mut car, Status::Waived);
        }
        rental.bill_booked_time(&car);
        car.start_buffer(rental.end);
        self.settle(id, &mut rental, &mut car, Status::Completed);
    }

    fn booked_rental(&self, id: RentalId) -> (Rental<Self::Api>, Car<Self::Api>) {
        let rental = self.existing_rental(id);
        require!(rental.status == Status::Booked, errors::NOT_BOOKED);
        let car = self.existing_car(rental.car);
        (rental, car)
    }

    /// Takes the rental's bill from what was locked, as far as that goes, and frees the rest and the booked time.
    fn settle(&self, id: RentalId, rental: &mut Rental<Self::Api>, car: &mut Car<Self::Api>, status: Status) {
        let due = rental.bill.total();
        let charged = due.clone().min(rental.locked.clone());
        rental.bill.shortfall = due - &charged;
        rental.status = status;

        let mut client = self.existing_client(&rental.client);
        client.locked -= &rental.locked;
        client.balance += &rental.locked - &charged;
        client.shortfall += &rental.bill.shortfall;
        client.open_bookings -= 1;
        car.charges += &charged;
        car.open_bookings -= 1;
        self.rental(id).set(&*rental);
        self.client(&rental.client).set(&client);
        self.car(rental.car).set(&*car);
        self.release(rental.car, &Slot::new(id, car, rental.start, rental.end));

        self.closed_event(id, rental.car, status, &rental.bill.shortfall, &charged);
    }
}
