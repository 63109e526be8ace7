//! A pool through the generated proxy. The scenarios cover the rules one by one.

use multiversx_sc_scenario::imports::*;

use crate::proxy::RewardsProxy;
use crate::sale_proxy::{Offer, ShareSaleProxy, Texts};
use crate::{MAIN_CODE, SALE_CODE};

const SALE: TestSCAddress = TestSCAddress::new("sale");
const REWARDS: TestSCAddress = TestSCAddress::new("rewards");
const OWNER: TestAddress = TestAddress::new("owner");
const PAYER: TestAddress = TestAddress::new("payer");
const ALICE: TestAddress = TestAddress::new("alice");
const BOB: TestAddress = TestAddress::new("bob");
const USD: TestTokenIdentifier = TestTokenIdentifier::new("USD-123456");
const CAR: TestTokenIdentifier = TestTokenIdentifier::new("CAR-123456");

/// Alice and Bob spend all they have on 6 and 4 shares of asset 1, and the owner withdraws the proceeds.
fn sell_asset(world: &mut ScenarioWorld) {
    world.account(OWNER);
    let roles = ["ESDTRoleNFTCreate", "ESDTRoleNFTAddQuantity"];
    let sale = world.account(SALE).code(SALE_CODE).owner(OWNER);
    sale.esdt_roles(CAR, roles.map(String::from).to_vec())
        .storage_mandos("str:shareToken", "str:CAR-123456");

    let offer = Offer {
        shares: 10u64.into(),
        token: USD.into(),
        price: 10u64.into(),
        deadline: 1_000_000,
        refund_window: 14 * chain::time::DAY_MS,
        texts: Texts {
            name: "Van".into(),
            uri: "ipfs://van".into(),
        },
    };
    let call = world.tx().from(OWNER).to(SALE).typed(ShareSaleProxy);
    call.start_sales(MultiValueVec::from(vec![offer])).run();

    for (investor, cost) in [(ALICE, 60u64), (BOB, 40)] {
        world.account(investor).esdt_balance(USD, cost);
        let payment = Payment::try_new(USD, 0, cost).unwrap();
        let call = world.tx().from(investor).to(SALE).typed(ShareSaleProxy);
        call.invest(1u64).payment(payment).run();
    }
    let call = world.tx().from(OWNER).to(SALE).typed(ShareSaleProxy);
    call.withdraw_proceeds(1u64).run();
}

/// A pool for asset 1 that releases at once. The payer has 5,000.
fn open_pool() -> ScenarioWorld {
    let mut world = crate::world();
    sell_asset(&mut world);
    world.account(PAYER).esdt_balance(USD, 5_000);
    let deploy = world.tx().from(OWNER).typed(RewardsProxy);
    let deploy = deploy.init(SALE);
    deploy.code(MAIN_CODE).new_address(REWARDS).run();
    let call = world.tx().from(OWNER).to(REWARDS).typed(RewardsProxy);
    call.open_pool(1u64, USD, 0u64).run();
    world
}

#[test]
fn holders_of_6_and_4_shares_claim_3000_and_2000() {
    let mut world = open_pool();
    for (holder, shares) in [(ALICE, 6u64), (BOB, 4)] {
        let payment = Payment::try_new(CAR, 1, shares).unwrap();
        let call = world.tx().from(holder).to(REWARDS).typed(RewardsProxy);
        call.lock().payment(payment).run();
    }
    let payment = Payment::try_new(USD, 0, 5_000u64).unwrap();
    let call = world.tx().from(PAYER).to(REWARDS).typed(RewardsProxy);
    call.deposit(1u64).payment(payment).run();

    for (holder, revenue) in [(ALICE, 3_000), (BOB, 2_000)] {
        let call = world.tx().from(holder).to(REWARDS).typed(RewardsProxy);
        call.claim(1u64).run();
        world.check_account(holder).esdt_balance(USD, revenue);
    }
}
