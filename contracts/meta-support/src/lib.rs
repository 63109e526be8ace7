//! The `main` function of every meta crate, on both chains.
//!
//! A framework's `cli_main` is not enough here. It needs a wasm toolchain and `wasm-opt` in its environment, and
//! its results belong in `artifacts/`. `scripts/meta.ts` takes care of both, so the meta program hands over to that
//! script, which starts it a second time in the right environment.

use std::env;
use std::process::{Command, ExitCode};

/// Set by the script for the second start.
const TOOLCHAIN_READY: &str = "COMMONWHEEL_TOOLCHAIN_READY";
const SCRIPT: &str = "scripts/meta.ts";

/// Runs the framework's `cli_main` with the project's toolchain. A release build also updates `artifacts/`.
pub fn run(cli_main: fn()) -> ExitCode {
    if env::var_os(TOOLCHAIN_READY).is_some() {
        cli_main();
        return ExitCode::SUCCESS;
    }
    run_script().unwrap_or_else(|message| {
        eprintln!("error: {message}");
        ExitCode::FAILURE
    })
}

fn run_script() -> Result<ExitCode, String> {
    let folder = env::current_dir().map_err(|error| format!("cannot read the current folder: {error}"))?;
    let program = env::current_exe().map_err(|error| format!("cannot find the meta program: {error}"))?;
    let root = folder.ancestors().find(|parent| parent.join(SCRIPT).is_file());
    let root = root.ok_or("run a meta crate from its own folder, as sc-meta does")?;

    let tsx = root.join("node_modules/.bin/tsx");
    if !tsx.is_file() {
        let root = root.display();
        return Err(format!(
            "the npm packages are not installed. Run `npm run setup` in {root}."
        ));
    }
    let status = Command::new(tsx)
        .arg(root.join(SCRIPT))
        .arg(program)
        .args(env::args_os().skip(1))
        .status()
        .map_err(|error| format!("cannot start {SCRIPT}: {error}"))?;
    Ok(if status.success() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}
