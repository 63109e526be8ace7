use chain::imports::*;

/// Cars and rentals are numbered from 1.
pub type CarId = usize;
pub type RentalId = usize;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone, Copy, PartialEq, Eq, Debug)]
pub enum Billing {
    /// The car's wallet starts and ends each trip, and the time between is charged.
    Metered,
    /// The booked time is charged.
    Flat,
}

/// Who gets a car's charges.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub enum Beneficiary<M: ManagedTypeApi> {
    Address(ManagedAddress<M>),
    /// The rewards pool of the asset with this number.
    Pool(u64),
}

/// What never changes about a car. Durations are in milliseconds.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Profile<M: ManagedTypeApi> {
    pub name: ManagedBuffer<M>,
    pub wallet: ManagedAddress<M>,
    pub billing: Billing,
    /// What one price pays for.
    pub period: u64,
    /// Kept free after each booking.
    pub buffer: u64,
    /// How long after its booked end a trip can be closed by anyone.
    pub return_timeout: u64,
    pub beneficiary: Beneficiary<M>,
}

/// A booking keeps the prices that it was made at.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone)]
pub struct Prices<M: ManagedTypeApi> {
    /// For each period up to the booked end.
    pub price: BigUint<M>,
    /// For each period past it.
    pub late_price: BigUint<M>,
    pub deposit: BigUint<M>,
    pub cancellation_fee: BigUint<M>,
}

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Car<M: ManagedTypeApi> {
    pub profile: Profile<M>,
    pub prices: Prices<M>,
    /// Rises whenever the prices are set. A booking names the one that its client saw.
    pub prices_version: u32,
    pub in_service: bool,
    /// When `in_service` last changed.
    pub service_changed_at: u64,
    /// A removed car stays on record for its history, and is never in service again.
    pub removed: bool,
    pub open_bookings: usize,
    /// The rental whose trip is under way, or zero.
    pub trip: RentalId,
    /// The end of the buffer after the last trip. No booking starts before it.
    pub free_from: u64,
    /// Not yet paid to the beneficiary.
    pub charges: BigUint<M>,
}

impl<M: ManagedTypeApi> Car<M> {
    pub fn periods_rounded_up(&self, duration: u64) -> u64 {
        duration.div_ceil(self.profile.period)
    }

    pub fn start_buffer(&mut self, trip_end: u64) {
        self.free_from = self.free_from.max(trip_end + self.profile.buffer);
    }
}
