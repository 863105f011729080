//! What lies behind the lanes: slot boundaries, deadlines, and bands under the symbols that a grant loses.

use super::place::Place;
use super::skipped;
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

/// The lines between slots, down to `bottom`. Among symbols they start at the row's top, and else at `lanes_top`.
pub(crate) fn slot_boundaries(place: Place, lanes_top: Px, bottom: Px) -> Vec<Shape> {
    let axis = place.axis;
    if place.zoom == Zoom::Slots && axis.slot_width() < RULED_SLOT {
        return Vec::new();
    }
    let (top, ink) = match place.zoom {
        Zoom::Symbols => (place.top, Ink::Muted),
        Zoom::Slots => (lanes_top, Ink::Hairline),
    };
    let edges = axis.columns.iter().map(|(_, x)| x.start).chain([axis.extent().end]);
    edges.map(|x| Shape::line(&[(x, top), (x, bottom)], ink)).collect()
}

/// The lines that carry the deadlines of UCI down to the repetitions.
pub(crate) fn deadlines(strip: &Strip, place: Place, y: Span<Px>) -> Vec<Shape> {
    if !place.sheet.shows(Lane::Signals) {
        return Vec::new();
    }
    let line = |x: Span<Px>| Area { x: x.start - 1, y: y.start, width: 2, height: y.len() };
    let here = strip.deadlines.iter().filter_map(|deadline| place.x_unless_folded(Span::one(deadline.at)));
    here.map(|x| Shape::rect(line(x), Ink::Alert, Ink::None)).collect()
}

/// Bands that lead the eye from the symbols that a grant loses down to the gaps they leave.
pub(crate) fn lost_symbols(strip: &Strip, place: Place, y: Span<Px>) -> Vec<Shape> {
    if place.zoom == Zoom::Slots {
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
