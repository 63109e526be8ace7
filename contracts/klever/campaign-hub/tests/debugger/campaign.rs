//! A campaign through the generated proxy. The scenarios cover the rules one by one, but for a payment
//! of zero, which the sandbox's ledger stops before the contract sees it.

use klever_sc_scenario::imports::*;

use crate::MAIN_CODE;
use crate::proxy::{CampaignHubProxy, Kind, Terms, Texts};

const HUB: TestSCAddress = TestSCAddress::new("hub");
const OWNER: TestAddress = TestAddress::new("owner");
const CAROL: TestAddress = TestAddress::new("carol");
const ALICE: TestAddress = TestAddress::new("alice");
const USD: TestTokenIdentifier = TestTokenIdentifier::new("USD-1A2B");

/// A hub that takes 5%, with Carol's campaign for 100, capped at 200. Alice has 1,000.
fn open_campaign() -> (ScenarioWorld, usize) {
    let mut world = crate::world();
    world.account(OWNER);
    world.account(CAROL);
    world.account(ALICE).kda_balance(USD, 1_000);
    let deploy = world.tx().from(OWNER).typed(CampaignHubProxy);
    let deploy = deploy.init(500u16, 0u64, ManagedAddress::from(OWNER.eval_to_array()), 10usize);
    deploy.code(MAIN_CODE).new_address(HUB).run();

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
fn a_pledge_past_the_cap_is_trimmed_and_claimed_less_the_fee() {
    let (mut world, id) = open_campaign();
    let payment = KdaTokenPayment::new(USD.into(), 0, 250u64.into());
    let call = world.tx().from(ALICE).to(HUB).typed(CampaignHubProxy);
    let taken = call.pledge(id).payment(payment).returns(ReturnsResult).run();
    assert_eq!(taken, 200u64);

    let call = world.tx().from(CAROL).to(HUB).typed(CampaignHubProxy);
    call.claim(id).run();

    world.check_account(ALICE).kda_balance(USD, 800);
    world.check_account(CAROL).kda_balance(USD, 190);
    world.check_account(HUB).kda_balance(USD, 10);
}

#[test]
fn a_pledge_of_zero_is_refused() {
    let (mut world, id) = open_campaign();
    let payment = KdaTokenPayment::new(USD.into(), 0, 0u64.into());
    let call = world.tx().from(ALICE).to(HUB).typed(CampaignHubProxy);
    let call = call
        .pledge(id)
        .payment(MultiKdaPayment::from_single_item(payment));
    let refusal = call.returns(ReturnsStatus).returns(ReturnsMessage).run();
    assert_eq!(refusal, (57, "payment must be more than 0".to_owned()));
}
