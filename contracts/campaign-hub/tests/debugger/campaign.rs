//! Runs a campaign from start to finish through the generated proxy, on both chains.
//! The scenarios test the individual rules.

use crate::proxy::{CampaignHubProxy, Kind, Terms, Texts};
use crate::support::*;
use crate::world::new_world;

pub const HUB: TestSCAddress = TestSCAddress::new("hub");
const OWNER: TestAddress = TestAddress::new("owner");
const CAROL: TestAddress = TestAddress::new("carol");
pub const ALICE: TestAddress = TestAddress::new("alice");

/// Deploys a hub with a 5% fee, and opens Carol's campaign with a target of 100 and a cap of 200.
/// Alice has 1,000 USD.
pub fn open_campaign() -> (ScenarioWorld, usize) {
    let mut world = new_world();
    world.account(OWNER);
    world.account(CAROL);
    create_account_with_usd(&mut world, ALICE, 1_000);
    let deploy = world.tx().from(OWNER).typed(CampaignHubProxy);
    let deploy = deploy.init(500u16, 0u64, ManagedAddress::from(OWNER.eval_to_array()), 10usize);
    deploy.code(code("campaign-hub")).new_address(HUB).run();

    let terms = Terms {
        kind: Kind::AllOrNothing,
        token: USD.into(),
        target: 100u64.into(),
        hard_cap: 200u64.into(),
        min_pledge: 0u64.into(),
        deadline: 1_000_000,
    };
    let texts = Texts {
        slug: "".into(),
        title: "New roof".into(),
        logo_url: "".into(),
        description: "".into(),
    };
    let call = world.tx().from(CAROL).to(HUB).typed(CampaignHubProxy);
    let call = call.create_campaign(1u32, terms, texts);
    let id = call.returns(ReturnsResult).run();
    (world, id)
}

#[test]
fn a_pledge_is_limited_to_the_cap_and_the_creator_claims_it_minus_the_fee() {
    let (mut world, id) = open_campaign();
    let call = world.tx().from(ALICE).to(HUB).typed(CampaignHubProxy);
    let accepted = call
        .pledge(id)
        .payment(payment(USD, 0, 250))
        .returns(ReturnsResult)
        .run();
    assert_eq!(accepted, 200u64);

    let call = world.tx().from(CAROL).to(HUB).typed(CampaignHubProxy);
    call.claim(id).run();

    assert_usd(&mut world, ALICE, 800);
    assert_usd(&mut world, CAROL, 190);
    assert_usd(&mut world, HUB, 10);
}
