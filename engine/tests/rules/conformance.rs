//! The 21 set-ups of TS 38.104 v18.4.0 for repetition Type A, DM-RS bundling and TBoMS, with the values that
//! it fixes.

use crate::support::*;
use serde_json::{Value, json};

fn tdd(scs: i32, period_ms: f64, [dl_slots, dl_symbols, ul_slots, ul_symbols]: [i32; 4]) -> Value {
    let pattern = json!({
        "periodMs": period_ms, "dlSlots": dl_slots, "dlSymbols": dl_symbols, "ulSlots": ul_slots,
        "ulSymbols": ul_symbols,
    });
    json!({"scs": scs, "tdd": {"pattern1": pattern}})
}

fn fdd(scs: i32) -> Value {
    json!({"scs": scs, "duplex": "fdd"})
}

const THREE_D_ONE_U: [i32; 4] = [3, 10, 1, 2];
const SEVEN_D_TWO_U: [i32; 4] = [7, 6, 2, 4];
const DDSUU: [i32; 4] = [2, 10, 2, 2];

/// From symbol 0 of the first uplink slot, with one additional DM-RS.
fn set_up(cell: Value, slot: i32, length: i32, mapping: &str, prbs: i32) -> Value {
    let transport = json!({"prbs": prbs, "dmrsAdditionalPosition": 1});
    json!({"cell": cell, "pusch": {"slot": slot, "S": 0, "L": length, "mappingType": mapping,
        "transport": transport}})
}

/// The RV and the block size of each occasion that is sent.
fn sent(scenario: &Value) -> Vec<(i32, i32)> {
    assert_eq!(findings(scenario), [""; 0]);
    let occasions = solve(scenario).occasions.into_iter().filter(|o| o.status == "sent");
    occasions.map(|o| (o.rv.unwrap(), o.tbs.unwrap())).collect()
}

/// The DCIs give RV 0 and then RV 3, and two slots of each are sent: 0, 2, 3, 1 in all.
#[track_caller]
fn assert_two_sent(scenario: &Value, bits: i32) {
    for (first, second) in [(0, 2), (3, 1)] {
        assert_eq!(sent(&with(scenario, json!({"grant": {"rv": first}}))), [(first, bits), (second, bits)]);
    }
}

/// Tables 8.2.7.1-1 and 11.2.2.5.1-1, with G-FR1-A3A-1, -3 and -2, and G-FR2-A3A-5 and -7.
#[test]
fn repetition_type_a() {
    for (set_up, factor, bits) in [
        (set_up(tdd(15, 5.0, THREE_D_ONE_U), 4, 14, "A", 25), 8, 704),
        (set_up(tdd(30, 5.0, SEVEN_D_TWO_U), 8, 14, "A", 24), 2, 672),
        (set_up(fdd(15), 0, 14, "B", 52), 2, 1480),
        (set_up(tdd(60, 1.25, THREE_D_ONE_U), 4, 10, "B", 66), 8, 1224),
        (set_up(tdd(120, 0.625, THREE_D_ONE_U), 4, 10, "B", 32), 8, 608),
    ] {
        let pusch = json!({"scheme": "typeA", "aggregationFactor": factor,
            "transport": {"mcs": 5, "mcsTable": "qam64LowSE"}});
        assert_two_sent(&with(&set_up, json!({"pusch": pusch})), bits);
    }
}

/// Tables 8.2.13.1-1 and 11.2.2.10.1-1, with G-FR1-A3B-5 and G-FR2-A3B-2.
#[test]
fn dmrs_bundling() {
    let bundled = |set_up: Value, factor: i32| {
        with(
            &set_up,
            json!({"pusch": {"scheme": "typeA", "aggregationFactor": factor, "transport": {"mcs": 4}}}),
        )
    };
    assert_eq!(
        sent(&bundled(set_up(fdd(15), 0, 14, "A", 25), 8)),
        [0, 2, 3, 1, 0, 2, 3, 1].map(|rv| (rv, 2152))
    );
    assert_two_sent(&bundled(set_up(tdd(15, 10.0, SEVEN_D_TWO_U), 8, 14, "A", 25), 2), 2152);
    assert_two_sent(&bundled(set_up(tdd(120, 0.625, DDSUU), 3, 14, "B", 32), 2), 2792);
}

/// Tables 8.2.12.1-1 and A.3-14 with G-FR1-A3-35 to -38; Tables 11.2.2.9.1-1 and A.3-15 with G-FR2-A3-27 and
/// -28.
#[test]
fn tboms() {
    for (set_up, slots, bits, code_rate) in [
        (set_up(tdd(15, 5.0, THREE_D_ONE_U), 4, 14, "A", 5), 2, 552, 0.197),
        (set_up(fdd(15), 0, 14, "A", 5), 4, 1128, 0.199),
        (set_up(tdd(30, 5.0, SEVEN_D_TWO_U), 8, 14, "B", 5), 2, 552, 0.197),
        (set_up(fdd(30), 0, 14, "B", 5), 4, 1128, 0.199),
        (set_up(tdd(60, 1.25, THREE_D_ONE_U), 4, 10, "B", 5), 2, 368, 0.2),
        (set_up(tdd(120, 0.625, THREE_D_ONE_U), 4, 10, "B", 5), 2, 368, 0.2),
    ] {
        let scenario =
            with(&set_up, json!({"pusch": {"scheme": "tboms", "N": slots, "K": 1, "transport": {"mcs": 2}}}));
        assert_eq!(sent(&scenario), vec![(0, bits); slots]);
        assert_eq!(each(&scenario, |o| o.code_rate), vec![Some(code_rate); slots]);
    }
}
