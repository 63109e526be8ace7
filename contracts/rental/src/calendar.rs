use core::ops::RangeInclusive;

use chain::imports::*;
use chain::time::DAY_MS;

use crate::car::{Car, CarId, RentalId};

/// The time that an open booking keeps a car for, its buffer included.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, ManagedVecItem, Clone, Copy)]
pub struct Slot {
    pub rental: u32,
    pub start: u64,
    pub end: u64,
}

impl Slot {
    pub fn new<M: ManagedTypeApi>(rental: RentalId, car: &Car<M>, start: u64, end: u64) -> Self {
        Self {
            rental: rental as u32,
            start,
            end: end + car.profile.buffer,
        }
    }

    pub fn overlaps(&self, other: &Slot) -> bool {
        self.start < other.end && other.start < self.end
    }

    pub fn days(&self) -> RangeInclusive<u64> {
        self.start / DAY_MS..=(self.end - 1) / DAY_MS
    }
}

/// A slot is filed under every day that it touches, so a booking reads its own days and no others.
/// The shortest booking bounds what one day can hold.
#[chain::module]
pub trait Calendar {
    fn is_free(&self, id: CarId, car: &Car<Self::Api>, wanted: &Slot) -> bool {
        let day_is_free = |day| {
            let slots = self.slots(id, day).get();
            !slots.into_iter().any(|slot| slot.overlaps(wanted))
        };
        wanted.start >= car.free_from && wanted.days().all(day_is_free)
    }

    fn reserve(&self, id: CarId, slot: &Slot) {
        for day in slot.days() {
            self.slots(id, day).update(|slots| slots.push(*slot));
        }
    }

    fn release(&self, id: CarId, slot: &Slot) {
        for day in slot.days() {
            let slots = self.slots(id, day);
            let mut others = ManagedVec::new();
            for other in (slots.get().into_iter()).filter(|other| other.rental != slot.rental) {
                others.push(other);
            }
            slots.set(&others);
        }
    }

    /// In no order. Days count from 1970, in UTC.
    #[storage_mapper("slots")]
    fn slots(&self, id: CarId, day: u64) -> SingleValueMapper<ManagedVec<Slot>>;
}
