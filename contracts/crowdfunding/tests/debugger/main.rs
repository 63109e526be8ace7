//! Runs the contract as native code in MultiversX's debugger. All tests are in one binary, because linking
//! is slow.

mod campaign;
#[rustfmt::skip]
mod proxy;
#[path = "../../../tests/scenarios.rs"]
mod scenarios;
#[path = "../../../tests/support.rs"]
mod support;
mod world;
