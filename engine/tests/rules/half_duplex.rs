//! Half-duplex FDD (TS 38.213 17.2) and half-duplex TDD carrier aggregation (TS 38.213 11.1).

use crate::support::*;
use pusch_grid_rules::symbols::Cause::Guard;
use serde_json::{Value, json};

#[test]
fn table_4_3_2_3() {
    // At 960 kHz a symbol is 2192 Tc: 25600 Tc reach into the 12th, and 13792 Tc into the 7th.
    let guard = |ssb: Value| marked(&json!({"scs": 960, "duplex": "hd-fdd", "ssb": ssb}), 32, Guard);
    assert_eq!(guard(first_ssb()), Vec::from_iter((116..128).chain(384..396)));
    let fr2 = json!({"case": "D", "positionsInBurst": long_bitmap(&[0])});
    assert_eq!(guard(fr2), Vec::from_iter((25..32).chain(64..71)));
}

#[test]
fn the_guard_follows_paint() {
    let cell = json!({"scs": 15, "duplex": "hd-fdd", "ssb": first_ssb()});
    assert_eq!(marks(&json!({"cell": cell}), 0, Guard), ".x....x.......");
    assert_eq!(marks(&json!({"cell": cell, "paint": {"0": "..UU......S"}}), 0, Guard), "...x..x..x.x..");
}

#[test]
fn type_b_splits_round_every_kind_of_ssb_but_counting_skips_only_two() {
    for (kind, first_slot) in [("ssb", 1), ("ncdSsb", 1), ("additionalPciSsb", 0)] {
        let scenario =
            json!({"cell": {"scs": 15, "duplex": "hd-fdd", kind: first_ssb()}, "pusch": {"S": 6, "L": 8}});
        assert_eq!(occasions(&scenario), "0:7:7 RV0", "{kind}");
        let tboms = with(&scenario, json!({"pusch": {"scheme": "tboms", "N": 2}}));
        assert_eq!(each(&tboms, |o| (o.slot, o.status))[0], (first_slot, "sent"), "{kind}");
    }
}

#[test]
fn the_guard_omits_a_consecutive_occasion_only_under_a_configured_grant() {
    for (kind, start, expected) in [
        ("dynamic", 5, "ssb"),
        ("dynamic", 6, "sent"),
        ("rar", 6, "sent"),
        ("configured", 6, "guard"),
        ("configured", 7, "sent"),
    ] {
        let scenario = json!({
            "cell": {"scs": 15, "duplex": "hd-fdd", "ssb": first_ssb()},
            "grant": {"kind": kind}, "pusch": {"scheme": "typeA", "S": start, "L": 4}
        });
        assert_eq!(fates(&scenario), expected, "{kind} from {start}");
    }
}

fn aggregated(other: Value, ue: Value) -> Value {
    let ca = with(&json!({"cells": [other]}), ue);
    json!({"cell": {"scs": 15, "halfDuplexCa": ca}, "pusch": {"S": 0, "L": 14}})
}

#[test]
fn another_cells_ssb_counts_unless_the_ue_can_do_both_in_two_bands() {
    let (split, whole) = ("0:0:2 RV0, 0:6:8 RV2", "0:0:14 RV0");
    for (same_band, ue, expected) in [
        (false, json!({}), split),
        (true, json!({"simultaneousRxTx": true}), split),
        (false, json!({"simultaneousRxTx": true}), whole),
        (true, json!({"monitorsSfi": true}), whole),
    ] {
        assert_eq!(occasions(&aggregated(json!({"sameBand": same_band, "ssb": first_ssb()}), ue)), expected);
    }
}

#[test]
fn another_cells_ssb_omits_a_slot_that_is_still_counted() {
    let scenario = aggregated(json!({"ssb": first_ssb()}), json!({}));
    let type_a =
        with(&scenario, json!({"pusch": {"scheme": "typeA", "K": 2, "availableSlotCounting": true}}));
    assert_eq!(occasions(&type_a), "0:0:14 RV0 other-cell, 1:0:14 RV2");
}

#[test]
fn the_reference_cell_stops_only_what_no_dci_schedules() {
    let downlink = json!({"reference": true, "tdd": {"pattern1": {"periodMs": 1, "dlSymbols": 4}}});
    let reception = json!({"reference": true, "configuredReception": "11110000000000"});
    for other in [downlink, reception] {
        let dynamic = aggregated(other, json!({}));
        let type_2 =
            with(&dynamic, json!({"grant": {"kind": "configured", "periodSymbols": 14, "periods": 2}}));
        assert_eq!(occasions(&dynamic), "0:0:14 RV0");
        assert_eq!(occasions(&type_2), "0:0:14 RV0, 1:4:10 RV0");
        assert_eq!(occasions(&with(&type_2, json!({"grant": {"type": 1}}))), "0:4:10 RV0, 1:4:10 RV0");
        assert_eq!(fates(&with(&type_2, json!({"pusch": {"scheme": "typeA"}}))), "sent other-cell");
        let two_bands = with(&type_2, json!({"cell": {"halfDuplexCa": {"simultaneousRxTx": true}}}));
        assert_eq!(occasions(&two_bands), "0:0:14 RV0, 1:0:14 RV0");
    }
}
