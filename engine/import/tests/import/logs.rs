//! Messages inside logs, and several messages in one file.

use super::*;

const SETTINGS: &str =
    "{ cellGroupId 0, spCellConfig { spCellConfigDedicated { uplinkConfig { initialUplinkBWP {
    pusch-Config setup : { numberOfInvalidSymbolsForDL-UL-Switching-r16 GAP } } } } } }\n";

fn gap(symbols: &str) -> String {
    SETTINGS.replace("GAP", symbols)
}

fn gaps(import: &Import) -> Vec<std::borrow::Cow<'_, str>> {
    import
        .cells
        .iter()
        .map(|cell| cell.choices[0].scenario.get(path!("cell.switchingGap")).spelling())
        .collect()
}

#[test]
fn a_prefix_on_every_line_changes_nothing() {
    let prefixes: [fn(usize) -> String; 8] = [
        |n| format!("2025-03-01T10:15:{:02}.{n:06}Z ", n % 60),
        |n| format!("Mar  1 10:15:02 lab gnb[{}]: ", 400 + n / 500),
        |n| format!("\x1b[32m[{:>9}.250] [NR_RRC] I \x1b[0m", n * 7),
        |n| format!("{n:>6}\t"),
        |n| format!("03-01 10:15:02.{n:03}  812  990 D RILJ    : "),
        |_| "du-1  | ".to_owned(),
        |_| "> ".to_owned(),
        |_| "^[[0mINFO ".to_owned(),
    ];
    for (text, prefix) in FIXTURES.iter().flat_map(|text| prefixes.map(|prefix| (text, prefix))) {
        let log: String = text.lines().zip(1..).map(|(line, number)| prefix(number) + line + "\n").collect();
        assert_eq!(read(&log), read(text), "{log}");
    }
}

#[test]
fn other_entries_may_interrupt_a_message() {
    let noise = "10:15:02.114 [MAC] UE 4601: <idle> (it's {1, 2}) \"sfn 12\n";
    for text in [ASN1, WIRESHARK, XER, JSON] {
        let log: String = text.lines().flat_map(|line| [line, "\n", noise]).collect();
        assert_eq!(scenarios(&read(&log)), scenarios(&read(text)), "{log}");
    }
}

#[test]
fn an_amarisoft_log_has_bytes_before_the_message() {
    let message =
        ASN1.replace("value CellGroupConfig ::=", "").replace(" : ", ": ").replace('\n', "\n        ");
    let log = format!(
        "# lteenb version 2024-06-15\n10:15:02.114 [RRC] DL 0001 01 DCCH-NR: RRC reconfiguration\n\
         \x20       0000:  00 8a 7b 22 5b 27 28 3c  ..{{\"['(<\n{message}\n\
         10:15:02.120 [PHY] UL 0001 PUSCH: harq=0\n"
    );
    let import = read(log.repeat(200));
    assert_eq!(scenarios(&import), scenarios(&read(ASN1)));
    assert_eq!(import.cells[0].choices[0].conflicts, [""; 0]);
}

#[test]
fn repeated_messages_give_one_cell() {
    for text in FIXTURES[..4].iter() {
        assert_eq!(read(text.repeat(50)), read(text));
    }
}

#[test]
fn notations_may_be_mixed() {
    let import = read([SRSRAN, JSON, WIRESHARK, XER].concat());
    let bands: Vec<_> = labels(&import).iter().map(|label| label.split(',').next().unwrap()).collect();
    assert_eq!(bands, ["n78", "n78", "n3", "n28", "n258", "n41"]);
}

#[test]
fn dedicated_settings_go_to_the_cell_before_them() {
    let import = read([WIRESHARK, XER, &gap("2"), JSON].concat());
    assert!(labels(&import)[0].starts_with("n41"));
    assert_eq!(gaps(&import), ["2", "", ""]);
    assert_mentions(&import.cells[0].choices[0].assumed, "names no cell");
}

#[test]
fn changed_settings_are_offered_in_both_states() {
    let import = read([XER, &gap("1"), &gap("4"), &gap("1"), &gap("4")].concat());
    assert_eq!(gaps(&import), ["4", "1"]);
    assert!(labels(&import)[1].ends_with("as it was before line 38"), "{:?}", labels(&import));
    assert_mentions(&import.cells[0].choices[0].conflicts, "line 38 changes");
    // The gap is not kept when pusch-Config comes again without it.
    let without = SETTINGS.replace("numberOfInvalidSymbolsForDL-UL-Switching-r16 GAP", "maxRank 1");
    let import = read([XER, &gap("1"), &without].concat());
    assert_eq!(gaps(&import), ["1", ""]);
}

#[test]
fn a_secondary_cell_is_a_cell_of_its_own() {
    let secondary = "{ sCellToAddModList { { sCellIndex 1, sCellConfigCommon { physCellId 9,
        downlinkConfigCommon { frequencyInfoDL { frequencyBandList { 3 } } } } } } }\n";
    let import = read([XER, secondary, &gap("2")].concat());
    assert_eq!(labels(&import)[1], "SCell 1, n3, FDD, 30 kHz, PCI 9, line 35");
    assert_eq!(gaps(&import), ["2", ""]);
}

#[test]
fn the_number_of_cells_is_bounded_and_the_cut_is_said() {
    let log: String =
        (0..100).map(|pci| ASN1.replace("physCellId 17", &format!("physCellId {pci}"))).collect();
    let import = read(log);
    assert_eq!(import.cells.len(), 16);
    assert_mentions(&import.cells[0].choices[0].ignored, "past the first 16");
}

#[test]
fn a_message_that_breaks_off_is_said_to() {
    for (text, end) in
        [(ASN1, "ss-PBCH-BlockPower"), (XER, "<ss-PBCH-BlockPower"), (JSON, "\"pusch-ConfigCommon")]
    {
        let cut = &text[..text.find(end).unwrap()];
        assert_mentions(&first(cut).conflicts, "breaks off");
        // Unclosed messages must not pile up into deep nesting.
        let log = format!("10:15:02.114 [RRC] message:\n{cut}\n").repeat(150);
        assert_eq!(read(log).cells.len(), 1);
    }
}

#[test]
fn settings_after_a_faulty_cell_do_not_land_on_another() {
    let import = read([XER, &WIRESHARK.replace("ms0p625 (1)", "ms7 (1)"), &gap("2")].concat());
    assert_eq!(gaps(&import), [""]);
    assert_mentions(&import.cells[0].choices[0].conflicts, "a message was left out: line 63");
}

#[test]
fn progress_rises_from_0_to_100() {
    let mut steps = Vec::new();
    import::read(ASN1.repeat(20).as_bytes(), &mut |percent| steps.push(percent)).unwrap();
    assert_eq!((steps[0], steps[steps.len() - 1]), (0, 100));
    assert!(steps.windows(2).all(|pair| pair[0] < pair[1] && pair[1] - pair[0] <= 5), "{steps:?}");
}

#[test]
fn the_report_survives_the_way_to_the_page() {
    let import = read(XER);
    let text = serde_json::to_string(&import).unwrap();
    assert_eq!(serde_json::from_str::<Import>(&text).unwrap(), import);
    let reading =
        r#"{"field":"cell.duplex","value":"tdd (band n41)","source":"freqBandIndicatorNR","line":11}"#;
    assert!(text.contains(reading), "{text}");
}
