//! Adds, changes and removes the variants of a comparison.

use super::grant::place_grant;
use crate::occasions::Solved;
use crate::spec::time::Symbol;
use crate::study::{Study, default_label};
use crate::sweep::first_start;
use pusch_grid_scenario::{Document, Lenient, Value, path};
use serde_json::json;

/// Stores `wanted`, a whole scenario, as one variant's overrides of the base.
pub fn set_variant(document: &mut Document, index: usize, wanted: &Document) {
    let mut base = document.clone();
    base.remove(path!("variants"));
    let overrides = if base == *wanted { Value::Null } else { base.patch_to(wanted) };
    document.set(&path!("variants[].set").at(index), overrides);
}

/// Adds a variant that is like the base; the first call adds two.
pub fn add_variant(document: &mut Document) {
    let count = document.get(path!("variants")).items().len();
    for index in count..(count + 1).max(2) {
        document.push(path!("variants"), json!({"label": default_label(index)}));
    }
}

/// Removes a variant; a comparison left with one ends, and the base stays.
pub fn remove_variant(document: &mut Document, index: usize) {
    document.remove(&path!("variants").at(index));
    if document.get(path!("variants")).items().len() < 2 {
        document.remove(path!("variants"));
    }
}

/// The document in which every variant starts as it does at one position of a sweep.
pub fn sweep_case(study: &Study, position: Symbol) -> Document {
    let time = study.base().numerology().start(position);
    let moved = |solved: &Solved| {
        let numerology = solved.numerology();
        let start = first_start(solved, time);
        let mut document = solved.checked.document.clone();
        place_grant(
            &mut document,
            solved,
            numerology.slot_of(start),
            numerology.index_of(start),
            solved.plan.first.length,
        );
        document
    };
    let mut document = moved(study.base());
    if study.is_comparison() {
        for (index, panel) in study.panels.iter().enumerate() {
            set_variant(&mut document, index, &moved(&panel.solved));
        }
    }
    document
}
