//! The contract as native code in Klever's debugger. One test binary, because each takes long to link.

mod pool;
#[rustfmt::skip]
mod proxy;
#[rustfmt::skip]
#[path = "../../../share-sale/tests/debugger/proxy.rs"]
mod sale_proxy;
#[path = "../../../tests/scenarios.rs"]
mod scenarios;

use klever_sc_scenario::imports::*;
use rewards::{AbiProvider, ContractBuilder};

// The debugger runs the source. It reads these files only to tell one variant from the other.
const MAIN_CODE: KleverscPath = KleverscPath::new("../../../artifacts/klever/rewards.kleversc.json");
const VIEW_CODE: KleverscPath = KleverscPath::new("../../../artifacts/klever/rewards-view.kleversc.json");
const SALE_CODE: KleverscPath = KleverscPath::new("../../../artifacts/klever/share-sale.kleversc.json");

fn world() -> ScenarioWorld {
    let mut world = ScenarioWorld::new();
    world.register_partial_contract::<AbiProvider, _>(MAIN_CODE, ContractBuilder, "main");
    world.register_partial_contract::<AbiProvider, _>(VIEW_CODE, ContractBuilder, "view");
    world.register_partial_contract::<share_sale::AbiProvider, _>(
        SALE_CODE,
        share_sale::ContractBuilder,
        "main",
    );
    world
}
