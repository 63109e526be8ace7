//! The rules that both chains share, in the native token and in an issued one.

use crate::proxy::Status;
use crate::world::*;

#[test]
fn the_owner_takes_everything_once_after_a_success() {
    for token in [KLV, USD] {
        let mut world = World::with_campaign(token);
        world.fund(ALICE, token, 60).unwrap();
        world.fund(BOB, token, 40).unwrap();
        world.assert_balances(token, [0, 940, 960, 100]);

        world.set_clock(DEADLINE_SECONDS);
        world.claim(OWNER).unwrap();
        world.claim(OWNER).unwrap();

        assert_eq!(
            world.claim(ALICE),
            refused("only owner can claim successful funding")
        );
        world.assert_balances(token, [100, 940, 960, 0]);
        let campaign = world.campaign();
        assert_eq!(campaign.status, Status::Successful);
        assert_eq!(campaign.raised, 100u64);
        assert_eq!(campaign.held, 0u64);
    }
}

#[test]
fn each_backer_is_refunded_once_after_a_failure() {
    for token in [KLV, USD] {
        let mut world = World::with_campaign(token);
        world.fund(ALICE, token, 50).unwrap();
        world.fund(ALICE, token, 10).unwrap();
        world.fund(BOB, token, 39).unwrap();
        assert_eq!(world.deposits(&[BOB, OWNER, ALICE]), [39, 0, 60]);

        world.set_clock(DEADLINE_SECONDS);
        for caller in [OWNER, ALICE, ALICE] {
            world.claim(caller).unwrap();
        }
        world.assert_balances(token, [0, 1_000, 961, 39]);
        assert_eq!(world.campaign().held, 39u64);

        world.claim(BOB).unwrap();
        world.assert_balances(token, [0, 1_000, 1_000, 0]);
        assert_eq!(world.campaign().status, Status::Failed);
    }
}

#[test]
fn bad_terms_are_refused() {
    let deploy = |token, target, deadline_ms| {
        let mut world = World::new(0);
        world.set_clock(10);
        world.deploy(token, target, deadline_ms)
    };
    assert_eq!(deploy("usd", 100, 10_001), refused("Invalid token provided"));
    assert_eq!(deploy(USD, 0, 10_001), refused("Target must be more than 0"));
    assert_eq!(deploy(USD, 100, 10_000), refused("Deadline can't be in the past"));
    assert_eq!(deploy(USD, 100, 10_001), Ok(()));
}

#[test]
fn bad_payments_are_refused() {
    let mut world = World::with_campaign(USD);
    assert_eq!(world.fund(ALICE, KLV, 5), refused("wrong token"));
    assert_eq!(world.fund(ALICE, USD, 0), refused("payment must be more than 0"));
    assert_eq!(
        world.fund_with(ALICE, &[]),
        refused("incorrect number of transfers")
    );
    world.assert_balances(KLV, [0, 1_000, 1_000, 0]);

    let mut world = World::with_campaign(TICKET);
    assert_eq!(
        world.fund_with(ALICE, &[(TICKET, 1, 5)]),
        refused("only fungible tokens accepted")
    );
}
