//! `pusch-grid import`.

use crate::json;
use pusch_grid_scenario::{Lenient, path};

const ASN1: &str = include_str!("../../import/tests/import/fixtures/cell-group.asn");
const SRSRAN: &str = include_str!("../../import/tests/import/fixtures/srsran.yml");

fn run(options: &[&str], input: &str) -> (i32, String, String) {
    crate::command_line::run(&[&["import", "-"], options].concat(), input)
}

#[test]
fn the_scenario_goes_to_standard_output_and_the_report_to_standard_error() {
    let (code, scenario, report) = run(&["--cell", "3"], SRSRAN);
    assert_eq!((code, json(&scenario).get(path!("cell.duplex")).as_str()), (0, Some("fdd")));
    for words in ["   1  n78, TDD", "*  3  n3, FDD", "line 24, common_scs", "Assumed:\n"] {
        assert!(report.contains(words), "no {words:?} in\n{report}");
    }
    let (_, scenario, _) = run(&["--row", "2"], ASN1);
    assert_eq!(json(&scenario).get(path!("pusch.S")).whole_number(), Some(11));
}

#[test]
fn to_asn1_is_the_reverse() {
    let (code, text, _) = run(&["--to-asn1"], r#"{"pusch":{"S":10,"L":8,"K":2}}"#);
    assert_eq!(code, 0);
    let expected = serde_json::json!({"scheme": "typeB", "S": 10, "L": 8, "K": 2, "slot": 0});
    assert_eq!(json(&run(&[], &text).1).get(path!("pusch")), &expected);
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

#[test]
fn a_later_file_is_laid_over_an_earlier_one() {
    let base = concat!(env!("CARGO_MANIFEST_DIR"), "/import/tests/import/fixtures/srsran.yml");
    let overlay = "cell_cfg:\n  tdd_ul_dl_cfg:\n    nof_ul_slots: 1\n";
    let (code, scenario, report) = crate::command_line::run(&["import", base, "-"], overlay);
    assert_eq!((code, json(&scenario).get(path!("cell.tdd.pattern1.ulSlots")).whole_number()), (0, Some(1)));
    assert!(report.contains("line 10 of srsran.yml, common_scs"), "{report}");
    assert_eq!(crate::command_line::run(&["import", "--to-asn1", base, base], "").0, 2);
}

#[test]
fn a_scenario_in_a_legacy_code_page_comes_with_a_warning() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("cp1251.json");
    std::fs::write(&file, b"{\"title\":\"\xd1\xeb\xee\xf2\",\"pusch\":{\"S\":0,\"L\":4}}").unwrap();
    let (code, _, message) = crate::command_line::run(&["solve", file.to_str().unwrap()], "");
    assert!(code == 0 && message.contains("read as Windows-1252"), "{message}");
}
