//! The contract as native code in MultiversX's debugger. One test binary, because each takes long to link.

#[rustfmt::skip]
mod proxy;
#[path = "../../../tests/scenarios.rs"]
mod scenarios;
mod trip;

use multiversx_sc_scenario::imports::*;

// The debugger runs the source. It reads these files only to tell one contract or variant from another.
const MAIN_CODE: MxscPath = MxscPath::new("../../artifacts/multiversx/rental.mxsc.json");
const VIEW_CODE: MxscPath = MxscPath::new("../../artifacts/multiversx/rental-view.mxsc.json");
const SALE_CODE: MxscPath = MxscPath::new("../../artifacts/multiversx/share-sale.mxsc.json");
const REWARDS_CODE: MxscPath = MxscPath::new("../../artifacts/multiversx/rewards.mxsc.json");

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
