//! A PUCCH that overlaps the PUSCH (TS 38.213 9 and 9.2.6), and Q′ (TS 38.212 6.3.2.4.1.1).

use crate::support::*;
use serde_json::{Value, json};

pub fn carriers(scenario: &Value) -> String {
    each(scenario, |occasion| if occasion.carries.contains(&"uci") { "y" } else { "." }).concat()
}

/// Repetitions on symbols 0–3, 4–7 and 8–11; the PUCCH overlaps the last two.
pub fn overlapped() -> Value {
    json!({"pusch": {"S": 0, "L": 4, "K": 3}, "pucch": {"slot": 0, "start": 7, "length": 4}})
}

#[test]
fn uci_takes_the_earliest_overlapped_repetition_longer_than_a_symbol() {
    assert_eq!(carriers(&overlapped()), ".y.");
    assert_eq!(carriers(&with(&overlapped(), json!({"paint": {"0": "....XXX"}}))), "..y");
}

#[test]
fn uci_is_lost_with_a_repetition_that_is_omitted_later() {
    let scenario = with(&overlapped(), json!({"events": [{"kind": "cancellation", "slot": 0, "start": 4}]}));
    assert_eq!([carriers(&scenario), fates(&scenario)], [".y.", "sent cancellation sent"]);
    assert_eq!(findings(&scenario), ["warning pucch"]);
}

#[test]
fn cell_drx_spares_the_repetition_with_harq_ack() {
    let drx = json!({"grant": {"kind": "configured", "type": 1},
        "events": [{"kind": "cellDrx", "slot": 0, "length": 14}]});
    let scenario = with(&overlapped(), drx);
    assert_eq!([carriers(&scenario), fates(&scenario)], [".y.", "cell-drx sent cell-drx"]);
}

#[test]
fn msg3_takes_no_uci() {
    let scenario =
        with(&overlapped(), json!({"grant": {"kind": "rar"}, "pusch": {"scheme": "typeA", "L": 14}}));
    assert_eq!(carriers(&scenario), "...");
}

#[test]
fn a_repeated_pucch_omits_what_it_overlaps() {
    let scenario = with(&overlapped(), json!({"pucch": {"slots": 2}}));
    assert_eq!([carriers(&scenario), fates(&scenario)], ["...", "sent repeated-pucch repeated-pucch"]);
    // In TDD its second slot is the next one that has room.
    let type_a =
        with(&scenario, json!({"paint": {"1": "........D"}, "pusch": {"scheme": "typeA", "L": 8, "K": 4}}));
    assert_eq!(fates(&type_a), "repeated-pucch sent repeated-pucch sent");
}

/// A block of 848 bits, in one code block of 880. The nominal repetition has 720 elements outside
/// DM-RS, and the actual one under the PUCCH has 360.
pub fn split_under_pucch(bits: i32, beta: f64) -> Value {
    json!({
        "pusch": {"S": 10, "L": 8, "transport": {"mcs": 8, "prbs": 10, "dmrsAdditionalPosition": 1}},
        "pucch": {"slot": 0, "start": 10, "length": 4, "bits": bits, "betaOffset": beta}
    })
}

pub fn q_prime(scenario: &Value) -> i32 {
    solve(scenario).occasions[0].q_prime.unwrap()
}

#[test]
fn q_prime_comes_from_the_nominal_and_is_capped_by_the_actual() {
    // ⌈(O + L)·β·720/880⌉, with a CRC of 0, 6 and 11 bits.
    assert_eq!([11, 12, 20].map(|bits| q_prime(&split_under_pucch(bits, 10.0))), [90, 148, 254]);
    assert_eq!(q_prime(&split_under_pucch(11, 126.0)), 360);
}

#[test]
fn q_prime_of_a_whole_occasion_is_capped_by_the_scaling() {
    let whole = |scheme: &str, beta: f64| {
        let changes = json!({"pusch": {"scheme": scheme, "S": 6, "N": 2}, "pucch": {"scaling": 0.65}});
        q_prime(&with(&split_under_pucch(11, beta), changes))
    };
    assert_eq!([whole("typeA", 126.0), whole("typeB", 126.0)], [468, 468]);
    // Two slots hold 1736 bits in a code block of 1760, or 880 a slot.
    assert_eq!(whole("tboms", 10.0), 90);
}

#[test]
fn q_prime_with_no_block_comes_from_the_code_rate() {
    // ⌈110 / (2 × 602/1024)⌉.
    let changes = json!({"pusch": {"S": 6, "csi": {"transportBlock": false}}});
    assert_eq!(q_prime(&with(&split_under_pucch(11, 10.0), changes)), 94);
}

fn two_pucchs(first: Value, second: Value) -> Value {
    let pucch = |place: Value| with(&json!({"start": 0, "length": 2}), place);
    let scenario = whole_slots_in_fdd(json!({"K": 4, "transport": {"mcs": 4, "prbs": 10}}));
    with(&scenario, json!({"pucch": pucch(first), "otherPucchs": [pucch(second)]}))
}

#[test]
fn each_pucch_is_resolved_by_itself() {
    let apart = two_pucchs(json!({"slot": 0}), json!({"slot": 2, "bits": 4}));
    let alone = |slot: i32, bits: i32| {
        let only = json!({"pucch": {"slot": slot, "bits": bits}, "otherPucchs": []});
        solve(&with(&apart, only)).occasions[slot as usize].q_prime
    };
    assert_ne!(alone(0, 2), alone(2, 4));
    assert_eq!(each(&apart, |o| o.q_prime), [alone(0, 2), None, alone(2, 4), None]);
    assert_eq!(findings(&apart), [""; 0]);
    let repeated = two_pucchs(json!({"slot": 0}), json!({"slot": 1, "slots": 2}));
    assert_eq!(fates(&repeated), "sent repeated-pucch repeated-pucch sent");
    assert_eq!(solve(&repeated).occasions[0].carries, ["uci"]);
}

/// TS 38.213 9.
#[test]
fn one_repetition_takes_the_harq_ack_of_one_pucch_only() {
    assert_eq!(
        findings(&two_pucchs(json!({"slot": 1}), json!({"slot": 1, "start": 7}))),
        ["error otherPucchs[0]"]
    );
    assert_eq!(findings(&two_pucchs(json!({"slot": 6}), json!({"slot": 6}))), ["warning otherPucchs[0]"]);
    assert_eq!(
        refusal(&two_pucchs(json!({"slot": 6}), json!({"slot": 7, "start": 13}))).field(),
        "otherPucchs[0].length"
    );
}
