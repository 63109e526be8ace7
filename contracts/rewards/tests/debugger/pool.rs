//! Runs a pool from start to finish through the generated proxy, on both chains.
//! The scenarios test the individual rules.

use crate::proxy::RewardsProxy;
use crate::sale_proxy::{Offer, ShareSaleProxy, Texts};
use crate::support::*;
use crate::world::new_world;

const SALE: TestSCAddress = TestSCAddress::new("sale");
const REWARDS: TestSCAddress = TestSCAddress::new("rewards");
const OWNER: TestAddress = TestAddress::new("owner");
const PAYER: TestAddress = TestAddress::new("payer");
const ALICE: TestAddress = TestAddress::new("alice");
const BOB: TestAddress = TestAddress::new("bob");

/// Alice and Bob spend all they have on 6 and 4 shares of asset 1, and the owner withdraws the proceeds.
fn sell_asset(world: &mut ScenarioWorld) {
    world.account(OWNER);
    deploy_share_sale(world, OWNER, SALE);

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
        create_account_with_usd(world, investor, cost);
        let call = world.tx().from(investor).to(SALE).typed(ShareSaleProxy);
        call.invest(1u64).payment(payment(USD, 0, cost)).run();
    }
    let call = world.tx().from(OWNER).to(SALE).typed(ShareSaleProxy);
    call.withdraw_proceeds(1u64).run();
}

/// Opens a pool for asset 1 that releases revenue immediately. The payer has 5,000 USD.
fn open_pool() -> ScenarioWorld {
    let mut world = new_world();
    sell_asset(&mut world);
    create_account_with_usd(&mut world, PAYER, 5_000);
    let deploy = world.tx().from(OWNER).typed(RewardsProxy);
    let deploy = deploy.init(ManagedAddress::from(SALE.eval_to_array()));
    deploy.code(code("rewards")).new_address(REWARDS).run();
    let call = world.tx().from(OWNER).to(REWARDS).typed(RewardsProxy);
    call.open_pool(1u64, USD, 0u64).run();
    world
}

#[test]
fn holders_claim_revenue_in_proportion_to_their_shares() {
    let mut world = open_pool();
    for (holder, shares) in [(ALICE, 6u64), (BOB, 4)] {
        let call = world.tx().from(holder).to(REWARDS).typed(RewardsProxy);
        call.lock().payment(payment(SHARE_TOKEN, 1, shares)).run();
    }
    let call = world.tx().from(PAYER).to(REWARDS).typed(RewardsProxy);
    call.deposit(1u64).payment(payment(USD, 0, 5_000)).run();

    for (holder, revenue) in [(ALICE, 3_000), (BOB, 2_000)] {
        let call = world.tx().from(holder).to(REWARDS).typed(RewardsProxy);
        call.claim(1u64).run();
        assert_usd(&mut world, holder, revenue);
    }
}
