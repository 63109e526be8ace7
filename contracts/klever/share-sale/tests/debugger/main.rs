//! The contract as native code in Klever's debugger. One test binary, because each takes long to link.

mod sale;
#[rustfmt::skip]
mod proxy;
#[path = "../../../tests/scenarios.rs"]
mod scenarios;

use klever_sc_scenario::imports::*;
use share_sale::{AbiProvider, ContractBuilder};

// The debugger runs the source. It reads these files only to tell one variant from the other.
const MAIN_CODE: KleverscPath = KleverscPath::new("../../../artifacts/klever/share-sale.kleversc.json");
const VIEW_CODE: KleverscPath = KleverscPath::new("../../../artifacts/klever/share-sale-view.kleversc.json");

fn world() -> ScenarioWorld {
    let mut world = ScenarioWorld::new();
    world.register_partial_contract::<AbiProvider, _>(MAIN_CODE, ContractBuilder, "main");
    world.register_partial_contract::<AbiProvider, _>(VIEW_CODE, ContractBuilder, "view");
    world
}
