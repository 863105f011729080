//! DM-RS positions (TS 38.211 6.4.1.1.3).

use crate::support::*;
use pusch_grid_rules::spec::dmrs::Dmrs;
use pusch_grid_scenario::settings::MappingType::{self, A, B};
use serde_json::json;

/// The positions for each dmrs-AdditionalPosition up to `last`, with `|` between; `-` is no entry.
fn row(mapping: MappingType, duration: i32, l0: i32, length: i32, last: i32, hopping: bool) -> String {
    let column = |additional_position| {
        let dmrs = Dmrs { additional_position, type_a_position: l0, length, elements_per_prb: 12 };
        let Some(symbols) = dmrs.symbols(mapping, duration, hopping) else { return "-".to_owned() };
        symbols.iter().map(i32::to_string).collect::<Vec<_>>().join(" ")
    };
    (0..=last).map(column).collect::<Vec<_>>().join("|")
}

#[test]
fn table_6_4_1_1_3_3() {
    let rows = [
        (1..=3, "-|-|-|-", "0|0|0|0"),
        (4..=4, "2|2|2|2", "0|0|0|0"),
        (5..=7, "2|2|2|2", "0|0 4|0 4|0 4"),
        (8..=9, "2|2 7|2 7|2 7", "0|0 6|0 3 6|0 3 6"),
        (10..=11, "2|2 9|2 6 9|2 6 9", "0|0 8|0 4 8|0 3 6 9"),
        (12..=12, "2|2 9|2 6 9|2 5 8 11", "0|0 10|0 5 10|0 3 6 9"),
        (13..=14, "2|2 11|2 7 11|2 5 8 11", "0|0 10|0 5 10|0 3 6 9"),
    ];
    for (durations, a, b) in rows {
        for duration in durations {
            assert_eq!(
                [A, B].map(|mapping| row(mapping, duration, 2, 1, 3, false)),
                [a, b],
                "l_d {duration}"
            );
        }
    }
}

#[test]
fn table_6_4_1_1_3_4() {
    let rows = [
        (1..=3, "-|-", "-|-"),
        (4..=4, "2 3|2 3", "-|-"),
        (5..=7, "2 3|2 3", "0 1|0 1"),
        (8..=9, "2 3|2 3", "0 1|0 1 5 6"),
        (10..=11, "2 3|2 3 8 9", "0 1|0 1 7 8"),
        (12..=12, "2 3|2 3 8 9", "0 1|0 1 9 10"),
        (13..=14, "2 3|2 3 10 11", "0 1|0 1 9 10"),
    ];
    for (durations, a, b) in rows {
        for duration in durations {
            assert_eq!(
                [A, B].map(|mapping| row(mapping, duration, 2, 2, 1, false)),
                [a, b],
                "l_d {duration}"
            );
        }
    }
    assert_eq!(row(A, 4, 3, 2, 1, false), "-|-");
}

#[test]
fn table_6_4_1_1_3_6() {
    // Two equal hops; the second hop's positions are counted on from the first's start.
    let rows = [
        (3, ["-|-", "-|-", "0 3|0 3"]),
        (4, ["2 4|2 4", "3 4|3 4", "0 4|0 4"]),
        (5, ["2 5|2 5 9", "3 5|3 5 9", "0 5|0 4 5 9"]),
        (6, ["2 6|2 6 10", "3 6|3 6 10", "0 6|0 4 6 10"]),
        (7, ["2 7|2 6 7 11", "3 7|3 7 11", "0 7|0 4 7 11"]),
    ];
    for (hop, expected) in rows {
        let found = [(A, 2), (A, 3), (B, 2)].map(|(mapping, l0)| row(mapping, 2 * hop, l0, 1, 1, true));
        assert_eq!(found, expected, "l_d {hop}");
    }
}

#[test]
fn each_actual_repetition_has_the_dmrs_of_its_own_length() {
    let scenario = json!({"pusch": {"S": 10, "L": 8, "K": 2, "transport": {"mcs": 0, "prbs": 4}}});
    assert_eq!(each(&scenario, |o| o.dmrs.clone()), [vec![10], vec![0], vec![4, 7, 10]]);
}

#[test]
fn the_first_hop_is_the_shorter() {
    let hopping = json!({"mode": "intraSlot", "bwpSize": 20, "rbCount": 4, "rbOffset": 10});
    let scenario =
        json!({"pusch": {"scheme": "typeA", "S": 1, "L": 9, "hopping": hopping, "transport": {"mcs": 0}}});
    assert_eq!(each(&scenario, |o| o.dmrs.clone()), [[1, 5, 9]]);
}
