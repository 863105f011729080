//! Frequency hopping (TS 38.214 6.3).

use crate::support::*;
use serde_json::{Value, json};

/// The first hop starts at 7, and the second at (7 + 15) mod 20.
fn hopping(mode: &str, pusch: Value) -> Value {
    let hopping = json!({"mode": mode, "bwpSize": 20, "rbStart": 7, "rbCount": 4, "rbOffset": 15});
    json!({"pusch": with(&json!({"hopping": hopping}), pusch)})
}

#[test]
fn inter_repetition_hops_by_nominal_and_inter_slot_by_slot() {
    let pusch = json!({"S": 12, "L": 4, "K": 3});
    assert_eq!(digits(&hopping("interRepetition", pusch.clone()), |o| o.rb_start), "7727");
    assert_eq!(digits(&hopping("interSlot", pusch), |o| o.rb_start), "7222");
}

#[test]
fn an_interval_counts_slots_within_the_frame() {
    // Slots 16 to 19, then 0 to 2 of the next frame.
    let pusch = json!({"scheme": "typeA", "slot": 16, "S": 0, "L": 14, "K": 7, "hopping": {"interval": 6},
        "bundling": {}});
    let scenario = hopping("interSlot", pusch);
    assert_eq!(digits(&scenario, |o| o.rb_start), "7722777");
    assert_eq!(digits(&with(&scenario, json!({"grant": {"kind": "rar"}})), |o| o.rb_start), "7272727");
}

#[test]
fn intra_slot_hops_inside_every_occasion() {
    let scenario = hopping("intraSlot", json!({"scheme": "tboms", "N": 2, "S": 0, "L": 7}));
    assert_eq!(each(&scenario, |o| (o.rb_start, o.second_rb_start)), [(Some(7), Some(2)); 2]);
    assert!(solve(&scenario).occasions[0].explanation.contains("hops to 2 after 3 symbols"));
}

/// TS 38.214 6.3.1.
#[test]
fn the_interval_counts_only_with_bundling() {
    let scenario =
        whole_slots_in_fdd(json!({"K": 8, "hopping": with(&inter_slot_hopping(), json!({"interval": 4}))}));
    assert_eq!(first_prbs(&scenario), [4, 30, 4, 30, 4, 30, 4, 30]);
    assert_eq!(findings(&scenario), ["note pusch.hopping.interval"]);
    assert_eq!(
        first_prbs(&with(&scenario, json!({"pusch": {"bundling": {}}}))),
        [4, 4, 4, 4, 30, 30, 30, 30]
    );
}
