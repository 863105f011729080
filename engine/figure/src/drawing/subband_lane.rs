//! SBFD at slot level, as papers draw it: the cell with a frequency axis, and each occasion at its place in it.

use super::fit::Zoom;
use super::frequency_lane::Band;
use super::plan::track_count;
use super::row::Row;
use super::shape::Area;
use super::slot_lane::{self, Frame};
use super::{actual_lane, skipped};
use pusch_grid_rules::occasions::{Occasion, Solved};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

const LETTERS: i32 = 17;
const HEIGHT: i32 = 84;
/// A box lower than this has no room for its RV.
const LEAST_BOX: i32 = 12;

/// The resource blocks of the BWP, of the subband and of an occasion.
struct Blocks {
    all: i32,
    subband: Span<i32>,
    of_occasion: i32,
}

/// A scenario that places no PRBs gets a sketch, with the subband in the middle and every occasion level with it.
const SKETCH: Blocks = Blocks { all: 12, subband: Span { start: 3, end: 9 }, of_occasion: 4 };

fn blocks(solved: &Solved) -> Option<Blocks> {
    let Some(hopping) = &solved.settings().pusch.hopping else { return Some(SKETCH) };
    let subband = solved.checked.cell.subband?;
    let subband = Span::new(subband.start, subband.start + subband.count);
    Some(Blocks { all: hopping.bwp_size, subband, of_occasion: hopping.rb_count })
}

/// Whether this one lane can stand for the cell, the occasions and their hops.
pub(super) fn suits(row: &Row) -> bool {
    let solved = row.solved();
    solved.checked.cell.has_sbfd
        && row.zoom == Zoom::Slots
        && !row.plan.study.is_comparison()
        && [Lane::Symbols, Lane::Actual, Lane::Frequency].into_iter().all(|lane| row.shows(lane))
        && track_count(&row.panel_plan().occasion_tracks) == 1
        && !solved.occasions.iter().any(Occasion::hops_in_slot)
        && blocks(solved).is_some_and(|blocks| blocks.of_occasion * HEIGHT / blocks.all >= LEAST_BOX)
}

pub(super) fn draw(row: &mut Row) {
    let solved = row.solved();
    let Some(blocks) = blocks(solved) else { return };
    // The marks of where a block may start stand over the boxes, under the letters.
    let over = LETTERS + if solved.plan.configured.is_some() { 8 } else { 0 };
    let top = row.lane(Some(Lane::Actual), &[], over + HEIGHT);
    let band = Band { y: Span::sized(top + over, HEIGHT), blocks: blocks.all };
    let subband = band.place(blocks.subband);
    let frame = Frame { y: Span::new(top, band.y.end), subband, letters: Some(Span::sized(top, LETTERS)) };
    slot_lane::own_cell(row, frame, &[]);
    row.name(&["UL subband", "UL"], subband);
    for (index, occasion) in solved.occasions.iter().enumerate() {
        let Some(x) = row.place_unfolded(occasion.symbols) else { continue };
        let first = occasion.hops.map_or(SKETCH.subband.start + 1, |hops| hops.rb_start);
        let y = band.place(Span::new(first, first + blocks.of_occasion));
        actual_lane::draw_occasion(row, index, Area::new(x, y.start, y.len().max(1)).inset());
    }
    let below = row.canvas.y + 3;
    if !skipped::draw(row, &|_| below, 15).is_empty() {
        row.canvas.y = below + 15;
    }
    slot_lane::other_cells(row);
}
