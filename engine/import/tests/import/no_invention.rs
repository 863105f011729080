//! A cell comes from the file, or the file is refused for what it is.

use super::*;

const N78: &str = "cell_cfg:\n  dl_arfcn: 650000\n  band: 78\n  common_scs: 30\n";

#[test]
fn keys_that_name_no_radio_ask_for_the_base_file() {
    for overlay in [
        "cell_cfg:\n  nof_antennas_dl: 2\n  pusch:\n    mcs_table: qam64\n",
        "cell_cfg:\n  pci: 4\n  common_scs: 30\n",
        "cell_cfg:\n  band:\n  dl_arfcn: ~\n  tdd_ul_dl_cfg:\n",
        "cells:\n- pci: 1\n- pci: 2\n",
        "physCellId = 3;\nssb_PositionsInBurst_Bitmap = 1;\n",
        "gNBs = ({ servingCellConfigCommon = ({ physCellId = 3; }); });",
    ] {
        assert!(refusal(overlay).contains("allowed: the base file too"), "{overlay}");
    }
}

#[test]
fn other_files_are_called_what_they_are() {
    let pdml = r#"<pdml><packet><field name="nr-rrc.pusch_Config" showname="pusch-Config: setup (1)">
        <field showname="invalidSymbolPattern-r16"><field showname="oneSlot: 0004"/>
        </field></field></packet></pdml>"#;
    let o1 = "<ManagedElement><NRCellDU><attributes><arfcnDL>650000</arfcnDL></attributes>
        <cell_cfg><common_scs>30</common_scs></cell_cfg></NRCellDU></ManagedElement>";
    for (text, kind) in [
        ("<SITE>\n <CELL_CFG>\n  <BAND>78</BAND>\n </CELL_CFG>\n</SITE>", "XML of an unknown kind"),
        (o1, "O1 configuration"),
        (pdml, "PDML"),
        (&pdml.replace("pdml>", "x>"), "PDML"),
        (r#"[{"nr-rrc": {"nr-rrc.pattern1_element": {"nr-rrc.nrofDownlinkSlots": "7"}}}]"#, "JSON export"),
        ("# Two gNBs: a and b\ncu_cp:\n  amf:\n    port: 38412\n", "an srsRAN file with no cell"),
        ("cu_up:  # for both gNBs\n  port: 1\n", "an srsRAN file with no cell"),
        (r#"{"cell_cfg": {"band": 78, "numerology": 1}}"#, "no NR cell configuration"),
        (
            "gNBs = ({ gNB_name = \"a\"; pdcch_ConfigSIB1 = ({ controlResourceSetZero = 1; searchSpaceZero \
                = 0; }); });",
            "no servingCellConfigCommon",
        ),
    ] {
        let message = refusal(text);
        assert!(message.starts_with("file: found ") && message.contains(kind), "{kind}: {message}");
    }
    // A display filter above Wireshark's text makes no export of it.
    assert_eq!(
        scenarios(&read(format!("$ tshark -V -Y \"nr-rrc.sib1\"\n{WIRESHARK}"))),
        scenarios(&read(WIRESHARK))
    );
}

#[test]
fn a_stray_key_of_a_tool_hides_no_message() {
    for key in ["ssb_PositionsInBurst_Bitmap 3\n", "ssb_PositionsInBurst_Bitmap = 3;\n", "common_scs: 15\n"] {
        for message in [ASN1, WIRESHARK, JSON] {
            let import = read(format!("{message}\n{key}"));
            assert_eq!(scenarios(&import), scenarios(&read(message)), "{key}{message}");
            assert_eq!(import.notation, read(message).notation);
            assert_mentions(&import.cells[0].choices[0].ignored, "give no cell");
        }
    }
}

#[test]
fn a_blank_or_null_key_is_unset() {
    for blank in ["", "   # optional", "\t# optional", " ~", " null", " \"\"", " {}"] {
        let keys = format!(
            "  ssb:{blank}\n  pdcch:\n    common:\n      coreset0_index:{blank}\n      ss0_index: 2\n"
        );
        let import = read([N78, &keys].concat());
        assert_eq!(only_cell(&import), "n78, TDD, 30 kHz | 5: 6/8/3/0", "{blank}");
        assert_field(&import.cells[0].choices[0], "cell.coreset0", r#"{"symbols":2,"searchSpaceZero":2}"#);
        let pattern = format!(
            "  tdd_ul_dl_cfg:\n    pattern2:{blank}\n    dl_ul_tx_period: 10\n    \
             nof_dl_slots: 7\n    nof_dl_symbols: 6\n    nof_ul_slots: 2\n    nof_ul_symbols: 4\n"
        );
        let log = format!(
            "2025-02-03T04:05:06.7 [CONFIG] [I] Input:\n{N78}{pattern}2025-02-03T04:05:06.8 [GNB] [I] up\n"
        );
        assert_eq!(patterns(&first(log)), "5: 7/6/2/4", "{blank}");
    }
    let nulls = r#""cyclicPrefix": null, "pattern2": null, "subcarrierSpacing""#;
    assert_eq!(scenarios(&read(JSON.replace(r#""subcarrierSpacing""#, nulls))), scenarios(&read(JSON)));
}

#[test]
fn the_band_of_an_oai_file_needs_a_key_that_bears_it_out() {
    let without_band = |key: &str| OAI_CONF.replace("dl_frequencyBand = 78;", key);
    assert!(
        first(without_band("ul_frequencyBand = 41;"))
            .scenario
            .get(path!("title"))
            .spelling()
            .starts_with("n41")
    );
    assert!(labels(&read(without_band("absoluteFrequencySSB = 641280;")))[0].starts_with("n78"));
    // 2.5 GHz is not in n78.
    assert!(labels(&read(without_band("absoluteFrequencySSB = 504990;")))[0].starts_with("TDD"));
}

#[test]
fn what_a_gnb_file_says_is_taken_or_listed() {
    let keys = "physCellId = 7; msgA_PUSCH_TimeDomainOffset_r16 = 3;";
    let file = OAI_CONF.replace("physCellId = 7;", keys).replace(
        "ssb_SubcarrierOffset",
        "RedCap = { cellBarredRedCap2Rx_r17 = 1; }; min_rxtxtime = 5;\n@include \"neighbours.conf\"\n\
            ssb_SubcarrierOffset",
    );
    let ignored = first(file).ignored;
    for key in ["msgA_PUSCH_TimeDomainOffset_r16", "RedCap", "min_rxtxtime", "@include"] {
        assert!(ignored.iter().any(|line| line.starts_with(key)), "{key}: {ignored:#?}");
    }
    let ignored = first(
        [N78, "  ntn:\n    cell_specific_koffset: 9\n  pusch:\n    min_k2: 2\n  cg:\n    mcs: 3\n"].concat(),
    )
    .ignored;
    for key in ["ntn (line 5)", "min_k2 (line 8)", "cg (line 9)"] {
        assert_mentions(&ignored, key);
    }
}

#[test]
fn an_ocudu_file_gives_its_configured_grant_and_msg_a() {
    let keys =
        "  cg:\n    periodicity_slots: 10\n    nof_rbs: 6\n  prach:\n    two_step:\n      td_offset: 2\n";
    let choices = read([N78, keys].concat()).cells.remove(0).choices;
    assert_field(&choices[0], "grant", r#"{"kind":"configured","type":1,"periodSymbols":140,"periods":2}"#);
    assert_field(
        &choices[0],
        "pusch",
        r#"{"scheme":"typeA","S":0,"L":14,"slot":7,"transport":{"mcs":5,"prbs":6}}"#,
    );
    assert_eq!(choices[1].label, "MsgA: Type A, S 0, L 14, K 1");
}

#[test]
fn an_oai_file_gives_its_msg_a_and_half_duplex_redcap() {
    let file = |offset: i32, allowed: i32| {
        let text = format!(
            "gNBs = ({{ servingCellConfigCommon = ({{ dl_frequencyBand = 3; msgA_PUSCH_TimeDomainOffset_r16 \
                = {offset};
            startSymbolAndLengthMsgA_PO_r16 = 38; mappingTypeMsgA_PUSCH_r16 = 1; }});
            RedCap = {{ halfDuplexRedCapAllowed_r17 = {allowed}; }}; }});"
        );
        read(text).cells.remove(0).choices
    };
    let choices = file(8, 1);
    // SLIV 38 is 14 · 2 + 10.
    assert_eq!(choices[0].label, "MsgA: Type A, S 10, L 3, K 1");
    assert_eq!(choices[2].label, "half-duplex RedCap, MsgA: Type A, S 10, L 3, K 1");
    assert_field(&choices[2], "cell.duplex", r#""hd-fdd""#);
    assert_eq!(file(0, 0).len(), 1);
}

#[test]
fn an_oai_file_with_no_key_of_a_pattern_gets_no_pattern() {
    let choice = first("gNBs = ({ servingCellConfigCommon = ({ dl_frequencyBand = 78; }); });");
    assert!(choice.scenario.get(path!("cell.tdd")).is_null());
    assert!(choice.assumed.iter().any(|remark| remark.starts_with("every symbol is flexible")));
}
