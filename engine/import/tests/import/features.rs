//! Hopping, K2, two SRS resource sets, random access and RedCap, as RRC gives them.

use super::rrc::with_uplink;
use super::*;

const ROW: &str = "pusch-TimeDomainAllocationList setup : { { mappingType typeA, startSymbolAndLength 27 } },
    pusch-AggregationFactor n4";
const TYPE_B_ROW: &str =
    "{ { puschAllocationList-r16 { { startSymbol-r16 0, length-r16 4, numberOfRepetitions-r16 n4 } } } }";

/// A SIB1 whose initial uplink bandwidth part has 51 blocks: 275 · 50 is 13750.
fn sib1(band: i32, in_bwp: &str, after: &str) -> Vec<Choice> {
    let text = format!(
        "servingCellConfigCommon {{
            downlinkConfigCommon {{ frequencyInfoDL {{ frequencyBandList {{ {{ freqBandIndicatorNR {band} \
            }} }} }} }},
            uplinkConfigCommon {{ initialUplinkBWP {{
                genericParameters {{ locationAndBandwidth 13750, subcarrierSpacing kHz15 }}, {in_bwp} }} }},
            ssb-PositionsInBurst {{ inOneGroup '11000000'B }}, ssb-PeriodicityServingCell ms20 }}
        {after}"
    );
    read(text).cells.remove(0).choices
}

fn connected(bwp: &str) -> Vec<Choice> {
    sib1(3, "", &format!("spCellConfig {{ uplinkConfig {{ initialUplinkBWP {{ {bwp} }} }} }}"))
}

#[test]
fn each_format_and_scheme_hops_by_its_own_field() {
    let choices = connected(&format!(
        "pusch-Config setup : {{ frequencyHopping intraSlot, frequencyHoppingOffsetLists {{ 11, 22 }}, {ROW},
            frequencyHoppingDCI-0-2-r16 pusch-RepTypeB : interSlot, \
            frequencyHoppingOffsetListsDCI-0-2-r16 setup : {{ 33 }},
            pusch-TimeDomainAllocationListDCI-0-2-r16 setup : {TYPE_B_ROW},
            pusch-TimeDomainAllocationListDCI-0-1-r16 setup : {TYPE_B_ROW}, \
            frequencyHoppingDCI-0-1-r16 interRepetition }}"
    ));
    for (label, mode, offset) in
        [("DCI 0_1", "interRepetition", 11), ("DCI 0_2", "interSlot", 33), ("dedicated", "intraSlot", 11)]
    {
        let choice = choices.iter().find(|choice| choice.label.starts_with(label)).unwrap();
        let expected =
            format!(r#"{{"mode":"{mode}","bwpSize":51,"rbStart":0,"rbCount":4,"rbOffset":{offset}}}"#);
        assert_field(choice, "pusch.hopping", &expected);
    }
    assert_mentions(&choices[0].ignored, "frequencyHopping (line 6): this grant does not use it");
    let type_0 = connected(&format!(
        "pusch-Config setup : {{ frequencyHopping interSlot, resourceAllocation resourceAllocationType0, \
            {ROW} }}"
    ));
    assert_field(&type_0[0], "pusch.hopping", "null");
    assert_mentions(&type_0[0].ignored, "allocation type 0 does not hop");
}

#[test]
fn a_type_1_grant_has_its_own_blocks_offset_and_srs_sets() {
    let grant = |offset: &str| {
        // 8 blocks from block 3, among 51: 51 · 7 + 3 is 360.
        connected(&format!(
            "pusch-Config setup : {{ frequencyHopping intraSlot, mappingPattern-r17 cyclicMapping }},
            configuredGrantConfig setup : {{ frequencyHopping interSlot, repK n4, periodicity sym10x14,
                rrc-ConfiguredUplinkGrant {{ timeDomainOffset 0, timeDomainAllocation 0,
                    frequencyDomainAllocation '000000000101101000'B {offset} }},
                mappingPattern-r17 sequentialMapping, sequenceOffsetForRV-r17 2 }}"
        ))
        .remove(0)
    };
    let hopping = grant(", frequencyHoppingOffset 25");
    assert_field(
        &hopping,
        "pusch.hopping",
        r#"{"mode":"interSlot","bwpSize":51,"rbStart":3,"rbCount":8,"rbOffset":25}"#,
    );
    assert_field(&hopping, "pusch.srsSets", r#"{"mapping":"sequential","rvOffset":2}"#);
    assert_field(&grant(""), "pusch.hopping", "null");
    assert_mentions(&grant("").ignored, "hops only with a frequencyHoppingOffset");
    assert_mentions(&grant(", frequencyHoppingOffset 999").conflicts, "pusch.hopping was left out: line 9");
}

#[test]
fn two_srs_sets_show_by_their_mapping_or_their_list() {
    let mapped = connected(&format!(
        "pusch-Config setup : {{ {ROW}, mappingPattern-r17 sequentialMapping, sequenceOffsetForRV-r17 1 }}"
    ));
    assert_field(&mapped[0], "pusch.srsSets", r#"{"mapping":"sequential","rvOffset":1,"indicator":"10"}"#);
    let listed = |usage: &str| {
        let sets =
            format!("{{ srs-ResourceSetId 0, usage codebook }}, {{ srs-ResourceSetId 1, usage {usage} }}");
        connected(&format!(
            "pusch-Config setup : {{ {ROW} }}, srs-Config setup : {{ \
            srs-ResourceSetToAddModList {{ {sets} }} }}"
        ))
        .remove(0)
    };
    assert_field(&listed("codebook"), "pusch.srsSets", r#"{"mapping":"cyclic","indicator":"10"}"#);
    assert_field(&listed("antennaSwitching"), "pusch.srsSets", "null");
}

#[test]
fn k2_draws_a_dci_that_the_gnb_can_send() {
    // The pattern is DDSU, so slot 3 is too early for K2 5. K2 4 leads from uplink to uplink, and is drawn
    // so.
    for (k2, slot) in [(2, "3"), (5, "7"), (4, "7")] {
        let row = ROW.replace("mappingType", &format!("k2 {k2}, mappingType"));
        let choice = with_uplink(&format!("pusch-Config setup : {{ {row} }}")).remove(0);
        assert_field(&choice, "grant", &format!(r#"{{"dci":{{"k2":{k2}}}}}"#));
        assert_field(&choice, "pusch.slot", slot);
    }
}

#[test]
fn repeated_msg3_takes_the_common_row_and_the_cells_list() {
    let rows = "pusch-ConfigCommon setup : { pusch-TimeDomainAllocationList { { k2 1, mappingType typeA, \
        startSymbolAndLength 41 } } }";
    let choice =
        sib1(3, &format!("{rows}, numberOfMsg3-RepetitionsList-r17 {{ n1, n4, n7, n12 }}"), "").remove(0);
    let grant = r#"{"kind":"rar","msg3":{"codepoint":"11","repetitionsList":[1,4,7,12]},"dci":{"k2":1}}"#;
    assert_field(&choice, "grant", grant);
    // Δ is 2 at 15 kHz (TS 38.214 Table 6.1.2.1.1-5).
    assert_field(&choice, "pusch", r#"{"scheme":"typeA","S":0,"L":13,"mappingType":"A","slot":3}"#);
    assert_eq!(sib1(3, "rsrp-ThresholdMsg3-r17 40", "")[0].label, "Msg3: Type A, S 0, L 14, K 4");
    let list = "<numberOfMsg3-RepetitionsList-r17><n2/><n4/><n8/><n16/></numberOfMsg3-RepetitionsList-r17>";
    let in_xer = first(XER.replace("<ssb-PositionsInBurst>", &format!("{list}<ssb-PositionsInBurst>")));
    assert_field(&in_xer, "grant.msg3.repetitionsList", "[2,4,8,16]");
}

#[test]
fn msg_a_gives_a_choice_for_each_group() {
    let choices = sib1(
        3,
        "msgA-ConfigCommon-r16 setup : { msgA-PUSCH-Config-r16 {
            msgA-PUSCH-ResourceGroupA-r16 { msgA-PUSCH-TimeDomainOffset-r16 2, \
            msgA-PUSCH-TimeDomainAllocation-r16 4,
                frequencyStartMsgA-PUSCH-r16 5, nrofPRBs-PerMsgA-PO-r16 2,
                msgA-IntraSlotFrequencyHopping-r16 enabled, msgA-HoppingBits-r16 '10'B },
            msgA-PUSCH-ResourceGroupB-r16 { startSymbolAndLengthMsgA-PO-r16 27, \
            mappingTypeMsgA-PUSCH-r16 typeA } } }",
        "",
    );
    // Row 4 of default table A. Bits 10 give −⌊51/4⌋, which is 39 within 51 (TS 38.213 Table 8.3-1).
    assert_eq!(choices[0].label, "MsgA: Type A, S 2, L 10, K 1");
    assert_field(&choices[0], "grant", r#"{"kind":"msgA"}"#);
    assert_field(
        &choices[0],
        "pusch.hopping",
        r#"{"mode":"intraSlot","bwpSize":51,"rbStart":5,"rbCount":2,"rbOffset":39}"#,
    );
    assert_eq!(choices[1].label, "MsgA, group B: Type A, S 0, L 14, K 1");
}

#[test]
fn a_redcap_ue_is_offered_beside_the_others() {
    let allowed = "redCap-ConfigCommon-r17 { halfDuplexRedCapAllowed-r17 true }";
    let duplexes = |choices: &[Choice]| -> Vec<String> {
        choices
            .iter()
            .map(|choice| choice.scenario.get(path!("cell.duplex")).spelling().into_owned())
            .collect()
    };
    assert_eq!(duplexes(&sib1(3, "", allowed)), ["fdd", "hd-fdd"]);
    assert_eq!(duplexes(&sib1(41, "", allowed)), ["tdd"]);
    assert_mentions(&sib1(41, "", allowed)[0].ignored, "halfDuplexRedCapAllowed-r17");
    let own_bwp = "initialUplinkBWP-RedCap-r17 { genericParameters { subcarrierSpacing kHz30 } }";
    let choices = sib1(3, "", &format!("{own_bwp}, {allowed}"));
    assert!(choices[1].label.starts_with("RedCap BWP, half-duplex RedCap, example"), "{}", choices[1].label);
    assert_field(&choices[1], "cell.scs", "30");
    assert_field(&choices[0], "cell.scs", "15");
}

#[test]
fn the_non_cell_defining_ssb_is_that_of_the_bandwidth_part() {
    let choices = sib1(
        41,
        "",
        "spCellConfig { spCellConfigDedicated {
            downlinkBWP-ToAddModList { { bwp-Id 1, bwp-Dedicated {
                nonCellDefiningSSB-r17 { absoluteFrequencySSB-r17 504990, ssb-Periodicity-r17 ms40, \
                ssb-TimeOffset-r17 ms15 } } } },
            uplinkConfig { firstActiveUplinkBWP-Id 1, uplinkBWP-ToAddModList { { bwp-Id 1,
                bwp-Common { genericParameters { subcarrierSpacing kHz15 } } } } } } }",
    );
    assert_field(
        &choices[0],
        "cell.ncdSsb",
        r#"{"case":"A","positionsInBurst":"1100","periodMs":40,"offsetMs":15}"#,
    );
    assert!(choices[1].label.starts_with("BWP 0"));
    assert_field(&choices[1], "cell.ncdSsb", "null");
    assert_mentions(&choices[1].ignored, "belongs to downlink bandwidth part 1");
}
