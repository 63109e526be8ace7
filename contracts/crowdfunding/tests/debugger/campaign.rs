//! Runs a campaign from start to finish through the generated proxy, on both chains.
//! The scenarios test the individual rules.

use crate::proxy::{CrowdfundingProxy, Status};
use crate::support::*;
use crate::world::new_world;

pub const CAMPAIGN: TestSCAddress = TestSCAddress::new("crowdfunding");
const OWNER: TestAddress = TestAddress::new("owner");
pub const ALICE: TestAddress = TestAddress::new("alice");
pub const BOB: TestAddress = TestAddress::new("bob");

const TARGET: u64 = 100;
const DEADLINE_MS: u64 = 1_000_000;

/// Deploys a campaign, and gives Alice and Bob `balance` USD each.
pub fn open_campaign(balance: u64) -> ScenarioWorld {
    let mut world = new_world();
    world.account(OWNER);
    for backer in [ALICE, BOB] {
        create_account_with_usd(&mut world, backer, balance);
    }
    let deploy = world.tx().from(OWNER).typed(CrowdfundingProxy);
    let deploy = deploy.init(USD, TARGET, DEADLINE_MS);
    deploy.code(code("crowdfunding")).new_address(CAMPAIGN).run();
    world
}

/// A campaign at its deadline. Alice and Bob started with 1,000 USD each, and paid in these amounts.
fn ended_campaign(alice: u64, bob: u64) -> ScenarioWorld {
    let mut world = open_campaign(1_000);
    for (backer, amount) in [(ALICE, alice), (BOB, bob)] {
        let call = world.tx().from(backer).to(CAMPAIGN).typed(CrowdfundingProxy);
        call.fund().payment(payment(USD, 0, amount)).run();
    }
    set_time_ms(&mut world, DEADLINE_MS);
    world
}

fn claim(world: &mut ScenarioWorld, caller: TestAddress) {
    world
        .tx()
        .from(caller)
        .to(CAMPAIGN)
        .typed(CrowdfundingProxy)
        .claim()
        .run();
}

fn status(world: &mut ScenarioWorld) -> Status {
    world
        .query()
        .to(CAMPAIGN)
        .typed(CrowdfundingProxy)
        .status()
        .returns(ReturnsResult)
        .run()
}

#[test]
fn a_campaign_that_exactly_reaches_its_target_succeeds() {
    let mut world = ended_campaign(60, 40);
    claim(&mut world, OWNER);

    assert_eq!(status(&mut world), Status::Successful);
    assert_usd(&mut world, OWNER, 100);
}

#[test]
fn the_owner_also_claims_what_was_raised_above_the_target() {
    let mut world = ended_campaign(60, 50);
    claim(&mut world, OWNER);

    assert_eq!(status(&mut world), Status::Successful);
    assert_usd(&mut world, OWNER, 110);
    assert_usd(&mut world, CAMPAIGN, 0);
}

#[test]
fn a_refund_lowers_what_is_held_but_not_what_was_raised() {
    let mut world = ended_campaign(60, 39);
    claim(&mut world, ALICE);

    assert_eq!(status(&mut world), Status::Failed);
    assert_usd(&mut world, ALICE, 1_000);
    let query = world.query().to(CAMPAIGN).typed(CrowdfundingProxy);
    assert_eq!(query.raised().returns(ReturnsResult).run(), 99u64);
    let query = world.query().to(CAMPAIGN).typed(CrowdfundingProxy);
    assert_eq!(query.held().returns(ReturnsResult).run(), 39u64);
}
