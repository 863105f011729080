//! Puts a figure together: heading, rows of lanes, legend and the text below.

use super::canvas::Canvas;
use super::row::{PanelPlan, Row};
use super::{Figure, Options, axis, prose};
use crate::study::Study;

/// Below this width the lanes have short names.
const NARROW: i32 = 520;

pub(super) fn figure(study: &Study, options: &Options) -> Figure {
    let is_narrow = options.width < NARROW;
    let margin = if options.is_large || is_narrow { 2 } else { 12 };
    let mut canvas = Canvas::new(margin..options.width - margin, margin);
    let lanes = canvas.x.start + if is_narrow { 31 } else { 70 }..canvas.x.end;

    let numerology = axis::numerology(study);
    let finest =
        study.panels.iter().map(|panel| panel.solved.numerology().mu - numerology.mu).max().unwrap_or(0);
    // Spare width on a page shows the slots that follow, to paint on.
    let least_slots =
        if options.is_large { lanes.len() as i32 / (numerology.symbols_per_slot() * 26) } else { 1 };
    let (columns, left_out) = axis::columns(study, &options.window, least_slots.max(1));
    let symbol_width = (if options.is_large { 18 } else { 13 }) << finest..40 << finest;
    let axes = axis::wrap(&columns, numerology, lanes, symbol_width);

    prose::heading(&mut canvas, study);
    let plans = PanelPlan::all(study, &axes);
    let mut rows = Vec::new();
    for axis in axes {
        let top = canvas.y;
        let bands = Row::new(&mut canvas, study, options, &axis, is_narrow).draw(&plans);
        canvas.y += 10;
        rows.push((axis, top..canvas.y, bands));
    }
    prose::footing(&mut canvas, study, options, &columns, left_out);
    let height = canvas.y + margin;
    Figure { width: options.width, height, layers: canvas.finish(), columns, rows }
}
