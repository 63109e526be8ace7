//! A sale through the generated proxy. The scenarios cover the rules one by one.

use klever_sc_scenario::imports::*;

use crate::MAIN_CODE;
use crate::proxy::{Offer, ShareSaleProxy, Texts};

const SALE: TestSCAddress = TestSCAddress::new("sale");
const OWNER: TestAddress = TestAddress::new("owner");
const ALICE: TestAddress = TestAddress::new("alice");
const USD: TestTokenIdentifier = TestTokenIdentifier::new("USD-1A2B");
/// The debugger gives an issued token its bare ticker as an id.
const CAR: TestTokenIdentifier = TestTokenIdentifier::new("CAR");

/// Sale 1, of ten shares at 10. Alice has 1,000.
fn open_sale() -> ScenarioWorld {
    let mut world = crate::world();
    world.account(OWNER);
    world.account(ALICE).kda_balance(USD, 1_000);
    let deploy = world.tx().from(OWNER).typed(ShareSaleProxy).init();
    deploy.code(MAIN_CODE).new_address(SALE).run();
    let call = world.tx().from(OWNER).to(SALE).typed(ShareSaleProxy);
    call.issue_share_token("CarShares", "CAR").run();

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
    let payment = KdaTokenPayment::new(USD.into(), 0, 125u64.into());
    let call = world.tx().from(ALICE).to(SALE).typed(ShareSaleProxy);
    call.invest(1u64).payment(payment).run();

    let call = world.tx().from(OWNER).to(SALE).typed(ShareSaleProxy);
    call.withdraw_proceeds(1u64).run();

    let query = world.query().to(SALE).typed(ShareSaleProxy);
    assert!(query.is_withdrawn(1u64).returns(ReturnsResult).run());
    world.check_account(OWNER).kda_balance(USD, 100);
    world.check_account(ALICE).kda_balance(USD, 900);
    world
        .check_account(ALICE)
        .kda_nft_balance_and_attributes(CAR, 1, 10, ManagedBuffer::new());
}
