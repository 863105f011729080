//! Which slots are drawn, which are folded, and how they fill rows.

use super::axis::{Column, RowAxis};
use crate::drawing::shape::Px;
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_scenario::{Slot, Span};
use std::ops::RangeInclusive;

/// The width of a fold among symbols, in symbols.
const FOLD_SYMBOLS: i32 = 3;

/// A column for each slot of a range, but one fold for each empty stretch of at least `shortest_fold`.
pub(super) fn folded(
    range: Span<Slot>,
    occupied: &[Slot],
    shortest_fold: i32,
) -> impl Iterator<Item = Column> {
    let mut slot = range.start;
    std::iter::from_fn(move || {
        let next_occupied = occupied.get(occupied.partition_point(|&other| other < slot));
        let empty = Span::new(slot, next_occupied.map_or(range.end, |&next| next.min(range.end)));
        let is_fold = empty.len() >= shortest_fold && slot > range.start;
        let column = if is_fold { Column::Fold(empty) } else { Column::Slot(slot) };
        slot = column.slots().end;
        (slot <= range.end).then_some(column)
    })
}

/// A range in one row of whole slots: to scale while slots can be told apart, or else with gaps folded.
pub(super) fn to_scale(range: Span<Slot>, occupied: &[Slot], width: i32) -> Vec<Column> {
    /// The shortest stretch to fold, and the slot width in pixels that is then enough.
    const ATTEMPTS: [(i32, i32); 4] = [(i32::MAX, 14), (16, 5), (8, 9), (4, 9)];
    for (shortest_fold, enough) in ATTEMPTS {
        let most = (2 * width / enough) as usize;
        let columns: Vec<_> = folded(range, occupied, shortest_fold).take(most + 1).collect();
        if columns.iter().map(|&column| half_slots(column) as usize).sum::<usize>() <= most {
            return columns;
        }
    }
    folded(range, occupied, 2).collect()
}

/// The width of a column at slot level.
pub(super) fn half_slots(column: Column) -> i32 {
    if column.is_fold() { 1 } else { 2 }
}

fn symbols_wide(columns: &[Column], axis: Numerology) -> i32 {
    columns.iter().map(|column| if column.is_fold() { FOLD_SYMBOLS } else { axis.symbols_per_slot() }).sum()
}

/// Fills rows of `capacity` symbols, one after the other.
fn pack(columns: &[Column], axis: Numerology, capacity: i32) -> Vec<Vec<Column>> {
    let mut rows: Vec<Vec<Column>> = Vec::new();
    for &column in columns {
        let has_room =
            |row: &&mut Vec<Column>| symbols_wide(row, axis) + symbols_wide(&[column], axis) <= capacity;
        match rows.last_mut().filter(has_room) {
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
    let has_fold = columns.iter().any(|column| column.is_fold());
    let least = axis.symbols_per_slot() + if has_fold { FOLD_SYMBOLS } else { 0 };
    let most = (x.len() / symbol_width.start()).max(least);
    let fewest_rows = pack(columns, axis, most).len();
    // Rows are evenly filled at the least capacity that needs no further row.
    let tighter =
        (least..most).rev().take_while(|&capacity| pack(columns, axis, capacity).len() == fewest_rows);
    let rows = pack(columns, axis, tighter.last().unwrap_or(most));
    let longest = rows.iter().map(|row| symbols_wide(row, axis)).max().unwrap_or(1);
    let width = (x.len() / longest).min(*symbol_width.end());
    let place = |row: Vec<Column>| {
        let x = Span::sized(x.start, symbols_wide(&row, axis) * width);
        RowAxis::spread(&row, axis, x, |column| symbols_wide(&[column], axis))
    };
    rows.into_iter().map(place).collect()
}
