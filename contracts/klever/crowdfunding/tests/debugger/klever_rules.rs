//! What only Klever has: its spellings, its 63-bit ledger and its clock in seconds.

use crate::world::*;

const LEDGER_MAX: u64 = (1 << 63) - 1;

#[test]
fn klv_beside_a_token_is_refused() {
    for token in [KLV, USD] {
        let mut world = World::with_campaign(token);
        assert_eq!(
            world.fund_with(ALICE, &[(USD, 0, 60), (KLV, 0, 1)]),
            refused("incorrect number of transfers")
        );
        world.assert_balances(KLV, [0, 1_000, 1_000, 0]);
        world.assert_balances(USD, [0, 1_000, 1_000, 0]);
    }
}

#[test]
fn both_spellings_of_the_native_token_are_stored_as_klv() {
    for spelling in [KLV, ""] {
        let mut world = World::with_campaign(spelling);
        // As bytes, because the two ids compare equal.
        assert_eq!(world.campaign().token.to_boxed_bytes().as_slice(), b"KLV");

        world.fund(ALICE, KLV, 100).unwrap();
        world.set_clock(DEADLINE_SECONDS);
        world.claim(OWNER).unwrap();
        world.assert_balances(KLV, [100, 900, 1_000, 0]);
    }
}

#[test]
fn kfi_is_a_token_but_multiversx_ids_are_not() {
    assert_eq!(World::new(0).deploy("KFI", 100, DEADLINE_MS), Ok(()));
    for token in ["EGLD", "EGLD-000000", "USD-123456"] {
        assert_eq!(
            World::new(0).deploy(token, 100, DEADLINE_MS),
            refused("Invalid token provided")
        );
    }
}

#[test]
fn a_target_beyond_63_bits_is_refused() {
    assert_eq!(World::new(0).deploy(USD, LEDGER_MAX, DEADLINE_MS), Ok(()));
    assert_eq!(
        World::new(0).deploy(USD, LEDGER_MAX + 1, DEADLINE_MS),
        refused("Target must fit in 63 bits")
    );
}

#[test]
fn the_total_stops_at_63_bits_and_can_be_claimed() {
    let mut world = World::new(LEDGER_MAX);
    world.deploy(USD, 100, DEADLINE_MS).unwrap();
    world.fund(ALICE, USD, LEDGER_MAX - 1).unwrap();
    assert_eq!(
        world.fund(BOB, USD, 2),
        refused("total raised must fit in 63 bits")
    );
    world.fund(BOB, USD, 1).unwrap();

    world.set_clock(DEADLINE_SECONDS);
    world.claim(OWNER).unwrap();
    world.assert_balances(USD, [LEDGER_MAX, 1, LEDGER_MAX - 1, 0]);
}

#[test]
fn a_deadline_takes_effect_at_the_first_whole_second_not_before_it() {
    for deadline_ms in [999_001, 1_000_000] {
        let mut world = World::new(1_000);
        world.deploy(USD, 100, deadline_ms).unwrap();

        world.set_clock(999);
        assert_eq!(world.fund(ALICE, USD, 100), Ok(()));
        assert_eq!(world.claim(OWNER), refused("cannot claim before deadline"));

        world.set_clock(1_000);
        assert_eq!(world.fund(BOB, USD, 1), refused("cannot fund after deadline"));
        assert_eq!(world.claim(OWNER), Ok(()));
        world.assert_balances(USD, [100, 900, 1_000, 0]);
    }
}
