//! The Klever side of the tests that both chains share. `contracts/tests/support.rs` has the same items
//! for MultiversX, so a test that imports only `crate::support::*` compiles for both.

#![allow(dead_code, reason = "each contract's tests use only some of these")]

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

pub use klever_sc_scenario::imports::*;

use crate::scenarios::files_under;

pub const USD: TestTokenIdentifier = TestTokenIdentifier::new("USD-1A2B");
/// The debugger uses an issued token's ticker as its id, with no random suffix.
pub const SHARE_TOKEN: TestTokenIdentifier = TestTokenIdentifier::new("CAR");

/// Scenario files with this suffix are for the other chain only.
pub const OTHER_CHAIN_SUFFIX: &str = ".multiversx.scen.json";

/// The translated scenarios of the crate under test. Panics if the translation is missing or out of date.
pub fn scenario_folder() -> PathBuf {
    let hint = "Run `npx tsx scripts/translate-scenarios.ts` in the project's root.";
    let translated = Path::new("../target/translated");
    assert!(
        translated.is_dir(),
        "The scenarios are not translated yet. {hint}"
    );
    assert!(
        read_tree(&translated.join("originals")) == read_tree(Path::new("../../../scenarios")),
        "The scenarios have changed since they were translated. {hint}"
    );
    translated.join("scenarios").join(env!("CARGO_PKG_NAME"))
}

/// The contents of all files under `folder`, by their relative paths.
fn read_tree(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    files_under(folder)
        .iter()
        .map(|file| {
            (
                file.strip_prefix(folder).unwrap().to_owned(),
                fs::read(file).unwrap(),
            )
        })
        .collect()
}

/// The artifact of a variant, such as `rental-view`. The debugger runs native code, and reads this file
/// only to identify the variant.
pub fn code(variant: &str) -> KleverscPath<'static> {
    KleverscPath::new(format!("../../../artifacts/klever/{variant}.kleversc.json").leak())
}

pub fn payment(token: TestTokenIdentifier, nonce: u64, amount: u64) -> KdaTokenPayment<StaticApi> {
    KdaTokenPayment::new(token.into(), nonce, amount.into())
}

/// A payment in a list of one, which reaches the contract even if its amount is zero.
pub fn usd_in_list(amount: u64) -> MultiKdaPayment<StaticApi> {
    MultiKdaPayment::from_single_item(payment(USD, 0, amount))
}

pub fn create_account_with_usd(world: &mut ScenarioWorld, account: TestAddress, amount: u64) {
    world.account(account).kda_balance(USD, amount);
}

/// Klever's clock counts whole seconds, so the time is rounded down.
pub fn set_time_ms(world: &mut ScenarioWorld, time_ms: u64) {
    world.current_block().block_timestamp(time_ms / 1_000);
}

/// Deploys a share sale contract and issues `SHARE_TOKEN`. The calls are untyped, because not every
/// contract's tests have the share sale's proxy.
pub fn deploy_share_sale(world: &mut ScenarioWorld, owner: TestAddress, sale: TestSCAddress) {
    let deploy = world.tx().from(owner).raw_deploy();
    deploy.code(code("share-sale")).new_address(sale).run();
    let call = world.tx().from(owner).to(sale).raw_call("issueShareToken");
    call.argument(&"CarShares").argument(&"CAR").run();
}

pub fn assert_usd(
    world: &mut ScenarioWorld,
    account: impl AnnotatedValue<ScenarioTxEnvData, ManagedAddress<StaticApi>>,
    amount: u64,
) {
    world.check_account(account).kda_balance(USD, amount);
}

pub fn assert_shares(world: &mut ScenarioWorld, holder: TestAddress, asset: u64, shares: u64) {
    world.check_account(holder).kda_nft_balance_and_attributes(
        SHARE_TOKEN,
        asset,
        shares,
        ManagedBuffer::new(),
    );
}
