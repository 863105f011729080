//! The time axis: which slots are drawn, which are folded, and how they wrap into rows.

use super::shape::Px;
use pusch_grid_rules::check::Placed;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::{Numerology, Symbol};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Slot, Span, limits};
use std::ops::RangeInclusive;

/// A span of up to this many slots is drawn whole.
const UNFOLDED_SPAN: i32 = 10;
/// A range that is asked for by number is drawn whole up to this many slots.
const UNFOLDED_RANGE: i32 = 32;
/// The width of a fold, in symbols.
const FOLD_SYMBOLS: i32 = 3;

/// The slots to draw.
#[derive(Clone, Debug, PartialEq)]
pub enum Window {
    /// A range by number.
    Slots {
        /// If absent, where the grant starts.
        first: Option<Slot>,
        /// If absent, where the grant ends.
        last: Option<Slot>,
    },
    /// The columns of an earlier figure.
    Held(Vec<Column>),
}

impl Window {
    /// All that the grant takes.
    pub const FOLLOW: Self = Self::Slots { first: None, last: None };
}

/// One step along the axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    /// A slot, drawn symbol by symbol.
    Slot(Slot),
    /// Slots with nothing to see, drawn as a narrow break.
    Fold(Span<Slot>),
}

impl Column {
    /// The slots that it stands for.
    pub fn slots(self) -> Span<Slot> {
        match self {
            Self::Slot(slot) => Span::one(slot),
            Self::Fold(slots) => slots,
        }
    }

    pub(super) fn is_fold(self) -> bool {
        matches!(self, Self::Fold(_))
    }

    fn symbols_wide(self, axis: Numerology) -> i32 {
        if self.is_fold() { FOLD_SYMBOLS } else { axis.symbols_per_slot() }
    }
}

/// The coarsest numerology of any panel, so that no panel's slot is ever cut by the end of a row.
pub(super) fn numerology(study: &Study) -> Numerology {
    let all = study.panels.iter().map(|panel| panel.solved.numerology());
    all.min_by_key(|numerology| numerology.mu).unwrap_or(study.base().numerology())
}

/// By how much the µ of the finest panel exceeds the axis's.
pub(super) fn finest_step(study: &Study) -> u32 {
    let finest = study.panels.iter().map(|panel| panel.solved.numerology().mu).max();
    finest.map_or(0, |mu| mu - numerology(study).mu)
}

/// A panel's own slots that hold something to see.
fn occupied_by(solved: &Solved) -> Vec<Slot> {
    let settings = solved.settings();
    let numerology = solved.numerology();
    let mut marks = vec![Span::one(solved.bundle_start(0))];
    marks.extend(settings.events.iter().map(|event| event.symbols(numerology)));
    marks.extend(settings.figure.notes.iter().map(|note| note.symbols(numerology)));
    marks.extend(&solved.pucch);
    marks.extend(solved.scheduling_symbols());
    marks.extend(solved.arrival.map(|arrival| Span::one(arrival.at)));
    let ends =
        marks.into_iter().flat_map(|symbols| [symbols.start, symbols.last()]).filter(|&end| end >= Symbol(0));
    // A slot must not vanish into a fold because it has just been painted on.
    let is_skipped = |&slot: &Slot| solved.skipped.iter().any(|run| run.slots.contains(slot));
    let painted = settings.paint.slots().map(|(slot, _)| slot).filter(is_skipped);
    ends.map(|end| numerology.slot_of(end)).chain(solved.nominal_slots()).chain(painted).collect()
}

/// The axis slots that hold something to see, in order.
fn occupied(study: &Study) -> Vec<Slot> {
    let axis = numerology(study);
    let mut slots = Vec::new();
    for panel in &study.panels {
        let finer = panel.solved.numerology().mu - axis.mu;
        slots.extend(occupied_by(&panel.solved).into_iter().map(|slot| Slot(slot.0 >> finer)));
    }
    slots.sort_unstable();
    slots.dedup();
    slots
}

/// The columns to draw, at least `least` slots of them, and the last slot left out by the limit, if any is.
pub(super) fn columns(study: &Study, window: &Window, least: i32) -> (Vec<Column>, Option<Slot>) {
    let (first, last) = match *window {
        Window::Held(ref columns) => return (columns.clone(), None),
        Window::Slots { first, last } => (first, last),
    };
    let occupied = occupied(study);
    let from = first.unwrap_or(last.map_or(occupied[0], |last| last.min(occupied[0])));
    let to = last.unwrap_or(occupied[occupied.len() - 1].max(from + least - 1));
    let folds = to - from >= if first.and(last).is_some() { UNFOLDED_RANGE } else { UNFOLDED_SPAN };
    let mut room = limits::DRAWN_SLOTS >> finest_step(study);

    let mut columns = Vec::new();
    let mut slot = from;
    while slot <= to && room > 0 {
        let next_occupied = occupied.get(occupied.partition_point(|&other| other < slot));
        let empty = Span::new(slot, next_occupied.map_or(to + 1, |&next| next.min(to + 1)));
        if folds && empty.len() >= 2 && slot > from {
            columns.push(Column::Fold(empty));
            slot = empty.end;
        } else {
            columns.push(Column::Slot(slot));
            slot += 1;
            room -= 1;
        }
    }
    (columns, (slot <= to).then_some(to))
}

/// The columns of one row, each with its place.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct RowAxis {
    pub numerology: Numerology,
    pub columns: Vec<(Column, Span<Px>)>,
}

fn symbols_wide(row: &[Column], axis: Numerology) -> i32 {
    row.iter().map(|column| column.symbols_wide(axis)).sum()
}

/// Fills rows of `capacity` symbols, one after the other.
fn pack(columns: &[Column], axis: Numerology, capacity: i32) -> Vec<Vec<Column>> {
    let mut rows: Vec<Vec<Column>> = Vec::new();
    for &column in columns {
        match rows.last_mut().filter(|row| symbols_wide(row, axis) + column.symbols_wide(axis) <= capacity) {
            Some(row) => row.push(column),
            None => rows.push(vec![column]),
        }
    }
    rows
}

/// Wraps columns into as few rows as symbols of the least width allow, evenly filled.
pub(super) fn wrap(
    columns: &[Column],
    axis: Numerology,
    x: Span<Px>,
    symbol_width: RangeInclusive<i32>,
) -> Vec<RowAxis> {
    // A fold never gets a row to itself just because the figure is narrow.
    let least = axis.symbols_per_slot()
        + if columns.iter().any(|column| column.is_fold()) { FOLD_SYMBOLS } else { 0 };
    let most = (x.len() / symbol_width.start()).max(least);
    let fewest_rows = pack(columns, axis, most).len();
    let tighter =
        (least..most).rev().take_while(|&capacity| pack(columns, axis, capacity).len() == fewest_rows);
    let rows = pack(columns, axis, tighter.last().unwrap_or(most));
    let longest = rows.iter().map(|row| symbols_wide(row, axis)).max().unwrap_or(1);
    let width = (x.len() / longest).min(*symbol_width.end());
    let place = |row: Vec<Column>| {
        let mut left = x.start;
        let placed = row.into_iter().map(|column| {
            let span = Span::sized(left, column.symbols_wide(axis) * width);
            left = span.end;
            (column, span)
        });
        RowAxis { numerology: axis, columns: placed.collect() }
    };
    rows.into_iter().map(place).collect()
}

impl RowAxis {
    pub fn extent(&self) -> Span<Px> {
        Span::new(self.columns[0].1.start, self.columns[self.columns.len() - 1].1.end)
    }

    /// A panel's symbols within a column.
    pub fn symbols_in(&self, column: Column, numerology: Numerology) -> Span<Symbol> {
        let finer = numerology.mu.saturating_sub(self.numerology.mu);
        let coarser = self.numerology.mu.saturating_sub(numerology.mu);
        let at = |slot: Slot| Symbol((slot.0 * (numerology.symbols_per_slot() << finer)) >> coarser);
        let start = at(column.slots().start);
        Span::new(start, at(column.slots().end).max(start + 1))
    }

    /// Where some symbols lie in this row; a fold counts whole if they touch it.
    pub fn place(&self, symbols: Span<Symbol>, numerology: Numerology) -> Option<Span<Px>> {
        if symbols.start >= self.symbols_in(self.columns.last()?.0, numerology).end {
            return None;
        }
        let mut found: Option<Span<Px>> = None;
        for &(column, x) in &self.columns {
            let all = self.symbols_in(column, numerology);
            if all.start >= symbols.end {
                break;
            }
            let shared = symbols.shared_with(all);
            if shared.is_empty() {
                continue;
            }
            let at = |symbol: Symbol| x.start + (symbol - all.start) * x.len() / all.len();
            let here = if column.is_fold() { x } else { Span::new(at(shared.start), at(shared.end)) };
            found = Some(Span::new(found.unwrap_or(here).start, here.end));
        }
        found
    }

    /// As `place`, but only if the first of the symbols is in a slot that this row draws.
    pub fn place_start(&self, symbols: Span<Symbol>, numerology: Numerology) -> Option<Span<Px>> {
        self.place(symbols, numerology)
            .filter(|_| self.drawn(numerology).any(|drawn| drawn.contains(symbols.start)))
    }

    /// A panel's symbols in each slot that this row draws.
    pub fn drawn(&self, numerology: Numerology) -> impl Iterator<Item = Span<Symbol>> {
        let slots = self.columns.iter().filter(|(column, _)| !column.is_fold());
        slots.map(move |&(column, _)| self.symbols_in(column, numerology))
    }

    pub fn symbol_at(&self, x: Px, numerology: Numerology) -> Symbol {
        let last = &self.columns[self.columns.len() - 1];
        let &(column, span) = self.columns.iter().find(|(_, span)| x < span.end).unwrap_or(last);
        let symbols = self.symbols_in(column, numerology);
        let offset = i64::from(x.min(span.last()).max(span.start) - span.start);
        symbols.start + (offset * i64::from(symbols.len()) / i64::from(span.len()).max(1)) as i32
    }
}
