//! A scenario written as ASN.1 imports back to the same cell.

use super::*;
use pusch_grid::check::Checked;

fn bits(random: &mut Random, count: usize) -> Json {
    Json::Text((0..count).map(|_| random.pick(&['0', '0', '1'])).collect())
}

fn cell(random: &mut Random) -> Json {
    let scs = random.pick(&[15, 30, 30, 60, 120, 480, 960]);
    let mut cell = Json::object([("scs", scs.into())]);
    cell.set("duplex", random.pick(&["tdd", "tdd", "tdd", "fdd", "sul", "hd-fdd"]));
    let mut sometimes = |field: &str, make: &dyn Fn(&mut Random) -> Json| {
        if random.below(3) > 0 {
            cell.set(field, make(random));
        }
    };
    let count = |random: &mut Random, limit| Json::from(random.below(limit) as i32);
    let pattern = |random: &mut Random, period: &str| {
        let counts = [("dlSlots", 3), ("dlSymbols", 8), ("ulSlots", 2), ("ulSymbols", 7)];
        let mut pattern = Json::object(counts.map(|(name, limit)| (name, count(random, limit))));
        pattern.set("periodMs", Json::Number(period.to_owned()));
        pattern
    };
    sometimes("cyclicPrefix", &|random| {
        if scs == 60 { random.pick(&["normal", "extended"]).into() } else { Json::Null }
    });
    sometimes("tdd", &|random| {
        let periods = random.pick(&[
            ("5", ""),
            ("4", ""),
            ("2.5", "2.5"),
            ("3", "2"),
            ("1", "4"),
            ("0.625", ""),
            ("10", "10"),
        ]);
        let mut tdd = Json::object([("referenceScs", random.pick(&[scs, scs, 15]).into())]);
        tdd.set("pattern1", pattern(random, periods.0));
        tdd.set("pattern2", if periods.1.is_empty() { Json::Null } else { pattern(random, periods.1) });
        let (downlink, uplink) = random.pick(&[(14, 0), (0, 14), (8, 0), (0, 3), (8, 6), (0, 0)]);
        let slot =
            Json::object([("slot", 3.into()), ("dlSymbols", downlink.into()), ("ulSymbols", uplink.into())]);
        tdd.set("dedicated", if random.below(2) == 0 { Json::Null } else { Json::List(vec![slot]) });
        tdd
    });
    let ssb = |random: &mut Random| {
        let case = random.pick(if scs < 120 { &["A", "B", "C", "C"] } else { &["D", "E", "F", "G"] });
        let length = if scs < 120 { random.pick(&[4, 8]) } else { 64 };
        let mut ssb = Json::object([("case", case.into()), ("positionsInBurst", bits(random, length))]);
        ssb.set("periodMs", random.pick(&[10, 20, 160]));
        ssb.set("offsetMs", random.pick(&[0, 0, 5]));
        ssb
    };
    sometimes("ssb", &ssb);
    sometimes("ncdSsb", &|random| if random.below(4) == 0 { ssb(random) } else { Json::Null });
    sometimes("coreset0", &|random| {
        let (name, value) =
            random.pick(&[("symbols", 2), ("controlResourceSetZero", 1), ("controlResourceSetZero", 5)]);
        let mut coreset = Json::object([(name, value.into()), ("searchSpaceZero", count(random, 3))]);
        coreset.set("scs", random.pick(&[scs, scs, 30, 120]));
        coreset
            .set("bandKind", random.pick(&["usual", "usual", "usual", "3MHz", "40MHz", "shared", "fr2-2"]));
        coreset
    });
    sometimes("switchingGap", &|random| random.pick(&[1, 2, 3, 4]).into());
    sometimes("invalidSymbolPattern", &|random| {
        let (symbols, units) = (random.pick(&[14, 28]), random.pick(&[1, 2, 5, 20]));
        Json::object([("symbols", bits(random, symbols)), ("periodicityAndPattern", bits(random, units))])
    });
    sometimes("channelOccupancy", &|random| {
        document(random.pick(&[r#"{"periodMs":2.5}"#, r#"{"periodMs":1,"initiator":"ue"}"#]))
    });
    cell
}

/// Not always valid.
pub fn scenario(random: &mut Random) -> Json {
    let mut scenario = document(random.pick(&[
        r#"{"pusch":{"S":9,"L":7,"K":7}}"#,
        r#"{"pusch":{"S":0,"L":2},"grant":{"invalidSymbolPatternIndicator":1}}"#,
        r#"{"pusch":{"scheme":"typeA","S":0,"L":11,"K":28,"mappingType":"B","availableSlotCounting":true}}"#,
        r#"{"pusch":{"scheme":"typeA","row":4,"aggregationFactor":8}}"#,
        r#"{"pusch":{"scheme":"tboms","sliv":52,"N":4,"K":3},"cell":{}}"#,
        r#"{"pusch":{"scheme":"typeA","multiPusch":[{"sliv":28},{"sliv":30,"slotOffset":3}]}}"#,
        r#"{"pusch":{"S":3,"L":9,"K":3},"grant":{"kind":"configured","type":1,"periodSymbols":840,"repKRV":"0000"}}"#,
        r#"{"pusch":{"scheme":"typeA","S":2,"L":3},"grant":{"kind":"configured","type":1,"repK":24,"periodSymbols":6720}}"#,
        r#"{"pusch":{"S":1,"L":2,"K":1},"grant":{"kind":"configured","periodSymbols":2,"startingFromRV0":false}}"#,
    ]));
    scenario.set("pusch.slot", random.pick(&[0, 3, 9, 5130]));
    scenario.set("cell", cell(random));
    scenario
}

/// Returns both, checked.
pub fn assert_same_cell(scenario: &Json) -> (Checked, Checked) {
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
    let (mut random, mut valid) = (Random(7), 0);
    while valid < 600 {
        let scenario = scenario(&mut random);
        if Checked::new(scenario.clone()).is_err() {
            continue;
        }
        valid += 1;
        let essence = |Checked { plan, settings, .. }: Checked| {
            let grant =
                (plan.kind, plan.period_symbols(), settings.grant.rep_k_rv, settings.grant.starting_from_rv0);
            (plan.scheme, plan.first, plan.k, plan.n, plan.counting, plan.multi_pusch, grant)
        };
        let (before, after) = assert_same_cell(&scenario);
        assert_eq!(essence(before), essence(after), "{scenario}");
    }
}

#[test]
fn the_text_uses_the_names_of_ts_38_331() {
    let scenario = r#"{"cell":{"tdd":{"pattern1":{"periodMs":4,"dlSlots":5}},"duplex":"tdd",
        "ssb":{"case":"C","positionsInBurst":"11000000","offsetMs":5}},"paint":{"4":"XX"},"pusch":{"S":10,"L":8,"K":2}}"#;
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
    assert_eq!(import::to_asn1(&document(r#"{"pusch":{"S":14,"L":8}}"#)).unwrap_err().field(), "pusch.S");
}
