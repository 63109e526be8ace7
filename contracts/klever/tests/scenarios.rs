//! Runs every scenario of one contract in Klever's debugger. Each contract's tests include this file as a
//! module, and define `crate::world()`. The folder of `scenarios/` is the one named like the crate.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, panic};

const CONTRACT: &str = env!("CARGO_PKG_NAME");
const ORIGINALS: &str = "../../../scenarios";
const TRANSLATED: &str = "../target/translated";
const REMEDY: &str = "Run `npx tsx scripts/translate-scenarios.ts` in the project's root.";

/// The contents of all files under `folder`, by their paths from there.
fn read_tree(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let entries = fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let mut files = BTreeMap::new();
    for entry in entries.map(Result::unwrap) {
        let (name, path) = (PathBuf::from(entry.file_name()), entry.path());
        if path.is_dir() {
            let inner = read_tree(&path).into_iter();
            files.extend(inner.map(|(file, content)| (name.join(file), content)));
        } else {
            files.insert(name, fs::read(path).unwrap());
        }
    }
    files
}

/// This contract's scenarios in Klever's dialect, which must have been made from today's.
pub fn translated_folder() -> PathBuf {
    let tree = Path::new(TRANSLATED);
    assert!(tree.is_dir(), "The scenarios are not translated yet. {REMEDY}");
    assert!(
        read_tree(&tree.join("originals")) == read_tree(Path::new(ORIGINALS)),
        "The scenarios have changed since they were translated. {REMEDY}"
    );
    tree.join("scenarios").join(CONTRACT)
}

/// Why a scenario fails, if it does. The debugger reports by panicking, and also panics inside itself at
/// each expected refusal, so the printed output alone would bury the cause.
pub fn failure(file: &Path) -> Option<String> {
    let payload = panic::catch_unwind(|| crate::world().run(file)).err()?;
    let reason = (payload.downcast_ref::<String>().map(String::as_str))
        .or(payload.downcast_ref::<&str>().copied())
        .unwrap_or("see the output above");
    Some(format!("{}: {reason}", file.display()))
}

#[test]
fn every_scenario_passes() {
    let folder = translated_folder();
    let mut files = Vec::new();
    if folder.is_dir() {
        files.extend(read_tree(&folder).into_keys().map(|file| folder.join(file)));
    }
    files.retain(|file| file.to_string_lossy().ends_with(".scen.json"));
    assert!(
        !files.is_empty(),
        "scenarios/{CONTRACT} holds no scenario for Klever"
    );

    let failures: Vec<String> = files.iter().filter_map(|file| failure(file)).collect();
    assert!(failures.is_empty(), "scenarios failed:\n{}", failures.join("\n"));
}
