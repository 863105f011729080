//! The switching gap, the invalid symbol pattern and idle periods (TS 38.214 6.1.2.1, TS 37.213 4.3).

use crate::support::*;
use pusch_grid_rules::symbols::Cause::{IdlePeriod, InvalidPattern, SwitchingGap};
use serde_json::json;

#[test]
fn the_gap_is_counted_in_the_reference_spacing() {
    let cell = json!({"scs": 60, "tdd": with(&dddsu(), json!({"referenceScs": 30})), "switchingGap": 2});
    assert_eq!(marked(&cell, 10, SwitchingGap), [96, 97, 98, 99]);
}

#[test]
fn the_gap_crosses_the_end_of_the_period() {
    let tdd = json!({"pattern1": {"periodMs": 1}, "dedicated": [{"slot": 1, "dlSymbols": 13}]});
    assert_eq!(marked(&json!({"tdd": tdd, "switchingGap": 3}), 3, SwitchingGap), [0, 1, 27, 28, 29]);
}

#[test]
fn the_gap_follows_paint() {
    let cell = json!({"tdd": dddsu(), "switchingGap": 2});
    assert_eq!(
        marks(&json!({"cell": cell, "paint": {"3": "....FF...D"}}), 3, SwitchingGap),
        "....xx....xx.."
    );
}

#[test]
fn with_the_extended_prefix_the_gap_is_a_time() {
    // 106240 to 141312 Tc, over symbols of 40960 Tc.
    let tdd = json!({"pattern1": {"periodMs": 0.5, "dlSymbols": 3}});
    let cell = json!({"scs": 60, "cyclicPrefix": "extended", "tdd": tdd, "switchingGap": 1});
    assert_eq!(marked(&cell, 2, SwitchingGap), [2, 3]);
}

#[test]
fn a_map_of_two_slots_is_present_in_the_units_with_a_1() {
    let pattern = json!({"symbols": "1000000000000001000000000000", "periodicityAndPattern": "01"});
    assert_eq!(marked(&json!({"invalidSymbolPattern": pattern}), 8, InvalidPattern), [28, 43, 84, 99]);
}

#[test]
fn the_extended_prefix_takes_the_first_24_bits() {
    let pattern = json!({"symbols": "0000000000001000000000001111"});
    let cell = json!({"scs": 60, "cyclicPrefix": "extended", "invalidSymbolPattern": pattern});
    assert_eq!(marked(&cell, 4, InvalidPattern), [12, 36]);
}

#[test]
fn a_pattern_starts_again_every_40_ms() {
    let pattern = json!({"symbols": format!("1{}", "0".repeat(27)), "periodicityAndPattern": "10000000"});
    let cell = json!({"scs": 15, "invalidSymbolPattern": pattern});
    assert_eq!(marked(&cell, 57, InvalidPattern), [0, 16, 32, 40, 56].map(|slot| slot * 14));
}

#[test]
fn only_an_indicator_of_0_in_a_dci_turns_the_pattern_off() {
    let (split, whole) = ("0:0:2 RV0, 0:3:2 RV0", "0:0:5 RV0");
    for (grant, expected) in [
        (json!({}), "0:0:2 RV0, 0:3:2 RV2"),
        (json!({"invalidSymbolPatternIndicator": 1}), "0:0:2 RV0, 0:3:2 RV2"),
        (json!({"invalidSymbolPatternIndicator": 0}), whole),
        (json!({"kind": "configured", "type": 2, "invalidSymbolPatternIndicator": 0}), whole),
        (json!({"kind": "configured", "type": 1, "invalidSymbolPatternIndicator": 0}), split),
    ] {
        let cell = json!({"duplex": "fdd", "invalidSymbolPattern": {"symbols": "00100000000000"}});
        assert_eq!(occasions(&json!({"cell": cell, "grant": grant, "pusch": {"S": 0, "L": 5}})), expected);
    }
}

#[test]
fn an_idle_period_is_a_twentieth_or_100_microseconds() {
    // A symbol lasts 35.7 µs.
    let idle =
        |period: i32| marked(&json!({"channelOccupancy": {"periodMs": period}}), 2 * period, IdlePeriod);
    assert_eq!(idle(1), [25, 26, 27]);
    assert_eq!(idle(10), Vec::from_iter(266..280));
}

#[test]
fn a_ue_initiated_occupancy_has_its_own_offset() {
    let cell = json!({"channelOccupancy": {"initiator": "ue", "periodMs": 1, "offsetSymbols": 7}});
    assert_eq!(marked(&cell, 2, IdlePeriod), [4, 5, 6]);
}

#[test]
fn some_causes_split_type_b_and_leave_slot_counting_alone() {
    let gap = json!({"tdd": {"pattern1": {"periodMs": 1, "dlSlots": 1}}, "switchingGap": 2});
    for (cell, type_b) in [
        (json!({"ssb": {"case": "C", "positionsInBurst": "1000"}, "coreset0": {"symbols": 2}}), "1:2:12 RV0"),
        (gap, "1:2:12 RV0"),
        (json!({"invalidSymbolPattern": {"symbols": "11000000000000"}}), "1:2:12 RV0"),
    ] {
        let scenario = json!({"cell": cell, "pusch": {"slot": 1, "S": 0, "L": 14}});
        assert_eq!(occasions(&scenario), type_b);
        let tboms = with(&scenario, json!({"pusch": {"scheme": "tboms", "N": 2}}));
        assert_eq!(each(&tboms, |o| (o.slot, o.status))[0], (1, "sent"));
    }
}

#[test]
fn coreset0_and_the_gap_are_for_tdd_only() {
    let cell = json!({"duplex": "fdd", "tdd": dddsu(), "switchingGap": 2, "ssb": first_ssb(),
        "coreset0": {"symbols": 2}});
    assert_eq!(fates(&json!({"cell": cell, "pusch": {"S": 0, "L": 14, "K": 4}})), "sent sent sent sent");
}
