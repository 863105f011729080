//! Text as people paste it, and as tools of every kind print it.

use super::*;

const YAML: &str = "cell_cfg:
  plmn: \"00101\"
  dl_arfcn: 650000
  band: 78
  ssb:
    ssb_block_power_dbm: -10
    ssb_period: 20
  common_scs: 30
  tdd_ul_dl_cfg:
    dl_ul_tx_period: 5
    nof_dl_slots: 3
    nof_dl_symbols: 10
    nof_ul_slots: 1
    nof_ul_symbols: 2
";

/// As Wireshark prints a dedicated message.
const DEDICATED: &str = "pusch-Config: setup (1)
  setup
    frequencyHopping: interSlot (1)
    frequencyHoppingOffsetLists: 2 items
      Item 0
        frequencyHoppingOffsetLists item: 20
      Item 1
        frequencyHoppingOffsetLists item: 40
    pusch-TimeDomainAllocationList: setup (1)
      setup: 2 items
        Item 0
          PUSCH-TimeDomainResourceAllocation
            mappingType: typeA (0)
            startSymbolAndLength: 27
        Item 1
          PUSCH-TimeDomainResourceAllocation
            k2: 4
            mappingType: typeB (1)
            startSymbolAndLength: 52
    pusch-AggregationFactor: n4 (1)
    uci-OnPUSCH: release (0)
      release: NULL
configuredGrantConfig: setup (1)
  setup
    repK: n2 (1)
    periodicity: sym10x14 (7)
    rrc-ConfiguredUplinkGrant
      timeDomainOffset: 3
      timeDomainAllocation: 1
";

#[test]
fn text_without_its_indentation_reads_as_with_it() {
    assert_eq!(only_cell(&read(unindented(YAML))), "n78, TDD, 30 kHz | 2.5: 3/10/1/2");
    let second =
        [YAML, "    pattern2:\n      dl_ul_tx_period: 5\n      nof_dl_slots: 2\n      nof_ul_slots: 1\n"]
            .concat();
    let connected = [WIRESHARK, DEDICATED].concat();
    let neighbour = [WIRESHARK, "sib3\n  intraFreqNeighCellList\n    physCellId: 186\n"].concat();
    for text in FIXTURES.into_iter().chain([YAML, &second, &connected, &neighbour]) {
        assert_eq!(scenarios(&read(unindented(text))), scenarios(&read(text)), "{text}");
    }
    // Only the first level is left.
    let one_level = YAML.replace("    ", "  ");
    assert_eq!(scenarios(&read(one_level)), scenarios(&read(YAML)));
    let fragment = "tdd-UL-DL-ConfigurationCommon\nreferenceSubcarrierSpacing: kHz30 (1)\npattern1\n\
        dl-UL-TransmissionPeriodicity: ms5 (6)\nnrofDownlinkSlots: 7\nnrofDownlinkSymbols: 6\n\
        nrofUplinkSlots: 2\nnrofUplinkSymbols: 4\n";
    assert_eq!(only_cell(&read(fragment)), "TDD, 30 kHz | 5: 7/6/2/4");
    let choices = read(unindented(&connected)).cells.remove(0).choices;
    assert_eq!(choices[2].label, "dedicated row 2: Type A, S 10, L 4, K 4, K2 4");
    assert_field(&choices[2], "pusch.hopping.rbOffset", "20");
}

#[test]
fn yaml_may_come_ragged_bulleted_or_on_one_line() {
    let ragged = "cell_cfg:\ndl_arfcn: 650000\n  band: 78\n common_scs: 30\n".to_owned()
        + &YAML[YAML.find("  ssb:").unwrap()..];
    let bulleted: String = YAML.lines().flat_map(|line| ["- ", line, "\n"]).collect();
    for text in
        [YAML.replace("  band", "    band"), ragged, bulleted, format!("{{{}}}", YAML.replace('\n', " "))]
    {
        assert_eq!(scenarios(&read(&text)), scenarios(&read(YAML)), "{text}");
    }
    assert_mentions(&first([YAML, "  band: 3\n"].concat()).conflicts, "band (line 15): set a second time");
}

#[test]
fn a_diff_is_read_as_its_new_side() {
    let marked = |mark: &str| YAML.lines().flat_map(|line| [mark, line, "\n"]).collect::<String>();
    let changed = marked(" ").replace("   band: 78\n", "-  band: 3\n+  band: 78\n");
    let header =
        "diff --git a/gnb.yml b/gnb.yml\nindex 1a2b3c4..5d6e7f8 100644\n--- a/gnb.yml\n+++ b/gnb.yml\n";
    let below_section = changed.replace(" cell_cfg:\n", "@@ -9,13 +9,13 @@ cell_cfg:\n");
    for diff in [
        format!("{header}@@ -1,14 +1,14 @@\n{changed}"),
        format!("{header}@@ -0,0 +1,14 @@\n{}", marked("+")),
        format!("1c1,14\n< band: 3\n---\n{}", marked("> ")),
        below_section,
        changed,
    ] {
        assert_eq!(scenarios(&read(&diff)), scenarios(&read(YAML)), "{diff}");
    }
}

#[test]
fn a_tool_has_no_defaults_for_what_a_diff_does_not_show() {
    let choice = first("@@ -3,3 +3,3 @@ cell_cfg:\n-  band: 41\n+  band: 78\n   tac: 7\n");
    assert_field(&choice, "cell.tdd", "null");
    assert_field(&choice, "cell.scs", "30");
    assert_mentions(&choice.conflicts, "is a diff");
    assert!(refusal("@@ -3,2 +3,2 @@\n cell_cfg:\n-  pci: 1\n+  pci: 2\n").contains("the base file too"));
}

#[test]
fn a_dotted_tree_has_its_bitmap_in_decimal() {
    let fields = [
        (0, "spCellConfigCommon"),
        (1, "ssb-PositionsInBurst:- mediumBitmap: BITS"),
        (1, "ssbSubcarrierSpacing: 1 ( kHz30)"),
        (1, "tdd-UL-DL-ConfigurationCommon"),
        (2, "referenceSubcarrierSpacing: 1 ( kHz30)"),
        (2, "pattern1"),
        (3, "dl-UL-TransmissionPeriodicity: 6 ( ms5)"),
        (3, "nrofDownlinkSlots: 7"),
        (3, "nrofDownlinkSymbols: 6"),
        (3, "nrofUplinkSlots: 2"),
        (3, "nrofUplinkSymbols: 4"),
    ];
    for (start, step) in [("-   .", "   ."), (".", ".."), (". ", ". ")] {
        let tree: String =
            fields.map(|(depth, field)| format!("{start}{}{field}\n", step.repeat(depth))).concat();
        // 64 would be other SSBs in hex.
        for (decimal, bits) in [("192", "11000000"), ("64", "01000000"), ("1", "00000001")] {
            let import = read(tree.replace("BITS", decimal));
            assert_eq!(only_cell(&import), "TDD, 30 kHz | 5: 7/6/2/4", "{tree}");
            assert_field(&import.cells[0].choices[0], "cell.ssb.positionsInBurst", &format!("\"{bits}\""));
        }
    }
}

#[test]
fn json_may_hold_a_choice_as_a_pair_and_a_whole_number_as_a_float() {
    let message = json!({"spCellConfigCommon": {
        "downlinkConfigCommon": {"frequencyInfoDL": {"frequencyBandList": [78.0]}},
        "uplinkConfigCommon": {"initialUplinkBWP": {
            "pusch-ConfigCommon": ["setup", {"pusch-TimeDomainAllocationList": [{"k2": 4.0,
                "startSymbolAndLength": 27}]}],
            "numberOfMsg3-RepetitionsList-r17": ["n1", "n2", "n4", "n8"],
        }},
        "ssb-PositionsInBurst": ["mediumBitmap", [192, 8]],
        "ssb-periodicityServingCell": "ms20",
    }});
    for text in [message.to_string(), format!("{message:#}")] {
        let choice = first(text);
        assert_field(&choice, "title", r#""n78, TDD, 30 kHz""#);
        assert_field(&choice, "cell.ssb", r#"{"case":"C","positionsInBurst":"11000000","periodMs":20}"#);
        assert_eq!(choice.label, "Msg3: Type A, S 0, L 14, K 8, K2 4");
    }
    assert!(refusal(message.to_string().replace("78.0", "78.5")).contains("found 78.5"));
}

#[test]
fn another_thread_may_write_anywhere_in_xer() {
    let expected = read(XER);
    let pieces = XER.match_indices(['<', '>', '\n']).flat_map(|(index, _)| [index, index + 1]);
    let places: Vec<_> = pieces.filter(|&index| !XER[index..].starts_with('/')).collect();
    for entry in ["[NR_MAC] I Frame.Slot 128.0\n", "10:15:02.114 [PHY] late slot\n"] {
        for &place in &places {
            let log = [&XER[..place], entry, &XER[place..]].concat();
            assert_eq!(scenarios(&read(&log)), scenarios(&expected), "{log}");
        }
    }
    let value = "<nrofDownlinkSlots>2";
    let untagged = XER.replace(value, &format!("{value}\nUE RNTI 4601 (1) PH 52 dB\n"));
    assert_ne!(untagged, XER);
    assert_eq!(scenarios(&read(untagged)), scenarios(&expected));
}
