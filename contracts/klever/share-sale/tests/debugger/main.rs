//! Runs the contract as native code in Klever's debugger. All tests are in one binary, because linking
//! is slow.

#[rustfmt::skip]
mod proxy;
#[path = "../../../../share-sale/tests/debugger/sale.rs"]
mod sale;
#[path = "../../../../tests/scenarios.rs"]
mod scenarios;
#[path = "../../../tests/support.rs"]
mod support;
#[path = "../../../../share-sale/tests/debugger/world.rs"]
mod world;
