//! Measurement gaps (TS 38.321 5.14). At 30 kHz, 1.5 ms from 1 ms on are slots 2 to 4.

use crate::support::*;
use serde_json::{Value, json};

fn with_gap(scenario: Value) -> Value {
    with(&scenario, json!({"cell": {"measurementGap": {"periodMs": 20, "lengthMs": 1.5, "offsetMs": 1}}}))
}

#[test]
fn a_gap_omits_and_neither_skips_nor_splits() {
    let type_a = json!({"pusch": {"scheme": "typeA", "slot": 1, "S": 0, "L": 14, "K": 7,
        "availableSlotCounting": true}});
    let gap = "measurement-gap";
    assert_eq!(fates(&with_gap(type_a)), format!("sent {gap} {gap} {gap} sent sent sent"));
    // At 15 kHz the gap ends in the middle of slot 2.
    let type_b = json!({"cell": {"scs": 15}, "pusch": {"slot": 2, "S": 4, "L": 5, "K": 2}});
    assert_eq!(occasions(&with_gap(type_b)), "2:4:5 RV0 measurement-gap, 2:9:5 RV2");
}

#[test]
fn a_gap_comes_round_with_its_period() {
    assert_eq!(fates(&with_gap(whole_slots_in_fdd(json!({"slot": 41, "K": 2})))), "sent measurement-gap");
}

#[test]
fn msg3_and_msga_are_sent_in_a_gap() {
    for kind in ["rar", "tc-rnti", "msgA"] {
        let scenario = with(&whole_slots_in_fdd(json!({"slot": 3})), json!({"grant": {"kind": kind}}));
        assert_eq!(fates(&with_gap(scenario)), "sent");
    }
}

#[test]
fn no_harq_ack_is_sent_in_a_gap() {
    let scenario = with(
        &whole_slots_in_fdd(json!({"slot": 1, "K": 2})),
        json!({"pucch": {"slot": 2, "start": 0, "length": 4}}),
    );
    assert_eq!(findings(&with_gap(scenario.clone())), ["warning pucch"]);
    assert!(solve(&with_gap(scenario)).occasions.iter().all(|occasion| occasion.carries.is_empty()));
}

#[test]
fn the_offset_lies_within_the_period() {
    let late =
        with(&with_gap(whole_slots_in_fdd(json!({}))), json!({"cell": {"measurementGap": {"offsetMs": 20}}}));
    assert_eq!(refusal(&late).field(), "cell.measurementGap.offsetMs");
}
