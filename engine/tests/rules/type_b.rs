//! Repetition Type B (TS 38.214 6.1.2.1).

use crate::support::*;
use serde_json::json;

#[test]
fn the_slot_boundary_and_then_paint_split_a_nominal_repetition() {
    let scenario = json!({"pusch": {"S": 10, "L": 8, "K": 2}});
    assert_eq!(occasions(&scenario), "0:10:4 RV0, 1:0:4 RV2, 1:4:8 RV3");
    let painted = with(&scenario, json!({"paint": {"1": ".....X"}}));
    assert_eq!(occasions(&painted), "0:10:4 RV0, 1:0:4 RV2, 1:4:1 RV3 single-symbol, 1:6:6 RV1");
}

#[test]
fn a_special_slot_with_every_common_setting() {
    let scenario = json!({
        "version": 1,
        "title": "Type B across a special slot",
        "cell": {
            "scs": 30, "cyclicPrefix": "normal", "duplex": "tdd",
            "tdd": with(&dddsu(), json!({"referenceScs": 30,
                "dedicated": [{"slot": 3, "dlSymbols": 6, "ulSymbols": 4}]})),
            "ssb": {"case": "C", "positionsInBurst": "11000000", "periodMs": 20, "offsetMs": 0},
            "coreset0": {"searchSpaceZero": 0, "symbols": 1},
            "switchingGap": 1,
            "invalidSymbolPattern": {"symbols": "00000000000011", "periodicityAndPattern": "10"}
        },
        "paint": {"4": "....XX........"},
        "grant": {"kind": "dynamic", "rv": 0},
        "pusch": {"scheme": "typeB", "slot": 3, "S": 5, "L": 4, "K": 4}
    });
    assert_eq!(
        occasions(&scenario),
        "3:7:2 RV0, 3:9:4 RV2, 3:13:1 RV3 single-symbol, 4:0:3 RV1, 4:3:1 RV0 single-symbol, \
         4:6:1 RV2 single-symbol"
    );
    assert_eq!(digits(&scenario, |o| Some(o.nominal)), "012233");
    let report = solve(&scenario);
    let totals = report.totals;
    assert_eq!((totals.nominal, totals.actual, totals.sent, totals.symbols_lost), (4, 6, 3, 7));
    assert_eq!(report.findings, []);
}

#[test]
fn table_6_1_2_1_2() {
    for (rv, expected) in [(0, "02310231"), (2, "23102310"), (3, "31023102"), (1, "10231023")] {
        for scheme in ["typeB", "typeA"] {
            let scenario = json!({"grant": {"rv": rv}, "pusch": {"scheme": scheme, "S": 0, "L": 2, "K": 8}});
            assert_eq!(digits(&scenario, |o| o.rv), expected);
        }
    }
}

#[test]
fn a_single_symbol_is_sent_when_l_is_1() {
    assert_eq!(occasions(&json!({"pusch": {"S": 13, "L": 1, "K": 2}})), "0:13:1 RV0, 1:0:1 RV2");
}

#[test]
fn an_empty_nominal_takes_no_rv_step_and_is_not_postponed() {
    let scenario = json!({"paint": {"0": "..DD"}, "pusch": {"S": 0, "L": 2, "K": 3}});
    assert_eq!(occasions(&scenario), "0:0:2 RV0, 0:4:2 RV2");
    assert_eq!(digits(&scenario, |o| Some(o.nominal)), "02");
}

#[test]
fn a_slot_with_the_extended_prefix_ends_after_12_symbols() {
    let scenario =
        json!({"cell": {"scs": 60, "cyclicPrefix": "extended"}, "pusch": {"S": 10, "L": 8, "K": 2}});
    assert_eq!(occasions(&scenario), "0:10:2 RV0, 1:0:6 RV2, 1:6:6 RV3, 2:0:2 RV1");
}

#[test]
fn an_explanation_names_both_edges_and_the_reading_it_rests_on() {
    let cell = json!({"ssb": {"case": "C", "positionsInBurst": "1000"}, "coreset0": {"symbols": 1}});
    let occasion = &solve(&json!({"cell": cell, "pusch": {"S": 0, "L": 8}})).occasions[0];
    assert_eq!(
        occasion.explanation,
        "This repetition starts after CORESET#0 and ends before an SSB, so it has just symbol 1 of slot 0. \
         A single symbol has hardly any room for both DM-RS and data, so it is sent only when L = 1. \
         The RVs go 0, 2, 3, 1. This is the first repetition, and it still takes its turn: RV0."
    );
    assert_eq!(occasion.readings, [pusch_grid_figure::explain::reading::CORESET0_SLOTS]);
}
