//! Runs a sale from start to finish through the generated proxy, on both chains.
//! The scenarios test the individual rules.

use crate::proxy::{Offer, ShareSaleProxy, Texts};
use crate::support::*;
use crate::world::new_world;

const SALE: TestSCAddress = TestSCAddress::new("sale");
const OWNER: TestAddress = TestAddress::new("owner");
const ALICE: TestAddress = TestAddress::new("alice");

/// Starts sale 1, which offers 10 shares at a price of 10 each. Alice has 1,000 USD.
fn open_sale() -> ScenarioWorld {
    let mut world = new_world();
    world.account(OWNER);
    create_account_with_usd(&mut world, ALICE, 1_000);
    deploy_share_sale(&mut world, OWNER, SALE);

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
fn an_overpayment_buys_the_remaining_shares_and_the_owner_withdraws_the_proceeds() {
    let mut world = open_sale();
    let call = world.tx().from(ALICE).to(SALE).typed(ShareSaleProxy);
    call.invest(1u64).payment(payment(USD, 0, 125)).run();

    let call = world.tx().from(OWNER).to(SALE).typed(ShareSaleProxy);
    call.withdraw_proceeds(1u64).run();

    let query = world.query().to(SALE).typed(ShareSaleProxy);
    assert!(query.is_withdrawn(1u64).returns(ReturnsResult).run());
    assert_usd(&mut world, OWNER, 100);
    assert_usd(&mut world, ALICE, 900);
    assert_shares(&mut world, ALICE, 1, 10);
}
