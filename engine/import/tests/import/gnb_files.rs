//! OpenAirInterface and srsRAN files.

use super::*;

#[test]
fn an_older_oai_file_with_rows_and_a_flat_second_pattern() {
    let import = read(OAI_CONF);
    let [cell] = &import.cells[..] else { panic!("{:?}", labels(&import)) };
    let choice = &cell.choices[0];
    assert_eq!(patterns(choice), "4: 5/6/2/4 + 1: 1/0/1/0");
    assert_mentions(&choice.assumed, "cell.tdd.pattern1.dlSymbols 6: OpenAirInterface's default");
    assert_field(choice, "cell.ssb", r#"{"case":"C","positionsInBurst":"01100000","periodMs":20}"#);
    assert_field(choice, "cell.coreset0", r#"{"controlResourceSetZero":11,"searchSpaceZero":0}"#);
    assert_eq!(choice.conflicts, [""; 0]);
    assert_eq!(cell.choices[1].label, "common row 1: Type A, S 0, L 12, K 1, K2 6");
}

#[test]
fn oai_yaml_with_two_gnbs() {
    let import = read(OAI_YAML);
    assert_eq!(labels(&import), ["n78, TDD, 30 kHz, PCI 1, line 4", "n5, FDD, 30 kHz, PCI 2, line 19"]);
    assert_eq!(patterns(&import.cells[0].choices[0]), "2.5: 3/6/1/4 + 2.5: 2/6/2/4");
    assert_field(
        &import.cells[1].choices[0],
        "cell.ssb",
        r#"{"case":"B","positionsInBurst":"0100","periodMs":20}"#,
    );
}

#[test]
fn a_few_oai_lines_assume_no_band() {
    let choice =
        first("referenceSubcarrierSpacing = 3;\ndl_UL_TransmissionPeriodicity = 3;\nnrofDownlinkSlots = 7;");
    assert_eq!(patterns(&choice), "1.25: 7/6/2/4");
    assert_field(&choice, "cell.scs", "120");
    assert_field(&choice, "cell.ssb", "null");
}

#[test]
fn srsran_cells_inherit_from_cell_cfg() {
    let import = read(SRSRAN);
    let choices: Vec<_> = import.cells.iter().map(|cell| &cell.choices[0]).collect();
    assert_eq!(
        choices.iter().map(|choice| patterns(choice)).collect::<Vec<_>>(),
        ["5: 6/8/3/0", "3: 3/8/2/0 + 2: 4/0/0/0", ""]
    );
    assert_field(choices[0], "cell.ssb", r#"{"case":"C","positionsInBurst":"10000000","periodMs":10}"#);
    assert_field(choices[0], "cell.coreset0", r#"{"symbols":2,"searchSpaceZero":0}"#);
    assert_field(choices[1], "cell.ssb.periodMs", "20");
    assert_eq!(import.cells[2].label, "n3, FDD, 15 kHz, PCI 3, line 22");
}

#[test]
fn older_srsran_periods_are_in_ms() {
    let head = "cell_cfg:\n  band: n78\n  common_scs: 30\n  tdd_ul_dl_cfg:\n";
    let nested = first(format!("{head}    pattern1:\n      dl_ul_tx_period: 5\n      nof_dl_slots: 2\n"));
    assert_eq!(patterns(&nested), "5: 2/0/3/0");
    assert_mentions(&nested.assumed, "the period is in ms");
    let flat = |slots| {
        first(format!("{head}    dl_ul_tx_period: 5\n    nof_dl_slots: {slots}\n    nof_ul_slots: 1\n"))
    };
    assert_eq!(patterns(&flat(3)), "2.5: 3/8/1/0");
    assert_eq!(patterns(&flat(8)), "5: 8/8/1/0");
    assert_mentions(&flat(8).conflicts, "read as ms");
}

#[test]
fn a_3_mhz_carrier_takes_its_own_coreset0_table() {
    let cell = |band: u16, blocks: u16| {
        first(format!(
            "dl_frequencyBand = {band};\ndl_carrierBandwidth = {blocks};\ndl_subcarrierSpacing = 0;\n\
             ul_subcarrierSpacing = 0;\nsubcarrierSpacing = 0;\nssb_PositionsInBurst_Bitmap = 1;\n\
             initialDLBWPcontrolResourceSetZero = 2;\n"
        ))
    };
    // TS 38.101-1 Table 5.4.3.3-2 and TS 38.101-5 Table 5.4.3.3-1a. 3 MHz is 15 resource blocks, 5 MHz 25.
    for band in [5, 12, 26, 28, 31, 72, 85, 87, 88, 100, 106, 110, 254, 255, 256] {
        let narrow = cell(band, 15);
        assert_eq!(narrow.scenario.get(path!("cell.coreset0.bandKind")).spelling(), "3MHz", "n{band}");
        assert_field(&narrow, "cell.duplex", r#""fdd""#);
        assert_field(&cell(band, 25), "cell.coreset0.bandKind", "null");
    }
    assert_field(&cell(1, 15), "cell.coreset0.bandKind", "null");
}

#[test]
fn srsran_takes_a_missing_band_from_the_arfcn() {
    // 536020 is on the raster of n7, and 536001 only on that of n41.
    for (setting, label) in
        [("dl_arfcn: 536020", "n7, FDD"), ("dl_arfcn: 536001", "n41, TDD"), ("dl_arfcn: 368500", "n3, FDD")]
    {
        let import = read(format!("cell_cfg:\n  {setting}\n"));
        assert!(import.cells[0].label.starts_with(label), "{setting}");
        assert_mentions(&import.cells[0].choices[0].assumed, "dl_arfcn");
    }
    assert_eq!(patterns(&first("tdd_ul_dl_cfg:\n  nof_dl_slots: 5\n")), "5: 5/8/3/0");
}

#[test]
fn a_yaml_alias_is_refused_rather_than_read_as_defaults() {
    let file = "tdd: &tdd\n  nof_dl_slots: 5\ncell_cfg:\n  band: 78\n  common_scs: 30\n";
    for line in ["  tdd_ul_dl_cfg: *tdd\n", "  tdd_ul_dl_cfg:\n    <<: *tdd\n"] {
        assert!(refusal([file, line].concat()).contains("aliases"));
    }
}
