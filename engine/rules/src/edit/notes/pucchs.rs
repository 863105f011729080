//! Adds and removes the PUCCHs of one variant's document, and sets their deadlines.

use crate::edit::{place, set};
use crate::occasions::Solved;
use crate::spec::time::Symbol;
use pusch_grid_scenario::settings::{Pucch, Thing};
use pusch_grid_scenario::{Document, Lenient, Path, Span, Value, path};
use serde_json::json;

/// Adds a PUCCH, cut to stay in its slot, and gives its entry.
pub fn add_pucch(document: &mut Document, solved: &Solved, symbols: Span<Symbol>) -> usize {
    let numerology = solved.numerology();
    let entry = solved.settings().pucchs().count();
    let field =
        if entry == 0 { path!("pucch").clone() } else { document.push(path!("otherPucchs"), json!({})) };
    let slot = numerology.slot_symbols(numerology.slot_of(symbols.start));
    place(document, numerology, &field, symbols.shared_with(slot));
    entry
}

/// Sets or removes the earliest start of a PUSCH that meets a PUCCH's timeline.
pub fn set_deadline(document: &mut Document, solved: &Solved, entry: usize, at: Option<Symbol>) {
    let numerology = solved.numerology();
    let instant = at.map(|at| json!({"slot": numerology.slot_of(at).0, "symbol": numerology.index_of(at).0}));
    document.set(&solved.settings().pucch_field(entry).join(path!(Pucch, "ready")), instant);
}

/// Removes a PUCCH. Those after it move up, and the notes and labels that name them follow.
pub fn remove_pucch(document: &mut Document, solved: &Solved, entry: usize) {
    if solved.settings().pucch_field(entry) == *path!("pucch") {
        let next = path!("otherPucchs").at(0);
        document.set(path!("pucch"), document.get(&next).clone());
        set(document, &next, Value::Null);
    } else {
        set(document, &solved.settings().pucch_field(entry), Value::Null);
    }
    let count = |list: &Path| document.get(list).items().len();
    let ends = (0..count(path!("figure.notes")))
        .flat_map(|note| [path!("figure.notes[].from").at(note), path!("figure.notes[].to").at(note)]);
    let labels = (0..count(path!("figure.signals"))).map(|label| path!("figure.signals").at(label));
    // From the last, so that removing one leaves the indices of the others as they are.
    for field in ends.chain(labels).collect::<Vec<_>>().into_iter().rev() {
        let names = document.get(&field);
        if !matches!(Thing::named(&names["on"]), Some(Thing::Pucch | Thing::Uci | Thing::Deadline)) {
            continue;
        }
        let index = names["index"].whole_number().unwrap_or(0) as usize;
        if index == entry {
            set(document, &field, Value::Null);
        } else if index > entry {
            document.set(&field.key("index"), index - 1);
        }
    }
}

/// Puts a PUCCH on some symbols, within one slot: moved back into it if it `keeps_length`, and else cut.
pub fn shift_pucch(
    document: &mut Document,
    solved: &Solved,
    entry: usize,
    to: Span<Symbol>,
    keeps_length: bool,
) {
    let numerology = solved.numerology();
    let slot = numerology.slot_symbols(numerology.slot_of(to.middle()));
    let symbols = if keeps_length {
        Span::sized(to.start.min(slot.end - to.len()).max(slot.start), to.len())
    } else {
        to.shared_with(slot)
    };
    place(document, numerology, &solved.settings().pucch_field(entry), symbols);
}
