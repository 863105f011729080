//! Slots that counting passes over: the repetition moves on, where an omitted one stays as a dashed box.

use super::fit::Zoom;
use super::key::Key;
use super::marks::{self, arrow};
use super::palette::Ink;
use super::part::Hook;
use super::row::Row;
use super::shape::{Area, Px};
use crate::explain::Subject;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;

/// An allocation at least this wide, in pixels, is drawn in each slot where it does not fit.
const ROOM_FOR_WORD: i32 = 48;

/// Where the allocation would lie in each skipped slot that the row draws, with the index of its run.
pub(super) fn allocations(row: &Row) -> Vec<(usize, Span<Symbol>)> {
    let solved = row.solved();
    let numerology = solved.numerology();
    let in_row = numerology.slots_of(row.axis.symbols(numerology));
    let mut allocations = Vec::new();
    for (index, run) in solved.skipped.iter().enumerate().filter(|(_, run)| run.slots.overlaps(in_row)) {
        let slots = row.axis.drawn_slots(numerology).filter(|&slot| run.slots.contains(slot));
        let length = solved.plan.first.length.min(numerology.room_from(run.start));
        allocations
            .extend(slots.map(|slot| (index, Span::sized(numerology.symbol(slot, run.start), length))));
    }
    allocations
}

/// Draws them in a lane, and gives the places that they take. `top_of` gives the top of a bundle's track.
pub(super) fn draw(row: &mut Row, top_of: &dyn Fn(i32) -> Px, height: i32) -> Vec<Span<Px>> {
    let solved = row.solved();
    let numerology = solved.numerology();
    let allocation_width = row.axis.slot_width() * solved.plan.first.length / numerology.symbols_per_slot();
    let mut places: Vec<(usize, Span<Px>, bool)> = Vec::new();
    if row.zoom == Zoom::Symbols || allocation_width >= ROOM_FOR_WORD {
        places.extend(
            allocations(row).into_iter().filter_map(|(run, symbols)| Some((run, row.place(symbols)?, true))),
        );
        for &(column, x) in row.axis.columns.iter().filter(|(column, _)| column.is_fold()) {
            let symbols = row.axis.symbols_in(column, numerology);
            let runs = solved.skipped.iter().enumerate();
            let through = runs.filter(|(_, run)| numerology.symbols_of(run.slots).overlaps(symbols));
            places.extend(through.map(|(run, _)| (run, x, false)));
        }
    } else {
        let runs = solved.skipped.iter().enumerate();
        places.extend(
            runs.filter_map(|(index, run)| {
                Some((index, row.place(numerology.symbols_of(run.slots))?, false))
            }),
        );
        places.retain(|(_, x, _)| x.len() >= 12);
    }
    for &(run, x, is_allocation) in &places {
        let area = Area::new(x, top_of(solved.skipped[run].period), height).inset();
        let shapes = if is_allocation { marks::skipped(area) } else { arrow(area, Ink::Rule) };
        row.needs(if is_allocation { Key::SkippedAllocation } else { Key::Skipped });
        row.canvas.part(row.target(Subject::Skipped(run)), Hook::None, area, shapes);
    }
    places.into_iter().map(|(_, x, _)| x).collect()
}
