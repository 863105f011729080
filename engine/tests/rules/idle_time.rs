//! Semi-static channel occupancy (TS 37.213 4.3). At 30 kHz, the last 100 µs of 1 ms are symbols 11 to 13.

use crate::support::*;
use serde_json::{Value, json};

fn occupied(initiator: &str, pusch: Value) -> Value {
    json!({"cell": {"channelOccupancy": {"initiator": initiator, "periodMs": 1}}, "pusch": pusch})
}

#[test]
fn the_piece_after_idle_time_is_dropped_only_in_the_occupancy_of_a_gnb() {
    let pusch = json!({"slot": 1, "S": 2, "L": 7, "K": 3});
    assert_eq!(
        occasions(&occupied("gnb", pusch.clone())),
        "1:2:7 RV0, 1:9:2 RV2, 2:0:2 RV3 idle-period, 2:2:7 RV1"
    );
    assert_eq!(fates(&occupied("ue", pusch)), "sent sent sent sent");
}

#[test]
fn that_piece_is_dropped_even_if_downlink_comes_before_it() {
    let scenario = with(&occupied("gnb", json!({"slot": 1, "S": 8, "L": 12})), json!({"paint": {"2": "DD"}}));
    assert_eq!(occasions(&scenario), "1:8:3 RV0, 2:2:4 RV2 idle-period");
}

#[test]
fn no_uplink_starts_with_the_period_of_a_gnb() {
    for scheme in ["typeA", "typeB"] {
        let from = |start: i32| json!({"scheme": scheme, "slot": 2, "S": start, "L": 4});
        assert_eq!(fates(&occupied("gnb", from(0))), "idle-period");
        assert_eq!(fates(&occupied("gnb", from(1))), "sent");
        assert_eq!(fates(&occupied("ue", from(0))), "sent");
    }
}

#[test]
fn idle_time_omits_every_scheme() {
    let type_a = json!({"scheme": "typeA", "slot": 1, "S": 0, "L": 14, "K": 2});
    assert_eq!(fates(&occupied("gnb", type_a.clone())), "idle-period idle-period");
    assert_eq!(findings(&occupied("ue", type_a.clone())), [""; 0]);
    assert_eq!(fates(&occupied("ue", type_a)), "idle-period sent");
    let row = json!({"scheme": "typeA", "slot": 1, "multiPusch": [{"sliv": 84}, {"sliv": 91}, {"sliv": 27}]});
    assert_eq!(fates(&occupied("gnb", row)), "sent idle-period idle-period");
}

#[test]
fn release_16_does_not_split_round_idle_time() {
    let scenario = with(&occupied("gnb", json!({"slot": 1, "S": 2, "L": 10})), json!({"release": 16}));
    assert_eq!(occasions(&scenario), "1:2:10 RV0 idle-period");
    assert!(solve(&scenario).occasions[0].readings[0].starts_with("In Release 16"));
    assert_eq!(occasions(&with(&scenario, json!({"release": 17}))), "1:2:9 RV0");
}
