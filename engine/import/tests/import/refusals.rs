//! Files that are not understood, and the limits.

use super::*;

#[test]
fn a_file_is_told_what_it_seems_to_be() {
    let cases: [(&[u8], &str); 13] = [
        (b"", "found an empty file"),
        (b"74 81 01 70 10 23 04 00 00 c0", "hex bytes"),
        (b"0x7481017010230400\n", "hex bytes"),
        (b"\xd4\xc3\xb2\xa1\x02\x00\x04\x00", "a packet capture"),
        (b"\x0a\x0d\x0d\x0a\x1c\x00\x00\x00", "a packet capture"),
        (b"\x1f\x8b\x08\x00", "a compressed file"),
        (b"\x74\x81\x01\x70\x10\x23\x04\x00\x00\xc0", "binary data"),
        (
            b"#define TDD 1\n{ nr_cell_default: {\n#if TDD\n tdd_ul_dl_config: { pattern1: { period: 5, \
            dl_slots: 7 } }\n#endif\n} }",
            "Amarisoft",
        ),
        (br#"{"pusch":{"S":10,"L":8,"K":2}}"#, "a PUSCH Grid scenario"),
        (br#"{"cell":{"tdd":{"pattern1":{"periodMs":5}}},"pusch":{"S":1,"L":8}}"#, "a PUSCH Grid scenario"),
        (
            b"TDD-UL-DL-Pattern ::= SEQUENCE { dl-UL-TransmissionPeriodicity ENUMERATED {ms1}, \
            nrofDownlinkSlots INTEGER (0..9) }",
            "type definitions",
        ),
        (b"gNBs = ({ gNB_name = \"cu\"; });", "the DU's file"),
        (b"{ rrcSetup : { masterCellGroup '5C00B0'H } }", "still bytes"),
    ];
    for (bytes, words) in cases {
        let message = refusal(bytes);
        assert!(message.starts_with("file: found ") && message.contains(words), "{words}: {message}");
    }
}

#[test]
fn a_bad_value_is_named_with_its_line() {
    assert_eq!(
        refusal(ASN1.replace("ms40", "ms30")),
        "line 32: ssb-periodicityServingCell: found ms30; allowed: ms5, ms10, ms20, ms40, ms80 or ms160"
    );
    assert!(
        refusal(ASN1.replace("nrofDownlinkSlots 3", "nrofDownlinkSlots 9"))
            .starts_with("line 38: cell.tdd.pattern1.dlSlots: found 9")
    );
    assert!(refusal(OAI_CONF.replace("Periodicity = 9", "Periodicity = 10")).contains("8 (ms3) or 9 (ms4)"));
}

#[test]
fn a_collapsed_or_partial_pattern_is_never_filled_in() {
    let without = |word: &str| {
        WIRESHARK
            .lines()
            .filter(|line| !line.contains(word))
            .flat_map(|line| [line, "\n"])
            .collect::<String>()
    };
    assert!(
        refusal(without("nrofUplinkSlots")).starts_with("line 28: nrofUplinkSlots: found none in pattern1")
    );
    let collapsed = &WIRESHARK[..WIRESHARK.find("referenceSubcarrierSpacing").unwrap()];
    assert!(refusal(collapsed).contains("every level expanded"));
    let dedicated = "slotSpecificConfigurationsToAddModList { { slotIndex 1, symbols allUplink : NULL } }";
    assert!(refusal(dedicated).contains("the whole tdd-UL-DL-ConfigurationCommon"));
}

#[test]
fn a_file_past_the_size_limit_is_refused_before_any_work() {
    let error = import::read(&vec![b' '; import::MAX_BYTES + 1], &mut |_| panic!("work began")).unwrap_err();
    assert!(error.to_string().contains("64 MB"));
}

#[test]
fn deep_nesting_is_refused_in_every_notation() {
    let stairs: String = (0..2000).map(|depth| " ".repeat(depth) + "cell_cfg:\n").collect();
    for text in ["{".repeat(2_000_000), "[".repeat(2_000_000), "<pattern1>".repeat(200_000), stairs] {
        let error = import::read(text.as_bytes(), &mut |_| panic!("the whole file was read")).unwrap_err();
        assert!(error.to_string().contains("at most 128 levels"), "{error}");
    }
    assert!(refusal("a {".repeat(200)).contains("at most 128 levels"));
}

#[test]
fn a_searched_field_may_not_nest_in_itself() {
    let text = ["initialDownlinkBWP {".repeat(100), "searchSpaceZero 1".to_owned(), "}".repeat(100)].concat();
    assert!(refusal(text).contains("inside others of its kind"));
}
