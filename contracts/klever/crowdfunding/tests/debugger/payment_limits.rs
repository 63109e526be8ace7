//! Checks that no scenario can reach, because the sandbox rejects these payments before the contract runs.

use crate::campaign::{ALICE, BOB, CAMPAIGN, open_campaign};
use crate::proxy::CrowdfundingProxy;
use crate::support::*;

/// Klever stores balances as signed 64-bit integers.
const MAX_BALANCE: u64 = (1 << 63) - 1;

/// Returns the revert message, or an empty string if the call succeeds.
fn fund(world: &mut ScenarioWorld, backer: TestAddress, amount: u64) -> String {
    let call = world.tx().from(backer).to(CAMPAIGN).typed(CrowdfundingProxy);
    let call = call.fund().payment(usd_in_list(amount));
    call.returns(ReturnsStatus).returns(ReturnsMessage).run().1
}

#[test]
fn a_payment_of_zero_reverts() {
    let mut world = open_campaign(MAX_BALANCE);
    assert_eq!(fund(&mut world, ALICE, 0), "payment must be more than 0");
}

#[test]
fn the_total_raised_cannot_exceed_63_bits() {
    let mut world = open_campaign(MAX_BALANCE);
    assert_eq!(fund(&mut world, ALICE, MAX_BALANCE - 1), "");
    assert_eq!(fund(&mut world, BOB, 2), "total raised must fit in 63 bits");
    assert_eq!(fund(&mut world, BOB, 1), "");
}
