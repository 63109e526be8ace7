//! Runs the contract as native code in MultiversX's debugger. All tests are in one binary, because linking
//! is slow.

mod pool;
#[rustfmt::skip]
mod proxy;
#[rustfmt::skip]
#[path = "../../../share-sale/tests/debugger/proxy.rs"]
mod sale_proxy;
#[path = "../../../tests/scenarios.rs"]
mod scenarios;
#[path = "../../../tests/support.rs"]
mod support;
mod world;
