//! Adds, changes and removes the variants of a comparison.

use super::grant::place_grant;
use super::{carry_drawings, set, set_field};
use crate::occasions::Solved;
use crate::spec::time::Symbol;
use crate::study::{Study, default_label, sets, variant_document};
use crate::sweep::first_start;
use pusch_grid_scenario::settings::Context;
use pusch_grid_scenario::{Document, Lenient, Path, Value, limits, path};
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
    let count = document.variant_count();
    for index in count..(count + 1).max(2) {
        document.push(path!("variants"), json!({"label": default_label(index)}));
    }
}

/// Adds a copy of a variant after the last, with copies of the marks that the figure has on it.
pub fn duplicate_variant(document: &mut Document, index: usize) {
    let mut copy = document.get(&path!("variants").at(index)).clone();
    let Some(fields) = copy.as_object_mut() else { return };
    let label = fields.get("label").map_or(default_label(index), |label| label.spelling().into_owned());
    let label: String = label.chars().take(limits::TEXT_CHARS - " (copy)".len()).collect();
    fields.insert("label".to_owned(), format!("{label} (copy)").into());
    let new_index = document.variant_count();
    document.push(path!("variants"), copy);
    for list in lists_of_marks(document) {
        let marks = document.get(&list).items().to_vec();
        let room = list.field().map_or(0, |field| field.most_entries).saturating_sub(marks.len());
        for mut mark in marks.into_iter().filter(|mark| variant_of(mark) == Some(index)).take(room) {
            mark["variant"] = new_index.into();
            document.push(&list, mark);
        }
    }
}

/// The figure's lists whose entries may belong to one variant, as its notes do.
fn lists_of_marks(document: &Document) -> Vec<Path> {
    let keys = document.get(path!("figure")).as_object().into_iter().flat_map(|fields| fields.keys());
    let lists = keys.map(|key| path!("figure").key(key));
    lists.filter(|list| list.key("variant").field().is_some()).collect()
}

fn variant_of(mark: &Value) -> Option<usize> {
    usize::try_from(mark["variant"].whole_number()?).ok()
}

/// Whether a variant has the value of a field that the base has.
pub fn follows(document: &Document, index: usize, field: &Path) -> bool {
    variant_document(document, index).is_ok_and(|own| own.get(field) == document.get(field))
}

/// Compares the scenario under a release and under the one before, each with only what it has.
pub fn compare_releases(document: &mut Document, solved: &Solved, release: i32) {
    add_variant(document);
    for (index, release) in [release - 1, release].into_iter().enumerate() {
        let mut own = solved.checked.document.clone();
        own.remove(path!("variants"));
        set_field(&mut own, solved, path!("release"), release.into());
        // All that Release 17 changes for a plain Type A grant is a switch, so it is shown switched on.
        let counting = path!("pusch.availableSlotCounting");
        let is_new = index == 1 && counting.field().is_some_and(|field| field.release == release);
        if is_new && Context::of(&own).uses(counting) {
            own.set(counting, true);
        }
        set_variant(document, index, &own);
        document.set(&path!("variants[].label").at(index), format!("Release {release}"));
    }
}

/// Removes a variant with its marks. A comparison that is left with one variant ends, and the base stays.
pub fn remove_variant(document: &mut Document, index: usize) {
    document.remove(&path!("variants").at(index));
    let has_ended = document.variant_count() < 2;
    if has_ended {
        document.remove(path!("variants"));
    }
    for list in lists_of_marks(document) {
        for mark in (0..document.get(&list).items().len()).rev().map(|place| list.at(place)) {
            let Some(variant) = variant_of(document.get(&mark)) else { continue };
            if variant == index {
                set(document, &mark, Value::Null);
            } else if has_ended {
                document.remove(&mark.key("variant"));
            } else if variant > index {
                document.set(&mark.key("variant"), variant - 1);
            }
        }
    }
}

/// Makes an edit in one variant. With no variant it makes it in the base, and also in each variant that has
/// its own value of `field`, so that it shows in all of them.
pub fn edit_variants(
    document: &mut Document,
    variant: Option<usize>,
    field: &Path,
    edit: impl Fn(&mut Document),
) {
    let count = document.variant_count();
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
///
/// Variants may start in different slots there, which gives them a slot of their own. So it is a document to
/// look at, and not one to put in the place of the user's unasked.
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
    carry_drawings(study, &mut document);
    document
}
