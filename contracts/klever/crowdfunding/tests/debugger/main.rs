//! The contract as native code in Klever's debugger. One test binary, because each takes long to link.

mod campaign;
mod klever_rules;
#[rustfmt::skip]
mod proxy;
mod world;
