//! Runs the contract as native code in Klever's debugger. All tests are in one binary, because linking
//! is slow.

#[path = "../../../../rewards/tests/debugger/pool.rs"]
mod pool;
#[rustfmt::skip]
mod proxy;
#[rustfmt::skip]
#[path = "../../../share-sale/tests/debugger/proxy.rs"]
mod sale_proxy;
#[path = "../../../../tests/scenarios.rs"]
mod scenarios;
#[path = "../../../tests/support.rs"]
mod support;
#[path = "../../../../rewards/tests/debugger/world.rs"]
mod world;
