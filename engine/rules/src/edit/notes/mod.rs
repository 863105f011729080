//! Edits what an author adds to a figure: notes, rows, and the names and fills of single boxes.
//!
//! All of these belong to the figure as a whole, so each function takes the whole document, never a
//! variant's.

mod labels;
mod pins;
mod pucchs;

pub use labels::{Labelled, set_fill, set_label};
pub use pins::{Holder, Pin, pins, result_under, symbols_between};
pub use pucchs::{add_pucch, remove_pucch, set_deadline, shift_pucch};

use super::{place, set};
use crate::spec::time::{Numerology, Symbol};
use crate::study::Study;
use pusch_grid_scenario::settings::{Level, Note, NoteEnd, NoteKind, Side, Thing};
use pusch_grid_scenario::{Document, Lenient, Path, Span, Value, path};
use serde_json::json;

fn note_field(index: usize) -> Path {
    path!("figure.notes").at(index)
}

/// Adds a note with no words and no place yet, and gives its index.
pub fn new_note(document: &mut Document, kind: NoteKind, variant: Option<usize>) -> usize {
    let note = document.push(path!("figure.notes"), json!({"text": "", "kind": kind.name()}));
    document.set(&note.join(path!(Note, "variant")), variant);
    document.get(path!("figure.notes")).items().len() - 1
}

/// Adds a copy of a note that nothing is attached to, and gives its index.
pub fn copy_note(document: &mut Document, index: usize) -> usize {
    let copy = document.push(path!("figure.notes"), document.get(&note_field(index)).clone());
    document.remove(&copy.join(path!(Note, "id")));
    document.get(path!("figure.notes")).items().len() - 1
}

/// Makes a note of the whole figure one of `variant`, and gives each other variant a copy with the same id.
/// An arrow that is attached to the note then finds the one in its own variant.
pub fn split_note(document: &mut Document, index: usize, variant: usize) {
    id_of(document, index);
    let count = document.variant_count();
    for other in (0..count).filter(|&other| other != variant) {
        let copy = document.push(path!("figure.notes"), document.get(&note_field(index)).clone());
        document.set(&copy.join(path!(Note, "variant")), other);
    }
    document.set(&note_field(index).join(path!(Note, "variant")), variant);
}

/// Makes a variant's note one of the whole figure, in place of any others with its id. Gives its new index.
pub fn share_note(document: &mut Document, index: usize) -> usize {
    document.remove(&note_field(index).join(path!(Note, "variant")));
    let notes = document.get(path!("figure.notes")).items().to_vec();
    let id = &notes[index]["id"];
    let is_twin = |other: usize| other != index && !id.is_null() && notes[other]["id"] == *id;
    let kept = (0..notes.len()).filter(|&other| !is_twin(other));
    document.set(path!("figure.notes"), kept.clone().map(|other| notes[other].clone()).collect::<Vec<_>>());
    kept.take_while(|&other| other < index).count()
}

/// Puts a note on some symbols of a lane or a row.
pub fn place_note(
    document: &mut Document,
    index: usize,
    numerology: Numerology,
    symbols: Span<Symbol>,
    level: Option<Level>,
) {
    place(document, numerology, &note_field(index), symbols);
    set_level(document, &note_field(index), level);
}

/// Sets the level of a note, or of one of its ends: both have the same two fields for it.
fn set_level(document: &mut Document, field: &Path, level: Option<Level>) {
    let (lane, row) = match level {
        None => (None, None),
        Some(Level::Lane(lane)) => (Some(lane), None),
        Some(Level::Row(row)) => (None, Some(row)),
    };
    document.set(&field.join(path!(Note, "lane")), lane);
    document.set(&field.join(path!(Note, "row")), row);
}

/// Runs an arrow or a brace from one pin to another. [`pins`] then gives these two back.
pub fn pin_note(
    document: &mut Document,
    study: &Study,
    index: usize,
    numerology: Numerology,
    ends: [Pin; 2],
) {
    let notes = &study.base().settings().figure.notes;
    let range = symbols_between(ends);
    let level = ends[0].level.or(ends[1].level);
    place_note(document, index, numerology, range, level);
    let fields = [(path!(Note, "from"), Side::Start), (path!(Note, "to"), Side::End)];
    for ((key, usual_edge), pin) in fields.into_iter().zip(ends) {
        // Only what differs from the defaults is written, so a plain arrow has no `from` and no `to`.
        let field = note_field(index).join(key);
        document.remove(&field);
        let edge = if let Some(holder) = pin.holder {
            attach(document, &field, holder);
            pin.edge
        } else {
            let edge = if pin.symbols.start == range.start { Side::Start } else { Side::End };
            (edge != usual_edge).then_some(edge)
        };
        document.set(&field.join(path!(NoteEnd, "edge")), edge);
        if pin.level != pin.holder.and_then(|holder| holder.level(notes)).or(level) {
            set_level(document, &field, pin.level);
        }
    }
}

fn attach(document: &mut Document, end: &Path, holder: Holder) {
    let (thing, index) = match holder {
        Holder::Repetition(index) => (Thing::Repetition, index),
        Holder::Uci(entry) => (Thing::Uci, entry),
        Holder::Pucch(entry) => (Thing::Pucch, entry),
        Holder::Deadline(entry) => (Thing::Deadline, entry),
        Holder::Dci => (Thing::Dci, 0),
        Holder::Note(_) => (Thing::Note, 0),
    };
    document.set(&end.join(path!(NoteEnd, "on")), thing);
    if index > 0 {
        document.set(&end.join(path!(NoteEnd, "index")), index);
    }
    if let Holder::Note(note) = holder {
        let id = id_of(document, note);
        document.set(&end.join(path!(NoteEnd, "id")), id);
    }
}

/// A note's `id`. If it has none, it gets one that no note has and no end names.
fn id_of(document: &mut Document, index: usize) -> Value {
    let field = note_field(index).join(path!(Note, "id"));
    if !document.has(&field) {
        let notes = document.get(path!("figure.notes")).items();
        let is_named = |id: &str| {
            notes.iter().any(|note| note["id"] == id || note["from"]["id"] == id || note["to"]["id"] == id)
        };
        let id = (1..).map(|number| format!("note{number}")).find(|id| !is_named(id));
        document.set(&field, id);
    }
    document.get(&field).clone()
}

/// Lets go every end whose holder is about to be removed. The end stays where it is drawn.
pub fn let_go(document: &mut Document, study: &Study, goes: impl Fn(Holder) -> bool) {
    let notes = &study.base().settings().figure.notes;
    for (index, note) in notes.iter().enumerate() {
        let solved = result_under(note, study, note.variant_index());
        let Some(before) = pins(note, study, note.variant_index()) else { continue };
        let after = before.map(|pin| if pin.holder.is_some_and(&goes) { pin.loose() } else { pin });
        if after != before {
            pin_note(document, study, index, solved.numerology(), after);
        }
    }
}

/// Removes a note. Arrows that were attached to it stay.
pub fn remove_note(document: &mut Document, study: &Study, index: usize) {
    let_go(document, study, |holder| holder == Holder::Note(index));
    set(document, &note_field(index), Value::Null);
}

/// Adds a row under the author's others, and gives its index.
pub fn add_row(document: &mut Document) -> usize {
    let index = document.get(path!("figure.rows")).items().len();
    document.push(path!("figure.rows"), json!({"name": format!("Row {}", index + 1)}));
    index
}

/// Removes a row, with the notes that lie in it or end in it.
pub fn remove_row(document: &mut Document, study: &Study, row: usize) {
    let notes = &study.base().settings().figure.notes;
    let is_in_row = |note: &Note| {
        let ends = note.from.iter().chain(&note.to).map(NoteEnd::level);
        ends.chain([note.level()]).any(|level| level == Some(Level::Row(row)))
    };
    let_go(document, study, |holder| matches!(holder, Holder::Note(index) if is_in_row(&notes[index])));
    // From the last, so that the indices of those still to come hold.
    for index in (0..notes.len()).rev() {
        let fields = [path!(Note, "row"), path!(Note, "from.row"), path!(Note, "to.row")];
        let fields = fields.map(|key| note_field(index).join(key));
        let rows = fields.each_ref().map(|field| document.get(field).whole_number());
        if rows.contains(&Some(row as i32)) {
            set(document, &note_field(index), Value::Null);
            continue;
        }
        for (field, own) in fields.iter().zip(rows) {
            if let Some(own) = own.filter(|&own| own > row as i32) {
                document.set(field, own - 1);
            }
        }
    }
    set(document, &path!("figure.rows").at(row), Value::Null);
}
