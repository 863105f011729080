//! Where SS/PBCH blocks lie (TS 38.213 4.1).

use crate::support::*;
use pusch_grid_rules::spec::ssb::CaseRules;
use pusch_grid_rules::symbols::Cause;
use pusch_grid_scenario::settings::SsbCase;
use serde_json::json;

#[test]
fn every_candidate_of_cases_a_to_g() {
    let case_d = vec![0, 1, 2, 3, 5, 6, 7, 8, 10, 11, 12, 13, 15, 16, 17, 18];
    let cases = [
        (SsbCase::A, 15, vec![2, 8], 14, vec![0, 1, 2, 3]),
        (SsbCase::B, 30, vec![4, 8, 16, 20], 28, vec![0, 1]),
        (SsbCase::C, 30, vec![2, 8], 14, vec![0, 1, 2, 3]),
        (SsbCase::D, 120, vec![4, 8, 16, 20], 28, case_d),
        (SsbCase::E, 240, vec![8, 12, 16, 20, 32, 36, 40, 44], 56, vec![0, 1, 2, 3, 5, 6, 7, 8]),
        (SsbCase::F, 480, vec![2, 9], 14, (0..32).collect()),
        (SsbCase::G, 960, vec![2, 9], 14, (0..32).collect()),
    ];
    for (case, scs, firsts, stride, ns) in cases {
        assert_eq!(case.numerology().scs_khz(), scs);
        let expected: Vec<_> =
            ns.iter().flat_map(|n| firsts.iter().map(move |first| first + stride * n)).collect();
        assert_eq!(case.bitmap_lengths().last(), Some(&expected.len()));
        assert_eq!((0..expected.len()).map(|index| case.first_symbol(index).0).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn the_leftmost_bit_is_ssb_0() {
    let cell = json!({"ssb": {"case": "C", "positionsInBurst": "1001"}});
    assert_eq!(marked(&cell, 10, Cause::Ssb), [2, 3, 4, 5, 22, 23, 24, 25]);
}

#[test]
fn a_burst_has_a_period_and_an_offset() {
    let cell = json!({"scs": 15, "ssb": with(&first_ssb(), json!({"periodMs": 10, "offsetMs": 5}))});
    assert_eq!(marked(&cell, 20, Cause::Ssb), [72, 73, 74, 75, 212, 213, 214, 215]);
}

#[test]
fn a_block_in_another_spacing_marks_all_that_it_overlaps() {
    assert_eq!(marked(&json!({"ssb": first_ssb()}), 2, Cause::Ssb), [4, 5, 6, 7, 8, 9, 10, 11]);
    // Symbols 9 to 12 at 480 kHz lie in symbols 2 and 3 at 120 kHz.
    let cell = json!({"scs": 120, "ssb": {"case": "F", "positionsInBurst": long_bitmap(&[1])}});
    assert_eq!(marked(&cell, 2, Cause::Ssb), [2, 3]);
    // 281600 to 842752 Tc, over symbols of 40960 Tc.
    let cell = json!({"scs": 60, "cyclicPrefix": "extended", "ssb": first_ssb()});
    assert_eq!(marked(&cell, 3, Cause::Ssb), Vec::from_iter(6..=20));
}

#[test]
fn a_full_duplex_ue_sends_over_an_ssb() {
    for (duplex, type_b, type_a) in [
        ("tdd", "0:0:2 RV0, 0:6:8 RV2", "0:0:14 RV0 ssb"),
        ("fdd", "0:0:14 RV0", "0:0:14 RV0"),
        ("sul", "0:0:14 RV0", "0:0:14 RV0"),
    ] {
        let scenario =
            json!({"cell": {"scs": 15, "duplex": duplex, "ssb": first_ssb()}, "pusch": {"S": 0, "L": 14}});
        assert_eq!(occasions(&scenario), type_b);
        assert_eq!(occasions(&with(&scenario, json!({"pusch": {"scheme": "typeA"}}))), type_a);
    }
}

#[test]
fn in_tdd_an_additional_pci_ssb_omits_without_splitting() {
    let scenario =
        json!({"cell": {"scs": 15, "additionalPciSsb": first_ssb()}, "pusch": {"S": 0, "L": 7, "K": 2}});
    assert_eq!(occasions(&scenario), "0:0:7 RV0 ssb, 0:7:7 RV2");
}
