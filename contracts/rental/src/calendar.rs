use core::ops::RangeInclusive;

use chain::imports::*;
use chain::time::{DAY_MS, MINUTE_MS};

use crate::car::{Car, CarId, RentalId};

pub const MIN_LENGTH_MS: u64 = 30 * MINUTE_MS;
pub const MAX_LENGTH_MS: u64 = 90 * DAY_MS;
pub const MAX_LEAD_MS: u64 = 365 * DAY_MS;

const SLOT_BYTES: usize = 20;
/// The shortest bookings back to back, and one more that reaches in from the day before.
const MAX_SLOTS_A_DAY: usize = (DAY_MS / MIN_LENGTH_MS) as usize + 1;

/// The time that an open booking keeps a car for, its buffer included.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone, Copy)]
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

    fn append_to<M: ManagedTypeApi>(&self, slots: &mut ManagedBuffer<M>) {
        let mut bytes = [0; SLOT_BYTES];
        bytes[..4].copy_from_slice(&self.rental.to_be_bytes());
        bytes[4..12].copy_from_slice(&self.start.to_be_bytes());
        bytes[12..].copy_from_slice(&self.end.to_be_bytes());
        slots.append_bytes(&bytes);
    }
}

/// One day's slots, copied out of the VM at once. Reading them one by one would cost the whole list's gas for each.
pub struct Day {
    bytes: [u8; SLOT_BYTES * MAX_SLOTS_A_DAY],
    length: usize,
}

impl Day {
    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        let number = |bytes: &[u8]| bytes.iter().fold(0, |value, byte| value << 8 | u64::from(*byte));
        self.bytes[..self.length]
            .chunks_exact(SLOT_BYTES)
            .map(move |bytes| Slot {
                rental: number(&bytes[..4]) as u32,
                start: number(&bytes[4..12]),
                end: number(&bytes[12..]),
            })
    }
}

/// A slot is stored under every day that it touches, so a booking reads its own days and no others.
#[chain::module]
pub trait Calendar {
    fn is_free(&self, id: CarId, car: &Car<Self::Api>, wanted: &Slot) -> bool {
        let day_is_free = |day| !self.day(id, day).slots().any(|slot| slot.overlaps(wanted));
        wanted.start >= car.free_from && wanted.days().all(day_is_free)
    }

    fn reserve(&self, id: CarId, slot: &Slot) {
        for day in slot.days() {
            self.slots(id, day).update(|slots| slot.append_to(slots));
        }
    }

    fn release(&self, id: CarId, slot: &Slot) {
        for day in slot.days() {
            let mut others = ManagedBuffer::new();
            for other in self.day(id, day).slots() {
                if other.rental != slot.rental {
                    other.append_to(&mut others);
                }
            }
            self.slots(id, day).set(&others);
        }
    }

    fn day(&self, id: CarId, day: u64) -> Day {
        let mut bytes = [0; SLOT_BYTES * MAX_SLOTS_A_DAY];
        let length = self.slots(id, day).get().load_to_byte_array(&mut bytes).len();
        Day { bytes, length }
    }

    /// Encoded slots, in no order. Days count from 1970, in UTC.
    #[storage_mapper("slots")]
    fn slots(&self, id: CarId, day: u64) -> SingleValueMapper<ManagedBuffer>;
}
