use chain::imports::*;
use chain::paging::{MAX_PAGE_SIZE, Page, Window, look_up};
use chain::time::DAY_MS;

use crate::booking::{self, Quote};
use crate::calendar::{self, Slot};
use crate::car::{Car, CarId, RentalId};
use crate::policy::Policy;
use crate::rental::Rental;
use crate::review::{Review, ReviewStage, Statements};
use crate::state::{self, Client};
use crate::{clients, errors, events};

/// The longest lead time, booking and buffer, with some days to spare.
const MAX_RANGE_MS: u64 = 470 * DAY_MS;

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Settings<M: ManagedTypeApi> {
    pub token: Token<M>,
    pub manager: ManagedAddress<M>,
    pub verifier: Option<ManagedAddress<M>>,
    pub rewards: Option<ManagedAddress<M>>,
}

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct CarListing<M: ManagedTypeApi> {
    pub id: CarId,
    pub car: Car<M>,
}

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct ClientListing<M: ManagedTypeApi> {
    pub address: ManagedAddress<M>,
    pub client: Client<M>,
    /// When the current verifier's approval expires. Zero if there is no verifier.
    pub verified_until: u64,
    /// Whether there is no verifier, or the verification holds now.
    pub may_book: bool,
}

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct RentalListing<M: ManagedTypeApi> {
    pub id: RentalId,
    pub rental: Rental<M>,
    pub car_name: ManagedBuffer<M>,
}

/// The parts of a car that were added after its registration.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct CarDetails<M: ManagedTypeApi> {
    pub policy: Option<Policy<M>>,
    /// Where the car is described. It may be empty.
    pub uri: ManagedBuffer<M>,
    pub bookings_paused: bool,
    /// How many of its rentals have a charge in review.
    pub open_reviews: usize,
}

/// The parts of a rental that not every rental has.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct RentalDetails<M: ManagedTypeApi> {
    pub policy: Option<Policy<M>>,
    pub review: Option<ReviewListing<M>>,
}

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct ReviewListing<M: ManagedTypeApi> {
    pub stage: ReviewStage,
    pub review: Review<M>,
    /// The start of the arbiter's time, if nothing else happens before then.
    pub ruling_opens_at: u64,
    pub ruling_closes_at: u64,
    pub statements: Statements<M>,
}

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct PolicyQuote<M: ManagedTypeApi> {
    pub quote: Quote<M>,
    pub policy: Policy<M>,
    /// The least that a trip, a no-show or a late cancellation costs.
    pub minimum_charge: BigUint<M>,
}

/// All that the contract owes in its token is the sum of these.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Owed<M: ManagedTypeApi> {
    /// To clients and beneficiaries.
    pub accounts: BigUint<M>,
    pub bounced: BigUint<M>,
}

/// The endpoints of the view variant.
#[chain::module]
pub trait Views:
    booking::Booking
    + clients::Clients
    + calendar::Calendar
    + state::State
    + events::Events
    + chain::payouts::Payouts
    + chain::bounced::Bounced
{
    #[view(getSettings)]
    #[label("view")]
    fn settings(&self) -> Settings<Self::Api> {
        Settings {
            token: self.token().get(),
            manager: self.manager().get(),
            verifier: self.verifier().get(),
            rewards: self.rewards().get(),
        }
    }

    #[view(getCar)]
    #[label("view")]
    fn car_listing(&self, id: CarId) -> CarListing<Self::Api> {
        CarListing {
            id,
            car: self.existing_car(id),
        }
    }

    /// Removed cars included.
    #[view(getCars)]
    #[label("view")]
    fn car_listings(&self, cursor: usize, limit: usize) -> Page<Self::Api, CarListing<Self::Api>> {
        Window::new(cursor, limit).page(self.car_count().get(), |id| self.car_listing(id))
    }

    #[view(getClient)]
    #[label("view")]
    fn client_listing(&self, address: ManagedAddress) -> ClientListing<Self::Api> {
        let verifier = self.verifier().get();
        ClientListing {
            client: self.existing_client(&address),
            verified_until: verifier.map_or(0, |verifier| self.verified_until(&verifier, &address).get()),
            may_book: self.may_book(&address),
            address,
        }
    }

    #[view(getClients)]
    #[label("view")]
    fn client_listings(&self, cursor: usize, limit: usize) -> Page<Self::Api, ClientListing<Self::Api>> {
        let addresses = self.client_addresses();
        Window::new(cursor, limit).page(addresses.len(), |position| {
            self.client_listing(addresses.get_unchecked(position))
        })
    }

    #[view(getRental)]
    #[label("view")]
    fn rental_listing(&self, id: RentalId) -> RentalListing<Self::Api> {
        let rental = self.existing_rental(id);
        let car_name = self.existing_car(rental.car).profile.name;
        RentalListing { id, rental, car_name }
    }

    #[view(getRentalsOfCar)]
    #[label("view")]
    fn car_history(
        &self,
        id: CarId,
        cursor: usize,
        limit: usize,
    ) -> Page<Self::Api, RentalListing<Self::Api>> {
        self.existing_car(id);
        self.history(self.rentals_of_car(id), Window::new(cursor, limit))
    }

    #[view(getRentalsOfClient)]
    #[label("view")]
    fn client_history(
        &self,
        client: ManagedAddress,
        cursor: usize,
        limit: usize,
    ) -> Page<Self::Api, RentalListing<Self::Api>> {
        self.history(self.rentals_of_client(&client), Window::new(cursor, limit))
    }

    fn history(&self, ids: VecMapper<RentalId>, window: Window) -> Page<Self::Api, RentalListing<Self::Api>> {
        window.page(ids.len(), |position| {
            self.rental_listing(ids.get_unchecked(position))
        })
    }

    /// What `book` would lock.
    #[view(getQuote)]
    #[label("view")]
    fn quote(&self, id: CarId, start: u64, end: u64) -> Quote<Self::Api> {
        self.quote_for(id, &self.existing_car(id), start, end)
    }

    /// What `bookUnderPolicy` would lock, and on what terms.
    #[view(getPolicyQuote)]
    #[label("view")]
    fn policy_quote(&self, id: CarId, start: u64, end: u64) -> PolicyQuote<Self::Api> {
        let quote = self.quote(id, start, end);
        let policy = self.existing_policy(id);
        PolicyQuote {
            minimum_charge: policy.minimum_rounded_down(&quote.rent),
            quote,
            policy,
        }
    }

    /// The details of at most 100 cars, in the order asked.
    #[view(getCarDetails)]
    #[label("view")]
    fn car_details(&self, ids: MultiValueEncoded<CarId>) -> MultiValueEncoded<CarDetails<Self::Api>> {
        look_up(ids, |id| {
            self.existing_car(id);
            CarDetails {
                policy: self.policy(self.policy_of_car(id).get()),
                uri: self.car_uri(id).get(),
                bookings_paused: self.bookings_paused(id).get(),
                open_reviews: self.open_review_count(id).get(),
            }
        })
    }

    /// The policy and review of at most 100 rentals, in the order asked. A review has the real charge.
    #[view(getRentalDetails)]
    #[label("view")]
    fn rental_details(
        &self,
        ids: MultiValueEncoded<RentalId>,
    ) -> MultiValueEncoded<RentalDetails<Self::Api>> {
        look_up(ids, |id| {
            self.existing_rental(id);
            RentalDetails {
                policy: self.policy(self.policy_of_rental(id).get()),
                review: (!self.review(id).is_empty()).then(|| self.review_listing(id)),
            }
        })
    }

    fn review_listing(&self, id: RentalId) -> ReviewListing<Self::Api> {
        let mut review = self.review(id).get();
        review.charge = review.charge_at(self.now_ms());
        ReviewListing {
            stage: review.stage_at(self.now_ms()),
            ruling_opens_at: review.ruling_opens_at(),
            ruling_closes_at: review.ruling_closes_at(),
            statements: self.statements_of(id),
            review,
        }
    }

    /// The rentals whose charge is in review, in no order. This list shrinks, so if a charge is settled between two
    /// pages, a rental can appear twice. None is missed.
    #[view(getOpenReviews)]
    #[label("view")]
    fn open_review_list(&self, cursor: usize, limit: usize) -> Page<Self::Api, RentalListing<Self::Api>> {
        let ids = self.open_reviews();
        Window::new(cursor.min(ids.len()), limit).page(ids.len(), |position| {
            self.rental_listing(ids.get_by_index(position))
        })
    }

    /// The first 100 slots that touch the period, earliest first. For more, ask again from the last one's end.
    #[view(getCalendar)]
    #[label("view")]
    fn calendar(&self, id: CarId, from: u64, until: u64) -> MultiValueEncoded<Slot> {
        self.existing_car(id);
        require!(from < until && until - from <= MAX_RANGE_MS, errors::BAD_RANGE);
        let mut rest = Slot {
            rental: 0,
            start: from,
            end: until,
        };
        let mut found = MultiValueEncoded::new();
        for day in rest.days() {
            let day = self.day(id, day);
            while let Some(next) = day
                .slots()
                .filter(|slot: &Slot| rest.start < rest.end && slot.overlaps(&rest))
                .min_by_key(|slot| slot.start)
            {
                if found.raw_len() == MAX_PAGE_SIZE {
                    return found;
                }
                rest.start = next.end;
                found.push(next);
            }
        }
        found
    }

    #[view(getOwed)]
    #[label("view")]
    fn owed(&self) -> Owed<Self::Api> {
        Owed {
            accounts: self.held().get(),
            bounced: self.bounced_total(&self.token().get(), 0).get(),
        }
    }
}
