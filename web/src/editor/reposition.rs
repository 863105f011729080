//! The drags that place or move something, each as one edit from the press to where the pointer is.

use super::Mark;
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::edit;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::{Document, Path, Span, Value, limits, path};

/// What a drag places or moves.
#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    Grant,
    /// The end of the first nominal repetition, which sets L.
    Length,
    Place(Mark),
    Shift(Subject),
    Remove(Subject),
}

impl Move {
    /// Whether a mere press leaves everything as it is.
    pub fn waits_for_drag(self) -> bool {
        !matches!(self, Self::Place(_) | Self::Remove(_))
    }
}

/// Makes the edit of a drag that began on the symbol `from` and has reached `to`.
pub fn reposition(document: &mut Document, solved: &Solved, movement: Move, from: Symbol, to: Symbol) {
    let numerology = solved.numerology();
    let swept = Span::between(from, to);
    match movement {
        Move::Grant => edit::move_grant(document, solved, to - from),
        Move::Length => edit::lengthen_grant(document, solved, to - from),
        Move::Place(Mark::Event(kind)) => edit::add_event(document, numerology, kind, swept),
        Move::Place(Mark::Pucch) => {
            let symbols = Span::sized(swept.start, swept.len().max(2));
            if solved.settings().pucchs().count() <= limits::OTHER_PUCCHS {
                edit::add_pucch(document, solved, symbols);
            }
        }
        Move::Remove(Subject::Pucch(index)) => {
            edit::remove_pucch(document, solved, solved.pucchs()[index].entry)
        }
        Move::Shift(mark) => shift(document, solved, mark, to - from),
        Move::Remove(mark) => edit::set(document, &field_of(mark), Value::Null),
    }
}

/// Where the document has an event, the data's arrival or the DCI.
fn field_of(mark: Subject) -> Path {
    match mark {
        Subject::Event(index) => path!("events").at(index),
        Subject::Arrival => path!("grant.dataArrival").clone(),
        _ => path!("grant.dci").clone(),
    }
}

fn shift(document: &mut Document, solved: &Solved, mark: Subject, moved: i32) {
    // The transmissions of a repeated PUCCH all follow its first.
    let mark = match mark {
        Subject::Pucch(index) => {
            let first = solved.pucchs().iter().position(|other| other.entry == solved.pucchs()[index].entry);
            Subject::Pucch(first.unwrap_or(index))
        }
        other => other,
    };
    let Some(before) = mark.symbols(solved) else { return };
    let after = Span::sized((before.start + moved).max(Symbol(0)), before.len());
    let numerology = solved.numerology();
    match mark {
        Subject::Event(_) => edit::place(document, numerology, &field_of(mark), after),
        Subject::Pucch(index) => {
            edit::shift_pucch(document, solved, solved.pucchs()[index].entry, after, true)
        }
        Subject::Arrival => edit::place_arrival(document, numerology, after.start),
        _ => edit::place_dci(document, solved, after.start),
    }
}
