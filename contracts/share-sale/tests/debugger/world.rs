use share_sale::{AbiProvider, ContractBuilder};

use crate::support::*;

/// An empty chain that can run every contract that the tests and scenarios deploy.
pub fn new_world() -> ScenarioWorld {
    let mut world = ScenarioWorld::new();
    world.register_partial_contract::<AbiProvider, _>(code("share-sale"), ContractBuilder, "main");
    world.register_partial_contract::<AbiProvider, _>(code("share-sale-view"), ContractBuilder, "view");
    world.register_partial_contract::<rewards::AbiProvider, _>(
        code("rewards"),
        rewards::ContractBuilder,
        "main",
    );
    world
}
