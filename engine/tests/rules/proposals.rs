//! The general rule switches, alone and together.

use crate::support::*;
use serde_json::{Value, json};

fn type_b(start: i32, length: i32, k: i32, rules: Value) -> Value {
    json!({"pusch": {"S": start, "L": length, "K": k}, "rules": rules})
}

fn painted(letters: &str, scenario: Value) -> Value {
    with(&scenario, json!({"paint": {"0": letters}}))
}

#[test]
fn a_repetition_shorter_than_both_the_minimum_and_l_is_omitted() {
    let least = |symbols: i32| occasions(&type_b(12, 5, 2, json!({"minActualLength": symbols})));
    assert_eq!(least(3), "0:12:2 RV0 too-short, 1:0:3 RV2, 1:3:5 RV3");
    assert_eq!(least(14), "0:12:2 RV0 too-short, 1:0:3 RV2 too-short, 1:3:5 RV3");
    assert_eq!(fates(&type_b(13, 2, 1, json!({"minActualLength": 1}))), "sent sent");
    assert_eq!(
        fates(&type_b(13, 4, 1, json!({"minActualLength": 3, "keepSingleSymbol": true}))),
        "single-symbol sent"
    );
}

#[test]
fn an_orphan_joins_the_repetition_that_it_touches_in_its_slot() {
    let join = json!({"joinOrphan": true});
    let to_before = type_b(9, 4, 3, join.clone());
    assert_eq!(occasions(&to_before), "0:9:5 RV0, 1:0:3 RV2, 1:3:4 RV3");
    assert_eq!(digits(&to_before, |o| Some(o.nominal)), "012");
    let to_after = type_b(11, 4, 2, join.clone());
    assert_eq!(occasions(&to_after), "0:11:3 RV0, 1:0:5 RV2");
    assert_eq!(digits(&to_after, |o| Some(o.nominal)), "01");
    assert_eq!(occasions(&painted("XXX......XXX", type_b(0, 4, 3, join.clone()))), "0:3:6 RV0");
    // Across the slot boundary, or beside another single symbol, there is no host.
    assert_eq!(fates(&painted("..........XXX", type_b(10, 4, 2, join.clone()))), "single-symbol sent");
    assert_eq!(fates(&painted("X..X", type_b(0, 2, 2, join))), "single-symbol single-symbol");
}

#[test]
fn only_a_symbol_that_would_be_omitted_joins_and_its_host_is_measured_with_it() {
    assert_eq!(
        fates(&type_b(9, 4, 2, json!({"joinOrphan": true, "keepSingleSymbol": true}))),
        "sent sent sent"
    );
    let rules = json!({"joinOrphan": true, "minActualLength": 3});
    assert_eq!(occasions(&painted("XX...XXX", type_b(0, 4, 2, rules))), "0:2:3 RV0");
    let hit = json!({"events": [{"kind": "priority", "slot": 0, "start": 13}]});
    assert_eq!(fates(&with(&type_b(9, 4, 2, json!({"joinOrphan": true})), hit)), "priority sent");
}

#[test]
fn a_repetition_may_cross_the_slot_boundary() {
    let scenario = type_b(9, 4, 3, json!({"crossSlotBoundary": true}));
    assert_eq!(occasions(&scenario), "0:9:4 RV0, 0:13:4 RV2, 1:3:4 RV3");
    assert_eq!(
        occasions(&with(&scenario, json!({"paint": {"1": ".X"}}))),
        "0:9:4 RV0, 0:13:2 RV2, 1:2:1 RV3 single-symbol, 1:3:4 RV1"
    );
}

#[test]
fn an_order_of_ones_own_replaces_the_sequence_of_any_grant() {
    let rvs = |changes| digits(&with(&type_b(0, 2, 7, json!({"rvOrder": [3, 0, 0]})), changes), |o| o.rv);
    assert_eq!(rvs(json!({"grant": {"rv": 2}})), "3003003");
    assert_eq!(rvs(json!({"grant": {"kind": "configured", "repKRV": "0303"}})), "3003003");
    assert_eq!(rvs(json!({"pusch": {"scheme": "tboms", "N": 2, "K": 2}})), "3300");
    for order in [json!([]), json!(vec![0; 9])] {
        assert_eq!(refusal(&type_b(0, 2, 1, json!({"rvOrder": order}))).field(), "rules.rvOrder");
    }
}

#[test]
fn rv0_goes_on_the_earliest_of_the_longest_that_are_sent() {
    // Lengths 2, 5, 7, 2 and 5.
    let scenario = type_b(12, 7, 3, json!({"rv0OnLongest": true}));
    let rvs = |changes| digits(&with(&scenario, changes), |o| o.rv);
    assert_eq!(rvs(json!({"grant": {"rv": 2}})), "31023");
    assert_eq!(rvs(json!({"events": [{"kind": "priority", "slot": 1, "start": 6}]})), "10231");
    assert_eq!(rvs(json!({"rules": {"rvOrder": [1, 0, 3]}})), "31031");
}

#[test]
fn the_figure_names_each_departure_that_is_in_force() {
    let rules = json!({"minActualLength": 3, "rvOrder": [0, 3], "joinOrphan": true});
    let departures = |scheme: &str| {
        let scenario = with(&type_b(0, 4, 2, rules.clone()), json!({"pusch": {"scheme": scheme}}));
        pusch_grid_scenario::settings::Rules::departures(&scenario.into())
    };
    assert_eq!(departures("typeB").len(), 3);
    assert_eq!(departures("typeA"), ["the RVs go 0, 3"]);
}
