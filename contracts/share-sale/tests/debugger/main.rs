//! The contract as native code in MultiversX's debugger. One test binary, because each takes long to link.

mod sale;
#[rustfmt::skip]
mod proxy;
#[path = "../../../tests/scenarios.rs"]
mod scenarios;

use multiversx_sc_scenario::imports::*;
use share_sale::{AbiProvider, ContractBuilder};

// The debugger runs the source. It reads these files only to tell one variant from the other.
const MAIN_CODE: MxscPath = MxscPath::new("../../artifacts/multiversx/share-sale.mxsc.json");
const VIEW_CODE: MxscPath = MxscPath::new("../../artifacts/multiversx/share-sale-view.mxsc.json");

fn world() -> ScenarioWorld {
    let mut world = ScenarioWorld::new();
    world.register_partial_contract::<AbiProvider, _>(MAIN_CODE, ContractBuilder, "main");
    world.register_partial_contract::<AbiProvider, _>(VIEW_CODE, ContractBuilder, "view");
    world
}
