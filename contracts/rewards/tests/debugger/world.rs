use rewards::{AbiProvider, ContractBuilder};

use crate::support::*;

/// An empty chain that can run every contract that the tests and scenarios deploy.
pub fn new_world() -> ScenarioWorld {
    let mut world = ScenarioWorld::new();
    world.register_partial_contract::<AbiProvider, _>(code("rewards"), ContractBuilder, "main");
    world.register_partial_contract::<AbiProvider, _>(code("rewards-view"), ContractBuilder, "view");
    world.register_partial_contract::<share_sale::AbiProvider, _>(
        code("share-sale"),
        share_sale::ContractBuilder,
        "main",
    );
    world
}
