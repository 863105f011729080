//! CORESET#0 (TS 38.213 13).

use crate::support::*;
use pusch_grid_rules::symbols::Cause;
use serde_json::{Value, json};
use std::collections::BTreeSet;

fn cell(case: &str, scs: i32, indices: &[usize], coreset0: Value) -> Value {
    let bitmap = &long_bitmap(indices)[..if case <= "C" { 8 } else { 64 }];
    json!({"scs": scs, "ssb": {"case": case, "positionsInBurst": bitmap}, "coreset0": coreset0})
}

/// The multiplexing pattern and the number of symbols, a digit a row; `-` is reserved.
fn walk_resources(case: &str, scs: i32, band: &str, patterns: &str, symbols: &str) {
    for (row, expected) in patterns.chars().zip(symbols.chars()).enumerate() {
        let cell = cell(case, scs, &[0], json!({"controlResourceSetZero": row, "bandKind": band}));
        let scenario = json!({"cell": cell, "pusch": {"S": 0, "L": 2}});
        if expected.0 == '-' {
            assert_eq!(refusal(&scenario).field(), "cell.coreset0.controlResourceSetZero");
            continue;
        }
        let study = crate::support::study(&scenario);
        let found = study.base().checked().cell.coreset0.as_ref().unwrap();
        let digit = |value: i32| char::from_digit(value as u32, 10).unwrap();
        assert_eq!((digit(found.pattern), digit(found.symbols)), expected, "row {row}");
    }
}

#[test]
fn table_13_0() {
    walk_resources("A", 15, "3MHz", "111111111111----", "232233223323----");
}

#[test]
fn table_13_1() {
    walk_resources("A", 15, "usual", "111111111111111-", "222333112233123-");
}

#[test]
fn table_13_1a() {
    walk_resources("A", 15, "shared", "11111111--------", "11112222--------");
}

#[test]
fn table_13_2() {
    walk_resources("A", 30, "usual", "11111111111111--", "22223333112233--");
}

#[test]
fn table_13_3() {
    walk_resources("C", 15, "usual", "111111111-------", "112233123-------");
}

#[test]
fn table_13_4() {
    walk_resources("C", 30, "usual", "1111111111111111", "2222233333111222");
}

#[test]
fn table_13_4a() {
    walk_resources("C", 30, "shared", "11111111--------", "11112222--------");
}

#[test]
fn table_13_5() {
    walk_resources("C", 15, "40MHz", "111111111-------", "123112233-------");
}

#[test]
fn table_13_6() {
    walk_resources("C", 30, "40MHz", "1111111111------", "2233112233------");
}

#[test]
fn table_13_7() {
    walk_resources("D", 60, "usual", "111111112222----", "112233121111----");
}

#[test]
fn table_13_8() {
    walk_resources("D", 120, "usual", "11113333--------", "22122222--------");
}

#[test]
fn table_13_9() {
    walk_resources("E", 60, "usual", "1111------------", "1122------------");
}

#[test]
fn table_13_10() {
    walk_resources("E", 120, "usual", "11112222--------", "11221111--------");
}

#[test]
fn table_13_10a() {
    for (case, scs) in [("D", 120), ("F", 480), ("G", 960)] {
        walk_resources(case, scs, "fr2-2", "1111111111113333", "2211122211222222");
    }
}

/// The CORESET's length in the tests of pattern 1.
const N: i32 = 2;

/// O·2^µ, 2·M, and the first symbol for an even and an odd SSB.
type Row = (i32, i32, [i32; 2]);

fn walk_monitoring(case: &str, scs: i32, second_slot: i32, rows: &[Row]) {
    for (row, &(offset, twice_m, firsts)) in rows.iter().enumerate() {
        let mut expected = BTreeSet::new();
        for index in [0, 5] {
            let n0 = offset + index * twice_m / 2;
            for first in [n0, n0 + second_slot].map(|slot| slot * 14 + firsts[index as usize % 2]) {
                expected.extend(first..first + N);
            }
        }
        let cell = cell(case, scs, &[0, 5], json!({"searchSpaceZero": row, "symbols": N}));
        assert_eq!(marked(&cell, offset + 20, Cause::Coreset0), Vec::from_iter(expected), "row {row}");
    }
    for row in rows.len()..16 {
        let cell = cell(case, scs, &[0], json!({"searchSpaceZero": row, "symbols": N}));
        let error = refusal(&json!({"cell": cell, "pusch": {"S": 0, "L": 2}}));
        assert_eq!(error.field(), "cell.coreset0.searchSpaceZero");
    }
}

#[test]
fn table_13_11() {
    let rows_at_15_khz = [
        (0, 2, [0, 0]),
        (0, 1, [0, N]),
        (2, 2, [0, 0]),
        (2, 1, [0, N]),
        (5, 2, [0, 0]),
        (5, 1, [0, N]),
        (7, 2, [0, 0]),
        (7, 1, [0, N]),
        (0, 4, [0, 0]),
        (5, 4, [0, 0]),
        (0, 2, [1, 1]),
        (0, 2, [2, 2]),
        (2, 2, [1, 1]),
        (2, 2, [2, 2]),
        (5, 2, [1, 1]),
        (5, 2, [2, 2]),
    ];
    walk_monitoring(
        "C",
        30,
        1,
        &rows_at_15_khz.map(|(offset, twice_m, firsts)| (2 * offset, twice_m, firsts)),
    );
}

const ROWS_AT_120_KHZ: [Row; 14] = [
    (0, 2, [0, 0]),
    (0, 1, [0, 7]),
    (20, 2, [0, 0]),
    (20, 1, [0, 7]),
    (40, 2, [0, 0]),
    (40, 1, [0, 7]),
    (0, 1, [0, N]),
    (20, 1, [0, N]),
    (40, 1, [0, N]),
    (60, 2, [0, 0]),
    (60, 1, [0, 7]),
    (60, 1, [0, N]),
    (0, 4, [0, 0]),
    (40, 4, [0, 0]),
];

#[test]
fn table_13_12() {
    walk_monitoring("D", 120, 1, &ROWS_AT_120_KHZ);
}

#[test]
fn table_13_12a() {
    let at_480 = [0, 0, 40, 40, 160, 160, 0, 40, 160, 200, 200, 200, 0, 160];
    let at_960 = [0, 0, 40, 40, 320, 320, 0, 40, 320, 360, 360, 360, 0, 320];
    for (case, scs, second_slot, offsets) in [("F", 480, 4, at_480), ("G", 960, 8, at_960)] {
        let rows = offsets.into_iter().zip(ROWS_AT_120_KHZ).map(|(offset, row)| (offset, row.1, row.2));
        walk_monitoring(case, scs, second_slot, &rows.collect::<Vec<_>>());
    }
}

/// Patterns 2 and 3: the slot and first symbol for SSB 0, 1, 2 and so on.
fn walk_beside_ssbs(case: &str, scs: i32, row: i32, places: &[(i32, i32)]) {
    for (index, &(slot, symbol)) in places.iter().enumerate() {
        let cell = cell(case, scs, &[index], json!({"controlResourceSetZero": row}));
        assert_eq!(marked(&cell, 4, Cause::Coreset0)[0], slot * 14 + symbol, "SSB {index}");
    }
    let cell = cell(case, scs, &[0], json!({"controlResourceSetZero": row, "searchSpaceZero": 1}));
    let error = refusal(&json!({"cell": cell, "pusch": {"S": 0, "L": 2}}));
    assert_eq!(error.field(), "cell.coreset0.searchSpaceZero");
}

#[test]
fn table_13_13() {
    walk_beside_ssbs("D", 60, 8, &[(0, 0), (0, 1), (0, 6), (0, 7), (1, 0)]);
}

#[test]
fn table_13_14() {
    walk_beside_ssbs(
        "E",
        120,
        4,
        &[(0, 0), (0, 1), (0, 2), (0, 3), (0, 12), (0, 13), (1, 0), (1, 1), (2, 0)],
    );
}

#[test]
fn table_13_15() {
    walk_beside_ssbs("D", 120, 4, &[(0, 4), (0, 8), (1, 2), (1, 6), (2, 4)]);
}

#[test]
fn table_13_15a() {
    for (case, scs) in [("F", 480), ("G", 960)] {
        walk_beside_ssbs(case, scs, 12, &[(0, 2), (0, 9), (1, 2)]);
    }
}

/// The expected slots n0 + 1 are those in the tests of the OCUDU project.
#[test]
fn second_slots_agree_with_ocudu() {
    let cases = [
        (15, 9, [6, 8, 10, 12]),
        (15, 2, [3, 4, 5, 6]),
        (15, 6, [8, 9, 10, 11]),
        (30, 9, [11, 13, 15, 17]),
        (30, 4, [11, 12, 13, 14]),
    ];
    for (scs, row, slots) in cases {
        for (index, slot) in slots.into_iter().enumerate() {
            let case = if scs == 15 { "A" } else { "C" };
            let cell = cell(case, scs, &[index], json!({"searchSpaceZero": row, "symbols": 1}));
            assert_eq!(marked(&cell, 20, Cause::Coreset0), [(slot - 1) * 14, slot * 14]);
        }
    }
}

#[test]
fn pattern_1_wraps_round_20_ms() {
    // n0 = 5 + 7·2 = 19, so the second slot is slot 0 of the next 20 ms.
    let cell = cell("A", 15, &[7], json!({"searchSpaceZero": 9, "symbols": 1}));
    assert_eq!(marked(&cell, 21, Cause::Coreset0), [0, 19 * 14, 20 * 14]);
}

#[test]
fn a_coreset_in_another_spacing_marks_all_that_it_overlaps() {
    let cell = cell("A", 30, &[0], json!({"scs": 15, "symbols": 1}));
    assert_eq!(marked(&cell, 4, Cause::Coreset0), [0, 1, 28, 29]);
}
