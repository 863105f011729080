//! Puts a figure together: heading, rows of lanes, legend and the text below.

use super::axis::{self, Column, RowAxis};
use super::canvas::Canvas;
use super::figure::Figure;
use super::fit::{Margins, Saving, Zoom, most_height};
use super::options::{Options, Window};
use super::plan::Plan;
use super::{columns, prose, strips};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Detail;
use pusch_grid_scenario::{Slot, Span, limits};

/// Symbol by symbol, a span of up to this many slots is drawn whole; and one that is asked for by number, up to more.
const UNFOLDED_SPAN: i32 = 10;
const UNFOLDED_RANGE: i32 = 32;

/// The rows of a figure, before anything is drawn in them.
pub(super) struct Rows {
    pub axes: Vec<(RowAxis, Zoom)>,
    /// The slots that the limit on drawn slots has cost.
    pub left_out: Option<Span<Slot>>,
}

impl Figure {
    /// Lays out a study. A figure for a document that comes out too tall is set more closely, step by step.
    pub fn new(study: &Study, options: &Options) -> Self {
        let roomy = lay_out(study, options, &[]);
        let Some(most) = most_height(options).filter(|&most| roomy.height > most) else { return roomy };
        let mut savings = Vec::new();
        let mut height = roomy.height;
        for saving in Saving::allowed(study, options) {
            savings.push(saving);
            let closer = lay_out(study, options, &savings);
            if closer.height <= most {
                return closer;
            }
            if closer.height < height {
                height = closer.height;
            } else {
                savings.pop();
            }
        }
        // Its words or its choice of detail make it tall, so leaving lanes out would gain nothing.
        roomy
    }
}

fn lay_out(study: &Study, options: &Options, savings: &[Saving]) -> Figure {
    let margins = Margins::of(study, options);
    let Rows { axes, left_out } = rows(study, options, margins, savings);
    let plan = Plan::new(study, options, margins, savings, &axes);
    let mut canvas = Canvas::new(margins.inside, margins.inside.start);
    prose::heading(&mut canvas, &plan);
    let rows: Vec<_> =
        axes.into_iter().map(|(axis, zoom)| strips::draw(&mut canvas, &plan, axis, zoom)).collect();
    prose::footing(&mut canvas, &plan, left_out);
    if let Window::Lens(lens) = &options.window {
        lens.outline(&mut canvas, &rows);
    }
    let detailed = rows.iter().filter(|row| row.zoom != Zoom::Overview);
    let columns = detailed.flat_map(|row| &row.axis.columns).map(|&(column, _)| column).collect();
    let height = canvas.y.0 + margins.inside.start.0;
    Figure { width: options.width, height, layers: canvas.finish(), columns, rows }
}

fn rows(study: &Study, options: &Options, margins: Margins, savings: &[Saving]) -> Rows {
    let (first, last) = match &options.window {
        Window::Lens(lens) => return lens.rows(study, margins),
        Window::Held(columns) => {
            return Rows { axes: wrapped(study, options, margins, columns), left_out: None };
        }
        Window::Slots { first, last } => (*first, *last),
    };
    let numerology = axis::numerology(study);
    let occupied = columns::occupied(study);
    // Spare width on a page shows the slots that follow, to paint on.
    let spare = if options.is_large { margins.lanes.len() / (numerology.symbols_per_slot() * 26) } else { 1 };
    let from = first.unwrap_or(last.map_or(occupied[0], |last| last.min(occupied[0])));
    let to = last.unwrap_or(occupied[occupied.len() - 1].max(from + spare.max(1) - 1));
    let range = Span::new(from, to + 1);

    if options.detail != Detail::Slots && !savings.contains(&Saving::Symbols) {
        let unfolded = if first.is_some() && last.is_some() { UNFOLDED_RANGE } else { UNFOLDED_SPAN };
        let rows = symbol_rows(study, options, margins, range, &occupied, unfolded);
        let most_rows = if study.is_comparison() { 1 } else { 2 };
        let fits = rows.axes.len() <= most_rows && rows.axes[0].0.slot_width() >= least_slot_width(study);
        if fits || options.detail == Detail::Symbols || options.is_large {
            return rows;
        }
    }
    let columns = columns::to_scale(range, &occupied, margins.lanes.len());
    let axis = RowAxis::spread(&columns, numerology, margins.lanes, columns::half_slots);
    Rows { axes: vec![(axis, Zoom::Slots)], left_out: None }
}

/// A slot narrower than this has symbols, in some variant, with no room for a letter.
fn least_slot_width(study: &Study) -> i32 {
    (axis::numerology(study).symbols_per_slot() * 9) << axis::finest_step(study)
}

fn symbol_rows(
    study: &Study,
    options: &Options,
    margins: Margins,
    range: Span<Slot>,
    occupied: &[Slot],
    unfolded: i32,
) -> Rows {
    let shortest_fold = if range.len() > unfolded { 2 } else { i32::MAX };
    let mut room = limits::DRAWN_SLOTS >> axis::finest_step(study);
    let mut columns = Vec::new();
    let mut left_out = None;
    for column in columns::folded(range, occupied, shortest_fold) {
        if room == 0 {
            left_out = Some(Span::new(column.slots().start, range.end));
            break;
        }
        room -= usize::from(!column.is_fold());
        columns.push(column);
    }
    Rows { axes: wrapped(study, options, margins, &columns), left_out }
}

fn wrapped(study: &Study, options: &Options, margins: Margins, columns: &[Column]) -> Vec<(RowAxis, Zoom)> {
    let finest = axis::finest_step(study);
    let least = if options.is_large { 18 } else { 12 };
    let axes = columns::wrap(columns, axis::numerology(study), margins.lanes, least << finest..=40 << finest);
    axes.into_iter().map(|axis| (axis, Zoom::Symbols)).collect()
}
