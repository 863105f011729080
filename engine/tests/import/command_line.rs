//! `pusch-grid import`.
#![cfg(feature = "cli")]

use super::*;
use std::io::Write;
use std::process::{Command, Stdio};

/// The exit code, standard output and standard error.
fn run(options: &[&str], input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_pusch-grid"));
    command
        .args(["import", "-"])
        .args(options)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A wrong call ends before it reads.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn the_scenario_goes_to_standard_output_and_the_report_to_standard_error() {
    let (code, scenario, report) = run(&["--cell", "3"], SRSRAN);
    assert_eq!((code, document(&scenario).get("cell.duplex").as_str()), (0, "fdd"));
    for words in ["   1  n78, TDD", "*  3  n3, FDD", "line 24, common_scs", "Assumed:\n"] {
        assert!(report.contains(words), "no {words:?} in\n{report}");
    }
    let (_, scenario, _) = run(&["--row", "2"], ASN1);
    assert_eq!(document(&scenario).get("pusch.S").as_int(), Some(11));
}

#[test]
fn to_asn1_is_the_reverse() {
    let (code, text, _) = run(&["--to-asn1"], r#"{"pusch":{"S":10,"L":8,"K":2}}"#);
    assert_eq!(code, 0);
    assert_field(&first(text), "pusch", r#"{"scheme":"typeB","S":10,"L":8,"K":2,"slot":0}"#);
}

#[test]
fn bad_input_exits_with_1_and_a_wrong_call_with_2() {
    let cases: [(&[&str], &str, i32); 5] = [
        (&[], "74 81 01 70", 1),
        (&["--to-asn1"], ASN1, 1),
        (&["--cell", "2"], ASN1, 2),
        (&["--row", "0"], ASN1, 2),
        (&["--to-asn1", "--row", "2"], ASN1, 2),
    ];
    for (options, input, expected) in cases {
        let (code, output, message) = run(options, input);
        assert_eq!((code, output.as_str()), (expected, ""), "{options:?}");
        assert!(message.contains(if code == 1 { "pusch-grid: " } else { "error: " }), "{message}");
    }
}
