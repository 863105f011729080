//! The time axis: which slots are drawn, which are folded, and how they wrap into rows.

use crate::limits;
use crate::occasions::in_order;
use crate::spec::time::{Numerology, intersection};
use crate::study::Study;
use std::ops::Range;

/// A span of up to this many slots is drawn whole.
const UNFOLDED_SPAN: i32 = 10;
/// A range that is asked for by number is drawn whole up to this many slots.
const UNFOLDED_RANGE: i32 = 32;
/// The width of a fold, in symbols.
const FOLD_SYMBOLS: i32 = 3;

#[derive(Clone, Debug, PartialEq)]
pub enum Window {
    /// The first and last slot; where one is absent, the axis follows the grant.
    Slots(Option<i32>, Option<i32>),
    /// The columns of an earlier figure.
    Held(Vec<Column>),
}

impl Window {
    pub const FOLLOW: Self = Self::Slots(None, None);
}

#[derive(Clone, Debug, PartialEq)]
pub enum Column {
    Slot(i32),
    Fold(Range<i32>),
}

impl Column {
    pub fn slots(&self) -> Range<i32> {
        match self {
            Self::Slot(slot) => *slot..slot + 1,
            Self::Fold(slots) => slots.clone(),
        }
    }

    fn symbols_wide(&self, axis: Numerology) -> i32 {
        if matches!(self, Self::Slot(_)) { axis.symbols_per_slot() } else { FOLD_SYMBOLS }
    }
}

/// The coarsest numerology of any panel, so that no panel's slot is ever cut by the end of a row.
pub(super) fn numerology(study: &Study) -> Numerology {
    let all = study.panels.iter().map(|panel| panel.solved.numerology());
    all.min_by_key(|numerology| numerology.mu).unwrap_or(study.base().numerology())
}

/// The axis slots that hold something to see, in order.
fn occupied(study: &Study, axis: Numerology) -> Vec<i32> {
    let mut slots = Vec::new();
    for solved in study.panels.iter().map(|panel| &panel.solved) {
        let (settings, numerology) = (solved.settings(), solved.numerology());
        let events = settings.events.iter().map(|event| event.symbols(numerology));
        let notes = settings.figure.notes.iter().map(|note| note.symbols(numerology));
        let arrival = solved.arrival.map(|arrival| arrival.at..arrival.at + 1);
        let start = solved.bundle_start(0);
        let marks = events
            .chain(notes)
            .chain(solved.pucch.iter().cloned())
            .chain(solved.scheduling_symbols())
            .chain(arrival);
        let ends = marks
            .flat_map(|symbols| [symbols.start, symbols.end - 1])
            .chain([start])
            .filter(|&symbol| symbol >= 0);
        // A slot must not vanish into a fold because it has just been painted on.
        let is_skipped = |slot: &i32| solved.skipped.iter().any(|run| run.slots.contains(slot));
        let painted = settings.paint.0.iter().map(|(slot, _)| *slot).filter(is_skipped);
        let own = ends.map(|symbol| numerology.slot_of(symbol)).chain(solved.nominal_slots()).chain(painted);
        slots.extend(own.map(|slot| (slot >> (numerology.mu - axis.mu), 0)));
    }
    let mut slots: Vec<_> = in_order(slots).into_iter().map(|(slot, _)| slot).collect();
    slots.dedup();
    slots
}

/// The columns to draw, at least `least` slots of them, and the last slot left out by the limit, if any is.
pub(super) fn columns(study: &Study, window: &Window, least: i32) -> (Vec<Column>, Option<i32>) {
    let (first, last) = match window {
        Window::Held(columns) => return (columns.clone(), None),
        Window::Slots(first, last) => (*first, *last),
    };
    let axis = numerology(study);
    let occupied = occupied(study, axis);
    let from = first.unwrap_or(occupied[0].min(last.unwrap_or(i32::MAX)));
    let to = last.unwrap_or(occupied[occupied.len() - 1].max(from + least - 1));
    let unfolded = if first.and(last).is_some() { UNFOLDED_RANGE } else { UNFOLDED_SPAN };
    let finest = study.panels.iter().map(|panel| panel.solved.numerology().mu - axis.mu).max().unwrap_or(0);
    let mut room = limits::DRAWN_SLOTS >> finest;

    let mut columns = Vec::new();
    let mut slot = from;
    while slot <= to && room > 0 {
        let next = occupied
            .get(occupied.partition_point(|&other| other < slot))
            .map_or(to + 1, |&next| next.min(to + 1));
        if next - slot >= 2 && to - from >= unfolded && slot > from {
            columns.push(Column::Fold(slot..next));
            slot = next;
        } else {
            columns.push(Column::Slot(slot));
            (slot, room) = (slot + 1, room - 1);
        }
    }
    (columns, (slot <= to).then_some(to))
}

/// The columns of one row, each with its place.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct RowAxis {
    pub numerology: Numerology,
    pub columns: Vec<(Column, Range<i32>)>,
}

/// Wraps columns into as few rows as symbols of the least width allow, evenly filled.
pub(super) fn wrap(
    columns: &[Column],
    axis: Numerology,
    x: Range<i32>,
    symbol_width: Range<i32>,
) -> Vec<RowAxis> {
    let pack = |capacity: i32| {
        let mut rows: Vec<(i32, Vec<Column>)> = Vec::new();
        for column in columns {
            let wide = column.symbols_wide(axis);
            match rows.last_mut().filter(|(used, _)| used + wide <= capacity) {
                Some((used, row)) => {
                    *used += wide;
                    row.push(column.clone());
                }
                None => rows.push((wide, vec![column.clone()])),
            }
        }
        rows
    };
    let room = x.end - x.start;
    // A fold never gets a row to itself just because the figure is narrow.
    let has_fold = columns.iter().any(|column| matches!(column, Column::Fold(_)));
    let least = axis.symbols_per_slot() + if has_fold { FOLD_SYMBOLS } else { 0 };
    let most = (room / symbol_width.start).max(least);
    let fewest_rows = pack(most).len();
    let rows = pack(
        (least..most)
            .rev()
            .take_while(|&capacity| pack(capacity).len() == fewest_rows)
            .last()
            .unwrap_or(most),
    );
    let width = (room / rows.iter().map(|(used, _)| *used).max().unwrap_or(1)).min(symbol_width.end);
    let place = |(_, row): (i32, Vec<Column>)| {
        let mut left = x.start;
        let placed = row.into_iter().map(|column| {
            let span = left..left + column.symbols_wide(axis) * width;
            left = span.end;
            (column, span)
        });
        RowAxis { numerology: axis, columns: placed.collect() }
    };
    rows.into_iter().map(place).collect()
}

impl RowAxis {
    pub fn extent(&self) -> Range<i32> {
        self.columns[0].1.start..self.columns[self.columns.len() - 1].1.end
    }

    /// A panel's symbols within a column.
    pub fn symbols_in(&self, column: &Column, numerology: Numerology) -> Range<i32> {
        let (slots, finer) = (column.slots(), numerology.mu.saturating_sub(self.numerology.mu));
        let coarser = self.numerology.mu.saturating_sub(numerology.mu);
        let per_slot = numerology.symbols_per_slot() << finer;
        (slots.start * per_slot) >> coarser
            ..((slots.end * per_slot) >> coarser).max(((slots.start * per_slot) >> coarser) + 1)
    }

    /// Where some symbols lie in this row; a fold counts whole if they touch it.
    pub fn place(&self, symbols: &Range<i32>, numerology: Numerology) -> Option<Range<i32>> {
        if symbols.start >= self.symbols_in(&self.columns.last()?.0, numerology).end {
            return None;
        }
        let mut found: Option<Range<i32>> = None;
        for (column, x) in &self.columns {
            let all = self.symbols_in(column, numerology);
            if all.start >= symbols.end {
                break;
            }
            let shared = intersection(symbols, &all);
            if shared.is_empty() {
                continue;
            }
            let at = |symbol: i32| x.start + (symbol - all.start) * (x.end - x.start) / (all.end - all.start);
            let here =
                if matches!(column, Column::Slot(_)) { at(shared.start)..at(shared.end) } else { x.clone() };
            found = Some(found.map_or(here.start, |found| found.start)..here.end);
        }
        found
    }

    /// As `place`, but only if the first of the symbols is in a slot that this row draws.
    pub fn place_start(&self, symbols: &Range<i32>, numerology: Numerology) -> Option<Range<i32>> {
        let holds = |column: &Column| {
            matches!(column, Column::Slot(_)) && self.symbols_in(column, numerology).contains(&symbols.start)
        };
        self.place(symbols, numerology).filter(|_| self.columns.iter().any(|(column, _)| holds(column)))
    }

    pub fn symbol_at(&self, x: i32, numerology: Numerology) -> i32 {
        let (column, span) = self
            .columns
            .iter()
            .find(|(_, span)| x < span.end)
            .unwrap_or(&self.columns[self.columns.len() - 1]);
        let symbols = self.symbols_in(column, numerology);
        let offset = i64::from(x.clamp(span.start, span.end - 1) - span.start);
        symbols.start + (offset * symbols.len() as i64 / i64::from(span.end - span.start).max(1)) as i32
    }
}
