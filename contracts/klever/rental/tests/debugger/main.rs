//! Runs the contract as native code in Klever's debugger. All tests are in one binary, because linking
//! is slow.

#[rustfmt::skip]
mod proxy;
#[path = "../../../../tests/scenarios.rs"]
mod scenarios;
#[path = "../../../tests/support.rs"]
mod support;
#[path = "../../../../rental/tests/debugger/trip.rs"]
mod trip;
#[path = "../../../../rental/tests/debugger/world.rs"]
mod world;
