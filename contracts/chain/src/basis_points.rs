use crate::imports::*;

/// The whole of an amount. One basis point is 0.01%.
pub const BASIS_POINTS: u16 = 10_000;

pub fn share_rounded_down<M: ManagedTypeApi>(amount: &BigUint<M>, share_bps: u16) -> BigUint<M> {
    amount * u32::from(share_bps) / u32::from(BASIS_POINTS)
}

pub fn share_rounded_up<M: ManagedTypeApi>(amount: &BigUint<M>, share_bps: u16) -> BigUint<M> {
    (amount * u32::from(share_bps) + u32::from(BASIS_POINTS - 1)) / u32::from(BASIS_POINTS)
}
