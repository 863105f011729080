//! What one field fixes or forbids in another.

use crate::support::*;
use serde_json::{Value, json};

fn row(entries: Value) -> Value {
    json!({"pusch": {"scheme": "typeA", "multiPusch": entries}})
}

#[test]
fn a_row_without_extended_k2_is_contiguous() {
    // SLIV 84 is symbols 0 to 6, 91 is 7 to 13, and 42 is 0 to 3.
    let halves = row(json!([{"sliv": 84}, {"sliv": 91}, {"sliv": 84}]));
    assert_eq!(occasions(&halves), "0:0:7 RV0, 0:7:7 RV0, 1:0:7 RV0");
    assert_eq!(findings(&halves), [""; 0]);
    assert_eq!(solve(&halves).occasions[0].clauses, ["TS 38.214 6.1.2.1", "TS 38.212 Table 7.3.1.1.2-34"]);
    assert_eq!(findings(&with(&halves, json!({"cell": {"scs": 480}}))), ["warning pusch.multiPusch"]);
    assert_eq!(findings(&row(json!([{"sliv": 42}, {"sliv": 91}]))), ["warning pusch.multiPusch[1]"]);
    let with_k2 = row(json!([{"sliv": 42}, {"sliv": 91, "slotOffset": 0}]));
    assert_eq!(occasions(&with_k2), "0:0:4 RV0, 0:7:7 RV0");
    assert_eq!(findings(&with_k2), [""; 0]);
}

/// TS 38.214 Table 6.1.2.1-1, and TS 38.211 Table 6.4.1.1.3-3 for seven symbols.
#[test]
fn a_configured_grant_that_starts_mid_slot_has_mapping_type_b() {
    for grant in [json!({"periodSymbols": 7, "periods": 2}), json!({"nrofPuschInSlot": 2})] {
        let scenario = json!({
            "grant": with(&grant, json!({"kind": "configured", "retransmissionTimer": true})),
            "pusch": {"scheme": "typeA", "S": 0, "L": 7, "transport": {"mcs": 4, "prbs": 10}},
        });
        assert_eq!(each(&scenario, |o| o.dmrs.clone()), [[0, 4], [7, 11]]);
        assert_eq!(findings(&scenario), [""; 0]);
        assert_eq!(
            findings(&with(&scenario, json!({"pusch": {"mappingType": "A"}}))),
            ["warning pusch.mappingType"]
        );
    }
}

#[test]
fn candidates_reach_320_slots() {
    for slots in [80, 320] {
        let scenario = json!({
            "cell": {"scs": 120}, "grant": {"kind": "configured", "nrofSlots": slots},
            "pusch": {"scheme": "typeA", "S": 0, "L": 14},
        });
        assert_eq!(solve(&scenario).occasions.len(), slots);
    }
}

#[test]
fn an_error_lists_only_what_this_scenario_allows() {
    let allowed = |changes: Value| {
        let error = refusal(&with(&json!({"pusch": {"S": 0, "L": 4}}), changes)).to_string();
        error.split_once("allowed: ").unwrap().1.to_owned()
    };
    assert_eq!(allowed(json!({"pusch": {"K": 5}})), "1, 2, 3, 4, 7, 8, 12 or 16 with Type B");
    assert_eq!(
        allowed(json!({"pusch": {"scheme": "tboms", "N": 8, "K": 5}})),
        "1, 2, 3 or 4 with this N, for N·K of 32 at most"
    );
    assert_eq!(allowed(json!({"pusch": {"scheme": "tboms", "N": 3}})), "2, 4 or 8 with TBoMS");
    for rep_k in [3, 24] {
        assert_eq!(
            allowed(json!({"grant": {"kind": "configured", "repK": rep_k}})),
            "1, 2, 4, 8, 12 or 16 with Type B"
        );
    }
    let extended = json!({"scs": 60, "cyclicPrefix": "extended"});
    assert_eq!(allowed(json!({"cell": extended, "pusch": {"L": 15}})), "a whole number from 1 to 12");
    assert_eq!(allowed(json!({"pusch": {"row": 65}})), "1 to 16, the rows of the table");
}

#[test]
fn what_a_ue_cannot_do_is_a_warning() {
    let hopping = |interval: i32| {
        json!({"mode": "interSlot", "bwpSize": 20, "rbCount": 4, "rbOffset": 10,
        "interval": interval})
    };
    let tboms =
        |prbs: i32| json!({"pusch": {"scheme": "tboms", "N": 4, "transport": {"mcs": 9, "prbs": prbs}}});
    let precoded =
        |prbs: i32| json!({"pusch": {"transport": {"mcs": 0, "prbs": prbs, "transformPrecoding": true}}});
    let bundled = |mcs: i32, layers: i32| {
        json!({"pusch": {"hopping": hopping(2), "bundling": {},
        "transport": {"mcs": mcs, "layers": layers}}})
    };
    let ack = |timer: bool| {
        json!({
            "grant": {"kind": "configured", "retransmissionTimer": timer},
            "pusch": {"scheme": "typeA", "K": 2},
            "events": [{"kind": "dfiAck", "slot": 0}],
        })
    };
    let fr2_ssb = json!({"case": "D", "positionsInBurst": long_bitmap(&[63])});
    let fast = |cell: Value| json!({"cell": cell, "ue": {"processingCapability": 2}});
    let interval = |duplex: &str, slots| {
        let pusch = json!({"hopping": hopping(slots), "bundling": {}});
        json!({"cell": {"duplex": duplex}, "pusch": pusch})
    };
    let mut cases = vec![
        (tboms(20), tboms(10), "pusch.transport.mcs"),
        (precoded(7), precoded(30), "pusch.transport.prbs"),
        (bundled(0, 2), bundled(0, 1), "pusch.transport.layers"),
        (bundled(10, 1), bundled(9, 1), "pusch.transport.mcs"),
        (ack(false), ack(true), "events[0]"),
        (fast(json!({"scs": 120})), fast(json!({"scs": 60})), "ue.processingCapability"),
        (fast(json!({"scs": 60, "ssb": fr2_ssb})), fast(json!({"scs": 30})), "ue.processingCapability"),
        (
            json!({"cell": {"scs": 15, "ssb": fr2_ssb}}),
            json!({"cell": {"scs": 120, "ssb": fr2_ssb}}),
            "cell.ssb.case",
        ),
        (
            json!({"cell": {"scs": 120, "ssb": first_ssb()}}),
            json!({"cell": {"scs": 60, "ssb": first_ssb()}}),
            "cell.ssb.case",
        ),
    ];
    cases.extend(
        [6, 8, 12, 14, 16]
            .map(|slots| (interval("tdd", slots), interval("fdd", slots), "pusch.hopping.interval")),
    );
    for (faulty, sound, field) in cases {
        let found = |changes| findings(&with(&json!({"pusch": {"S": 0, "L": 14}}), changes));
        assert_eq!(found(faulty), [format!("warning {field}")]);
        assert_eq!(found(sound), [""; 0], "{field}");
    }
}

#[test]
fn a_note_on_an_ignored_field_cites_the_clause_of_that_field() {
    let hopping = json!({"mode": "intraSlot", "bwpSize": 20, "rbCount": 4, "rbOffset": 10});
    for (changes, clause) in [
        (json!({"cell": {"duplex": "fdd", "tdd": dddsu()}}), "TS 38.213 11.1"),
        (json!({"grant": {"repKRV": "0303"}}), "TS 38.214 6.1.2.3"),
        (json!({"grant": {"msg3": {"codepoint": "00"}}}), "TS 38.213 8.3"),
        (json!({"grant": {"kind": "configured"}, "pusch": {"csi": {}}}), "TS 38.214 5.2.3"),
        (json!({"pusch": {"hopping": hopping}}), "TS 38.214 6.3"),
        (json!({"pusch": {"N": 2}}), "TS 38.214 6.1.2.1"),
    ] {
        let found = solve(&with(&json!({"pusch": {"S": 0, "L": 4}}), changes)).findings;
        assert_eq!(found.iter().map(|finding| finding.clause).collect::<Vec<_>>(), [clause]);
    }
}
