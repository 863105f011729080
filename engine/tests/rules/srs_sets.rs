//! Two SRS resource sets (TS 38.214 6.1.2.1 and 6.1.2.3).

use crate::support::*;
use serde_json::{Value, json};

fn type_a(k: i32, sets: Value) -> Value {
    json!({"pusch": {"scheme": "typeA", "S": 0, "L": 14, "K": k, "srsSets": sets}})
}

#[test]
fn sets_alternate_singly_or_in_pairs() {
    for (indicator, mapping, k, expected) in [
        ("10", "cyclic", 7, "1212121"),
        ("11", "cyclic", 4, "2121"),
        ("10", "sequential", 7, "1122112"),
        ("11", "sequential", 3, "221"),
        ("10", "sequential", 2, "12"),
        ("11", "sequential", 2, "21"),
    ] {
        assert_eq!(
            digits(&type_a(k, json!({"indicator": indicator, "mapping": mapping})), |o| o.srs_set),
            expected
        );
    }
}

#[test]
fn a_type_1_grant_starts_with_set_1() {
    let scenario =
        with(&type_a(2, json!({"indicator": "11"})), json!({"grant": {"kind": "configured", "type": 1}}));
    assert_eq!(digits(&scenario, |o| o.srs_set), "12");
}

#[test]
fn table_6_1_2_1_3() {
    for (rv, row) in [(0, [0, 2, 3, 1]), (2, [2, 3, 1, 0]), (3, [3, 1, 0, 2]), (1, [1, 0, 2, 3])] {
        for offset in 0..4 {
            let scenario = with(&type_a(8, json!({"rvOffset": offset})), json!({"grant": {"rv": rv}}));
            let expected = row.map(|value| [value, (value + offset) % 4]).concat();
            assert_eq!(each(&scenario, |o| o.rv.unwrap()), expected);
        }
    }
}

#[test]
fn type_b_alternates_by_nominal_and_steps_by_actual() {
    let scenario = json!({"pusch": {"S": 12, "L": 4, "K": 3, "srsSets": {"rvOffset": 1}}});
    assert_eq!([digits(&scenario, |o| o.srs_set), digits(&scenario, |o| o.rv)], ["1121", "0213"]);
}

#[test]
fn the_set_of_the_first_actual_repetition_has_the_plain_sequence() {
    let scenario =
        json!({"paint": {"0": "DD"}, "pusch": {"S": 0, "L": 2, "K": 3, "srsSets": {"rvOffset": 1}}});
    assert_eq!([digits(&scenario, |o| o.srs_set), digits(&scenario, |o| o.rv)], ["21", "01"]);
}

#[test]
fn a_skipped_slot_takes_no_turn() {
    let scenario =
        with(&type_a(3, json!({})), json!({"paint": {"1": "D"}, "pusch": {"availableSlotCounting": true}}));
    assert_eq!(each(&scenario, |o| (o.slot, o.srs_set.unwrap())), [(0, 1), (2, 2), (3, 1)]);
}

#[test]
fn a_configured_grant_shifts_its_sequence_and_may_start_in_either_set() {
    for (grant, rvs, expected) in [
        (json!({"repKRV": "0231"}), "01233012", "y....y.."),
        (json!({"repKRV": "0303"}), "01300130", "y..yy..y"),
        (json!({"repKRV": "0000"}), "01010101", "yyyyyyy."),
        (json!({}), "00000000", "yyyyyyy."),
    ] {
        let grant = with(&grant, json!({"kind": "configured"}));
        let scenario = with(&type_a(8, json!({"rvOffset": 1})), json!({"grant": grant}));
        assert_eq!([digits(&scenario, |o| o.rv), starts(&scenario)], [rvs, expected]);
    }
}

#[test]
fn with_two_sets_0000_bars_the_last_actual_repetition_and_not_its_whole_nominal() {
    let pusch = json!({"S": 12, "L": 4, "K": 8, "srsSets": {}});
    assert_eq!(
        starts(&json!({"grant": {"kind": "configured", "repKRV": "0000"}, "pusch": pusch})),
        "yyyyyyyyy."
    );
}
