//! SBFD, orthogonal cover codes and DM-RS bundling, with the names of TS 38.331 v19.2.0.

use super::round_trip::assert_exports;
use super::*;

/// DDDSU with SBFD from 1:0 to 3:9. The bandwidth part is 100 blocks from block 10: 275 · 99 + 10. The
/// subband at 30 kHz is 20 blocks from block 50: 275 · 19 + 50.
pub const SIB1: &str = "servingCellConfigCommon {
    downlinkConfigCommon { frequencyInfoDL { frequencyBandList { { freqBandIndicatorNR 78 } } } },
    uplinkConfigCommon {
        frequencyInfoUL { scs-SpecificCarrierList {
            { offsetToCarrier 0, subcarrierSpacing kHz15, carrierBandwidth 270,
              sbfd-Subband-Allocation-r19 { ul-subbandlocationAndBandwidth-r19 100 } },
            { offsetToCarrier 4, subcarrierSpacing kHz30, carrierBandwidth 273,
              sbfd-Subband-Allocation-r19 { ul-subbandlocationAndBandwidth-r19 5275, \
              firstDL-subbandlocationAndBandwidth-r19 9900 } } } },
        initialUplinkBWP { genericParameters { locationAndBandwidth 27235, subcarrierSpacing kHz30 } } },
    tdd-UL-DL-ConfigurationCommon { referenceSubcarrierSpacing kHz30, pattern1 {
        dl-UL-TransmissionPeriodicity ms2p5, nrofDownlinkSlots 3, nrofDownlinkSymbols 10, \
        nrofUplinkSlots 1, nrofUplinkSymbols 2,
        sbfd-StartingSlotIndex-r19 1, sbfd-StartingSymbolIndex-r19 0, sbfd-EndingSlotIndex-r19 3, \
        sbfd-EndingSymbolIndex-r19 9 } } }\n";

fn row(more: &str) -> String {
    format!(
        "pusch-TimeDomainAllocationListDCI-0-1-r16 setup : {{ {{ puschAllocationList-r16 {{
            {{ startSymbolAndLength-r16 27, numberOfRepetitions-r16 n4 {more} }} }} }} }}"
    )
}

fn message(bwp: &str) -> String {
    format!("spCellConfig {{ uplinkConfig {{ initialUplinkBWP {{ {bwp} }} }} }}\n")
}

fn type_1(more: &str) -> String {
    // 4 blocks from block 41, among 100: 100 · 3 + 41 is 341.
    format!(
        "configuredGrantConfig setup : {{ repK n4, periodicity sym10x14, rrc-ConfiguredUplinkGrant {{
            timeDomainOffset 1, timeDomainAllocation 0, frequencyDomainAllocation '000000000101010101'B, \
            {more} }} }}"
    )
}

#[test]
fn the_subband_is_what_lies_in_the_bandwidth_part() {
    let choice = first(SIB1);
    assert_field(
        &choice,
        "cell.tdd.pattern1.sbfd",
        r#"{"startSlot":1,"startSymbol":0,"endSlot":3,"endSymbol":9}"#,
    );
    assert_field(&choice, "cell.ulSubband", r#"{"rbStart":40,"rbCount":20}"#);
    // From block 100, only half of it does; from block 200, none.
    assert_field(&first(SIB1.replace("5275", "5325")), "cell.ulSubband", r#"{"rbStart":90,"rbCount":10}"#);
    assert_mentions(
        &first(SIB1.replace("5275", "5425")).conflicts,
        "a subband that overlaps the bandwidth part",
    );
}

#[test]
fn a_run_that_is_reversed_or_lacks_an_end_is_left_out_and_said() {
    for text in [
        SIB1.replace("EndingSlotIndex-r19 3", "EndingSlotIndex-r19 0"),
        SIB1.replace(", sbfd-EndingSymbolIndex-r19 9", ""),
    ] {
        let choice = first(text);
        assert_eq!(patterns(&choice), "2.5: 3/10/1/2");
        assert_field(&choice, "cell.tdd.pattern1.sbfd", "null");
        assert_mentions(&choice.conflicts, "cell.tdd.pattern1.sbfd was left out");
    }
}

#[test]
fn configuration_2_comes_with_its_offsets_and_lapses_without_them() {
    let config = format!(
        "pusch-Config setup : {{ frequencyHopping interSlot, frequencyHoppingOffsetLists {{ 50 }}, {},
            frequencyHoppingOffsetLists-SBFD-r19 {{ 15 }} }}",
        row("")
    );
    let both = message(&format!(
        "{config}, sbfd-Config2-Transmission-r19 enabled, sbfd-Config2-PUSCH-RB-Offset-r19 3"
    ));
    let choice = first([SIB1, &both].concat());
    assert_field(&choice, "pusch.sbfd", r#"{"configuration":2,"rbOffset":3,"hopOffset":15}"#);
    assert_field(
        &choice,
        "pusch.hopping",
        r#"{"mode":"interSlot","bwpSize":100,"rbStart":40,"rbCount":4,"rbOffset":50}"#,
    );
    assert_field(&first([SIB1, &both, &message(&config)].concat()), "pusch.sbfd", r#"{"hopOffset":15}"#);
    let without_symbols = first([XER, &both].concat());
    assert_field(&without_symbols, "pusch.sbfd", "null");
    for name in [
        "sbfd-Config2-Transmission-r19",
        "sbfd-Config2-PUSCH-RB-Offset-r19",
        "frequencyHoppingOffsetLists-SBFD-r19",
    ] {
        assert_mentions(&without_symbols.ignored, name);
    }
}

#[test]
fn a_type_1_grant_has_its_own_symbol_type_and_offset() {
    let choice = first([SIB1, &message(&type_1("symbolType-r19 sbfd"))].concat());
    assert_field(&choice, "pusch.sbfd", r#"{"symbolType":"sbfd"}"#);
    assert_field(&choice, "pusch.hopping", r#"{"mode":"none","bwpSize":100,"rbStart":41,"rbCount":4}"#);
    let grant = type_1("sbfd-Config2-PUSCH-RB-Offset-r19 7");
    let bwp = format!("{grant}, sbfd-Config2-Transmission-r19 enabled, sbfd-Config2-PUSCH-RB-Offset-r19 3");
    assert_field(
        &first([SIB1, &message(&bwp)].concat()),
        "pusch.sbfd",
        r#"{"configuration":2,"rbOffset":7}"#,
    );
}

#[test]
fn a_cover_code_comes_from_the_row_or_from_a_type_1_grant() {
    let with = |bwp: &str| first([JSON, &message(bwp)].concat());
    let of_row =
        |length: &str| format!("pusch-Config setup : {{ {} }}", row(&format!(", occ-Length-r19 {length}")));
    assert_field(&with(&of_row("n2")), "pusch.occ", r#"{"length":2,"index":0}"#);
    assert_field(
        &with(&type_1("occ-LengthAndSequenceIndex-r19 length4 : 3")),
        "pusch.occ",
        r#"{"length":4,"index":3}"#,
    );
    let misfit = with(&of_row("n4").replace("numberOfRepetitions-r16 n4", "numberOfRepetitions-r16 n2"));
    assert_mentions(&misfit.conflicts, "a length that divides K");
    // PUCCH format 4 has a field of the same name.
    let pucch = format!(
        "pucch-Config setup : {{ format4 {{ occ-Length n2 }} }}, pusch-Config setup : {{ {} }}",
        row("")
    );
    assert_field(&with(&pucch), "pusch.occ", "null");
}

#[test]
fn bundling_gives_the_window_and_the_hopping_interval() {
    let with = |fields: &str| {
        let config = format!(
            "frequencyHopping interSlot, {}, dmrs-BundlingPUSCH-Config-r17 setup : {{ {fields} }}",
            row("")
        );
        first([JSON, &message(&format!("pusch-Config setup : {{ {config} }}"))].concat())
    };
    let choice = with(
        "pusch-DMRS-Bundling-r17 enabled, pusch-TimeDomainWindowLength-r17 4, pusch-WindowRestart-r17 enabled,
        pusch-FrequencyHoppingInterval-r17 s6",
    );
    assert_field(&choice, "pusch.bundling", r#"{"windowSlots":4,"restart":true}"#);
    assert_field(&choice, "pusch.hopping.interval", "6");
    assert_field(&with("pusch-DMRS-Bundling-r17 enabled"), "pusch.bundling", "{}");
    let disabled = with("pusch-TimeDomainWindowLength-r17 4");
    assert_field(&disabled, "pusch.bundling", "null");
    assert_mentions(&disabled.ignored, "dmrs-BundlingPUSCH-Config-r17");
}

#[test]
fn all_three_are_exported_as_rrc() {
    let cell = r#""cell":{"tdd":{"pattern1":{"periodMs":2.5,"dlSlots":3,"ulSlots":1,
        "sbfd":{"startSlot":1,"startSymbol":0,"endSlot":3,"endSymbol":9}}},"ulSubband":{"rbStart":50,
            "rbCount":20}}"#;
    let pusch = r#""scheme":"typeA","sliv":27,"hopping":{"mode":"interSlot","bwpSize":100,"rbCount":4,
        "rbOffset":50}"#;
    assert_exports(
        &format!(
            r#"{{{cell},"pusch":{{{pusch},"K":4,"sbfd":{{"configuration":2,"rbOffset":3,"hopOffset":15}}}}}}"#
        ),
        &[
            "sbfd-StartingSlotIndex-r19 1, sbfd-StartingSymbolIndex-r19 0, sbfd-EndingSlotIndex-r19 3, \
                sbfd-EndingSymbolIndex-r19 9",
            "sbfd-Subband-Allocation-r19 { ul-subbandlocationAndBandwidth-r19 5275 }",
            "frequencyHoppingOffsetLists-SBFD-r19 { 15 }",
            "sbfd-Config2-Transmission-r19 enabled, sbfd-Config2-PUSCH-RB-Offset-r19 3",
        ],
    );
    let grant = r#""grant":{"kind":"configured","type":1,"repK":4}"#;
    assert_exports(
        &format!(
            r#"{{{cell},{grant},"pusch":{{{pusch},"sbfd":{{"symbolType":"non-sbfd","hopOffset":5}},
                "occ":{{"length":2,"index":1}}}}}}"#
        ),
        &["symbolType-r19 non-sbfd, frequencyHoppingOffset-SBFD-r19 5, \
                occ-LengthAndSequenceIndex-r19 length2 : 1"],
    );
    assert_exports(
        r#"{"pusch":{"scheme":"typeA","sliv":27,"K":8,"occ":{"length":4},"bundling":{"windowSlots":4,
            "restart":true}}}"#,
        &[
            "occ-Length-r19 n4",
            "pusch-DMRS-Bundling-r17 enabled, pusch-TimeDomainWindowLength-r17 4, \
                pusch-WindowRestart-r17 enabled",
        ],
    );
}
