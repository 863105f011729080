//! The windows of DM-RS bundling (TS 38.214 6.1.7).

use crate::support::*;
use serde_json::{Value, json};

/// Each nominal window's slots, then its actual windows as `FIRST-LAST` slots with what ends them.
fn windows(scenario: &Value) -> String {
    let each = solve(scenario).windows.into_iter().map(|window| {
        let actual = window.actual.iter().map(|actual| {
            format!("{}-{} {}", actual.slot, actual.last_slot, actual.ended_by.unwrap_or(""))
                .trim()
                .to_owned()
        });
        format!(
            "{}-{} [{}]",
            window.slot,
            window.slot + window.count - 1,
            actual.collect::<Vec<_>>().join(", ")
        )
    });
    each.collect::<Vec<_>>().join(" ")
}

/// Four whole slots in FDD.
fn bundled(changes: Value) -> Value {
    let pusch = json!({"scheme": "typeA", "S": 0, "L": 14, "K": 4, "bundling": {}});
    with(&json!({"cell": {"duplex": "fdd"}, "pusch": pusch}), changes)
}

fn hopping(mode: &str) -> Value {
    json!({"mode": mode, "bwpSize": 20, "rbCount": 4, "rbOffset": 10})
}

#[test]
fn in_fdd_with_a_hop_and_a_transmission_of_higher_priority() {
    let hopping = with(&hopping("interSlot"), json!({"interval": 6}));
    let scenario = bundled(json!({
        "pusch": {"K": 8, "bundling": {"windowSlots": 4}, "hopping": hopping},
        "events": [{"kind": "priority", "slot": 1}],
    }));
    assert_eq!(digits(&scenario, |o| o.rv), "02310231");
    assert_eq!(windows(&scenario), "0-3 [0-0 priority] 4-7 [4-5 hop, 6-7]");
    assert_eq!(digits(&scenario, |o| o.bundled.map(i32::from)), "10001111");
    let restarting = with(&scenario, json!({"pusch": {"bundling": {"restart": true}}}));
    assert_eq!(windows(&restarting), "0-3 [0-0 priority, 2-3] 4-7 [4-5 hop, 6-7]");
}

#[test]
fn under_configuration_2_with_available_slots() {
    let scenario = in_sbfd_cell(json!({
        "slot": 1, "K": 4, "availableSlotCounting": true, "sbfd": {"configuration": 2},
        "bundling": {"maxSlots": 4},
    }));
    assert_eq!(occasions(&scenario), "1:0:14 RV0, 2:0:14 RV2, 4:0:14 RV3, 6:0:14 RV1");
    assert_eq!(windows(&scenario), "1-4 [1-2 symbol-type, 4-4] 6-6 [6-6]");
}

#[test]
fn consecutive_windows_take_in_omitted_occasions_and_each_bundle_has_its_own() {
    let tdd = bundled(json!({"cell": {"duplex": "tdd", "tdd": dddsu()},
            "pusch": {"slot": 3, "K": 8, "bundling": {"windowSlots": 3}}}));
    assert_eq!(windows(&tdd), "3-5 [4-4] 6-8 [] 9-10 [9-9]");
    assert_eq!(
        windows(&with(&tdd, json!({"pusch": {"bundling": {"windowSlots": 8}}}))),
        "3-10 [4-4 downlink, 9-9]"
    );
    let periodic = bundled(
        json!({"grant": {"kind": "configured", "periodSymbols": 42, "periods": 2}, "pusch": {"K": 3}}),
    );
    assert_eq!(windows(&periodic), "0-2 [0-2] 3-5 [3-5]");
}

#[test]
fn a_gap_breaks_the_window_unless_the_ue_bridges_it() {
    let short = bundled(json!({"pusch": {"L": 12, "K": 2}}));
    assert_eq!(windows(&short), "0-1 [0-0 gap, 1-1]");
    let bridged = with(&short, json!({"pusch": {"bundling": {"nonBackToBack": true}}}));
    assert_eq!(windows(&bridged), "0-1 [0-1]");
    assert_eq!(
        windows(&with(&bridged, json!({"pucch": {"slot": 0, "start": 12, "length": 2}}))),
        "0-1 [0-0 pucch]"
    );
    // The single symbol 13 is omitted, which is only a gap.
    let type_b = bundled(json!({"pusch": {"scheme": "typeB", "S": 9, "L": 4, "K": 2}}));
    assert_eq!(windows(&type_b), "0-1 [0-0 gap, 1-1]");
    assert_eq!(windows(&with(&type_b, json!({"pusch": {"bundling": {"nonBackToBack": true}}}))), "0-1 [0-1]");
}

#[test]
fn only_what_a_dci_triggers_needs_restart() {
    let after = |kind: &str, pusch: Value| {
        windows(&bundled(json!({"grant": {"kind": "configured", "type": 1}, "pusch": pusch,
                "events": [{"kind": kind, "slot": 1, "start": 6}]})))
    };
    assert_eq!(after("cellDrx", json!({})), "0-3 [0-0 omission, 2-3]");
    assert_eq!(after("daps", json!({})), "0-3 [0-0 gap, 2-3]");
    assert_eq!(after("cancellation", json!({})), "0-3 [0-1 cancellation]");
    assert_eq!(after("priority", json!({"L": 12})), "0-3 [0-0 gap, 2-2 gap, 3-3]");
    let hops = json!({"K": 8, "hopping": with(&hopping("interSlot"), json!({"interval": 4}))});
    assert_eq!(after("priority", hops), "0-7 [0-0 priority, 4-7]");
}

#[test]
fn a_hop_within_the_slot_or_another_srs_resource_set_opens_a_window() {
    let in_slot = solve(&bundled(json!({"pusch": {"K": 2, "hopping": hopping("intraSlot")}})));
    let halves: Vec<_> =
        in_slot.windows[0].actual.iter().map(|half| (half.slot, half.start, half.length)).collect();
    assert_eq!(halves, [(0, 0, 7), (0, 7, 7), (1, 0, 7), (1, 7, 7)]);
    assert_eq!(
        windows(&bundled(json!({"pusch": {"srsSets": {"mapping": "sequential"}}}))),
        "0-3 [0-1 srs-set, 2-3]"
    );
}

#[test]
fn inter_slot_hopping_goes_by_the_window_if_it_has_no_interval() {
    let hops = |bundling| bundled(json!({"pusch": {"bundling": bundling, "hopping": hopping("interSlot")}}));
    assert_eq!(each(&hops(json!({"windowSlots": 3})), |o| o.rb_start.unwrap()), [0, 0, 0, 10]);
    assert_eq!(findings(&hops(json!({"maxSlots": 4}))), ["error pusch.hopping.interval"]);
}

#[test]
fn a_window_must_be_one_that_the_ue_can_keep() {
    let of = |bundling| findings(&bundled(json!({"pusch": {"bundling": bundling}})));
    assert_eq!(of(json!({"windowSlots": 5, "maxSlots": 4})), ["warning pusch.bundling.windowSlots"]);
    assert_eq!(of(json!({"maxSlots": 2})), ["warning pusch.bundling.maxSlots"]);
    assert_eq!(of(json!({"windowSlots": 32})), [""; 0]);
    assert_eq!(findings(&bundled(json!({"grant": {"kind": "rar"}}))), ["note pusch.bundling"]);
}

fn bundled_slots(scenario: &Value) -> String {
    each(scenario, |occasion| if occasion.bundled == Some(true) { "b" } else { "." }).concat()
}

#[test]
fn a_repeated_pucch_opens_no_window_without_restart() {
    let pucch = json!({"pucch": {"slot": 2, "start": 0, "length": 14, "slots": 2}});
    let scenario = with(&whole_slots_in_fdd(json!({"K": 8, "bundling": {"windowSlots": 8}})), pucch);
    assert_eq!(bundled_slots(&scenario), "bb......");
    assert_eq!(
        bundled_slots(&with(&scenario, json!({"pusch": {"bundling": {"restart": true}}}))),
        "bb..bbbb"
    );
}

#[test]
fn a_hop_or_a_change_of_set_opens_a_window_after_a_cancelled_one() {
    let cancelled = |pusch: Value| {
        let scenario = whole_slots_in_fdd(with(&json!({"K": 8, "bundling": {"windowSlots": 8}}), pusch));
        bundled_slots(&with(
            &scenario,
            json!({"events": [{"kind": "cancellation", "slot": 2, "length": 28}]}),
        ))
    };
    assert_eq!(
        cancelled(json!({"hopping": with(&inter_slot_hopping(), json!({"interval": 2}))})),
        "bb..bbbb"
    );
    assert_eq!(cancelled(json!({"srsSets": {"mapping": "sequential"}})), "bb..bbbb");
    assert_eq!(cancelled(json!({})), "bb......");
}

/// Slots 0 and 1 have symbols 2 to 11, so that four symbols lie between.
#[test]
fn no_window_bridges_monitoring_a_reception_or_another_transmission() {
    let ended_by = |changes: Value| {
        let pusch = json!({"scheme": "typeA", "S": 2, "L": 10, "K": 2, "bundling": {"nonBackToBack": true}});
        solve(&with(&json!({"pusch": pusch}), changes)).windows[0].actual[0].ended_by
    };
    let event = |kind: &str| json!({"events": [{"kind": kind, "slot": 1, "length": 2}]});
    assert_eq!(ended_by(json!({})), None);
    assert_eq!(ended_by(event("dynamicDownlink")), Some("dynamic-downlink"));
    assert_eq!(ended_by(event("daps")), Some("daps"));
    // Search space 2 has O = 2 ms: SSB 0 is monitored in the first symbols of slots 4 and 5.
    let cell = json!({"ssb": {"case": "C", "positionsInBurst": "1000"},
        "coreset0": {"symbols": 2, "searchSpaceZero": 2}});
    assert_eq!(ended_by(json!({"cell": cell, "pusch": {"slot": 4}})), Some("downlink"));
}
