//! The search for a telling case.

use crate::support::*;
use pusch_grid_figure::search::{conclusion, offers, start};
use pusch_grid_rules::search::Search;
use pusch_grid_rules::study::Study;
use serde_json::{Value, json};

fn against(changes: Value) -> Study {
    study(&json!({"pusch": {"S": 0, "L": 4}, "variants": [{}, {"label": "New", "set": changes}]}))
}

fn finished(study: &Study, slice: usize) -> Search {
    let mut search = start(study, [0, 1]).unwrap();
    while !search.is_done() {
        search.advance(slice);
    }
    search
}

/// From symbol 13, L = 2 leaves two single symbols, and L = 14 one in each of 16 nominal repetitions.
#[test]
fn the_smallest_case_and_the_greatest_gain_are_found_in_slices_of_any_size() {
    let study = against(json!({"rules": {"crossSlotBoundary": true}}));
    let search = finished(&study, 97);
    let found = offers(&study, &search);
    assert_eq!(found, offers(&study, &finished(&study, usize::MAX)));
    assert_eq!(found[0].text, "Slot 0, S = 13, L = 2, K = 1: “New” sends 2 more symbols.");
    assert_eq!(found[1].title, "Where “New” gains most");
    assert_eq!(found[1].text, "Slot 0, S = 13, L = 14, K = 16: “New” sends 16 more symbols.");
    assert_eq!(found.len(), 2);
    let opened = Study::from_document(found[1].document.clone()).unwrap();
    assert_eq!(
        opened.panels.iter().map(|panel| panel.solved.totals().used_symbols).collect::<Vec<_>>(),
        [208, 224]
    );
    assert!(conclusion(&study, &search).starts_with("“Current” gains in no case."));
}

#[test]
fn a_search_that_finds_nothing_says_over_what_range() {
    let study = against(json!({"rules": {"dapsOmission": false}}));
    let search = finished(&study, 500);
    assert_eq!(offers(&study, &search), []);
    assert_eq!(
        conclusion(&study, &search),
        "“Current” and “New” send the same repetitions in every case. The search covered every start in \
         slot 0, L from 1 to 14 and K of 1, 2, 3, 4, 7, 8, 12 and 16: 1568 cases that both variants allow."
    );
}

#[test]
fn cases_that_one_variant_does_not_allow_are_passed_over() {
    // Type A has the 105 allocations that stay in the slot.
    assert_eq!(finished(&against(json!({"pusch": {"scheme": "typeA"}})), 500).computed, 105 * 8);
}

#[test]
fn a_drawn_variant_cannot_be_searched() {
    assert!(start(&against(json!({"drawn": []})), [0, 1]).unwrap_err().contains("“New” is drawn by hand"));
    assert!(start(&against(json!({})), [1, 2]).is_err());
}
