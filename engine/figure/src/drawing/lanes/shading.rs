//! What lies behind the lanes: slot boundaries, deadlines, and bands under the symbols that a grant loses.

use super::place::Place;
use super::{marks, skipped};
use crate::drawing::layout::fit::Zoom;
use crate::drawing::palette::Ink;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Px, Shape};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

/// A slot at least this wide has its boundaries ruled at slot level too.
const RULED_SLOT: i32 = 40;
const DASHED_SLOT: i32 = 14;
/// How far the lines of a schematic reach below its lanes.
const OVERHANG: i32 = 5;

/// The lines between slots, down to `bottom`. At slot level they start under the headings, at `lanes_top`.
pub(crate) fn slot_boundaries(place: Place, lanes_top: Px, bottom: Px) -> Vec<Shape> {
    let axis = place.axis;
    let is_schematic = place.sheet.options.is_schematic();
    // A schematic rules narrower slots as well, if it has no lane of the cell to tell them apart.
    let has_cell = place.sheet.shows(Lane::Symbols) && !place.sheet.has_no_need_of(Lane::Symbols);
    let least = if is_schematic && !has_cell { DASHED_SLOT } else { RULED_SLOT };
    if place.zoom == Zoom::Slots && axis.slot_width() < least {
        return Vec::new();
    }
    let top = if place.zoom == Zoom::Symbols { place.top } else { lanes_top };
    let line = |x| match (is_schematic, place.zoom) {
        (true, _) => Shape::line(&[(x, top), (x, bottom + OVERHANG)], Ink::Muted).dashed(),
        (false, Zoom::Symbols) => Shape::line(&[(x, top), (x, bottom)], Ink::Muted),
        (false, Zoom::Slots) => Shape::line(&[(x, top), (x, bottom)], Ink::Hairline),
    };
    axis.columns.iter().map(|(_, x)| x.start).chain([axis.extent().end]).map(line).collect()
}

/// The lines that carry the deadlines of UCI down to the repetitions.
pub(crate) fn deadlines(strip: &Strip, place: Place, y: Span<Px>) -> Vec<Shape> {
    if !place.sheet.shows(Lane::Signals) {
        return Vec::new();
    }
    let line = |x: Px| {
        if place.sheet.options.is_schematic() {
            marks::dotted_deadline(x, Span::new(y.start, y.end + OVERHANG))
        } else {
            Shape::rect(Area { x: x - 1, y: y.start, width: 2, height: y.len() }, Ink::Alert, Ink::None)
        }
    };
    let here = strip.deadlines.iter().filter_map(|deadline| place.x_unless_folded(Span::one(deadline.at)));
    here.map(|x| line(x.start)).collect()
}

/// Grey bands need symbols to lie under, and would pass for repetitions among pale boxes.
pub(super) fn has_bands(place: Place) -> bool {
    place.zoom == Zoom::Symbols && !place.has_outlined_boxes()
}

/// Bands that lead the eye from the symbols that a grant loses down to the gaps they leave.
pub(crate) fn lost_symbols(strip: &Strip, place: Place, y: Span<Px>) -> Vec<Shape> {
    if !has_bands(place) {
        return Vec::new();
    }
    let in_row = place.symbols();
    let nominals = strip.nominals.iter().filter(|nominal| nominal.symbols.overlaps(in_row));
    let mut wanted: Vec<_> =
        nominals.map(|nominal| (nominal.symbols, strip.cell.taking(nominal.period))).collect();
    let skipped = skipped::allocations(strip, place).into_iter();
    wanted.extend(skipped.map(|(_, symbols)| (symbols, strip.cell.skipping)));
    bands(strip, place, &wanted, Area::new(place.axis.extent(), y.start, y.len()))
}

/// A band over each run of the wanted symbols that has any of the causes given with them, cut to `within`.
pub(super) fn bands(
    strip: &Strip,
    place: Place,
    wanted: &[(Span<Symbol>, Causes)],
    within: Area,
) -> Vec<Shape> {
    let mut runs: Vec<Span<Px>> = Vec::new();
    for &(symbols, causes) in wanted {
        for symbol in symbols.iter().filter(|&symbol| strip.cell.state(symbol).causes.meets(causes)) {
            let Some(x) = place.x_unless_folded(Span::one(symbol)) else { continue };
            let x = x.shared_with(Span::sized(within.x, within.width));
            match runs.last_mut() {
                Some(run) if run.start <= x.start && x.start <= run.end => run.end = run.end.max(x.end),
                _ => runs.push(x),
            }
        }
    }
    let band = |x| Shape::rect(Area::new(x, within.y, within.height), Ink::Band, Ink::None);
    runs.into_iter().map(band).collect()
}
