//! SLIV, the default tables, K2 and the sources of K (TS 38.214 6.1.2.1).

use crate::support::*;
use pusch_grid_rules::spec::allocation::{
    default_table, delta, j, preparation_half_symbols, sliv, start_and_length,
};
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::settings::MappingType::{self, A, B};
use pusch_grid_scenario::{Span, SymbolIndex};
use serde_json::json;

const SPACINGS: [i32; 6] = [15, 30, 60, 120, 480, 960];

#[test]
fn sliv_converts_both_ways() {
    for (value, start, length) in [(27, 0, 14), (41, 0, 13), (104, 6, 8)] {
        let start = SymbolIndex(start);
        assert_eq!((start_and_length(value), sliv(start, length)), ((start, length), value));
    }
    for start in 0..14 {
        for length in 1..=14 - start {
            let start = SymbolIndex(start);
            assert_eq!(start_and_length(sliv(start, length)), (start, length));
        }
    }
    assert_eq!(occasions(&json!({"pusch": {"scheme": "typeA", "sliv": 104}})), "0:6:8 RV0");
}

#[test]
fn table_6_1_2_1_1() {
    for (prefix, symbols) in [("normal", 14), ("extended", 12)] {
        for (start, length) in (0..14).flat_map(|start| (1..=14).map(move |length| (start, length))) {
            let is_valid = |scheme: &str, mapping: &str| {
                let pusch = json!({"scheme": scheme, "mappingType": mapping, "S": start, "L": length});
                let cell = json!({"scs": 60, "cyclicPrefix": prefix});
                pusch_grid::Scenario::parse(&json!({"cell": cell, "pusch": pusch}).to_string()).is_ok()
            };
            assert_eq!(is_valid("typeA", "A"), start == 0 && (4..=symbols).contains(&length));
            assert_eq!(is_valid("typeA", "B"), start + length <= symbols);
            assert_eq!(is_valid("typeB", "B"), start < symbols && length <= symbols);
        }
    }
}

#[test]
fn table_6_1_2_1_1a() {
    for (codepoint, plain, listed) in [("00", 1, 2), ("01", 2, 7), ("10", 3, 12), ("11", 4, 16)] {
        let scenario = json!({
            "grant": {"kind": "rar", "msg3": {"codepoint": codepoint}},
            "pusch": {"scheme": "typeA", "S": 0, "L": 14}
        });
        assert_eq!(solve(&scenario).occasions.len(), plain);
        let scenario = with(&scenario, json!({"grant": {"msg3": {"repetitionsList": [2, 7, 12, 16]}}}));
        assert_eq!(solve(&scenario).occasions.len(), listed);
    }
}

/// Mapping type, K2 less j, S and L.
fn default_rows(extended: bool) -> Vec<(MappingType, i32, i32, i32)> {
    let rows = default_table(Numerology { mu: 2, extended });
    rows.iter().map(|row| (row.mapping.unwrap(), row.k2 - 2, row.start.0, row.length)).collect()
}

#[test]
fn table_6_1_2_1_1_2() {
    assert_eq!(
        default_rows(false),
        [
            (A, 0, 0, 14),
            (A, 0, 0, 12),
            (A, 0, 0, 10),
            (B, 0, 2, 10),
            (B, 0, 4, 10),
            (B, 0, 4, 8),
            (B, 0, 4, 6),
            (A, 1, 0, 14),
            (A, 1, 0, 12),
            (A, 1, 0, 10),
            (A, 2, 0, 14),
            (A, 2, 0, 12),
            (A, 2, 0, 10),
            (B, 0, 8, 6),
            (A, 3, 0, 14),
            (A, 3, 0, 10)
        ]
    );
}

#[test]
fn table_6_1_2_1_1_3() {
    assert_eq!(
        default_rows(true),
        [
            (A, 0, 0, 8),
            (A, 0, 0, 12),
            (A, 0, 0, 10),
            (B, 0, 2, 10),
            (B, 0, 4, 4),
            (B, 0, 4, 8),
            (B, 0, 4, 6),
            (A, 1, 0, 8),
            (A, 1, 0, 12),
            (A, 1, 0, 10),
            (A, 2, 0, 6),
            (A, 2, 0, 12),
            (A, 2, 0, 10),
            (B, 0, 8, 4),
            (A, 3, 0, 8),
            (A, 3, 0, 10)
        ]
    );
}

#[test]
fn table_6_1_2_1_1_4() {
    assert_eq!(SPACINGS.map(Numerology::normal).map(j), [1, 1, 2, 3, 11, 21]);
}

#[test]
fn table_6_1_2_1_1_5() {
    assert_eq!(SPACINGS.map(Numerology::normal).map(delta), [2, 3, 4, 6, 24, 48]);
}

#[test]
fn table_6_4_1() {
    let halves = SPACINGS.map(|scs| preparation_half_symbols(Numerology::normal(scs), 1));
    assert_eq!(halves, [10, 12, 23, 36, 144, 288].map(|symbols| 2 * symbols));
}

#[test]
fn table_6_4_2() {
    assert_eq!([15, 30, 60].map(|scs| preparation_half_symbols(Numerology::normal(scs), 2)), [10, 11, 22]);
}

#[test]
fn the_grant_lies_k2_slots_earlier_and_a_rar_delta_more() {
    for (kind, slot) in [("dynamic", 7), ("rar", 4)] {
        // Row 11 has K2 = j + 2 = 3, and Δ is 3 at 30 kHz.
        let scenario =
            json!({"grant": {"kind": kind, "dci": {}}, "pusch": {"scheme": "typeA", "slot": 10, "row": 11}});
        let study = crate::support::study(&scenario);
        assert_eq!(study.base().scheduling_symbols(), Some(Span::sized(Symbol(slot * 14), 2)));
    }
}

#[test]
fn number_of_repetitions_comes_before_the_other_sources_of_k() {
    let dynamic = json!({"pusch": {"scheme": "typeA", "S": 0, "L": 14, "aggregationFactor": 4}});
    let configured = with(&dynamic, json!({"grant": {"kind": "configured", "repK": 8}}));
    for (scenario, k) in [(dynamic, 4), (configured, 8)] {
        assert_eq!(solve(&scenario).occasions.len(), k);
        assert_eq!(solve(&with(&scenario, json!({"pusch": {"K": 3}}))).occasions.len(), 3);
    }
}

#[test]
fn msga_takes_a_sliv_a_listed_row_or_a_default_row() {
    let msga = json!({"grant": {"kind": "msgA"}, "pusch": {"scheme": "typeA"}});
    let sources = [
        (json!({"sliv": 41}), "0:0:13 RV0"),
        (json!({"allocationList": [{"sliv": 27}, {"sliv": 104}], "row": 2}), "0:6:8 RV0"),
        (json!({"row": 4}), "0:2:10 RV0"),
    ];
    for (pusch, expected) in sources {
        assert_eq!(occasions(&with(&msga, json!({"pusch": pusch}))), expected);
    }
}

#[test]
fn each_pusch_of_a_row_has_its_own_sliv_and_rv() {
    let row = json!([{"sliv": 104}, {"sliv": 27, "rv": 2}, {"sliv": 41, "slotOffset": 3}]);
    let scenario =
        json!({"cell": {"tdd": dddsu()}, "pusch": {"scheme": "typeA", "slot": 3, "multiPusch": row}});
    assert_eq!(occasions(&scenario), "3:6:8 RV0, 4:0:14 RV2, 6:0:13 RV0 downlink");
}

/// TS 38.214 6.1.2.1 and TS 38.213 8.3: at 30 kHz, K_offset counts twice. A RAR adds Δ = 3.
#[test]
fn k_offset_counts_in_slots_of_15_khz() {
    let dci_slot = |kind: &str| {
        let grant = json!({"grant": {"kind": kind, "dci": {"k2": 2, "kOffset": 14}}});
        let study = study(&with(&whole_slots_in_fdd(json!({"slot": 40})), grant));
        study.base().scheduling_symbols().unwrap().start.0 / 14
    };
    assert_eq!(["dynamic", "rar"].map(dci_slot), [10, 7]);
}
