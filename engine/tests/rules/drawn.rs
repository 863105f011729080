//! Repetitions that are drawn by hand.

use crate::support::*;
use pusch_grid_figure::sweep::{left_out, sweep};
use serde_json::{Value, json};

fn drawn(entries: Value) -> Value {
    json!({"pusch": {"S": 9, "L": 4, "K": 3}, "drawn": entries})
}

fn entry(slot: i32, start: i32, length: i32) -> Value {
    json!({"slot": slot, "start": start, "length": length})
}

#[test]
fn entries_replace_the_occasions_and_take_rvs_by_their_place_in_the_list() {
    let named = with(&entry(0, 13, 8), json!({"rv": 0, "label": "merged"}));
    let omitted = with(&entry(2, 0, 2), json!({"status": "omitted"}));
    let scenario = with(&drawn(json!([omitted, named, entry(0, 9, 4)])), json!({"grant": {"rv": 2}}));
    assert_eq!(occasions(&scenario), "0:9:4 RV1, 0:13:8 RV0, 2:0:2 RV2 drawn");
    let report = solve(&scenario);
    assert_eq!(report.occasions[1].label.as_deref(), Some("merged"));
    assert_eq!((report.totals.sent, report.totals.symbols_used, report.totals.symbols_lost), (2, 12, 0));
    assert_eq!((report.drawn, report.nominals.len()), (Some(true), 3));
    assert_eq!(findings(&scenario), [""; 0]);
}

/// Four symbols of 10 PRBs at MCS 4 hold 224 + 16 bits. Eight symbols have three of DM-RS, so 1200 coded bits.
#[test]
fn the_code_rate_is_that_of_the_drawn_length() {
    let scenario =
        with(&drawn(json!([entry(0, 13, 8)])), json!({"pusch": {"transport": {"mcs": 4, "prbs": 10}}}));
    assert_eq!(each(&scenario, |o| (o.tbs, o.code_rate)), [(Some(224), Some(0.2))]);
}

#[test]
fn a_box_on_an_invalid_symbol_or_on_another_box_is_a_warning() {
    let on_paint = with(&drawn(json!([entry(0, 9, 2), entry(0, 12, 4)])), json!({"paint": {"1": ".X"}}));
    assert_eq!(fates(&on_paint), "sent sent");
    assert_eq!(findings(&on_paint), ["warning drawn[1]"]);
    let overlapping = drawn(json!([entry(1, 0, 10), entry(1, 2, 2), entry(1, 9, 2), entry(1, 11, 2)]));
    assert_eq!(findings(&overlapping), ["warning drawn[1]", "warning drawn[2]"]);
}

#[test]
fn a_drawing_may_be_empty_but_not_endless() {
    assert_eq!(occasions(&drawn(json!([]))), "");
    assert_eq!(refusal(&drawn(vec![entry(0, 0, 1); 513].into())).field(), "drawn");
}

#[test]
fn the_sweep_leaves_a_drawn_variant_out() {
    let variants = json!([{}, {"label": "Mine", "set": {"drawn": [entry(0, 9, 4)]}}, {}]);
    let compared = study(&json!({"pusch": {"S": 9, "L": 4, "K": 3}, "variants": variants}));
    let swept = sweep(&compared).unwrap();
    assert_eq!(swept.series.iter().map(|series| series.panel).collect::<Vec<_>>(), [0, 2]);
    assert!(left_out(&compared, &swept)[0].starts_with("“Mine” is left out: it is drawn by hand"));
    assert!(sweep(&study(&drawn(json!([])))).unwrap_err().to_string().contains("drawn by hand"));
}

#[test]
fn a_drawing_counts_its_rvs_as_the_rule_does() {
    let slots = json!({"drawn": (0..4).map(|slot| entry(slot, 0, 13)).collect::<Vec<_>>()});
    let rvs = |scenario: Value| digits(&with(&scenario, slots.clone()), |o| o.rv);
    assert_eq!(rvs(whole_slots_in_fdd(json!({"K": 4, "occ": {"length": 2}}))), "0022");
    assert_eq!(rvs(whole_slots_in_fdd(json!({"scheme": "tboms", "N": 2, "K": 2}))), "0022");
    let two_bundles =
        json!({"grant": {"kind": "configured", "repKRV": "0231", "periodSymbols": 28, "periods": 2}});
    assert_eq!(rvs(with(&whole_slots_in_fdd(json!({"K": 2})), two_bundles)), "0202");
}

#[test]
fn a_drawing_before_its_grant_is_a_warning() {
    assert_eq!(findings(&drawn(json!([entry(0, 9, 4), entry(0, 5, 4)]))), ["warning drawn[1]"]);
}

#[test]
fn an_entry_can_have_its_own_hop_set_window_and_uci() {
    let own = json!({"hop": 1, "srsSet": 2, "opensWindow": false, "uci": true});
    let entries = json!([
        entry(0, 0, 14),
        with(&entry(1, 0, 14), own),
        with(&entry(2, 0, 14), json!({"opensWindow": true}))
    ]);
    let scenario = with(
        &whole_slots_in_fdd(json!({"K": 3, "hopping": inter_slot_hopping(), "bundling": {"maxSlots": 4}})),
        json!({"drawn": entries, "pucch": {"slot": 0, "start": 0, "length": 2}}),
    );
    let report = solve(&scenario);
    assert_eq!(first_prbs(&scenario), [4, 4, 4]);
    assert_eq!(each(&scenario, |o| (o.srs_set, o.carries.len())), [(None, 0), (Some(2), 1), (None, 0)]);
    assert_eq!(report.windows[0].actual.iter().map(|window| window.length).collect::<Vec<_>>(), [28, 14]);
}
