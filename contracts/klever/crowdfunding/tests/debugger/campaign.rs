//! A campaign through the generated proxy, and two guards that no scenario can reach: the sandbox's ledger
//! stops those payments before the contract sees them. The scenarios cover the other rules.

use klever_sc_scenario::imports::*;

use crate::MAIN_CODE;
use crate::proxy::{CrowdfundingProxy, Status};

const MAIN: TestSCAddress = TestSCAddress::new("crowdfunding");
const OWNER: TestAddress = TestAddress::new("owner");
const ALICE: TestAddress = TestAddress::new("alice");
const BOB: TestAddress = TestAddress::new("bob");
const USD: TestTokenIdentifier = TestTokenIdentifier::new("USD-1A2B");

const DEADLINE_SECONDS: u64 = 1_000;
const LEDGER_MAX: u64 = (1 << 63) - 1;

/// A campaign for 100, whose backers have all that the ledger can hold.
fn open_campaign() -> ScenarioWorld {
    let mut world = crate::world();
    world.account(OWNER);
    for backer in [ALICE, BOB] {
        world.account(backer).kda_balance(USD, LEDGER_MAX);
    }
    let deploy = world.tx().from(OWNER).typed(CrowdfundingProxy);
    deploy
        .init(USD, 100u64, DEADLINE_SECONDS * 1_000)
        .code(MAIN_CODE)
        .new_address(MAIN)
        .run();
    world
}

/// The message of the refusal, which is empty if there is none.
fn fund(world: &mut ScenarioWorld, backer: TestAddress, amount: u64) -> String {
    let payment = KdaTokenPayment::new(USD.into(), 0, amount.into());
    let call = world.tx().from(backer).to(MAIN).typed(CrowdfundingProxy);
    let call = call.fund().payment(MultiKdaPayment::from_single_item(payment));
    call.returns(ReturnsStatus).returns(ReturnsMessage).run().1
}

#[test]
fn the_proxy_drives_a_campaign_to_its_claim() {
    let mut world = open_campaign();
    assert_eq!(fund(&mut world, ALICE, 60), "");
    assert_eq!(fund(&mut world, BOB, 40), "");

    world.current_block().block_timestamp(DEADLINE_SECONDS);
    world
        .tx()
        .from(OWNER)
        .to(MAIN)
        .typed(CrowdfundingProxy)
        .claim()
        .run();

    world.check_account(OWNER).kda_balance(USD, 100);
    let query = world.query().to(MAIN).typed(CrowdfundingProxy);
    assert_eq!(query.status().returns(ReturnsResult).run(), Status::Successful);
}

#[test]
fn a_payment_of_zero_is_refused() {
    assert_eq!(
        fund(&mut open_campaign(), ALICE, 0),
        "payment must be more than 0"
    );
}

#[test]
fn the_total_stops_at_63_bits() {
    let mut world = open_campaign();
    assert_eq!(fund(&mut world, ALICE, LEDGER_MAX - 1), "");
    assert_eq!(fund(&mut world, BOB, 2), "total raised must fit in 63 bits");
    assert_eq!(fund(&mut world, BOB, 1), "");
}
