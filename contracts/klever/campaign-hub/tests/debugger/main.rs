//! Runs the contract as native code in Klever's debugger. All tests are in one binary, because linking
//! is slow.

#[path = "../../../../campaign-hub/tests/debugger/campaign.rs"]
mod campaign;
mod payment_limits;
#[rustfmt::skip]
mod proxy;
#[path = "../../../../tests/scenarios.rs"]
mod scenarios;
#[path = "../../../tests/support.rs"]
mod support;
#[path = "../../../../campaign-hub/tests/debugger/world.rs"]
mod world;
