//! Measurement gaps, a satellite's K_offset, π/2-BPSK and PUCCHs.

use super::round_trip::assert_exports;
use super::*;
use pusch_grid_rules::study::Study;

const ROW: &str =
    "pusch-TimeDomainAllocationList setup : { { k2 2, mappingType typeA, startSymbolAndLength 27 } },
    pusch-AggregationFactor n4";
const GAP: &str = "setup : { gapOffset 7, mgl ms5dot5, mgrp ms40, mgta ms0 }";

/// The choices of a cell at 15 kHz in this band, followed by more text.
fn cell(band: i32, after: &str) -> Vec<Choice> {
    let text = format!(
        "servingCellConfigCommon {{
            downlinkConfigCommon {{ frequencyInfoDL {{ frequencyBandList {{ {band} }} }} }},
            uplinkConfigCommon {{ initialUplinkBWP {{ genericParameters {{ subcarrierSpacing kHz15 }} }} }} }}
        {after}"
    );
    read(text).cells.remove(0).choices
}

fn with_gaps(gaps: &str) -> Choice {
    cell(3, &format!("rrcReconfiguration {{ measConfig {{ measGapConfig {{ {gaps} }} }} }}")).remove(0)
}

#[test]
fn the_gap_of_the_cells_frequency_range_is_drawn() {
    let expected = r#"{"periodMs":40,"lengthMs":5.5,"offsetMs":7}"#;
    assert_field(&with_gaps(&format!("gapUE {GAP}")), "cell.measurementGap", expected);
    let both = with_gaps(&format!("gapFR2 {}, gapFR1 {GAP}", GAP.replace("ms40", "ms20")));
    assert_field(&both, "cell.measurementGap", expected);
    assert_mentions(&both.ignored, "gapFR2 (line 4): this gap is for cells of the other frequency range");
    let later = with_gaps(&format!("gapUE {}", GAP.replace("ms0", "ms0dot5, mgl-r16 ms10")));
    assert_field(&later, "cell.measurementGap.lengthMs", "10");
    assert_mentions(&later.ignored, "the gap starts 0.5 ms before it is drawn");
    assert_field(&with_gaps("gapUE release : NULL"), "cell.measurementGap", "null");
    let bad = with_gaps(&format!("gapUE {}", GAP.replace("ms40", "ms30")));
    assert_mentions(&bad.conflicts, "cell.measurementGap was left out: line 4: mgrp: found ms30");
}

#[test]
fn a_list_of_gaps_gives_its_first_and_wireshark_gives_one_too() {
    let entry = |id: i32, length: &str| {
        format!(
            "{{ measGapId-r17 {id}, gapType-r17 perUE, gapOffset-r17 3, mgl-r17 {length}, mgrp-r17 ms80 }}"
        )
    };
    let listed = with_gaps(&format!("gapToAddModList-r17 {{ {}, {} }}", entry(1, "ms2"), entry(2, "ms6")));
    assert_field(&listed, "cell.measurementGap", r#"{"periodMs":80,"lengthMs":2,"offsetMs":3}"#);
    assert_mentions(&listed.ignored, "only one measurement gap is drawn");
    let tree = "measConfig
  measGapConfig
    gapUE: setup (1)
      setup
        gapOffset: 9
        mgl: ms6 (5)
        mgrp: ms20 (0)
        mgta: ms0 (0)
";
    for text in [[WIRESHARK, tree].concat(), unindented(&[WIRESHARK, tree].concat())] {
        assert_field(&first(text), "cell.measurementGap", r#"{"periodMs":20,"lengthMs":6,"offsetMs":9}"#);
    }
}

#[test]
fn k_offset_is_the_serving_cells_and_leaves_room_for_the_dci() {
    let sib19 = "sib19-v1700 { ntn-Config-r17 { cellSpecificKoffset-r17 40 },
        ntn-NeighCellConfigList-r17 { { ntn-Config-r17 { cellSpecificKoffset-r17 99 } } } }";
    let row = cell(256, &format!("{sib19} pusch-Config setup : {{ {ROW} }}")).remove(0);
    assert_field(&row, "grant.dci", r#"{"k2":2,"kOffset":40}"#);
    // The DCI is in slot 0, and the PUSCH K2 + K_offset later (TS 38.214 6.1.2.1).
    assert_field(&row, "pusch.slot", "42");
    let ocudu = "cell_cfg:\n  band: 256\n  ntn:\n    cell_specific_koffset: 40\n";
    for example in
        [cell(256, sib19).remove(0), first(awkward("oai-ntn-redcap-unreported.conf")), first(ocudu)]
    {
        assert_field(&example, "grant.dci.kOffset", "40");
        // With no row, K2 is 1 at 15 kHz (Table 6.1.2.1.1-4).
        assert_field(&example, "pusch.slot", "41");
        assert_eq!(example.conflicts, [""; 0]);
    }
    let configured = first([ocudu, "  cg:\n    periodicity_slots: 10\n"].concat());
    assert_field(&configured, "grant.dci", "null");
    assert_mentions(&configured.ignored, "cell_specific_koffset (line 4)");
}

#[test]
fn pi2_bpsk_comes_with_transform_precoding() {
    let with = |fields: &str| cell(3, &format!("pusch-Config setup : {{ {ROW}, {fields} }}")).remove(0);
    let choice = with("transformPrecoder enabled, mcs-TableTransformPrecoder qam64LowSE, tp-pi2BPSK enabled");
    let expected = r#"{"transformPrecoding":true,"pi2Bpsk":true,"mcsTable":"qam64LowSE","mcs":0,"prbs":4}"#;
    assert_field(&choice, "pusch.transport", expected);
    let disabled = with("transformPrecoder disabled, tp-pi2BPSK enabled");
    assert_field(&disabled, "pusch.transport", "null");
    assert_mentions(&disabled.ignored, "needs transform precoding");
    assert_field(&with("transformPrecoder enabled"), "pusch.transport", "null");
}

#[test]
fn the_pucchs_for_harq_ack_come_in_a_choice_of_their_own() {
    let resource = |id: i32, format: i32, length: i32, start: i32| {
        format!(
            "{{ pucch-ResourceId {id}, startingPRB {id},
                format format{format} : {{ nrofSymbols {length}, startingSymbolIndex {start} }} }}"
        )
    };
    // The second differs from the first only in frequency, and the last is in no set.
    let resources =
        [resource(0, 0, 2, 12), resource(1, 0, 2, 12), resource(2, 1, 14, 0), resource(3, 2, 1, 5)];
    let choices = cell(
        3,
        &format!(
            "pucch-Config setup : {{
                resourceSetToAddModList {{ {{ pucch-ResourceSetId 0, resourceList {{ 0, 1, 2 }} }} }},
                resourceToAddModList {{ {} }}, format1 setup : {{ nrofSlots n2 }} }},
            pusch-Config setup : {{ {ROW} }}",
            resources.join(", ")
        ),
    );
    let [plain, with_pucchs] = &choices[..] else { panic!("{choices:#?}") };
    assert_field(plain, "pucch", "null");
    assert_field(with_pucchs, "pucch", r#"{"slot":2,"start":12,"length":2}"#);
    assert_field(with_pucchs, "otherPucchs", r#"[{"slot":3,"start":0,"length":14,"slots":2}]"#);
    assert_mentions(&with_pucchs.assumed, "pucch.slot 2: a DCI picks the slot");
    // The repeated PUCCH takes two of the four slots (TS 38.213 9.2.6).
    assert_eq!(Study::from_document(with_pucchs.scenario.clone()).unwrap().base().sent().count(), 2);
}

#[test]
fn each_is_written_back_as_rrc() {
    let gap = |length: &str| {
        let gap = format!(r#"{{"periodMs":80,"lengthMs":{length},"offsetMs":7}}"#);
        format!(r#"{{"cell":{{"measurementGap":{gap}}},"pusch":{{"S":0,"L":4}}}}"#)
    };
    assert_exports(&gap("5.5"), &["gapUE setup : { gapOffset 7, mgl ms5dot5, mgrp ms80, mgta ms0 }"]);
    assert_exports(&gap("10"), &["mgl-r16 ms10"]);
    assert_exports(&gap("2"), &["gapOffset-r17 7, mgl-r17 ms2, mgrp-r17 ms80"]);
    let transport = r#"{"mcs":1,"prbs":2,"transformPrecoding":true,"pi2Bpsk":true}"#;
    let scenario = format!(
        r#"{{"grant":{{"dci":{{"k2":2,"start":1,"length":2,"kOffset":8}}}},
            "pusch":{{"slot":20,"S":0,"L":4,"transport":{transport}}}}}"#
    );
    assert_exports(
        &scenario,
        &["cellSpecificKoffset-r17 8", "transformPrecoder enabled, tp-pi2BPSK enabled"],
    );
    let back = first(import::to_asn1(&document(&scenario)).unwrap());
    assert_field(&back, "pusch.transport", transport);
    assert_field(&back, "grant.dci", r#"{"k2":2,"start":1,"length":2,"kOffset":8}"#);
}
