//! Repetition Type A, TBoMS and Msg3: which slots are counted (TS 38.214 6.1.2.1).

use crate::support::*;
use serde_json::{Value, json};

#[test]
fn each_scheme_counts_as_its_duplex_mode_has_it() {
    // Whether an SSB's slot is skipped in TDD, half-duplex FDD, FDD and SUL.
    let counting = json!({"scheme": "typeA", "K": 2, "availableSlotCounting": true});
    let rows = [
        ("dynamic", counting.clone(), [true, true, false, false]),
        ("configured", counting.clone(), [true, true, false, false]),
        ("dynamic", with(&counting, json!({"K": 1})), [false; 4]),
        ("dynamic", json!({"scheme": "typeA", "K": 2}), [false; 4]),
        ("dynamic", json!({"scheme": "tboms", "N": 2}), [true, true, false, false]),
        ("configured", json!({"scheme": "tboms", "N": 2}), [true, true, false, false]),
        ("rar", counting.clone(), [true, false, false, false]),
        ("rar", json!({"scheme": "typeA"}), [true, false, false, false]),
        ("tc-rnti", json!({"scheme": "typeA", "K": 2}), [true, false, false, false]),
    ];
    for (kind, pusch, expected) in rows {
        let skips = ["tdd", "hd-fdd", "fdd", "sul"].map(|duplex| {
            let cell = json!({"scs": 15, "duplex": duplex, "ssb": first_ssb()});
            let pusch = with(&pusch, json!({"S": 0, "L": 14}));
            solve(&json!({"cell": cell, "grant": {"kind": kind}, "pusch": pusch})).occasions[0].slot == 1
        });
        assert_eq!(skips, expected, "{kind} {pusch}");
    }
}

fn type_a() -> Value {
    json!({"cell": {"tdd": dddsu()}, "pusch": {"scheme": "typeA", "slot": 2, "S": 6, "L": 8, "K": 4}})
}

#[test]
fn a_blocked_consecutive_slot_is_omitted_and_takes_its_rv_step() {
    assert_eq!(occasions(&type_a()), "2:6:8 RV0 downlink, 3:6:8 RV2, 4:6:8 RV3, 5:6:8 RV1 downlink");
}

#[test]
fn a_skipped_slot_is_no_occasion_and_takes_no_rv_step() {
    let scenario = with(&type_a(), json!({"pusch": {"availableSlotCounting": true}}));
    assert_eq!(occasions(&scenario), "3:6:8 RV0, 4:6:8 RV2, 8:6:8 RV3, 9:6:8 RV1");
    assert_eq!(digits(&scenario, |o| Some(o.nominal)), "0123");
    let skipped: Vec<_> = solve(&scenario).skipped.iter().map(|run| (run.slot, run.count)).collect();
    assert_eq!(skipped, [(2, 1), (5, 3)]);
}

#[test]
fn tboms_steps_the_rv_every_n_slots() {
    let scenario = with(&type_a(), json!({"grant": {"rv": 3}, "pusch": {"scheme": "tboms", "N": 2, "K": 3}}));
    assert_eq!(each(&scenario, |o| o.slot), [3, 4, 8, 9, 13, 14]);
    assert_eq!(digits(&scenario, |o| o.rv), "331100");
}

#[test]
fn a_rar_starts_at_rv0_and_a_tc_rnti_grant_at_its_own() {
    let rvs = |kind: &str| digits(&with(&type_a(), json!({"grant": {"kind": kind, "rv": 3}})), |o| o.rv);
    assert_eq!([rvs("rar"), rvs("tc-rnti")], ["0231", "3102"]);
}

#[test]
fn msg3_counts_then_omits_a_slot_that_only_the_dedicated_pattern_blocks() {
    let changes = json!({"cell": {"tdd": {"dedicated": [{"slot": 3, "dlSymbols": 7}]}}, "pusch": {"K": 2}});
    let scenario = with(&type_a(), changes);
    assert_eq!(
        occasions(&with(&scenario, json!({"grant": {"kind": "rar"}}))),
        "3:6:8 RV0 downlink, 4:6:8 RV2"
    );
    let connected = with(&scenario, json!({"pusch": {"availableSlotCounting": true}}));
    assert_eq!(occasions(&connected), "4:6:8 RV0, 9:6:8 RV2");
}

fn never_available() -> Value {
    json!({
        "cell": {"tdd": {"pattern1": {"periodMs": 0.5, "dlSymbols": 2}}},
        "pusch": {"scheme": "tboms", "S": 0, "L": 14, "N": 2}
    })
}

#[test]
fn a_cell_with_no_available_slot_is_an_error() {
    assert_eq!(
        refusal(&never_available()).to_string(),
        "pusch.L: found no available slot: S 0 and L 14 meet downlink or an SSB in every slot; \
         allowed: an allocation that fits the uplink or flexible symbols of some slot"
    );
}

#[test]
fn counting_finds_a_painted_slot_however_far_away() {
    let one = with(&never_available(), json!({"paint": {"600000": "UU"}}));
    assert!(refusal(&one).to_string().contains("only 1 available of the 2 slots needed"));
    assert_eq!(each(&with(&one, json!({"paint": {"3": "FF"}})), |o| o.slot), [3, 600_000]);
}
