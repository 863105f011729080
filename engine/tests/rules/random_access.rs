//! What the specifications fix or forbid for Msg3 and MsgA.

use crate::support::*;
use serde_json::{Value, json};

fn access(kind: &str, pusch: Value) -> Value {
    json!({"grant": {"kind": kind}, "pusch": with(&json!({"scheme": "typeA", "S": 0, "L": 14}), pusch)})
}

fn coded(kind: &str, transport: Value) -> Value {
    access(kind, json!({"transport": with(&json!({"mcs": 0, "prbs": 4}), transport)}))
}

fn dmrs_and_size(scenario: &Value) -> (Vec<i32>, i32) {
    each(scenario, |o| (o.dmrs.clone(), o.tbs.unwrap())).remove(0)
}

fn hopping(mode: &str) -> Value {
    json!({"mode": mode, "bwpSize": 20, "rbCount": 4, "rbOffset": 10})
}

/// TS 38.214 6.2.2. N_info = 4 · (168 − 36) · 2 · 120 / 1024 = 123.75, which is quantised to 120.
#[test]
fn the_dmrs_of_msg3_is_fixed() {
    for kind in ["rar", "tc-rnti"] {
        for (field, value) in
            [("dmrsAdditionalPosition", 1), ("dmrsLength", 2), ("dmrsType", 2), ("dmrsCdmGroups", 1)]
        {
            let scenario = coded(kind, json!({field: value}));
            assert_eq!(dmrs_and_size(&scenario), (vec![2, 7, 11], 120));
            assert_eq!(findings(&scenario), [format!("note pusch.transport.{field}")]);
        }
    }
    let hops = |mode, k| with(&coded("rar", json!({})), json!({"pusch": {"K": k, "hopping": hopping(mode)}}));
    assert_eq!(dmrs_and_size(&hops("intraSlot", 1)).0, [2, 6, 7, 11]);
    assert_eq!(dmrs_and_size(&hops("interSlot", 2)).0, [2, 11]);
}

/// 20 PRBs of 18 or 12 elements give an N_info of 84.4 or 56.25.
#[test]
fn a_msg3_of_two_symbols_has_data_beside_its_dmrs_unless_it_is_precoded() {
    let size = |precoded: bool| {
        let scenario = coded("rar", json!({"prbs": 20, "transformPrecoding": precoded}));
        dmrs_and_size(&with(&scenario, json!({"pusch": {"L": 2}}))).1
    };
    assert_eq!((size(false), size(true)), (80, 56));
}

#[test]
fn msga_has_dmrs_type_1_and_its_own_additional_position() {
    let scenario = coded("msgA", json!({"dmrsAdditionalPosition": 1, "dmrsType": 2, "dmrsCdmGroups": 3}));
    assert_eq!(dmrs_and_size(&scenario), (vec![2, 11], 128));
}

#[test]
fn random_access_has_one_mcs_table_and_few_indices() {
    for kind in ["rar", "tc-rnti", "msgA"] {
        let scenario = coded(kind, json!({"mcsTable": "qam64LowSE"}));
        assert_eq!(dmrs_and_size(&scenario).1, 120);
        assert_eq!(findings(&scenario), ["note pusch.transport.mcsTable"]);
        assert_eq!(findings(&coded(kind, json!({"mcs": 15}))), [""; 0]);
    }
    for kind in ["rar", "msgA"] {
        assert_eq!(findings(&coded(kind, json!({"mcs": 16}))), ["warning pusch.transport.mcs"]);
    }
    // A DCI has five bits, and mcs-Msg3-Repetitions may list any index.
    assert_eq!(findings(&coded("tc-rnti", json!({"mcs": 16}))), [""; 0]);
    let repeated = with(&coded("rar", json!({"mcs": 16})), json!({"grant": {"msg3": {"codepoint": "01"}}}));
    assert_eq!(findings(&repeated), [""; 0]);
}

#[test]
fn a_repeated_msg3_does_not_hop_within_the_slot() {
    let hops = |mode, k| findings(&access("rar", json!({"K": k, "hopping": hopping(mode)})));
    assert_eq!(hops("intraSlot", 2), ["warning pusch.hopping.mode"]);
    assert_eq!(hops("intraSlot", 1), [""; 0]);
    assert_eq!(hops("interSlot", 2), [""; 0]);
}

#[test]
fn only_a_ue_that_asked_for_repetition_moves_msg3_off_downlink() {
    let plain = with(&access("rar", json!({})), json!({"cell": {"tdd": dddsu()}}));
    assert_eq!(findings(&plain), ["warning pusch.slot"]);
    assert_eq!(findings(&with(&plain, json!({"pusch": {"slot": 4}}))), [""; 0]);
    assert_eq!(findings(&with(&plain, json!({"grant": {"msg3": {"codepoint": "00"}}}))), [""; 0]);
}

/// The end of TS 38.213 17.1.
#[test]
fn in_tdd_a_non_cell_defining_ssb_skips_no_slot() {
    let ssb = json!({"case": "C", "positionsInBurst": "1000"});
    let cell = json!({"ssb": ssb, "ncdSsb": with(&ssb, json!({"offsetMs": 5}))});
    for changes in [
        json!({"grant": {"msg3": {"codepoint": "01"}}}),
        json!({"grant": {"kind": "dynamic"}, "pusch": {"K": 2, "availableSlotCounting": true}}),
    ] {
        let scenario = with(&with(&access("rar", json!({"slot": 9})), json!({"cell": cell})), changes);
        assert_eq!(occasions(&scenario), "9:0:14 RV0, 10:0:14 RV2 ssb");
    }
}

#[test]
fn the_rv_of_msga_cites_its_own_clause() {
    let clauses = each(&access("msgA", json!({})), |o| o.clauses.clone()).remove(0);
    assert_eq!(clauses, ["TS 38.214 6.1.2.1", "TS 38.213 8.1A"]);
}

#[test]
fn msg3_counts_available_slots_only_from_release_17() {
    let in_release = |release: i32| {
        let pusch = json!({"scheme": "typeA", "slot": 3, "S": 0, "L": 14});
        occasions(
            &json!({"release": release, "cell": {"tdd": dddsu()}, "grant": {"kind": "rar"}, "pusch": pusch}),
        )
    };
    assert_eq!([15, 16, 17].map(in_release), ["3:0:14 RV0 downlink", "3:0:14 RV0 downlink", "4:0:14 RV0"]);
}
