//! Adds, changes and removes the variants of a comparison.

use super::grant::place_grant;
use super::{set, set_field};
use crate::occasions::Solved;
use crate::spec::time::Symbol;
use crate::study::{Study, default_label, sets, variant_document};
use crate::sweep::first_start;
use pusch_grid_scenario::settings::Context;
use pusch_grid_scenario::{Document, Lenient, Path, Value, path};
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

/// Compares the scenario under a release and under the one before, each with only what it has.
pub fn compare_releases(document: &mut Document, solved: &Solved, release: i32) {
    add_variant(document);
    for (index, release) in [release - 1, release].into_iter().enumerate() {
        let mut own = solved.checked.document.clone();
        own.remove(path!("variants"));
        set_field(&mut own, solved, path!("release"), release.into());
        // The one change that Release 17 makes to a plain Type A grant is a switch, so it is shown switched on.
        let counting = path!("pusch.availableSlotCounting");
        let is_new = index == 1 && counting.field().is_some_and(|field| field.release == release);
        if is_new && Context::of(&own).uses(counting) {
            own.set(counting, true);
        }
        set_variant(document, index, &own);
        document.set(&path!("variants[].label").at(index), format!("Release {release}"));
    }
}

/// Removes a variant with its notes; a comparison left with one ends, and the base stays.
pub fn remove_variant(document: &mut Document, index: usize) {
    document.remove(&path!("variants").at(index));
    let has_ended = document.get(path!("variants")).items().len() < 2;
    if has_ended {
        document.remove(path!("variants"));
    }
    for note in (0..document.get(path!("figure.notes")).items().len()).rev() {
        let field = path!("figure.notes[].variant").at(note);
        match document.get(&field).whole_number().map(|variant| variant as usize) {
            Some(variant) if variant == index => set(document, &field.parent(), Value::Null),
            Some(_) if has_ended => document.remove(&field),
            Some(variant) if variant > index => document.set(&field, variant - 1),
            _ => {}
        }
    }
}

/// Edits one variant; or with none the base, and each variant that has its own value of `field`.
pub fn edit_variants(
    document: &mut Document,
    variant: Option<usize>,
    field: &Path,
    edit: impl Fn(&mut Document),
) {
    let count = document.get(path!("variants")).items().len();
    let overrides = |index: usize| document.get(&path!("variants[].set").at(index));
    let indices =
        (0..count).filter(|&index| variant.map_or(sets(overrides(index), field), |only| only == index));
    let own: Vec<_> =
        indices.filter_map(|index| Some((index, variant_document(document, index).ok()?))).collect();
    if variant.is_none() {
        edit(document);
    }
    for (index, mut own) in own {
        edit(&mut own);
        set_variant(document, index, &own);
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
