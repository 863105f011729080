//! SBFD at slot level, as papers draw it: the cell with a frequency axis, and the occasions in it.

use super::band::{Band, uplink_subband};
use super::place::Place;
use super::sketch::Sketch;
use super::slots::{self, SlotFrame};
use super::{blocks, skipped};
use crate::drawing::layout::fit::Zoom;
use crate::drawing::scene::block::Block;
use crate::drawing::scene::strip::Strip;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

/// Heights: of the slots' letters, of the marks of where a block may start, of the BWP and of skipped slots.
const LETTERS: i32 = 17;
const STARTS: i32 = 8;
const BAND: i32 = 84;
const SKIPS: i32 = 15;
/// A box lower than this has no room for its RV.
const LEAST_BOX: i32 = 12;

/// The resource blocks of the BWP, of the subband and of an occasion.
struct Prbs {
    all: i32,
    subband: Span<i32>,
    of_occasion: i32,
}

/// A scenario that places no PRBs has the subband in the middle, and every occasion level with it.
const UNPLACED: Prbs = Prbs { all: 12, subband: Span { start: 3, end: 9 }, of_occasion: 4 };

fn prbs(strip: &Strip) -> Option<Prbs> {
    let Some(hopping) = &strip.hopping else { return Some(UNPLACED) };
    Some(Prbs { all: hopping.bwp_size, subband: uplink_subband(strip)?, of_occasion: hopping.rb_count })
}

/// Whether this one lane can stand for the cell, the occasions and their hops.
pub(crate) fn suits(strip: &Strip, place: Place) -> bool {
    strip.cell.configuration().has_sbfd
        && place.zoom == Zoom::Slots
        && [Lane::Symbols, Lane::Actual, Lane::Frequency].into_iter().all(|lane| place.sheet.shows(lane))
        && place.tracks().blocks.count() == 1
        && !strip.blocks.iter().any(Block::hops_in_slot)
        && prbs(strip).is_some_and(|prbs| prbs.of_occasion * BAND / prbs.all >= LEAST_BOX)
}

pub(crate) fn draw(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let Some(prbs) = prbs(strip) else { return sketch };
    let over = LETTERS + if strip.grant.configured.is_some() { STARTS } else { 0 };
    let top = sketch.open_lane(place, Some(Lane::Actual), &[], over + BAND);
    let band = Band::to_scale(prbs.all, top + over, BAND);
    let subband = band.y_of(prbs.subband);
    let letters = Some(Span::sized(top, LETTERS));
    let frame = SlotFrame { y: Span::new(top, band.y().end), subband, letters, covered: &[] };
    sketch.append(slots::own_cell(strip, place, frame));
    sketch.append(band.subband_names(place, prbs.subband));
    for (index, block) in strip.blocks.iter().enumerate() {
        let Some(x) = place.x_unless_folded(block.symbols) else { continue };
        let first = block.details.hops.map_or(UNPLACED.subband.start + 1, |hops| hops.rb_start);
        let y = band.y_of(Span::new(first, first + prbs.of_occasion));
        blocks::add(&mut sketch, strip, place, index, place.box_area(x, y.start, y.len().max(1)));
    }
    let skips = skipped::skips(strip, place);
    if !skips.is_empty() {
        sketch.append(skipped::draw(strip, place.at(sketch.bottom + 3), &skips, SKIPS, 0));
        sketch.bottom += SKIPS;
    }
    sketch
}
