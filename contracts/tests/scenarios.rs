//! Runs every scenario of one contract in the debugger. Each contract's tests include this file as a
//! module, on both chains.

use std::path::{Path, PathBuf};
use std::{fs, panic};

use crate::support::{OTHER_CHAIN_SUFFIX, scenario_folder};
use crate::world::new_world;

/// All files under `folder`, at any depth, in sorted order.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let mut files = Vec::new();
    for path in entries.map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            files.extend(files_under(&path));
        } else {
            files.push(path);
        }
    }
    files.sort();
    files
}

/// Runs a scenario, and returns the reason if it fails. The debugger reports a failure by panicking. It
/// also panics internally at each expected revert, so the cause is hard to find in the printed output.
pub fn failure(file: &Path) -> Option<String> {
    let payload = panic::catch_unwind(|| new_world().run(file)).err()?;
    let reason = (payload.downcast_ref::<String>().map(String::as_str))
        .or(payload.downcast_ref::<&str>().copied())
        .unwrap_or("see the output above");
    Some(format!("{}: {reason}", file.display()))
}

#[test]
fn every_scenario_passes() {
    let folder = scenario_folder();
    let mut files = files_under(&folder);
    files.retain(|file| {
        let name = file.to_string_lossy();
        name.ends_with(".scen.json") && !name.ends_with(OTHER_CHAIN_SUFFIX)
    });
    assert!(
        !files.is_empty(),
        "{} has no scenario for this chain",
        folder.display()
    );

    let failures: Vec<String> = files.iter().filter_map(|file| failure(file)).collect();
    assert!(failures.is_empty(), "scenarios failed:\n{}", failures.join("\n"));
}
