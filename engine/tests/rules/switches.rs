//! Each rule switch, beside the baseline.

use crate::support::*;
use crate::uci;
use serde_json::{Value, json};

/// What `view` gives under the baseline, and under `rules`.
fn both<T>(scenario: &Value, rules: Value, view: impl Fn(&Value) -> T) -> [T; 2] {
    [view(scenario), view(&with(scenario, json!({"rules": rules})))]
}

/// An SSB on symbols 2 to 5, and an allocation that starts in its guard.
fn half_duplex(ssb: &str, pusch: Value) -> Value {
    let pusch = with(&json!({"S": 6, "L": 8}), pusch);
    json!({"cell": {"scs": 15, "duplex": "hd-fdd", ssb: first_ssb()}, "pusch": pusch})
}

fn slots(scenario: &Value) -> String {
    digits(scenario, |occasion| Some(occasion.slot))
}

/// Nominal 0 is split into 0:13:1 and 1:0:3.
fn with_single_symbol() -> Value {
    json!({"pusch": {"S": 13, "L": 4, "K": 2}})
}

#[test]
fn max_actual_per_slot() {
    let found = both(&json!({"pusch": {"S": 8, "L": 2, "K": 4}}), json!({"maxActualPerSlot": 2}), fates);
    assert_eq!(found, ["sent sent sent sent", "sent sent slot-limit sent"]);
}

#[test]
fn hop_in_rbgs() {
    let hopping = json!({"mode": "interRepetition", "bwpSize": 12, "rbCount": 4, "rbOffset": 6});
    let scenario = json!({"pusch": {"S": 0, "L": 2, "K": 2, "hopping": hopping}});
    assert_eq!(both(&scenario, json!({"hopInRbgs": 4}), |s| digits(s, |o| o.rb_start)), ["06", "08"]);
}

#[test]
fn switching_gap_parameter() {
    let scenario =
        json!({"cell": {"tdd": dddsu(), "switchingGap": 2}, "pusch": {"slot": 3, "S": 0, "L": 14}});
    assert_eq!(
        both(&scenario, json!({"switchingGapParameter": false}), occasions),
        ["3:8:6 RV0", "3:6:8 RV0"]
    );
}

#[test]
fn q_prime_from_nominal() {
    let found = both(&uci::split_under_pucch(11, 10.0), json!({"qPrimeFromNominal": false}), uci::q_prime);
    assert_eq!(found, [90, 45]);
}

#[test]
fn uci_on_first_in_time() {
    let scenario = with(&uci::overlapped(), json!({"pucch": {"ready": {"slot": 0, "symbol": 6}}}));
    assert_eq!(both(&scenario, json!({"uciOnFirstInTime": true}), uci::carriers), ["...", "..y"]);
}

#[test]
fn no_0303_start_in_last_nominal() {
    let scenario =
        json!({"grant": {"kind": "configured", "repKRV": "0303"}, "pusch": {"S": 12, "L": 4, "K": 8}});
    assert_eq!(
        both(&scenario, json!({"no0303StartInLastNominal": true}), starts),
        ["y.y.y.y.y.", "y.y.y.y..."]
    );
}

#[test]
fn half_duplex_guard() {
    let off = json!({"halfDuplexGuard": false});
    assert_eq!(both(&half_duplex("ssb", json!({})), off.clone(), occasions), ["0:7:7 RV0", "0:6:8 RV0"]);
    assert_eq!(both(&half_duplex("ssb", json!({"scheme": "tboms", "N": 2})), off, slots), ["12", "01"]);
}

#[test]
fn ncd_ssb_in_slot_counting() {
    let scenario = half_duplex("ncdSsb", json!({"scheme": "tboms", "N": 2, "S": 4}));
    let found = both(&scenario, json!({"ncdSsbInSlotCounting": false}), occasions);
    assert_eq!(found, ["1:4:8 RV0, 2:4:8 RV0", "0:4:8 RV0 ssb, 1:4:8 RV0"]);
}

#[test]
fn guard_omits_dynamic() {
    let scenario = half_duplex("ssb", json!({"scheme": "typeA"}));
    assert_eq!(both(&scenario, json!({"guardOmitsDynamic": true}), fates), ["sent", "guard"]);
}

#[test]
fn daps_omission() {
    let scenario = json!({"pusch": {"S": 0, "L": 4}, "events": [{"kind": "daps", "slot": 0}]});
    assert_eq!(both(&scenario, json!({"dapsOmission": false}), fates), ["daps", "sent"]);
}

#[test]
fn additional_pci_ssb() {
    let own = half_duplex("additionalPciSsb", json!({"S": 4}));
    let off = json!({"additionalPciSsb": false});
    assert_eq!(both(&own, off.clone(), occasions), ["0:7:5 RV0", "0:4:8 RV0"]);
    let ca = json!({"cells": [{"additionalPciSsb": first_ssb()}]});
    let other = json!({"cell": {"scs": 15, "halfDuplexCa": ca}, "pusch": {"S": 4, "L": 8}});
    assert_eq!(both(&other, off, occasions), ["0:6:6 RV0", "0:4:8 RV0"]);
}

#[test]
fn keep_single_symbol() {
    let found = both(&with_single_symbol(), json!({"keepSingleSymbol": true}), fates);
    assert_eq!(found, ["single-symbol sent sent", "sent sent sent"]);
}

#[test]
fn rv_per_nominal() {
    assert_eq!(
        both(&with_single_symbol(), json!({"rvPerNominal": true}), |s| digits(s, |o| o.rv)),
        ["023", "002"]
    );
}

#[test]
fn rv_skips_omitted() {
    let scenario = json!({"paint": {"1": "D"}, "pusch": {"scheme": "typeA", "S": 0, "L": 14, "K": 4}});
    assert_eq!(both(&scenario, json!({"rvSkipsOmitted": true}), |s| digits(s, |o| o.rv)), ["0231", "0223"]);
}

#[test]
fn postpone() {
    let scenario = json!({"paint": {"0": "DD"}, "pusch": {"S": 0, "L": 2, "K": 2}});
    assert_eq!(both(&scenario, json!({"postpone": true}), occasions), ["0:2:2 RV0", "0:2:2 RV0, 0:4:2 RV2"]);
}

#[test]
fn postponing_ends_in_a_cell_with_no_usable_symbol() {
    let cell = json!({"tdd": {"pattern1": {"periodMs": 0.5, "dlSlots": 1}}});
    assert_eq!(occasions(&json!({"cell": cell, "pusch": {"S": 0, "L": 2}, "rules": {"postpone": true}})), "");
}

#[test]
fn any_k() {
    let six = json!({"pusch": {"S": 0, "L": 2, "K": 6}});
    assert_eq!(refusal(&six).field(), "pusch.K");
    let allowed = with(&six, json!({"rules": {"anyK": true}}));
    assert_eq!(digits(&allowed, |o| o.rv), "023102");
    assert_eq!(refusal(&with(&allowed, json!({"pusch": {"K": 33}}))).field(), "pusch.K");
}
