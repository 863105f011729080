//! What lies behind the lanes: slot boundaries, folds, and bands under the symbols that a grant loses.

use super::fit::Zoom;
use super::palette::Ink;
use super::row::Row;
use super::shape::{Area, Px, Shape};
use super::{signal_lane, skipped};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, Scheme};

/// A slot at least this wide has its boundaries ruled at slot level too.
const RULED_SLOT: i32 = 40;

/// The lines between slots, from the top of `y` among symbols, and else from under the headings.
pub(super) fn along_axis(row: &Row, y: Span<Px>, below_headings: Px) -> Vec<Shape> {
    let axis = row.axis;
    let edges = axis.columns.iter().map(|(_, x)| x.start).chain([axis.extent().end]);
    match row.zoom {
        Zoom::Symbols => edges.map(|x| Shape::line(&[(x, y.start), (x, y.end)], Ink::Muted)).collect(),
        Zoom::Slots if axis.slot_width() >= RULED_SLOT => {
            edges.map(|x| Shape::line(&[(x, below_headings), (x, y.end)], Ink::Hairline)).collect()
        }
        Zoom::Slots | Zoom::Overview => Vec::new(),
    }
}

/// The line that carries the UCI's deadline down to the repetitions.
pub(super) fn deadline(row: &Row, y: Span<Px>) -> Option<Shape> {
    let x = row.place_unfolded(signal_lane::deadline(row.solved())?)?.start;
    let line = Area { x: x - 1, y: y.start, width: 2, height: y.len() };
    row.shows(Lane::Signals).then(|| Shape::rect(line, Ink::Alert, Ink::None))
}

/// Bands that lead the eye from the symbols that a grant loses down to the gaps they leave.
pub(super) fn lost_symbols(row: &Row, y: Span<Px>) -> Vec<Shape> {
    let solved = row.solved();
    let in_row = row.axis.symbols(solved.numerology());
    let mut wanted: Vec<(Span<Symbol>, Causes)> = Vec::new();
    for nominal in solved.nominals.iter().filter(|nominal| nominal.symbols.overlaps(in_row)) {
        let closing = match solved.plan.scheme {
            Scheme::TypeB => solved.effects.invalid(&solved.plan, nominal.period),
            Scheme::TypeA | Scheme::Tboms => solved.effects.omitting(&solved.plan, nominal.period),
        };
        wanted.push((nominal.symbols, closing));
    }
    if row.zoom == Zoom::Symbols {
        wanted.extend(
            skipped::allocations(row).into_iter().map(|(_, symbols)| (symbols, solved.effects.skips)),
        );
    }
    bands(row, &wanted, y, row.axis.extent())
}

/// Among symbols, a band within `x` and `y` over each run of the wanted ones that has any of its causes.
pub(super) fn bands(row: &Row, wanted: &[(Span<Symbol>, Causes)], y: Span<Px>, x: Span<Px>) -> Vec<Shape> {
    let solved = row.solved();
    let mut areas: Vec<Area> = Vec::new();
    for &(symbols, closing) in wanted.iter().filter(|_| row.zoom == Zoom::Symbols) {
        let closing = closing.without(row.plan.options.veil.causes);
        let closed = symbols.iter().filter(|&symbol| solved.grid.symbol(symbol).causes.meets(closing));
        for x in
            closed.filter_map(|symbol| row.place_unfolded(Span::one(symbol))).map(|own| own.shared_with(x))
        {
            match areas.last_mut().filter(|last| last.x <= x.start && x.start <= last.right()) {
                Some(last) => last.width = last.width.max(x.end - last.x),
                None => areas.push(Area::new(x, y.start, y.len())),
            }
        }
    }
    areas.into_iter().map(|area| Shape::rect(area, Ink::Band, Ink::None)).collect()
}
