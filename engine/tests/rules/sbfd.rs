//! Subband full duplex (TS 38.213 11.1; TS 38.214 6.1.2.1a, 6.1.2.2.2 and 6.3.3).

use crate::support::*;
use serde_json::{Value, json};

fn both_types() -> Value {
    json!({"configuration": 2})
}

fn sbfd_symbols(scenario: &Value, slot: i32) -> String {
    grid(scenario)(slot).states().iter().map(|symbol| if symbol.is_sbfd { 'B' } else { '.' }).collect()
}

fn run(start: [i32; 2], end: [i32; 2]) -> Value {
    json!({"startSlot": start[0], "startSymbol": start[1], "endSlot": end[0], "endSymbol": end[1]})
}

fn with_run(run: Value) -> Value {
    with(&in_sbfd_cell(json!({"slot": 4})), json!({"cell": {"tdd": {"pattern1": {"sbfd": run}}}}))
}

/// Four PRBs from `rb_start` in a BWP of 100, whose PRBs 40 to 59 are usable.
fn with_prbs(mode: &str, rb_start: i32, pusch: Value) -> Value {
    let offset = (mode != "none").then_some(50);
    let hopping =
        json!({"mode": mode, "bwpSize": 100, "rbStart": rb_start, "rbCount": 4, "rbOffset": offset});
    let subband = json!({"rbStart": 40, "rbCount": 20});
    with(&in_sbfd_cell(pusch), json!({"cell": {"ulSubband": subband}, "pusch": {"hopping": hopping}}))
}

fn first_prbs(scenario: &Value) -> Vec<i32> {
    each(scenario, |o| o.rb_start.unwrap())
}

#[test]
fn configuration_1_with_available_slots() {
    let ssb = json!({"case": "C", "positionsInBurst": "00001000"});
    let scenario = with(
        &in_sbfd_cell(json!({"slot": 1, "K": 4, "availableSlotCounting": true})),
        json!({"cell": {"ssb": ssb}}),
    );
    assert_eq!(occasions(&scenario), "1:0:14 RV0, 6:0:14 RV2, 7:0:14 RV3, 11:0:14 RV1");
    let skipped = solve(&scenario).skipped;
    assert_eq!(skipped.iter().map(|run| (run.slot, run.count)).collect::<Vec<_>>(), [(2, 4), (8, 3)]);
    assert_eq!(skipped[1].causes, ["downlink", "mixed-types", "symbol-type"]);
}

#[test]
fn configuration_1_with_consecutive_slots() {
    assert_eq!(
        occasions(&in_sbfd_cell(json!({"slot": 1, "K": 4}))),
        "1:0:14 RV0, 2:0:14 RV2, 3:0:14 RV3 mixed-types, 4:0:14 RV1 symbol-type"
    );
}

#[test]
fn configuration_2_with_tboms_an_offset_and_hopping() {
    let sbfd = json!({"configuration": 2, "rbOffset": 3, "hopOffset": 15});
    let scenario =
        with_prbs("interSlot", 4, json!({"scheme": "tboms", "slot": 2, "N": 2, "K": 2, "sbfd": sbfd}));
    assert_eq!(occasions(&scenario), "2:0:14 RV0, 4:0:14 RV0, 6:0:14 RV2, 7:0:14 RV2");
    assert_eq!(first_prbs(&scenario), [47, 4, 47, 42]);
    assert_eq!(findings(&scenario), [""; 0]);
}

#[test]
fn configuration_1_with_type_b() {
    let scenario = in_sbfd_cell(json!({"scheme": "typeB", "slot": 3, "S": 4, "K": 3}));
    assert_eq!(
        occasions(&scenario),
        "3:4:6 RV0, 3:10:4 RV2 symbol-type, 4:0:4 RV3 symbol-type, 4:4:10 RV1 symbol-type, 6:0:4 RV0"
    );
    assert!(solve(&scenario).occasions[4].readings[0].contains("takes its RV step"));
    let switched = with(&scenario, json!({"rules": {"invalidTypeTakesRvStep": false}}));
    assert_eq!(solve(&switched).occasions[4].rv, Some(2));
}

#[test]
fn configuration_2_with_type_b() {
    let pusch = json!({"scheme": "typeB", "slot": 3, "S": 5, "L": 4, "K": 3, "sbfd": both_types()});
    assert_eq!(
        occasions(&with(&in_sbfd_cell(pusch), json!({"cell": {"switchingGap": 1}}))),
        "3:5:4 RV0, 3:9:1 RV2 single-symbol, 3:11:2 RV3, 3:13:1 RV1 single-symbol, 4:0:3 RV0"
    );
}

#[test]
fn a_run_counts_in_the_reference_spacing_from_its_own_pattern() {
    let second = json!({"periodMs": 1, "dlSlots": 1, "sbfd": run([0, 1], [0, 2])});
    let tdd = json!({"referenceScs": 15, "pattern1": {"periodMs": 1, "dlSlots": 1}, "pattern2": second});
    let scenario = json!({"cell": {"tdd": tdd}});
    assert_eq!(sbfd_symbols(&scenario, 0), "..............");
    assert_eq!(sbfd_symbols(&scenario, 2), "..BBBB........");
    // A twelfth of the slot lies within fourteenths 2 to 6 only from symbol 2 to 4.
    let extended = with(
        &scenario,
        json!({"cell": {"scs": 60, "cyclicPrefix": "extended", "tdd": {"referenceScs": 30}}}),
    );
    assert_eq!(sbfd_symbols(&extended, 4), "..BBB.......");
}

#[test]
fn a_run_must_lie_in_its_pattern_and_spares_uplink() {
    assert_eq!(refusal(&with_run(run([2, 0], [1, 0]))).field(), "cell.tdd.pattern1.sbfd.endSlot");
    assert_eq!(refusal(&with_run(run([1, 5], [1, 4]))).field(), "cell.tdd.pattern1.sbfd.endSymbol");
    assert_eq!(refusal(&with_run(run([1, 0], [5, 0]))).field(), "cell.tdd.pattern1.sbfd.endSlot");
    let over_uplink = with_run(run([1, 0], [3, 12]));
    assert_eq!(sbfd_symbols(&over_uplink, 3), "BBBBBBBBBBBB..");
    assert_eq!(findings(&over_uplink), ["warning cell.tdd.pattern1.sbfd"]);
    assert_eq!(findings(&with_run(run([1, 0], [3, 11]))), [""; 0]);
}

#[test]
fn paint_adds_sbfd_to_downlink_and_flexible_symbols_and_a_direction_takes_it_away() {
    let painted = json!({"cell": {"tdd": dddsu()}, "paint": {"3": "....BBBB....BB"}});
    assert_eq!(sbfd_symbols(&painted, 3), "....BBBB......");
    let type_b = with(&painted, json!({"pusch": {"slot": 3, "S": 0, "L": 12}}));
    assert_eq!(occasions(&type_b), "3:4:4 RV0, 3:8:4 RV2 symbol-type");
    assert_eq!(findings(&type_b), ["warning paint.3"]);
    assert_eq!(
        sbfd_symbols(&with(&in_sbfd_cell(json!({})), json!({"paint": {"1": "DUFSX"}})), 1),
        "...BBBBBBBBBBB"
    );
}

#[test]
fn dedicated_slots_and_an_sfi_are_ignored_but_a_scheduled_downlink_is_not() {
    let flexible = with(
        &with_run(run([1, 0], [3, 11])),
        json!({"pusch": {"slot": 3, "L": 12}, "grant": {"kind": "configured", "type": 1}}),
    );
    let flexible = with(&flexible, json!({"pusch": {"sbfd": {"symbolType": "sbfd"}}}));
    assert_eq!(
        fates(&with(&flexible, json!({"cell": {"tdd": {"dedicated": [{"slot": 3, "dlSymbols": 12}]}}}))),
        "sent"
    );
    let event = |kind: &str, start: i32| {
        fates(&with(&flexible, json!({"events": [{"kind": kind, "slot": 3, "start": start}]})))
    };
    assert_eq!(event("sfi", 10), "sent");
    assert_eq!(event("dynamicDownlink", 0), "dynamic-downlink");
}

#[test]
fn each_kind_of_grant_has_its_valid_type() {
    let slots = |grant: Value, pusch: Value| {
        let scenario = in_sbfd_cell(with(&json!({"slot": 2, "K": 2, "availableSlotCounting": true}), pusch));
        each(&with(&scenario, json!({"grant": grant})), |o| o.slot)
    };
    let type_1 = json!({"kind": "configured", "type": 1});
    assert_eq!(slots(json!({}), json!({})), [2, 6]);
    assert_eq!(slots(json!({}), json!({"slot": 0})), [4, 9], "the first need not be sent");
    assert_eq!(slots(json!({}), json!({"sbfd": both_types()})), [2, 4]);
    assert_eq!(slots(type_1.clone(), json!({"sbfd": {"symbolType": "non-sbfd"}})), [4, 9]);
    assert_eq!(slots(type_1, json!({"slot": 4, "sbfd": {"symbolType": "sbfd"}})), [6, 7]);
    assert_eq!(
        slots(json!({"kind": "configured", "periodSymbols": 98, "periods": 2}), json!({})),
        [2, 6, 11, 12]
    );
    assert_eq!(slots(json!({"kind": "rar"}), json!({"sbfd": both_types()})), [2, 6]);
    assert_eq!(slots(json!({"kind": "rar"}), json!({})), [4, 9]);
    assert_eq!(slots(json!({"kind": "rar"}), json!({"sbfd": {"secondPrachOccasion": false}})), [4, 9]);
    assert_eq!(
        fates(&with(&in_sbfd_cell(json!({"slot": 1})), json!({"grant": {"kind": "msgA"}}))),
        "downlink"
    );
    let row = in_sbfd_cell(json!({"slot": 2, "multiPusch": vec![json!({"sliv": 27}); 5]}));
    assert_eq!(fates(&row), "sent mixed-types symbol-type downlink sent");
}

#[test]
fn type_b_goes_by_its_first_actual_repetition_even_if_that_is_omitted() {
    let type_b = |slot: i32, start: i32| {
        fates(&in_sbfd_cell(json!({"scheme": "typeB", "slot": slot, "S": start, "L": 4})))
    };
    assert_eq!(type_b(0, 12), "sent");
    assert_eq!(type_b(3, 9), "single-symbol symbol-type");
}

#[test]
fn what_the_specification_leaves_undefined_is_an_error() {
    let mixed = in_sbfd_cell(json!({"slot": 3, "K": 4}));
    assert_eq!(findings(&mixed), ["error pusch.slot"]);
    assert_eq!(findings(&with(&mixed, json!({"pusch": {"sbfd": both_types()}}))), [""; 0]);
    let type_1 = with(&in_sbfd_cell(json!({"slot": 4})), json!({"grant": {"kind": "configured", "type": 1}}));
    assert_eq!(findings(&type_1), ["error pusch.sbfd.symbolType"]);
    assert_eq!(findings(&in_sbfd_cell(json!({"slot": 1, "K": 2, "srsSets": {}}))), ["error pusch.srsSets"]);
    assert_eq!(findings(&with_prbs("none", 57, json!({"slot": 1}))), ["error cell.ulSubband"]);
    assert_eq!(findings(&with_prbs("none", 56, json!({"slot": 1}))), [""; 0]);
}

#[test]
fn a_configured_grant_on_an_sbfd_symbol_of_coreset0_is_a_warning() {
    let cell = json!({"ssb": {"case": "C", "positionsInBurst": "1000"}, "coreset0": {"symbols": 1}});
    let dynamic = with(&in_sbfd_cell(json!({"slot": 1})), json!({"cell": cell}));
    assert_eq!(findings(&dynamic), ["note cell.coreset0"]);
    assert_eq!(
        findings(&with(&dynamic, json!({"grant": {"kind": "configured"}}))),
        ["warning cell.coreset0"]
    );
}

#[test]
fn a_dynamic_grant_wholly_in_sbfd_symbols_is_not_shifted() {
    let scenario =
        with_prbs("none", 44, json!({"slot": 1, "K": 2, "sbfd": {"configuration": 2, "rbOffset": 3}}));
    assert_eq!(first_prbs(&scenario), [44, 44]);
    assert_eq!(first_prbs(&with(&scenario, json!({"grant": {"kind": "configured"}}))), [47, 47]);
    assert_eq!(first_prbs(&with(&scenario, json!({"pusch": {"K": 4}}))), [47, 47, 44, 44]);
}

#[test]
fn sbfd_occasions_hop_only_with_an_offset_of_their_own() {
    let pusch = json!({"slot": 1, "K": 2, "transport": {"mcs": 0}});
    assert_eq!(first_prbs(&with_prbs("interSlot", 44, pusch.clone())), [44, 44]);
    let in_slot = |sbfd| {
        let scenario = with_prbs("intraSlot", 44, with(&pusch, json!({"sbfd": sbfd})));
        each(&scenario, |o| (o.second_rb_start, o.dmrs.len())).remove(0)
    };
    assert_eq!(in_slot(json!({})), (None, 3));
    assert_eq!(in_slot(json!({"hopOffset": 18})), (Some(42), 4));
    // Half the BWP stands for half the subband.
    let msg3 = with(
        &with_prbs("interSlot", 44, json!({"slot": 1, "K": 2, "sbfd": {}})),
        json!({"grant": {"kind": "rar"}}),
    );
    assert_eq!(first_prbs(&msg3), [54, 44]);
}

/// TS 38.214 6.3.3.
#[test]
fn nothing_hops_in_sbfd_symbols_without_their_own_offset_and_a_subband() {
    let scenario = in_sbfd_cell(json!({"slot": 1, "K": 2, "hopping": inter_slot_hopping()}));
    assert_eq!(first_prbs(&scenario), [4, 4]);
    assert_eq!(findings(&scenario), [""; 0]);
    let with_offset = with(&scenario, json!({"pusch": {"sbfd": {"hopOffset": 6}}}));
    assert_eq!(first_prbs(&with_offset), [4, 4]);
    assert_eq!(findings(&with_offset), ["warning cell.ulSubband"]);
    // TS 38.211 Table 6.4.1.1.3-3: with no hop, DM-RS is where it is in a whole slot.
    let in_slot = json!({"pusch": {"hopping": {"mode": "intraSlot"}, "transport": {"mcs": 4}}});
    assert_eq!(
        each(&with(&scenario, in_slot), |o| (o.second_rb_start, o.dmrs.clone()))[0],
        (None, vec![2, 7, 11])
    );
}

#[test]
fn a_later_csi_report_has_the_stated_symbol_type() {
    let report = |slot: i32| in_sbfd_cell(json!({"slot": slot, "csi": {"report": "semiPersistentLater"}}));
    assert_eq!(fates(&report(3)), "mixed-types");
    assert_eq!(findings(&report(3)), ["warning pusch.slot"]);
    let stated = json!({"pusch": {"sbfd": {"symbolType": "non-sbfd"}}});
    assert_eq!(fates(&with(&report(1), stated.clone())), "symbol-type");
    assert_eq!(fates(&with(&report(4), stated)), "sent");
}

/// TS 38.214 6.1.2.2.2: 18 + 20 mod 16 is 22.
#[test]
fn configuration_2_shifts_only_beside_an_occasion_that_is_wholly_non_sbfd() {
    let prbs = |k: i32| {
        let hopping = json!({"mode": "none", "bwpSize": 52, "rbStart": 20, "rbCount": 4});
        let scenario =
            in_sbfd_cell(json!({"slot": 1, "K": k, "hopping": hopping, "sbfd": {"configuration": 2}}));
        first_prbs(&with(&scenario, json!({"cell": {"ulSubband": {"rbStart": 18, "rbCount": 16}}})))[0]
    };
    assert_eq!([2, 3, 4].map(prbs), [20, 20, 22]);
}

/// TS 38.213 11.1.
#[test]
fn a_dedicated_slot_in_sbfd_symbols_opens_with_a_plain_msg3() {
    let changes =
        json!({"cell": {"tdd": {"dedicated": [{"slot": 1, "ulSymbols": 14}]}}, "grant": {"kind": "rar"}});
    assert_eq!(occasions(&with(&in_sbfd_cell(json!({"slot": 1})), changes)), "4:0:14 RV0");
}

#[test]
fn an_occasion_of_the_invalid_type_takes_no_harq_ack_with_or_without_an_ssb() {
    let scenario = with(
        &in_sbfd_cell(json!({"slot": 4, "K": 3})),
        json!({"pucch": {"slot": 6, "start": 8, "length": 2}}),
    );
    for scenario in [with(&scenario, json!({"paint": {"6": "..SSSS"}})), scenario] {
        assert!(solve(&scenario).occasions[2].carries.is_empty());
        assert_eq!(findings(&scenario), [""; 0]);
    }
}
