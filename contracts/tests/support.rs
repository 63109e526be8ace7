//! The MultiversX side of the tests that both chains share. `contracts/klever/tests/support.rs` has the
//! same items for Klever, so a test that imports only `crate::support::*` compiles for both.

#![allow(dead_code, reason = "each contract's tests use only some of these")]

use std::path::{Path, PathBuf};

pub use multiversx_sc_scenario::imports::*;

pub const USD: TestTokenIdentifier = TestTokenIdentifier::new("USD-123456");
pub const SHARE_TOKEN: TestTokenIdentifier = TestTokenIdentifier::new("CAR-123456");

/// Scenario files with this suffix are for the other chain only.
pub const OTHER_CHAIN_SUFFIX: &str = ".klever.scen.json";

/// The folder of scenarios that is named after the crate under test.
pub fn scenario_folder() -> PathBuf {
    Path::new("../../scenarios").join(env!("CARGO_PKG_NAME"))
}

/// The artifact of a variant, such as `rental-view`. The debugger runs native code, and reads this file
/// only to identify the variant.
pub fn code(variant: &str) -> MxscPath<'static> {
    MxscPath::new(format!("../../artifacts/multiversx/{variant}.mxsc.json").leak())
}

pub fn payment(token: TestTokenIdentifier, nonce: u64, amount: u64) -> Payment<StaticApi> {
    Payment::try_new(token, nonce, amount).unwrap()
}

pub fn create_account_with_usd(world: &mut ScenarioWorld, account: TestAddress, amount: u64) {
    world.account(account).esdt_balance(USD, amount);
}

pub fn set_time_ms(world: &mut ScenarioWorld, time_ms: u64) {
    world
        .current_block()
        .block_timestamp_millis(TimestampMillis::new(time_ms));
}

/// Creates a share sale contract that can mint `SHARE_TOKEN`. The token and its roles are written directly
/// into the account, as if the token had been issued.
pub fn deploy_share_sale(world: &mut ScenarioWorld, owner: TestAddress, sale: TestSCAddress) {
    let roles = ["ESDTRoleNFTCreate", "ESDTRoleNFTAddQuantity"];
    world
        .account(sale)
        .code(code("share-sale"))
        .owner(owner)
        .esdt_roles(SHARE_TOKEN, roles.map(String::from).to_vec())
        .storage_mandos("str:shareToken", "str:CAR-123456");
}

pub fn assert_usd(
    world: &mut ScenarioWorld,
    account: impl AnnotatedValue<ScenarioTxEnvData, ManagedAddress<StaticApi>>,
    amount: u64,
) {
    world.check_account(account).esdt_balance(USD, amount);
}

pub fn assert_shares(world: &mut ScenarioWorld, holder: TestAddress, asset: u64, shares: u64) {
    world
        .check_account(holder)
        .esdt_nft_balance_and_attributes(SHARE_TOKEN, asset, shares, "");
}
