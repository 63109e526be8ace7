use chain::imports::*;

use crate::car::{Car, RentalId};
use crate::events;
use crate::policy::Arbitration;
use crate::rental::{Rental, Status};
use crate::review::Review;
use crate::state::{self, Client};

/// Moves a closed rental's money, at once or after a review. The money stays in the contract, so nobody can block that.
#[chain::module]
pub trait Settling: state::State + events::Events {
    /// Takes the charge from what was locked, and frees the rest. The caller stores `client` and `car`.
    fn settle(
        &self,
        id: RentalId,
        rental: &Rental<Self::Api>,
        client: &mut Client<Self::Api>,
        car: &mut Car<Self::Api>,
        charge: &BigUint,
    ) {
        client.locked -= &rental.locked;
        client.balance += &rental.locked - charge;
        car.charges += charge;
        self.closed_event(id, rental.car, rental.status, &rental.bill.shortfall, charge);
    }

    /// Who reviews the charge of a closed rental, if anyone does.
    fn arbitration_of(&self, id: RentalId, status: Status) -> Option<Arbitration<Self::Api>> {
        if matches!(status, Status::Cancelled | Status::Waived) {
            return None;
        }
        self.terms_of(id).arbitration
    }

    /// The money stays locked until [`Self::settle_reviewed`].
    fn start_review(&self, id: RentalId, rental: &Rental<Self::Api>, arbitration: Arbitration<Self::Api>) {
        let window_end = self.now_ms() + arbitration.review_window;
        let review = Review {
            arbiter: arbitration.arbiter,
            base: rental.within_lock(&rental.bill.rent + &rental.bill.fee),
            proposal: rental.within_lock(rental.bill.total()),
            turn_ends_at: window_end,
            disputes_close_at: window_end,
            accepted: None,
            disputed_at: None,
            ruling: None,
            charge: None,
            settled: false,
        };
        self.review(id).set(&review);
        self.open_reviews().insert(id);
        self.open_review_count(rental.car).update(|count| *count += 1);
        self.review_opened_event(id, rental.car, rental.status, &review.proposal);
    }

    fn settle_reviewed(&self, id: RentalId, charge: &BigUint) {
        let rental = self.rental(id).get();
        let mut client = self.client(&rental.client).get();
        let mut car = self.car(rental.car).get();
        self.settle(id, &rental, &mut client, &mut car, charge);

        self.client(&rental.client).set(&client);
        self.car(rental.car).set(&car);
        self.open_reviews().swap_remove(&id);
        self.open_review_count(rental.car).update(|count| *count -= 1);
    }
}
