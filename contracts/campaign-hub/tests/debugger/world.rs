use campaign_hub::{AbiProvider, ContractBuilder};

use crate::support::*;

/// An empty chain that can run every contract that the tests and scenarios deploy.
pub fn new_world() -> ScenarioWorld {
    let mut world = ScenarioWorld::new();
    world.register_partial_contract::<AbiProvider, _>(code("campaign-hub"), ContractBuilder, "main");
    world.register_partial_contract::<AbiProvider, _>(code("campaign-hub-view"), ContractBuilder, "view");
    world
}
