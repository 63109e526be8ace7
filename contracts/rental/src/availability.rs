use chain::imports::*;

use crate::car::{Billing, Car, CarId};
use crate::rental::Rental;
use crate::{events, state};

#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone, Copy)]
pub enum Cause {
    OutOfService,
    Overdue,
}

/// A period in which a car was unavailable.
#[derive(TopEncode, TopDecode)]
pub struct Absence {
    from: u64,
    until: u64,
}

impl Absence {
    fn touches(&self, start: u64, end: u64) -> bool {
        self.from.max(start) < self.until.min(end)
    }
}

/// Records when a car was unavailable, so that a client who never got it pays nothing, however late the booking is closed.
#[chain::module]
pub trait Availability: state::State + events::Events {
    fn change_service(&self, id: CarId, car: &mut Car<Self::Api>, in_service: bool) {
        if in_service {
            self.record_absence(id, Cause::OutOfService, car.service_changed_at);
        }
        car.in_service = in_service;
        car.service_changed_at = self.now_ms();

        self.service_changed_event(id, in_service);
    }

    /// An absence that ends now.
    fn record_absence(&self, id: CarId, cause: Cause, from: u64) {
        let until = self.now_ms();
        if from < until {
            self.absences(id, cause).push(&Absence { from, until });
        }
    }

    /// Whether a rental that has not started is free of charge, because the car was missing in its booked time so far.
    /// Nobody reports the start of a flat rental, so that counts as started unless the car was missing at its start.
    fn car_was_missing(&self, rental: &Rental<Self::Api>, car: &Car<Self::Api>) -> bool {
        let start = rental.start;
        let end = match car.profile.billing {
            Billing::Metered => rental.end,
            Billing::Flat => start + 1,
        };
        let still_missing = |from| {
            Absence {
                from,
                until: self.now_ms() + 1,
            }
            .touches(start, end)
        };
        (!car.in_service && still_missing(car.service_changed_at))
            || (car.trip != 0 && still_missing(self.existing_rental(car.trip).end))
            || self.was_absent(rental.car, Cause::OutOfService, start, end)
            || self.was_absent(rental.car, Cause::Overdue, start, end)
    }

    /// Absences of one cause are in order and do not overlap, so only the first that ends after `start` matters.
    fn was_absent(&self, id: CarId, cause: Cause, start: u64, end: u64) -> bool {
        let absences = self.absences(id, cause);
        let (mut low, mut high) = (1, absences.len() + 1);
        let mut touches = false;
        while low < high {
            let middle = (low + high) / 2;
            let absence = absences.get_unchecked(middle);
            if absence.until > start {
                touches = absence.touches(start, end);
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        touches
    }

    #[storage_mapper("absences")]
    fn absences(&self, id: CarId, cause: Cause) -> VecMapper<Absence>;
}
