//! Configured grants (TS 38.214 6.1.2.3).

use crate::support::*;
use serde_json::{Value, json};

fn configured(grant: Value, pusch: Value) -> Value {
    json!({"grant": with(&json!({"kind": "configured"}), grant), "pusch": pusch})
}

fn type_a(k: i32) -> Value {
    json!({"scheme": "typeA", "S": 0, "L": 14, "K": k})
}

/// Slot boundaries split nominal repetitions 0 and 7.
fn type_b(k: i32) -> Value {
    json!({"S": 12, "L": 4, "K": k})
}

#[test]
fn each_bundle_is_split_afresh_and_starts_its_sequence_again() {
    let scenario =
        configured(json!({"repKRV": "0231", "periodSymbols": 7, "periods": 2}), json!({"S": 4, "L": 6}));
    assert_eq!(occasions(&scenario), "0:4:6 RV0, 0:11:3 RV0, 1:0:3 RV2");
    assert_eq!(digits(&scenario, |o| o.period), "011");
}

#[test]
fn rep_k_rv_gives_the_rvs_whatever_the_dci_says() {
    for (grant, expected) in [
        (json!({"repKRV": "0231", "rv": 2}), "0231023"),
        (json!({"repKRV": "0303"}), "0303030"),
        (json!({"repKRV": "0000"}), "0000000"),
        (json!({"rv": 2}), "0000000"),
    ] {
        assert_eq!(digits(&configured(grant, type_a(7)), |o| o.rv), expected);
    }
    let chosen = configured(json!({"repKRV": "0231", "retransmissionTimer": true}), type_a(2));
    assert_eq!((occasions(&chosen), starts(&chosen)), ("0:0:14 RV?, 1:0:14 RV?".into(), "yy".into()));
}

#[test]
fn where_a_block_may_start() {
    let tboms = |k: i32| json!({"scheme": "tboms", "S": 0, "L": 14, "N": 2, "K": k});
    // For 0231, 0303 and 0000.
    let rows = [
        (type_a(7), ["y......", "y.y.y.y", "yyyyyyy"]),
        (type_a(8), ["y.......", "y.y.y.y.", "yyyyyyy."]),
        (type_b(7), ["y.......", "y.y.y.y.", "yyyyyyyy"]),
        (type_b(8), ["y.........", "y.y.y.y.y.", "yyyyyyyy.."]),
        (tboms(1), ["y.", "y.", "y."]),
        (tboms(8), ["y...............", "y...y...y...y...", "y.y.y.y.y.y.y.y."]),
    ];
    for (pusch, expected) in rows {
        let found = |grant: Value| starts(&configured(grant, pusch.clone()));
        assert_eq!(
            ["0231", "0303", "0000"].map(|sequence| found(json!({"repKRV": sequence}))),
            expected,
            "{pusch}"
        );
        assert_eq!(found(json!({})), expected[2]);
        assert_eq!(found(json!({"repKRV": "0000", "startingFromRV0": false})), expected[0]);
    }
}

#[test]
fn an_omitted_occasion_does_not_pass_on_its_right_to_start() {
    let scenario = configured(json!({"repKRV": "0231"}), json!({"S": 13, "L": 4, "K": 2}));
    assert_eq!((fates(&scenario), starts(&scenario)), ("single-symbol sent sent".into(), "...".into()));
}

#[test]
fn the_period_ends_a_bundle() {
    let scenario = configured(json!({"periodSymbols": 7, "periods": 2}), json!({"S": 0, "L": 3, "K": 3}));
    assert_eq!(
        occasions(&scenario),
        "0:0:3 RV0, 0:3:3 RV0, 0:6:3 RV0 period-end, 0:7:3 RV0, 0:10:3 RV0, 0:13:1 RV0 single-symbol, \
         1:0:2 RV0 period-end"
    );
}

#[test]
fn a_type_a_occasion_needs_l_symbols_in_its_slot() {
    let scenario =
        configured(json!({"periodSymbols": 7, "periods": 2}), json!({"scheme": "typeA", "S": 4, "L": 6}));
    assert_eq!(occasions(&scenario), "0:4:6 RV0, 0:11:3 RV0 slot-end");
}

#[test]
fn data_waits_for_a_start_and_uses_the_rest_of_that_bundle() {
    let grant = json!({"periodSymbols": 56, "periods": 2, "dataArrival": {"slot": 1}});
    for (sequence, expected, wait) in [
        ("0303", "no-data no-data sent sent no-data no-data no-data no-data", 0.5),
        ("0231", "no-data no-data no-data no-data sent sent sent sent", 1.5),
    ] {
        let scenario = configured(with(&grant, json!({"repKRV": sequence})), type_a(4));
        assert_eq!(fates(&scenario), expected);
        assert_eq!(solve(&scenario).totals.wait_ms, Some(wait));
    }
}

#[test]
fn a_block_takes_the_k_earliest_candidates() {
    let grant = json!({
        "repK": 2, "repKRV": "0231", "nrofSlots": 2, "nrofPuschInSlot": 2,
        "dataArrival": {"slot": 0, "symbol": 3}
    });
    assert_eq!(
        occasions(&configured(grant, json!({"scheme": "typeA", "S": 2, "L": 4}))),
        "0:2:4 RV0 no-data, 0:6:4 RV0, 1:2:4 RV2, 1:6:4 RV0 no-data"
    );
}

/// TS 38.321 5.4.2.1: the MAC has built the block before the physical layer drops its first occasion.
#[test]
fn a_block_starts_at_an_occasion_that_is_only_omitted_later() {
    let after = |kind: &str| {
        let grant = json!({
            "kind": "configured", "type": 1, "repK": 4, "repKRV": "0231", "periodSymbols": 140, "periods": 2,
            "dataArrival": {"slot": 0},
        });
        let events = json!([{"kind": kind, "slot": 0, "length": 2}]);
        let report = solve(&with(&whole_slots_in_fdd(json!({})), json!({"grant": grant, "events": events})));
        let sent = report.occasions.iter().filter(|o| o.status == "sent").map(|o| o.slot);
        (sent.collect::<Vec<_>>(), report.totals.wait_ms.unwrap())
    };
    for kind in ["cancellation", "priority", "daps"] {
        assert_eq!(after(kind), (vec![1, 2, 3], 0.5), "{kind}");
    }
    // TS 38.321 5.34.3: this grant never reaches the HARQ entity.
    assert_eq!(after("cellDrx"), (vec![10, 11, 12, 13], 5.0));
}

/// TS 38.214 6.1 and Table 6.4-1: N2 is 12 symbols at 30 kHz, or 5.5 with capability 2.
#[test]
fn an_ack_stops_only_what_starts_n2_symbols_after_it() {
    let ack_from = |start: i32, capability: i32| {
        fates(&with(
            &whole_slots_in_fdd(json!({"K": 4})),
            json!({
                "grant": {"kind": "configured", "retransmissionTimer": true},
                "ue": {"processingCapability": capability},
                "events": [{"kind": "dfiAck", "slot": 1, "start": start, "length": 2}],
            }),
        ))
    };
    assert_eq!([ack_from(0, 1), ack_from(6, 2)], ["sent sent dfi-ack dfi-ack"; 2]);
    assert_eq!([ack_from(1, 1), ack_from(7, 2)], ["sent sent sent dfi-ack"; 2]);
}
