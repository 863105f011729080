//! CSI reports on the PUSCH (TS 38.214 6.1.2.1).

use crate::support::*;
use serde_json::{Value, json};

fn carriers(scenario: &Value) -> String {
    each(scenario, |occasion| if occasion.carries.contains(&"csi") { "y" } else { "." }).concat()
}

fn later_report(start: i32) -> Value {
    json!({"pusch": {"S": start, "L": 4, "csi": {"transportBlock": false, "report": "semiPersistentLater"}}})
}

#[test]
fn with_a_block_the_report_rides_on_the_first_occasion() {
    for (pusch, expected) in [
        (json!({"S": 12, "K": 2}), "y.."),
        (json!({"scheme": "typeA", "K": 2}), "y."),
        (json!({"scheme": "tboms", "N": 2}), "y."),
    ] {
        assert_eq!(carriers(&json!({"pusch": with(&json!({"S": 0, "L": 4, "csi": {}}), pusch)})), expected);
    }
}

#[test]
fn each_set_gets_a_copy_only_if_their_first_repetitions_are_alike() {
    let scenario = json!({"pusch": {"S": 0, "L": 4, "K": 3, "srsSets": {}, "csi": {"bothSets": true}}});
    assert_eq!(carriers(&scenario), "yy.");
    assert_eq!(carriers(&with(&scenario, json!({"paint": {"0": "D"}}))), "y..");
    assert_eq!(carriers(&with(&scenario, json!({"pucch": {"slot": 0, "start": 0, "length": 2}}))), "y..");
}

#[test]
fn with_no_block_k_is_1_or_one_for_each_set() {
    let scenario = json!({"pusch": {"S": 0, "L": 4, "K": 8, "csi": {"transportBlock": false}}});
    assert_eq!(carriers(&scenario), "y");
    assert_eq!(carriers(&with(&scenario, json!({"pusch": {"srsSets": {}}}))), "y.");
}

#[test]
fn a_later_report_that_is_split_is_omitted() {
    assert_eq!(fates(&later_report(12)), "split-csi split-csi");
    let both = with(&later_report(12), json!({"pusch": {"srsSets": {}, "csi": {"bothSets": true}}}));
    assert_eq!(carriers(&both), "..y");
}

#[test]
fn a_later_report_yields_as_a_configured_pusch_does() {
    for (kind, reason) in [("sfi", "sfi"), ("dynamicDownlink", "dynamic-downlink"), ("cellDrx", "cell-drx")] {
        assert_eq!(fates(&with(&later_report(0), json!({"events": [{"kind": kind, "slot": 0}]}))), reason);
    }
    let cell = json!({"scs": 15, "duplex": "hd-fdd", "ssb": first_ssb()});
    assert_eq!(fates(&with(&later_report(6), json!({"cell": cell, "pusch": {"scheme": "typeA"}}))), "guard");
}

#[test]
fn a_semi_persistent_report_has_no_data() {
    for report in ["semiPersistentFirst", "semiPersistentLater"] {
        let scenario = json!({"pusch": {"S": 0, "L": 4, "K": 4, "csi": {"report": report}}});
        assert_eq!(occasions(&scenario), "0:0:4 RV0");
        assert_eq!(findings(&scenario), [""; 0]);
        let with_data = with(&scenario, json!({"pusch": {"csi": {"transportBlock": true}}}));
        assert_eq!(occasions(&with_data), "0:0:4 RV0");
        assert_eq!(findings(&with_data), ["warning pusch.csi.transportBlock"]);
        let tboms = with(&scenario, json!({"pusch": {"scheme": "tboms", "N": 2}}));
        assert_eq!(occasions(&tboms), "0:0:4 RV0");
        assert_eq!(findings(&tboms), ["warning pusch.csi.report"]);
    }
}

#[test]
fn a_row_has_its_report_on_the_last_but_one_or_the_second_of_two() {
    let row = |count, csi| {
        json!({"pusch": {"scheme": "typeA",
        "multiPusch": vec![json!({"sliv": 27}); count], "csi": csi}})
    };
    for (count, expected) in [(2, ".y"), (3, ".y."), (5, "...y.")] {
        assert_eq!(carriers(&row(count, json!({}))), expected);
    }
    let alone = row(3, json!({"transportBlock": false}));
    assert_eq!(carriers(&alone), ".y.");
    assert_eq!(findings(&alone), ["note pusch.csi.transportBlock"]);
    let semi_persistent = row(3, json!({"report": "semiPersistentLater"}));
    assert_eq!(carriers(&semi_persistent), "...");
    assert_eq!(findings(&semi_persistent), ["warning pusch.csi.report"]);
}

#[test]
fn the_reference_cell_omits_a_later_report_and_warns_of_a_dynamic_grant_in_its_band() {
    let cell = |same_band: bool| {
        let tdd = json!({"pattern1": {"periodMs": 1, "dlSlots": 1}});
        json!({"halfDuplexCa": {"cells": [{"reference": true, "sameBand": same_band, "tdd": tdd}]}})
    };
    for scheme in ["typeA", "typeB"] {
        let later = with(&later_report(0), json!({"cell": cell(false), "pusch": {"scheme": scheme}}));
        assert_eq!(fates(&later), "other-cell");
    }
    let dynamic = |same_band| json!({"cell": cell(same_band), "pusch": {"scheme": "typeA", "S": 0, "L": 14}});
    assert_eq!(fates(&dynamic(true)), "sent");
    assert_eq!(findings(&dynamic(true)), ["warning cell.halfDuplexCa.cells[0]"]);
    assert_eq!(findings(&dynamic(false)), [""; 0]);
}
