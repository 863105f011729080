//! A scenario written as ASN.1 imports back to the same cell.

use super::*;
use proptest::option::weighted;
use proptest::prelude::*;
use proptest::sample::select;
use pusch_grid_rules::check::Checked;

fn bits(count: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(&['0', '0', '1']), count).prop_map(String::from_iter)
}

fn sometimes<S: Strategy>(strategy: S) -> impl Strategy<Value = Option<S::Value>> {
    weighted(0.66, strategy)
}

fn pattern(period_ms: f64) -> impl Strategy<Value = Value> {
    let run = (0..2, 0..7, 1..3, 7..14).prop_map(|(start_slot, start, end_slot, end)| {
        json!({"startSlot": start_slot, "startSymbol": start, "endSlot": end_slot, "endSymbol": end})
    });
    (0..3, 0..8, 0..2, 0..7, weighted(0.5, run)).prop_map(
        move |(dl_slots, dl_symbols, ul_slots, ul_symbols, run)| {
            json!({"periodMs": period_ms, "dlSlots": dl_slots, "dlSymbols": dl_symbols, "ulSlots": ul_slots,
            "ulSymbols": ul_symbols, "sbfd": run})
        },
    )
}

/// SBFD, bundling and a cover code.
fn later_options() -> impl Strategy<Value = Value> {
    let subband = (0..20, 4..30).prop_map(|(start, count)| json!({"rbStart": start, "rbCount": count}));
    let sbfd = (1..=2, sometimes(select(&["sbfd",
        "non-sbfd"])), 0..9, sometimes(1..9)).prop_map(|(configuration, valid, offset, hop)| {
        json!({"configuration": configuration, "symbolType": valid, "rbOffset": offset, "hopOffset": hop})
    });
    let bundling = (sometimes(2..=8), sometimes(select(&[4, 8])), any::<bool>()).prop_map(
        |(window, most, restart)| json!({"windowSlots": window, "maxSlots": most, "restart": restart}),
    );
    let occ = select(&[(2, 0), (2, 1), (4, 3)])
        .prop_map(|(length, index)| json!({"length": length, "index": index}));
    let parts = (sometimes(subband), sometimes(sbfd), weighted(0.4, bundling), weighted(0.4, occ));
    parts.prop_map(|(subband, sbfd, bundling, occ)| {
        json!({"cell": {"ulSubband": subband}, "pusch": {"sbfd": sbfd, "bundling": bundling, "occ": occ}})
    })
}

fn tdd(scs: i32) -> impl Strategy<Value = Value> {
    const PERIODS: &[&[f64]] =
        &[&[5.0], &[4.0], &[2.5, 2.5], &[3.0, 2.0], &[1.0, 4.0], &[0.625], &[10.0, 10.0]];
    let patterns =
        select(PERIODS).prop_flat_map(|periods| periods.iter().copied().map(pattern).collect::<Vec<_>>());
    let dedicated = select(&[(14, 0), (0, 14), (8, 0), (0, 3), (8, 6), (0, 0)])
        .prop_map(|(downlink, uplink)| json!([{"slot": 3, "dlSymbols": downlink, "ulSymbols": uplink}]));
    (select(vec![scs, scs, 15]), patterns, weighted(0.5, dedicated)).prop_map(
        |(reference, patterns, dedicated)| {
            json!({"referenceScs": reference, "pattern1": patterns[0], "pattern2": patterns.get(1),
            "dedicated": dedicated})
        },
    )
}

fn ssb(scs: i32) -> impl Strategy<Value = Value> {
    let cases = if scs < 120 { &["A", "B", "C", "C"] } else { &["D", "E", "F", "G"] };
    let bitmap = select(if scs < 120 { vec![4, 8] } else { vec![64] }).prop_flat_map(bits);
    let parts = (select(cases), bitmap, select(&[10, 20, 160]), select(&[0, 0, 5]));
    parts.prop_map(|(case, bitmap, period, offset)| {
        json!({"case": case, "positionsInBurst": bitmap, "periodMs": period, "offsetMs": offset})
    })
}

fn coreset0(scs: i32) -> impl Strategy<Value = Value> {
    let length = select(&[("symbols", 2), ("controlResourceSetZero", 1), ("controlResourceSetZero", 5)]);
    let band = select(&["usual", "usual", "usual", "3MHz", "40MHz", "shared", "fr2-2"]);
    let parts = (length, 0..3, select(vec![scs, scs, 30, 120]), band);
    parts.prop_map(|((name, value), search_space, scs, band)| {
        json!({name: value, "searchSpaceZero": search_space, "scs": scs, "bandKind": band})
    })
}

fn cell(scs: i32) -> impl Strategy<Value = Value> {
    let duplex = select(&["tdd", "tdd", "tdd", "fdd", "sul", "hd-fdd"]);
    let prefix = sometimes(select(if scs == 60 { vec!["normal", "extended"] } else { vec!["normal"] }));
    let ssbs = (sometimes(ssb(scs)), weighted(0.16, ssb(scs)), sometimes(coreset0(scs)));
    let pattern = (select(&[14, 28]).prop_flat_map(bits), select(&[1, 2, 5, 20]).prop_flat_map(bits))
        .prop_map(|(symbols, units)| json!({"symbols": symbols, "periodicityAndPattern": units}));
    let occupancy = select(vec![json!({"periodMs": 2.5}), json!({"periodMs": 1, "initiator": "ue"})]);
    let invalid = (sometimes(1..=4), sometimes(pattern), sometimes(occupancy));
    (duplex, prefix, sometimes(tdd(scs)), ssbs, invalid).prop_map(
        move |(duplex, prefix, tdd, ssbs, invalid)| {
            json!({
                "scs": scs, "duplex": duplex, "cyclicPrefix": prefix, "tdd": tdd,
                "ssb": ssbs.0, "ncdSsb": ssbs.1, "coreset0": ssbs.2,
                "switchingGap": invalid.0, "invalidSymbolPattern": invalid.1, "channelOccupancy": invalid.2,
            })
        },
    )
}

const GRANTS: &[&str] = &[
    r#"{"pusch":{"S":9,"L":7,"K":7}}"#,
    r#"{"pusch":{"S":0,"L":2},"grant":{"invalidSymbolPatternIndicator":1}}"#,
    r#"{"pusch":{"scheme":"typeA","S":0,"L":11,"K":28,"mappingType":"B","availableSlotCounting":true}}"#,
    r#"{"pusch":{"scheme":"typeA","row":4,"aggregationFactor":8}}"#,
    r#"{"pusch":{"scheme":"tboms","sliv":52,"N":4,"K":3},"cell":{}}"#,
    r#"{"pusch":{"scheme":"typeA","multiPusch":[{"sliv":28},{"sliv":30,"slotOffset":3}]}}"#,
    r#"{"pusch":{"S":3,"L":9,"K":3},"grant":{"kind":"configured","type":1,"periodSymbols":840,
        "repKRV":"0000"}}"#,
    r#"{"pusch":{"scheme":"typeA","S":2,"L":3},"grant":{"kind":"configured","type":1,"repK":24,
        "periodSymbols":6720}}"#,
    r#"{"pusch":{"S":1,"L":2,"K":1},"grant":{"kind":"configured","periodSymbols":2,
        "startingFromRV0":false}}"#,
    r#"{"pusch":{"scheme":"typeA","multiPusch":[{"sliv":84},{"sliv":91},{"sliv":27}]}}"#,
    r#"{"pusch":{"scheme":"typeA","S":0,"L":7,"K":4},"grant":{"kind":"configured","periodSymbols":1680,
        "nrofSlots":80}}"#,
    r#"{"pusch":{"scheme":"typeA","S":0,"L":12},"grant":{"kind":"rar"}}"#,
    r#"{"pusch":{"scheme":"typeA","S":0,"L":12,"K":7},"grant":{"kind":"tc-rnti"}}"#,
    r#"{"pusch":{"scheme":"typeA","S":2,"L":6},"grant":{"kind":"rar","msg3":{"codepoint":"01"}}}"#,
    r#"{"pusch":{"scheme":"typeA","row":2},"grant":{"kind":"tc-rnti","msg3":{"codepoint":"10",
        "repetitionsList":[2,4,8,16]}}}"#,
    r#"{"pusch":{"scheme":"typeA","S":3,"L":5},"grant":{"kind":"msgA"}}"#,
];

/// What may go with any grant. Where a grant does not use it, both sides ignore it.
fn options() -> impl Strategy<Value = Value> {
    let mode = select(&["intraSlot", "interSlot", "interRepetition", "none"]);
    let hopping =
        (mode, select(&[24, 52, 273]), 0..9, 1..16, select(&[0, 5, 12, 13]), weighted(0.3, select(&[2, 10])))
            .prop_map(|(mode, size, start, count, offset, interval)| {
                json!({"mode": mode, "bwpSize": size, "rbStart": start, "rbCount": count, "rbOffset": offset,
                "interval": interval})
            });
    let sets = (select(&["10", "11"]), select(&["cyclic", "sequential"]), 0..4).prop_map(
        |(indicator, mapping, offset)| {
            json!({"indicator": indicator, "mapping": mapping,
            "rvOffset": offset})
        },
    );
    let dci = select(vec![
        json!({}),
        json!({"k2": 3}),
        json!({"k2": 40}),
        json!({"k2": 0, "start": 4, "length": 1}),
    ]);
    (sometimes(hopping), weighted(0.3, sets), weighted(0.5, dci)).prop_map(
        |(hopping, sets, dci)| json!({"pusch": {"hopping": hopping, "srsSets": sets}, "grant": {"dci": dci}}),
    )
}

fn valid_scenario() -> impl Strategy<Value = Document> {
    let cell = select(&[15, 30, 30, 60, 120, 480, 960]).prop_flat_map(cell);
    let any = (select(GRANTS), select(&[0, 3, 9, 5130]), cell, options(), later_options()).prop_map(
        |(grant, slot, cell, options, later)| {
            let mut scenario = document(grant);
            // As a patch, so that the nulls go.
            scenario.merge(&json!({"pusch": {"slot": slot}, "cell": cell}));
            scenario.merge(&options);
            scenario.merge(&later);
            scenario
        },
    );
    any.prop_filter("the fields must fit together", |scenario| Checked::new(scenario.clone()).is_ok())
}

/// Returns both, checked.
pub fn assert_same_cell(scenario: &Document) -> (Checked, Checked) {
    let text = import::to_asn1(scenario).unwrap();
    let import = import::read(text.as_bytes(), &mut |_| {}).unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(import.cells.len(), 1, "{text}");
    let [before, after] =
        [scenario, scenarios(&import)[0]].map(|document| Checked::new(document.clone()).unwrap());
    assert!(before.cell == after.cell, "{scenario}\n{}\n{text}", after.document);
    (before, after)
}

#[test]
fn random_scenarios_come_back_with_the_same_cell_and_allocation() {
    let what_rrc_holds = |Checked { plan, settings, .. }: Checked| {
        let grant =
            (plan.kind, plan.period_symbols(), settings.grant.rep_k_rv, settings.grant.starting_from_rv0);
        let sbfd = settings
            .pusch
            .sbfd
            .map(|sbfd| (sbfd.configuration, sbfd.symbol_type, sbfd.rb_offset, sbfd.hop_offset));
        let later = (sbfd.unwrap_or((1, None, 0, None)), settings.pusch.bundling, settings.pusch.occ);
        let options = (plan.scheduling, plan.candidates(), settings.pusch.hopping, settings.pusch.srs_sets);
        (plan.scheme, plan.first, plan.k, plan.n, plan.counting, plan.multi_pusch, grant, options, later)
    };
    let rare_fields = [
        "Offset-SBFD",
        "Lists-SBFD",
        "RB-Offset",
        "symbolType",
        "occ-Length-",
        "LengthAndSequence",
        "HoppingBits",
    ];
    let unseen = std::cell::RefCell::new(rare_fields.to_vec());
    let outcome = seeded(1000, 7).run(&valid_scenario(), |scenario| {
        let (before, after) = assert_same_cell(&scenario);
        let text = import::to_asn1(&scenario).unwrap();
        unseen.borrow_mut().retain(|name| !text.contains(name));
        prop_assert_eq!(what_rrc_holds(before), what_rrc_holds(after), "{}", text);
        Ok(())
    });
    outcome.unwrap();
    assert_eq!(unseen.into_inner(), [""; 0], "the cases must reach these fields");
}

#[test]
fn the_text_uses_the_names_of_ts_38_331() {
    let scenario = r#"{"cell":{"tdd":{"pattern1":{"periodMs":4,"dlSlots":5}},"duplex":"tdd",
        "ssb":{"case":"C","positionsInBurst":"11000000","offsetMs":5}},"paint":{"4":"XX"},"pusch":{"S":10,
            "L":8,"K":2}}"#;
    let text = import::to_asn1(&document(scenario)).unwrap();
    let lines: Vec<_> = text.lines().map(|line| line.trim().trim_end_matches(',')).collect();
    for expected in [
        "dl-UL-TransmissionPeriodicity-v1530 ms4",
        "ssb-PositionsInBurst mediumBitmap : '11000000'B",
        "pusch-RepTypeIndicatorDCI-0-1-r16 pusch-RepTypeB",
        "numberOfRepetitions-r16 n2",
        "-- not in RRC: cell.ssb.offsetMs = 5",
        "-- Left out, since RRC alone does not give them: paint.",
    ] {
        assert!(lines.contains(&expected), "no {expected} in\n{text}");
    }
    assert_eq!(
        import::to_asn1(&document(r#"{"pusch":{"S":14,"L":8}}"#)).unwrap_err().field(),
        path!("pusch.S")
    );
}

/// Each text is in the export of its scenario, as a field and not as a comment.
#[track_caller]
pub fn assert_exports(scenario: &str, expected: &[&str]) {
    let text = import::to_asn1(&document(scenario)).unwrap();
    let fields = text.lines().filter(|line| !line.starts_with("--")).flat_map(str::split_whitespace);
    let fields = fields.collect::<Vec<_>>().join(" ");
    for words in expected {
        assert!(fields.contains(words), "no {words} in\n{text}");
    }
    assert_same_cell(&document(scenario));
}

#[test]
fn what_rrc_can_hold_is_written_as_rrc() {
    let hopping = r#""hopping":{"mode":"interSlot","bwpSize":51,"rbStart":3,"rbCount":8,"rbOffset":25}"#;
    assert_exports(
        &format!(
            r#"{{"grant":{{"dci":{{"k2":2}}}},"pusch":{{"S":0,"L":4,"K":4,"slot":2,{hopping},
                "srsSets":{{"rvOffset":1}}}}}}"#
        ),
        &[
            "locationAndBandwidth 13750",
            "frequencyHoppingOffsetLists { 25 }",
            "frequencyHoppingDCI-0-1-r16 interSlot",
            "k2-r16 2",
            "mappingPattern-r17 cyclicMapping, sequenceOffsetForRV-r17 1",
        ],
    );
    assert_exports(
        &format!(
            r#"{{"grant":{{"kind":"configured","type":1,"repK":2}},"pusch":{{"scheme":"typeA",
                "sliv":27,{hopping}}}}}"#
        ),
        &[
            "frequencyHopping interSlot",
            "frequencyDomainAllocation '000000000101101000'B, frequencyHoppingOffset 25",
        ],
    );
    assert_exports(
        r#"{"grant":{"kind":"rar","msg3":{"codepoint":"01","repetitionsList":[2,4,8,16]}},
            "pusch":{"scheme":"typeA","sliv":27}}"#,
        &["numberOfMsg3-RepetitionsList-r17 { n2, n4, n8, n16 }"],
    );
    assert_exports(
        r#"{"grant":{"kind":"msgA"},"pusch":{"scheme":"typeA","sliv":27},"cell":{"duplex":"hd-fdd",
            "ssb":{"case":"C","positionsInBurst":"1000"},"ncdSsb":{"case":"C","positionsInBurst":"1000",
                "offsetMs":5}}}"#,
        &["startSymbolAndLengthMsgA-PO-r16 27", "halfDuplexRedCapAllowed-r17 true"],
    );
    assert_exports(
        r#"{"pusch":{"S":0,"L":4},"cell":{"ssb":{"case":"C","positionsInBurst":"10000000"},
            "ncdSsb":{"case":"C","positionsInBurst":"10000000","periodMs":40,"offsetMs":5}}}"#,
        &["nonCellDefiningSSB-r17 { ssb-Periodicity-r17 ms40, ssb-TimeOffset-r17 ms5 }"],
    );
}
