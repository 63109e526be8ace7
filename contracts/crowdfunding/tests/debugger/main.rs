//! The contract as native code in MultiversX's debugger. One test binary, because each takes long to link.

mod campaign;
#[rustfmt::skip]
mod proxy;
#[path = "../../../tests/scenarios.rs"]
mod scenarios;

use crowdfunding::{AbiProvider, ContractBuilder};
use multiversx_sc_scenario::imports::*;

// The debugger runs the source. It reads these files only to tell one variant from the other.
const MAIN_CODE: MxscPath = MxscPath::new("../../artifacts/multiversx/crowdfunding.mxsc.json");
const VIEW_CODE: MxscPath = MxscPath::new("../../artifacts/multiversx/crowdfunding-view.mxsc.json");

fn world() -> ScenarioWorld {
    let mut world = ScenarioWorld::new();
    world.register_partial_contract::<AbiProvider, _>(MAIN_CODE, ContractBuilder, "main");
    world.register_partial_contract::<AbiProvider, _>(VIEW_CODE, ContractBuilder, "view");
    world
}
