//! A check that no scenario can reach, because the sandbox rejects the payment before the contract runs.

use crate::campaign::{ALICE, HUB, open_campaign};
use crate::proxy::CampaignHubProxy;
use crate::support::*;

#[test]
fn a_pledge_of_zero_reverts() {
    let (mut world, id) = open_campaign();
    let call = world.tx().from(ALICE).to(HUB).typed(CampaignHubProxy);
    let call = call.pledge(id).payment(usd_in_list(0));
    let outcome = call.returns(ReturnsStatus).returns(ReturnsMessage).run();
    assert_eq!(outcome, (57, "payment must be more than 0".to_owned()));
}
