//! The drags that place or move something, each as one edit from the press to where the pointer is.

use super::Mark;
use pusch_grid_figure::drawing::{End, Hit};
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::check::Placed;
use pusch_grid_rules::edit::{self, Redraw};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::settings::Note;
use pusch_grid_scenario::{Document, Path, Span, Value, path};

/// What a drag places or moves.
#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    Grant,
    /// The end of the first nominal repetition, which sets L.
    Length,
    Place(Mark),
    Shift(Subject),
    Remove(Subject),
    Note(usize),
    RemoveNote(usize),
    /// An occasion by hand, whole or by one end.
    Occasion(usize, Option<End>),
    AddOccasion,
}

impl Move {
    /// Whether a mere press leaves everything as it is.
    pub fn waits_for_drag(self) -> bool {
        !matches!(self, Self::Place(_) | Self::Remove(_) | Self::RemoveNote(_))
    }

    /// Whether it changes the figure's own fields, which no variant has.
    pub fn is_of_figure(self) -> bool {
        matches!(self, Self::Place(Mark::Note(_)) | Self::Note(_) | Self::RemoveNote(_))
    }
}

/// Makes the edit of a drag from `pressed` to `symbol`. If it draws an occasion by hand, it gives its index.
pub fn reposition(
    document: &mut Document,
    solved: &Solved,
    movement: Move,
    pressed: Hit,
    symbol: Symbol,
) -> Option<usize> {
    let numerology = solved.numerology();
    let moved = symbol - pressed.symbol;
    let swept = Span::between(pressed.symbol, symbol);
    match movement {
        Move::Grant => edit::move_grant(document, solved, moved),
        Move::Length => edit::lengthen_grant(document, solved, moved),
        Move::Place(Mark::Event(kind)) => edit::add_event(document, numerology, kind, swept),
        Move::Place(Mark::Pucch) => {
            edit::place_pucch(document, numerology, Span::sized(swept.start, swept.len().max(2)))
        }
        Move::Place(Mark::Note(kind)) => {
            edit::add_note(document, numerology, kind, swept, pressed.lane, pressed.variant)
        }
        Move::Shift(subject) => shift(document, solved, subject, moved),
        Move::Remove(subject) => edit::set(document, &field_of(subject, solved), Value::Null),
        Move::RemoveNote(index) => edit::set(document, &path!("figure.notes").at(index), Value::Null),
        Move::Note(index) => {
            let field = path!("figure.notes").at(index);
            let before = Note::from_value(document.get(&field)).ok()?.symbols(numerology);
            edit::place(document, numerology, &field, dragged(before, None, moved));
        }
        Move::Occasion(index, end) if moved != 0 => {
            let symbols = dragged(solved.occasions.get(index)?.symbols, end, moved);
            return Some(edit::redraw(document, solved, index, Redraw::Place(symbols)));
        }
        Move::Occasion(index, _) => return Some(index),
        Move::AddOccasion => return Some(edit::add_drawn(document, solved, swept)),
    }
    None
}

/// Some symbols with one end moved, or both; at least one is left, and none lies before time zero.
fn dragged(symbols: Span<Symbol>, end: Option<End>, moved: i32) -> Span<Symbol> {
    let start = (symbols.start + moved).max(Symbol(0));
    match end {
        None => Span::sized(start, symbols.len()),
        Some(End::Left) => Span::new(start.min(symbols.last()), symbols.end),
        Some(End::Right) => Span::sized(symbols.start, (symbols.len() + moved).max(1)),
    }
}

/// Where the document has a mark.
fn field_of(mark: Subject, solved: &Solved) -> Path {
    match mark {
        Subject::Event(index) => path!("events").at(index),
        Subject::Pucch(index) => solved.settings().pucch_field(solved.pucchs[index].entry),
        Subject::Arrival => path!("grant.dataArrival").clone(),
        _ => path!("grant.dci").clone(),
    }
}

fn shift(document: &mut Document, solved: &Solved, mark: Subject, moved: i32) {
    let field = field_of(mark, solved);
    // The transmissions of a repeated PUCCH all follow its first.
    let mark = match mark {
        Subject::Pucch(index) => {
            let first = solved.pucchs.iter().position(|other| other.entry == solved.pucchs[index].entry);
            Subject::Pucch(first.unwrap_or(index))
        }
        other => other,
    };
    let Some(before) = mark.symbols(solved) else { return };
    let after = dragged(before, None, moved);
    let numerology = solved.numerology();
    match mark {
        Subject::Event(_) => edit::place(document, numerology, &field, after),
        Subject::Pucch(_) => edit::move_pucch_at(document, numerology, &field, after),
        Subject::Arrival => edit::place_arrival(document, numerology, after.start),
        _ => edit::place_dci(document, solved, after.start),
    }
}
