//! Runs every scenario of one contract in MultiversX's debugger. Each contract's tests include this file as a
//! module, and define `crate::world()`. The folder of `scenarios/` is the one named like the crate.

use std::path::{Path, PathBuf};
use std::{fs, panic};

const FOLDER: &str = concat!("../../scenarios/", env!("CARGO_PKG_NAME"));

fn scenarios_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let mut files = Vec::new();
    for path in entries.map(|entry| entry.unwrap().path()) {
        let name = path.to_string_lossy();
        if path.is_dir() {
            files.extend(scenarios_in(&path));
        } else if name.ends_with(".scen.json") && !name.ends_with(".klever.scen.json") {
            files.push(path);
        }
    }
    files.sort();
    files
}

/// Why a scenario fails, if it does. The debugger reports by panicking, and also panics inside itself at
/// each expected refusal, so the printed output alone would bury the cause.
fn failure(file: &Path) -> Option<String> {
    let payload = panic::catch_unwind(|| crate::world().run(file)).err()?;
    let reason = (payload.downcast_ref::<String>().map(String::as_str))
        .or(payload.downcast_ref::<&str>().copied())
        .unwrap_or("see the output above");
    Some(format!("{}: {reason}", file.display()))
}

#[test]
fn every_scenario_passes() {
    let files = scenarios_in(Path::new(FOLDER));
    assert!(!files.is_empty(), "{FOLDER} holds no scenario");

    let failures: Vec<String> = files.iter().filter_map(|file| failure(file)).collect();
    assert!(failures.is_empty(), "scenarios failed:\n{}", failures.join("\n"));
}
