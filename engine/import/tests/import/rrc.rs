//! What RRC fields become.

use super::*;

pub fn with_uplink(bwp: &str) -> Vec<Choice> {
    read(format!("{XER}\nspCellConfig {{ uplinkConfig {{ initialUplinkBWP {{ {bwp} }} }} }}"))
        .cells
        .remove(0)
        .choices
}

#[test]
fn a_cell_group_gives_the_cell_and_every_row() {
    let choices = read(ASN1).cells.remove(0).choices;
    let expected = [
        "configured grant: Type 1 grant, Type A, S 10, L 4, K 2",
        "DCI 0_1 row 2: Type B, S 11, L 5, K 3, K2 1",
        "DCI 0_1 row 1: Type B, S 2, L 4, K 1, K2 1",
        "common row 1: Type A, S 0, L 13, K 1, K2 2",
        "common row 2: Type A, S 10, L 4, K 1, K2 3",
    ];
    assert_eq!(choices.iter().map(|choice| &choice.label).collect::<Vec<_>>(), expected);
    let cell = r#"{"scs":30,"duplex":"tdd",
        "tdd":{"referenceScs":30,"pattern1":{"periodMs":2.5,"dlSlots":3,"dlSymbols":8,"ulSlots":1,
            "ulSymbols":3},
            "dedicated":[{"slot":3,"dlSymbols":8,"ulSymbols":5}]},
        "ssb":{"case":"C","positionsInBurst":"10100000","periodMs":40},
        "coreset0":{"controlResourceSetZero":4,"searchSpaceZero":2},
        "switchingGap":3,"invalidSymbolPattern":{"symbols":"00000010000000",
            "periodicityAndPattern":"00001"}}"#;
    choices.iter().for_each(|choice| assert_field(choice, "cell", cell));
    // Without a type of its own, a Type 1 grant is Type A and takes its row from the list of DCI 0_0.
    assert_field(&choices[0], "pusch", r#"{"scheme":"typeA","S":10,"L":4,"mappingType":"B","slot":4}"#);
    let grant = r#"{"kind":"configured","type":1,"repK":2,"repKRV":"0303","startingFromRV0":false,
        "periodSymbols":70,"periods":2}"#;
    assert_field(&choices[0], "grant", grant);
    assert_field(&choices[1], "grant", r#"{"dci":{"k2":1},"invalidSymbolPatternIndicator":1}"#);
    // Slot 3 is uplink from symbol 9, and slot 4 throughout.
    let slots =
        choices.iter().map(|choice| choice.scenario.get(path!("pusch.slot")).spelling()).collect::<Vec<_>>();
    assert_eq!(slots, ["4", "3", "4", "4", "3"]);
}

#[test]
fn every_reading_names_a_line_that_holds_its_source() {
    for text in FIXTURES {
        for reading in read(text).cells.iter().flat_map(|cell| &cell.choices).flat_map(|choice| &choice.read)
        {
            let line = text.lines().nth(reading.line - 1).unwrap();
            assert!(!reading.source.is_empty() && line.contains(&reading.source), "{reading:?}");
        }
    }
}

#[test]
fn every_field_is_read_or_assumed() {
    fn leaves(value: &Value, path: &str) -> Vec<String> {
        match value {
            Value::Null => Vec::new(),
            Value::Object(fields) => {
                fields.iter().flat_map(|(name, value)| leaves(value, &format!("{path}.{name}"))).collect()
            }
            _ => vec![path.to_owned()],
        }
    }
    for choice in FIXTURES.iter().flat_map(|text| read(text).cells).flat_map(|cell| cell.choices) {
        let is_example = choice.assumed.iter().any(|line| line.starts_with("the PUSCH is an example"));
        let objects = ["cell", "grant", "pusch"].into_iter().filter(|&name| name != "pusch" || !is_example);
        for field in objects.flat_map(|name| leaves(&choice.scenario.get(Path::ROOT)[name], name)) {
            let is_read = choice.read.iter().any(|reading| reading.field.starts_with(&field));
            assert!(is_read || choice.assumed.iter().any(|line| line.starts_with(&field)), "{field}");
        }
    }
}

#[test]
fn the_example_starts_on_the_first_uplink_symbol() {
    assert_field(&first(WIRESHARK), "pusch", r#"{"scheme":"typeB","slot":3,"S":12,"L":6,"K":4}"#);
    assert_field(&first(XER), "pusch", r#"{"scheme":"typeB","slot":3,"S":0,"L":6,"K":4}"#);
    assert_field(&first(JSON), "pusch", r#"{"scheme":"typeB","slot":0,"S":0,"L":6,"K":4}"#);
}

#[test]
fn type_a_takes_k_from_the_row_or_else_the_aggregation_factor() {
    let choices = with_uplink(
        "pusch-Config setup : { pusch-AggregationFactor n4, availableSlotCounting-r17 enabled,
            pusch-TimeDomainAllocationListDCI-0-1-r16 setup : {
                { puschAllocationList-r16 { { startSymbolAndLength-r16 27 } } },
                { puschAllocationList-r16 { { startSymbolAndLength-r16 27, numberOfRepetitions-r16 n2, \
                numberOfRepetitionsExt-r17 n20 } } },
                { puschAllocationList-r16 { { startSymbolAndLength-r16 27, numberOfRepetitionsExt-r17 n2, \
                numberOfSlotsTBoMS-r17 n4 } } } } }",
    );
    let type_a = r#""scheme":"typeA","S":0,"L":14,"slot":3,"availableSlotCounting":true"#;
    assert_field(&choices[0], "pusch", &format!(r#"{{{type_a},"aggregationFactor":4}}"#));
    assert_field(&choices[1], "pusch", &format!(r#"{{{type_a},"K":20}}"#));
    assert_field(&choices[2], "pusch", r#"{"scheme":"tboms","S":0,"L":14,"K":2,"N":4,"slot":3}"#);
}

#[test]
fn a_multi_pusch_row_keeps_its_gaps() {
    let choices = with_uplink(
        "pusch-Config setup : { pusch-TimeDomainAllocationListForMultiPUSCH-r16 setup : { { \
            puschAllocationList-r16 {
            { startSymbolAndLength-r16 27, extendedK2-r17 2 }, { startSymbolAndLength-r16 41, \
            extendedK2-r17 6 } } } } }",
    );
    assert_field(
        &choices[0],
        "pusch.multiPusch",
        r#"[{"sliv":27,"slotOffset":0},{"sliv":41,"slotOffset":4}]"#,
    );
}

#[test]
fn later_fields_of_a_configured_grant_override_earlier_ones() {
    let choices = with_uplink(
        "configuredGrantConfigToAddModList-r16 {
            { repK n1, periodicity sym2, configuredGrantConfigIndex-r16 3, periodicityExt-r16 30, \
            repK-v1710 n12,
              rrc-ConfiguredUplinkGrant { timeDomainOffset 3, timeDomainAllocation 3, \
                  timeReferenceSFN-r16 sfn512 } },
            { repK n2, periodicity sym4x14, configuredGrantConfigIndex-r16 5 } }",
    );
    assert_field(
        &choices[0],
        "grant",
        r#"{"kind":"configured","type":1,"repK":12,"periodSymbols":420,"periods":2}"#,
    );
    // Row 4 of default table A; SFN 512 is slot 5120 at 15 kHz.
    assert_field(&choices[0], "pusch", r#"{"scheme":"typeA","S":2,"L":10,"mappingType":"B","slot":5123}"#);
    assert_eq!(choices[1].label, "configured grant 5: Type 2 grant, Type A, S 0, L 14, K 2");
}

#[test]
fn the_active_bandwidth_part_comes_first_with_its_own_spacing() {
    let text = format!(
        "{XER}\nspCellConfig {{ uplinkConfig {{ firstActiveUplinkBWP-Id 2, uplinkBWP-ToAddModList {{ {{ \
            bwp-Id 2,
            bwp-Common {{ genericParameters {{ subcarrierSpacing kHz60, \
            cyclicPrefix extended }} }} }} }} }} }}"
    );
    let choice = first(text);
    assert!(choice.label.starts_with("BWP 2"));
    assert_field(&choice, "cell.scs", "60");
    assert_field(&choice, "cell.cyclicPrefix", r#""extended""#);
    assert_field(&choice, "cell.tdd.referenceScs", "15");
    assert_field(&choice, "cell.coreset0.scs", "15");
}

#[test]
fn the_ssb_case_follows_band_and_spacing() {
    for (band, case, duplex) in
        [("66", "B", "fdd"), ("1", "B", "fdd"), ("41", "C", "tdd"), ("251", "B", "fdd"), ("999", "C", "tdd")]
    {
        let choice = first(ASN1.replace("{ 77 }", &format!("{{ {band} }}")));
        assert_eq!(choice.scenario.get(path!("cell.ssb.case")).spelling(), case);
        assert_eq!(choice.scenario.get(path!("cell.duplex")).spelling(), duplex);
    }
    assert_field(&first(ASN1.replace("{ 77 }", "{ 79 }")), "cell.coreset0.bandKind", r#""40MHz""#);
    assert!(refusal(ASN1.replace("{ 77 }", "{ 75 }")).contains("downlink only"));
}

#[test]
fn what_is_wrong_but_dispensable_is_left_out_and_said() {
    let choice = first(ASN1.replace("slotIndex 3", "slotIndex 0"));
    assert_field(&choice, "cell.tdd.dedicated", "null");
    assert_mentions(&choice.conflicts, "cell.tdd.dedicated was left out: line 50");
    let choices = read(ASN1.replace("length-r16 5", "length-r16 15")).cells.remove(0).choices;
    assert_eq!(choices.len(), 4);
    assert_mentions(&choices[0].conflicts, "DCI 0_1 row 2 was left out: line 58: length-r16: found 15");
}

#[test]
fn measurements_and_a_supplementary_uplink_do_not_leak_in() {
    let text = ASN1.replace(
        "physCellId 17,",
        "physCellId 17, supplementaryUplinkConfig { initialUplinkBWP { genericParameters { \
            subcarrierSpacing kHz15 } } },",
    ) + "measObjectNR { ssbSubcarrierSpacing kHz15, ssb-ToMeasure mediumBitmap : 'FF'H, physCellId 3 }";
    assert_eq!(scenarios(&read(&text)), scenarios(&read(ASN1)));
    assert_mentions(&first(text).ignored, "supplementaryUplinkConfig (line 7)");
}
