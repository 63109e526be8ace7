//! The contract as native code in Klever's debugger. One test binary, because each takes long to link.

#[rustfmt::skip]
mod proxy;
#[path = "../../../tests/scenarios.rs"]
mod scenarios;
mod trip;

use klever_sc_scenario::imports::*;

// The debugger runs the source. It reads these files only to tell one contract or variant from another.
const MAIN_CODE: KleverscPath = KleverscPath::new("../../../artifacts/klever/rental.kleversc.json");
const VIEW_CODE: KleverscPath = KleverscPath::new("../../../artifacts/klever/rental-view.kleversc.json");
const SALE_CODE: KleverscPath = KleverscPath::new("../../../artifacts/klever/share-sale.kleversc.json");
const REWARDS_CODE: KleverscPath = KleverscPath::new("../../../artifacts/klever/rewards.kleversc.json");

fn world() -> ScenarioWorld {
    let mut world = ScenarioWorld::new();
    world.register_partial_contract::<rental::AbiProvider, _>(MAIN_CODE, rental::ContractBuilder, "main");
    world.register_partial_contract::<rental::AbiProvider, _>(VIEW_CODE, rental::ContractBuilder, "view");
    world.register_partial_contract::<share_sale::AbiProvider, _>(
        SALE_CODE,
        share_sale::ContractBuilder,
        "main",
    );
    world.register_partial_contract::<rewards::AbiProvider, _>(
        REWARDS_CODE,
        rewards::ContractBuilder,
        "main",
    );
    world
}
