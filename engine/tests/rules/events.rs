//! Omissions that come after the split and the count (TS 38.213 9, 11, 15 and 17.2, TS 38.321 5.34.3).

use crate::support::*;
use serde_json::{Value, json};

/// Three whole repetitions, and an event inside the second.
fn hit_by(kind: &str, grant: Value, duplex: &str) -> Value {
    json!({
        "cell": {"duplex": duplex}, "grant": grant, "pusch": {"S": 0, "L": 4, "K": 3},
        "events": [{"kind": kind, "slot": 0, "start": 6}]
    })
}

fn configured(kind: i32) -> Value {
    json!({"kind": "configured", "type": kind, "repKRV": "0231"})
}

#[test]
fn an_event_omits_without_splitting_and_the_rv_step_stays() {
    for (kind, duplex, reason) in [
        ("priority", "fdd", "priority"),
        ("sfi", "tdd", "sfi"),
        ("dynamicDownlink", "tdd", "dynamic-downlink"),
        ("daps", "fdd", "daps"),
        ("cellDrx", "fdd", "cell-drx"),
        ("halfDuplex", "hd-fdd", "half-duplex"),
    ] {
        let expected = format!("0:0:4 RV0, 0:4:4 RV2 {reason}, 0:8:4 RV3");
        assert_eq!(occasions(&hit_by(kind, configured(1), duplex)), expected);
    }
}

#[test]
fn some_events_spare_what_a_dci_schedules() {
    // Whether it omits under a dynamic grant, and in the first bundle of a Type 2 grant.
    for (kind, duplex, expected) in [
        ("priority", "tdd", [true, true]),
        ("daps", "tdd", [true, true]),
        ("sfi", "tdd", [false, false]),
        ("cellDrx", "tdd", [false, false]),
        ("dynamicDownlink", "tdd", [false, true]),
        ("halfDuplex", "hd-fdd", [false, true]),
    ] {
        let omits =
            [json!({}), configured(2)].map(|grant| fates(&hit_by(kind, grant, duplex)) != "sent sent sent");
        assert_eq!(omits, expected, "{kind}");
    }
}

#[test]
fn an_sfi_or_a_downlink_grant_cannot_turn_an_uplink_symbol() {
    for kind in ["sfi", "dynamicDownlink"] {
        let scenario = with(&hit_by(kind, configured(1), "tdd"), json!({"paint": {"0": "......U"}}));
        assert_eq!(fates(&scenario), "sent sent sent");
    }
}

#[test]
fn a_cancellation_stops_a_repetition_from_its_first_indicated_symbol() {
    let scenario = hit_by("cancellation", json!({}), "fdd");
    assert_eq!(each(&scenario, |o| (o.length, o.sent_length)), [(4, None), (4, Some(2)), (4, None)]);
    let from_start = with(&scenario, json!({"events": [{"kind": "cancellation", "slot": 0, "start": 4}]}));
    assert_eq!(fates(&from_start), "sent cancellation sent");
}

#[test]
fn an_omitted_slot_stays_counted() {
    let scenario = json!({
        "pusch": {"scheme": "typeA", "S": 0, "L": 14, "K": 2, "availableSlotCounting": true},
        "events": [{"kind": "priority", "slot": 0}]
    });
    assert_eq!(occasions(&scenario), "0:0:14 RV0 priority, 1:0:14 RV2");
}

#[test]
fn a_grant_for_the_same_harq_process_ends_only_its_bundle() {
    let grant = with(&configured(2), json!({"periodSymbols": 14, "periods": 2}));
    assert_eq!(
        fates(&hit_by("sameHarqGrant", grant, "fdd")),
        "sent same-harq-grant same-harq-grant sent sent sent"
    );
}

#[test]
fn an_ack_in_dfi_ends_type_a_only() {
    let scenario = hit_by("dfiAck", configured(2), "fdd");
    assert_eq!(fates(&scenario), "sent sent sent");
    // The second occasion starts less than N2 symbols after the ACK.
    assert_eq!(fates(&with(&scenario, json!({"pusch": {"scheme": "typeA"}}))), "sent sent dfi-ack");
}
