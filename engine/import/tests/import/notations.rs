//! Each notation and its dialects.

use super::*;

#[test]
fn wireshark_text_with_group_presence() {
    let choice = first(WIRESHARK);
    assert_eq!(patterns(&choice), "0.625: 3/10/1/2");
    // Groups 3 and 7, the first two SSBs of each.
    let bits = ["0".repeat(24), "11".into(), "0".repeat(30), "11".into(), "0".repeat(6)].concat();
    assert_field(
        &choice,
        "cell.ssb",
        &format!(r#"{{"case":"D","positionsInBurst":"{bits}","periodMs":20}}"#),
    );
    assert_field(&choice, "cell.scs", "120");
    assert_mentions(&choice.assumed, "band n258 has cases D, E");
}

#[test]
fn xer_with_a_mib_and_the_v1530_period() {
    let choice = first(XER);
    assert_eq!(patterns(&choice), "4: 2/9/1/0");
    // Case A below 3 GHz has four SSBs.
    assert_field(&choice, "cell.ssb", r#"{"case":"A","positionsInBurst":"0100","periodMs":10}"#);
    assert_mentions(&choice.ignored, "bits past the first 4");
    assert_field(&choice, "cell.coreset0", r#"{"controlResourceSetZero":6,"searchSpaceZero":1}"#);
}

#[test]
fn json_with_left_aligned_hex() {
    let expected = r#"{"scs":15,"duplex":"fdd","ssb":{"case":"A","positionsInBurst":"0100","periodMs":20}}"#;
    assert_field(&first(JSON), "cell", expected);
    assert_field(&first(JSON.replace(['\n', ' '], "")), "cell", expected);
    let python = JSON.replace('"', "'").replace("'40'", "(64, 8)");
    assert_field(&first(python), "cell", expected);
}

#[test]
fn the_notation_is_named() {
    let names = FIXTURES.map(|text| read(text).notation);
    let expected = [
        "RRC as ASN.1 value notation",
        "RRC as Wireshark or other indented text",
        "RRC as XER",
        "RRC as JSON",
        "OpenAirInterface .conf",
        "OpenAirInterface YAML",
        "srsRAN YAML",
    ];
    assert_eq!(names, expected);
}

#[test]
fn one_pattern_in_many_dialects() {
    let fields = [
        ("dl-UL-TransmissionPeriodicity", "ms5"),
        ("nrofDownlinkSlots", "7"),
        ("nrofDownlinkSymbols", "6"),
        ("nrofUplinkSlots", "2"),
        ("nrofUplinkSymbols", "4"),
    ];
    let dialects = [
        ("tdd-UL-DL-ConfigurationCommon { pattern1 { ", "N V, ", "} }"),
        ("tdd TDD-UL-DL-ConfigCommon ::= {\n pattern1\n {\n", "  N V,\n", " }\n}"),
        ("pattern1: {\n", "  N: V,\n", "}"),
        ("pattern1 = {\n", "  N = V\n", "}"),
        ("pattern1: TDD-UL-DL-Pattern ::= {\n", "  N: V\n", "}"),
        ("{\n", "N V,\n", "}"),
        ("", "N V,\n", ""),
        ("pattern1\n", "\tN : V\n", ""),
        ("tdd-UL-DL-ConfigurationCommon\n  pattern1\n", "    N V\n", ""),
        ("+-pattern1\n", "| +-N = V\n", ""),
        ("└─ pattern1\n", "   ├─ N: V\n", ""),
        ("pattern1\n", "\u{a0}\u{a0}N --- V\n", ""),
        ("{“pattern1”: {", "“N”: “V”, ", "}}"),
        ("('setup', {'pattern1': {", "'N': 'V', ", "}})"),
        ("```xml\n<pattern1>", "<N>V</N>", "</pattern1>\n```"),
    ];
    for (head, line, tail) in dialects {
        let lines = fields.map(|(name, value)| line.replace('V', value).replace('N', name));
        let text = [head, &lines.concat(), tail].concat();
        let choice = first(&text);
        assert_eq!(patterns(&choice), "5: 7/6/2/4", "{text}");
        assert_eq!(choice.conflicts, [""; 0], "{text}");
        assert_mentions(&choice.assumed, "cell.scs 30");
    }
}

#[test]
fn an_enumeration_may_come_as_an_index_which_is_said() {
    assert_eq!(patterns(&first(ASN1.replace("ms2p5,", "5 (ms2p5),"))), "2.5: 3/8/1/3");
    let choice = first(ASN1.replace("ms2p5,", "5,"));
    assert_eq!(patterns(&choice), "2.5: 3/8/1/3");
    assert_mentions(&choice.assumed, "(line 37): a bare number");
}

#[test]
fn bit_strings_in_every_spelling() {
    for spelling in
        ["'1010 0000'B", "'1010\n 0000'B", "'a0'H", "0xA0", "160", "10100000", "\"a0\"", "’10100000’B"]
    {
        assert_field(&first(ASN1.replace("'A0'H", spelling)), "cell.ssb.positionsInBurst", r#""10100000""#);
    }
    for spelling in ["'101'B", "101", "256", "'A0A'H"] {
        assert!(
            refusal(ASN1.replace("'A0'H", spelling)).starts_with("line 31: mediumBitmap: found"),
            "{spelling}"
        );
    }
    // Right-aligned hex would be another bitmap.
    assert!(refusal(ASN1.replace("mediumBitmap : 'A0'H", "shortBitmap : '0A'H")).contains("left-aligned"));
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for text in FIXTURES {
        let expected = read(text);
        encodings(text).into_iter().for_each(|bytes| assert_eq!(read(bytes), expected));
    }
}
