//! Time, slot formats and paint (TS 38.211 5.3.1, TS 38.213 11.1).

use crate::support::*;
use pusch_grid_rules::spec::tdd::slots_in;
use pusch_grid_rules::spec::time::{Numerology, Symbol, Tc};
use pusch_grid_rules::symbols::Cause;
use pusch_grid_scenario::Span;
use serde_json::json;

#[test]
fn symbols_have_their_lengths_in_tc() {
    for mu in [0, 1, 2, 3, 5, 6] {
        let numerology = Numerology { mu, extended: false };
        for symbol in 0..14 << mu {
            let longer = if symbol % (7 << mu) == 0 { 16 * 64 } else { 0 };
            let span = numerology.time_of(Span::one(Symbol(symbol)));
            assert_eq!(span.end - span.start, Tc((((2048 + 144) * 64) >> mu) + longer));
            assert_eq!(numerology.overlapping(span), Span::one(Symbol(symbol)));
        }
    }
    assert_eq!(
        Numerology { mu: 2, extended: true }.time_of(Span::one(Symbol(47))),
        Span::new(Tc(47 * 40_960), Tc(1_966_080))
    );
}

#[test]
fn a_period_holds_whole_reference_slots() {
    let spacings = |period_us| {
        let all = [15, 30, 60, 120, 480, 960].into_iter();
        all.filter(|&scs| slots_in(period_us, Numerology::normal(scs)).is_some()).collect::<Vec<_>>()
    };
    assert_eq!(spacings(625), [120, 480, 960]);
    assert_eq!(spacings(1250), [60, 120, 480, 960]);
    assert_eq!(spacings(2500), [30, 60, 120, 480, 960]);
    assert_eq!(spacings(10_000), [15, 30, 60, 120, 480]);
}

#[test]
fn a_pattern_runs_from_downlink_to_uplink() {
    let found = [2, 3, 4, 8].map(|slot| directions(&json!({"tdd": dddsu()}), slot));
    assert_eq!(found, ["DDDDDDDDDDDDDD", "DDDDDDFFFFFFUU", "UUUUUUUUUUUUUU", "DDDDDDFFFFFFUU"]);
}

#[test]
fn a_cell_with_no_pattern_is_flexible() {
    assert_eq!(directions(&json!({}), 7), "FFFFFFFFFFFFFF");
}

#[test]
fn pattern2_follows_pattern1() {
    let cell = json!({"scs": 15, "tdd": {
        "pattern1": {"periodMs": 10, "dlSymbols": 1},
        "pattern2": {"periodMs": 10, "dlSymbols": 2}
    }});
    assert_eq!(marked(&cell, 21, Cause::Downlink), [0, 140, 141, 280]);
}

#[test]
fn a_reference_symbol_covers_several() {
    let cell = json!({"scs": 60, "tdd": with(&dddsu(), json!({"referenceScs": 30}))});
    assert_eq!([6, 7].map(|slot| directions(&cell, slot)), ["DDDDDDDDDDDDFF", "FFFFFFFFFFUUUU"]);
}

#[test]
fn a_dedicated_slot_sets_flexible_symbols_only() {
    for (entry, expected) in [
        (json!({"slot": 3, "dlSymbols": 8, "ulSymbols": 4}), "DDDDDDDDFFUUUU"),
        (json!({"slot": 3, "dlSymbols": 1}), "DDDDDDFFFFFFUU"),
    ] {
        assert_eq!(directions(&json!({"tdd": with(&dddsu(), json!({"dedicated": [entry]}))}), 8), expected);
    }
}

#[test]
fn an_extended_prefix_symbol_needs_all_that_it_overlaps() {
    // Downlink ends at 106240 Tc, in symbol 2; uplink starts at 807680 Tc, in symbol 7 of slot 1.
    let cell = json!({"scs": 60, "cyclicPrefix": "extended", "tdd": {
        "pattern1": {"periodMs": 0.5, "dlSymbols": 3, "ulSymbols": 5}
    }});
    assert_eq!([0, 1].map(|slot| directions(&cell, slot)), ["DDFFFFFFFFFF", "FFFFFFFFUUUU"]);
}

#[test]
fn a_painted_direction_clears_the_marks_under_it() {
    let cell = json!({
        "scs": 15, "ssb": first_ssb(), "coreset0": {"symbols": 2},
        "invalidSymbolPattern": {"symbols": "00000011000000"}
    });
    let scenario = json!({"cell": cell, "paint": {"0": "UFUFUFUF..D"}, "pusch": {"S": 0, "L": 14}});
    assert_eq!(occasions(&scenario), "0:0:10 RV0, 0:11:3 RV2");
}

#[test]
fn painted_ssb_and_invalid_keep_the_direction_and_ignore_the_indicator() {
    let scenario = json!({
        "cell": {"tdd": dddsu()}, "paint": {"3": "X.......S..X"},
        "grant": {"invalidSymbolPatternIndicator": 0}, "pusch": {"slot": 3, "S": 0, "L": 14}
    });
    assert_eq!(solve(&scenario).slots[0].directions, "DDDDDDFFFFFFUU");
    assert_eq!(occasions(&scenario), "3:6:2 RV0, 3:9:2 RV2, 3:12:2 RV3");
}
