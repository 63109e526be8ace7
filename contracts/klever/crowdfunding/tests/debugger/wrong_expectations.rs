//! Makes each kind of expectation in a translated scenario wrong, and requires the debugger to fail.
//! This shows that neither the translation nor the debugger silently drops a check.

use std::{fs, process};

use crate::scenarios::failure;
use crate::support::scenario_folder;

/// Text in the translated scenario, the replacement for its last occurrence, and the expected error.
const EDITS: &[(&str, &str, &str)] = &[
    (r#""62""#, r#""57""#, "result code mismatch"),
    ("KDA payment", "KLV payment", "result message mismatch"),
    ("u8:61", "u8:62", "bad out value"),
    (
        r#""address": "sc:"#,
        r#""address": "sc:x"#,
        "Log address does not match",
    ),
    (r#""str:fund""#, r#""str:claim""#, "Log endpoint does not match"),
    ("str:funded", "str:claimed", "Log topics do not match"),
    ("0x3d", "0x3e", "Log data does not match"),
    (r#""logs": ["#, r#""logs": [], "was": ["#, "Unexpected log"),
    ("u64:1", "u64:2", "bad account nonce"),
    ("777", "778", "bad account balance"),
    ("439", "440", "Unexpected fungible token balance"),
    ("439", "0", "No balance expected"),
    (r#""13""#, r#""14""#, "bad kda balance"),
    ("row 4", "row 5", "bad kda attributes"),
    (
        r#""str:target": "100""#,
        r#""str:target": "101""#,
        "bad storage value",
    ),
    (r#""str:target": "100","#, "", "bad storage value"),
    (
        "crowdfunding.kleversc",
        "crowdfunding-view.kleversc",
        "bad account code",
    ),
    ("address:owner", "address:nobody", "Expected account not found"),
];

#[test]
fn every_kind_of_check_can_fail() {
    let folder = scenario_folder();
    let original = fs::read_to_string(folder.join("payment-shows-in-every-record.scen.json")).unwrap();
    // A sibling folder keeps the scenario's relative paths valid, and is not read by the other tests.
    let scratch = folder.with_file_name(format!("edited-{}", process::id()));
    fs::create_dir_all(&scratch).unwrap();
    let file = scratch.join("scenario.json");
    let original = original.replace(r#""path": ""#, r#""path": "../crowdfunding/"#);
    let run = |text: &str| {
        fs::write(&file, text).unwrap();
        failure(&file)
    };
    assert_eq!(run(&original), None);

    for (right, wrong, error) in EDITS {
        let (before, after) = original.rsplit_once(right).expect(right);
        let reason = run(&format!("{before}{wrong}{after}")).unwrap_or("it passed".to_owned());
        assert!(reason.contains(error), "with {wrong} for {right}: {reason}");
    }
    fs::remove_dir_all(scratch).unwrap();
}
