//! A campaign through the generated proxy. The scenarios cover the rules one by one.

use multiversx_sc_scenario::imports::*;

use crate::MAIN_CODE;
use crate::proxy::{CrowdfundingProxy, Status};

const MAIN: TestSCAddress = TestSCAddress::new("crowdfunding");
const OWNER: TestAddress = TestAddress::new("owner");
const ALICE: TestAddress = TestAddress::new("alice");
const BOB: TestAddress = TestAddress::new("bob");
const USD: TestTokenIdentifier = TestTokenIdentifier::new("USD-123456");

const TARGET: u64 = 100;
const DEADLINE_MS: u64 = 1_000_000;

/// A campaign in which Alice and Bob, who had 1,000 each, funded these amounts, at its deadline.
fn ended_campaign(alice: u64, bob: u64) -> ScenarioWorld {
    let mut world = crate::world();
    world.account(OWNER);
    let deploy = world.tx().from(OWNER).typed(CrowdfundingProxy);
    deploy
        .init(USD, TARGET, DEADLINE_MS)
        .code(MAIN_CODE)
        .new_address(MAIN)
        .run();

    for (backer, amount) in [(ALICE, alice), (BOB, bob)] {
        world.account(backer).esdt_balance(USD, 1_000);
        let call = world.tx().from(backer).to(MAIN).typed(CrowdfundingProxy);
        call.fund()
            .payment(Payment::try_new(USD, 0, amount).unwrap())
            .run();
    }
    world
        .current_block()
        .block_timestamp_millis(TimestampMillis::new(DEADLINE_MS));
    world
}

fn claim(world: &mut ScenarioWorld, caller: TestAddress) {
    world
        .tx()
        .from(caller)
        .to(MAIN)
        .typed(CrowdfundingProxy)
        .claim()
        .run();
}

fn status(world: &mut ScenarioWorld) -> Status {
    world
        .query()
        .to(MAIN)
        .typed(CrowdfundingProxy)
        .status()
        .returns(ReturnsResult)
        .run()
}

#[test]
fn the_owner_takes_everything_after_a_success() {
    let mut world = ended_campaign(60, 50);
    claim(&mut world, OWNER);

    assert_eq!(status(&mut world), Status::Successful);
    world.check_account(OWNER).esdt_balance(USD, 110);
    world.check_account(MAIN).esdt_balance(USD, 0);
}

#[test]
fn a_refund_lowers_what_is_held_but_not_what_was_raised() {
    let mut world = ended_campaign(60, 39);
    claim(&mut world, ALICE);

    assert_eq!(status(&mut world), Status::Failed);
    world.check_account(ALICE).esdt_balance(USD, 1_000);
    let query = world.query().to(MAIN).typed(CrowdfundingProxy);
    assert_eq!(query.raised().returns(ReturnsResult).run(), 99u64);
    let query = world.query().to(MAIN).typed(CrowdfundingProxy);
    assert_eq!(query.held().returns(ReturnsResult).run(), 39u64);
}
