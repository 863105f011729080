//! Marks on a figure: right and wrong pieces, and a guess or an answer laid over what is drawn.

use pusch_grid_figure::drawing::{Area, Figure, Hook, Part, Px};
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::settings::Lane;
use pusch_grid_scenario::{Span, SymbolIndex};

/// Something to point out on some symbols.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    /// A repetition that is right.
    Right(Span<Symbol>),
    /// A repetition that is wrong.
    Wrong(Span<Symbol>),
    /// A repetition ought to lie here.
    Missing(Span<Symbol>),
    /// Symbols that ought not to be painted.
    StrayPaint(Span<Symbol>),
}

/// A repetition of a guess or of an answer, to be laid over those of a figure.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    /// Where it lies.
    pub symbols: Span<Symbol>,
    /// What is written in it.
    pub label: String,
    /// The RV whose colour it takes.
    pub rv: Option<i32>,
    /// The repetition is not sent.
    pub is_omitted: bool,
}

impl Mark {
    /// Where it lies in a figure's first panel, if the repetitions are in `lane`: an area for each row.
    pub fn areas(self, figure: &Figure, lane: Lane) -> Vec<Area> {
        match self {
            Self::StrayPaint(symbols) => in_symbol_lane(figure, symbols),
            Self::Right(symbols) | Self::Wrong(symbols) | Self::Missing(symbols) => {
                in_lane(figure, lane, symbols)
            }
        }
    }
}

/// The DM-RS symbols of a result that works them out.
pub fn reference_signals(solved: &Solved) -> Vec<Piece> {
    let symbols = solved.sent().flat_map(|occasion| &occasion.payload).flat_map(|payload| &payload.dmrs);
    let piece =
        |&symbol| Piece { symbols: Span::one(symbol), label: "▲".to_owned(), rv: None, is_omitted: false };
    symbols.map(piece).collect()
}

/// The lines between the slots of a row, from the symbols down to the actual repetitions.
pub fn slot_lines(figure: &Figure) -> Vec<Area> {
    let lanes = figure.lane_areas(Lane::Actual);
    let firsts = figure.parts().filter(|part| matches!(part.hook, Hook::Cell { index: SymbolIndex(0), .. }));
    let lines = firsts.filter_map(|first| {
        let lane = lanes.iter().find(|lane| lane.y > first.area.y).filter(|lane| lane.x < first.area.x)?;
        let x = first.area.x;
        let line = |top: Px, bottom: Px| Area { x, y: top - 4, width: 2, height: bottom - top + 8 };
        // A nominal repetition that lies across the boundary is left whole.
        let is_crossed = figure.parts().any(|Part { area, .. }| {
            (first.area.bottom()..lane.y).contains(&area.y) && area.x < x - 1 && area.right() > x + 2
        });
        Some(if is_crossed {
            vec![line(first.area.y, first.area.bottom()), line(lane.y, lane.bottom())]
        } else {
            vec![line(first.area.y, lane.bottom())]
        })
    });
    lines.flatten().collect()
}

/// Rising symbols, joined wherever they touch.
pub(crate) fn runs(symbols: impl Iterator<Item = Symbol>) -> Vec<Span<Symbol>> {
    let mut runs: Vec<Span<Symbol>> = Vec::new();
    for symbol in symbols {
        match runs.last_mut() {
            Some(run) if run.end == symbol => run.end += 1,
            _ => runs.push(Span::one(symbol)),
        }
    }
    runs
}

/// Where the things that `is_wanted` picks lie in the first panel. Neighbouring symbols share an area.
pub fn areas_of(figure: &Figure, is_wanted: impl Fn(Subject) -> bool) -> Vec<Area> {
    let mut areas: Vec<Area> = Vec::new();
    for part in figure.parts() {
        if !part.target.is_some_and(|target| target.panel == 0 && is_wanted(target.subject)) {
            continue;
        }
        let is_symbol = matches!(part.hook, Hook::Cell { .. });
        match areas.last_mut() {
            Some(last) if is_symbol && last.y == part.area.y && last.right() == part.area.x => {
                last.width += part.area.width;
            }
            _ => areas.push(part.area),
        }
    }
    areas
}

fn in_symbol_lane(figure: &Figure, symbols: Span<Symbol>) -> Vec<Area> {
    areas_of(figure, |subject| matches!(subject, Subject::Symbol(symbol) if symbols.contains(symbol)))
}

/// A box under each symbol in a lane, to guide a pen.
pub fn ruled(figure: &Figure, lane: Lane) -> Vec<Area> {
    let lanes = figure.lane_areas(lane);
    let symbols = figure.parts().filter(|part| matches!(part.hook, Hook::Cell { .. }));
    symbols.filter_map(|symbol| lowered(symbol.area, &lanes)).collect()
}

/// An area of the symbols' lane, moved down into the next of some lanes.
fn lowered(symbols: Area, lanes: &[Area]) -> Option<Area> {
    let lane = lanes.iter().find(|lane| lane.y > symbols.y)?;
    Some(Area { y: lane.y, height: lane.height, ..symbols })
}

/// Where some symbols lie in a lane of the first panel, row by row.
pub fn in_lane(figure: &Figure, lane: Lane, symbols: Span<Symbol>) -> Vec<Area> {
    let lanes = figure.lane_areas(lane);
    in_symbol_lane(figure, symbols).into_iter().filter_map(|area| lowered(area, &lanes)).collect()
}
