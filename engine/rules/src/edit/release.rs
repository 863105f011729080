//! Takes a scenario back to an earlier release.

use super::field::set_field;
use super::set;
use crate::occasions::Solved;
use pusch_grid_scenario::field::Shape;
use pusch_grid_scenario::settings::{Brush, Context, Duplex, TooNew};
use pusch_grid_scenario::{Document, Lenient, Value, path};

/// Drops each feature that the release lacks, and gives each later value the nearest that it has.
///
/// A spacing, an SSB case or a table that it lacks stays, as an error: any other would be another cell.
pub(super) fn fit_to_release(document: &mut Document, solved: &Solved) {
    loop {
        let context = Context::of(document);
        let Some(too_new) = TooNew::first_in(document, &context) else { return };
        let before = document.clone();
        replace(document, solved, &context, &too_new);
        if *document == before {
            return;
        }
    }
}

fn replace(document: &mut Document, solved: &Solved, context: &Context, too_new: &TooNew) {
    let TooNew { path, field, value, .. } = too_new;
    let allowed = field.values_in_release(context);
    match field.shape {
        _ if field.release > context.release => set_field(document, solved, path, Value::Null),
        _ if path.is_within(path!("events")) => set(document, &path.parent(), Value::Null),
        _ if path == path!("cell.duplex") => document.set(path, Duplex::Fdd),
        _ if ["scs", "referenceScs", "case", "row"].contains(&field.key) => {}
        Shape::Paint => erase_sbfd(document, value),
        Shape::Choice(_) => set_field(document, solved, path, allowed.into_iter().next().into()),
        Shape::Number => {
            let below = allowed.into_iter().rfind(|other| other.whole_number() < value.whole_number());
            set(document, path, below.into());
        }
        _ => {}
    }
}

fn erase_sbfd(document: &mut Document, paint: &Value) {
    for (slot, letters) in paint.as_object().into_iter().flatten() {
        let letters =
            letters.spelling().replace(|letter| Brush::from_letter(letter) == Some(Brush::Sbfd), ".");
        let is_blank = letters.chars().all(|letter| letter == '.');
        set(document, &path!("paint").key(slot), if is_blank { Value::Null } else { letters.into() });
    }
}
