//! A sale through the generated proxy. The scenarios cover the rules one by one.

use multiversx_sc_scenario::imports::*;

use crate::MAIN_CODE;
use crate::proxy::{Offer, ShareSaleProxy, Texts};

const SALE: TestSCAddress = TestSCAddress::new("sale");
const OWNER: TestAddress = TestAddress::new("owner");
const ALICE: TestAddress = TestAddress::new("alice");
const USD: TestTokenIdentifier = TestTokenIdentifier::new("USD-123456");
const CAR: TestTokenIdentifier = TestTokenIdentifier::new("CAR-123456");

/// Sale 1, of ten shares at 10. Alice has 1,000.
fn open_sale() -> ScenarioWorld {
    let mut world = crate::world();
    world.account(OWNER);
    world.account(ALICE).esdt_balance(USD, 1_000);
    let roles = ["ESDTRoleNFTCreate", "ESDTRoleNFTAddQuantity"];
    let sale = world.account(SALE).code(MAIN_CODE).owner(OWNER);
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
    world
}

#[test]
fn a_payment_for_more_than_remains_buys_the_rest_and_the_owner_withdraws() {
    let mut world = open_sale();
    let payment = Payment::try_new(USD, 0, 125u64).unwrap();
    let call = world.tx().from(ALICE).to(SALE).typed(ShareSaleProxy);
    call.invest(1u64).payment(payment).run();

    let call = world.tx().from(OWNER).to(SALE).typed(ShareSaleProxy);
    call.withdraw_proceeds(1u64).run();

    let query = world.query().to(SALE).typed(ShareSaleProxy);
    assert!(query.is_withdrawn(1u64).returns(ReturnsResult).run());
    world.check_account(OWNER).esdt_balance(USD, 100);
    world.check_account(ALICE).esdt_balance(USD, 900);
    world
        .check_account(ALICE)
        .esdt_nft_balance_and_attributes(CAR, 1, 10, "");
}
