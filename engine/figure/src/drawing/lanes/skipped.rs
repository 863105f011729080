//! Slots that counting passes over: the repetition moves on, where an omitted one stays as a dashed box.

use super::key::Key;
use super::marks;
use super::place::Place;
use super::sketch::Sketch;
use crate::drawing::layout::fit::Zoom;
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Px};
use crate::explain::Subject;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;

/// An allocation at least this wide, in pixels, is drawn in each slot where it does not fit.
const ROOM_FOR_WORD: i32 = 48;
const SHORTEST_ARROW: i32 = 12;

/// The mark of a run of skipped slots, or of one slot in it.
pub(super) struct Skip {
    /// The index of the run.
    run: usize,
    pub x: Span<Px>,
    /// It is the outline of the allocation in one slot, and not an arrow across many.
    is_allocation: bool,
}

/// Where the allocation would lie in each skipped slot that the row draws, with the index of its run.
pub(super) fn allocations(strip: &Strip, place: Place) -> Vec<(usize, Span<Symbol>)> {
    let numerology = strip.numerology();
    let in_row = numerology.slots_of(place.symbols());
    let mut allocations = Vec::new();
    for (index, run) in strip.skipped.iter().enumerate().filter(|(_, run)| run.slots.overlaps(in_row)) {
        let length = strip.grant.first.length.min(numerology.room_from(run.start));
        for slot in place.axis.drawn_slots(numerology).filter(|&slot| run.slots.contains(slot)) {
            allocations.push((index, Span::sized(numerology.symbol(slot, run.start), length)));
        }
    }
    allocations
}

/// The marks that a row has.
pub(super) fn skips(strip: &Strip, place: Place) -> Vec<Skip> {
    let numerology = strip.numerology();
    let runs = || strip.skipped.iter().map(|run| numerology.symbols_of(run.slots)).enumerate();
    let arrow = |run, x| Skip { run, x, is_allocation: false };
    let allocation_width = place.axis.slot_width() * strip.grant.first.length / numerology.symbols_per_slot();
    // Narrow slots get one arrow across each run.
    if place.zoom == Zoom::Slots && allocation_width < ROOM_FOR_WORD {
        let arrows = runs().filter_map(|(run, symbols)| Some(arrow(run, place.x_of(symbols)?)));
        return arrows.filter(|skip| skip.x.len() >= SHORTEST_ARROW).collect();
    }
    // Wide ones each get an outline, and a fold within a run gets an arrow.
    let mut skips = Vec::new();
    for (run, symbols) in allocations(strip, place) {
        skips.extend(place.x_of(symbols).map(|x| Skip { run, x, is_allocation: true }));
    }
    for &(column, x) in place.axis.columns.iter().filter(|(column, _)| column.is_fold()) {
        let folded = place.axis.symbols_in(column, numerology);
        skips.extend(runs().filter(|(_, symbols)| symbols.overlaps(folded)).map(|(run, _)| arrow(run, x)));
    }
    skips
}

/// Draws marks within a lane whose top is the place's. The tracks of bundles lie `pitch` apart.
pub(super) fn draw(strip: &Strip, place: Place, skips: &[Skip], height: i32, pitch: i32) -> Sketch {
    let mut sketch = Sketch::new(place);
    for &Skip { run, x, is_allocation } in skips {
        let track = place.tracks().bundles.of(strip.skipped[run].period as usize);
        let area = Area::new(x, place.top + track * pitch, height).inset();
        let shapes = if is_allocation { marks::skipped(area) } else { marks::arrow(area, Ink::Rule) };
        sketch.needs(if is_allocation { Key::SkippedAllocation } else { Key::Skipped });
        sketch.add(place.target(Subject::Skipped(run)), Hook::None, area, shapes);
    }
    sketch
}
