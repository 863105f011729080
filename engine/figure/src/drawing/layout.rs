//! Puts a figure together: heading, rows of lanes, legend and the text below.

use super::axis::{self, Column, RowAxis};
use super::canvas::Canvas;
use super::figure::{Figure, RowPlace};
use super::metrics::{shorten, text_width};
use super::options::Options;
use super::palette::Ink;
use super::part::{Hook, Part};
use super::row::{PanelPlan, Row};
use super::shape::{Anchor, Area, Px, Shape};
use super::{actual_lane, frequency_lane, nominal_lane, prose, signal_lane, symbol_lane};
use crate::explain::words;
use pusch_grid_rules::spec::time::MILLISECOND;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Slot, Span};

/// Below this width the lanes have short names.
const NARROW: i32 = 520;
const INDICES: [&str; 14] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13"];

impl Figure {
    /// Lays out a study.
    pub fn new(study: &Study, options: &Options) -> Self {
        let is_narrow = options.width < NARROW;
        let margin = if options.is_large || is_narrow { 2 } else { 12 };
        let mut canvas = Canvas::new(Span::new(Px(margin), Px(options.width - margin)), Px(margin));
        let gutter = if is_narrow { 31 } else { 70 };
        let lanes = Span::new(canvas.x.start + gutter, canvas.x.end);

        let numerology = axis::numerology(study);
        let finest = axis::finest_step(study);
        // Spare width on a page shows the slots that follow, to paint on.
        let least_slots =
            if options.is_large { lanes.len() / (numerology.symbols_per_slot() * 26) } else { 1 };
        let (columns, left_out) = axis::columns(study, &options.window, least_slots.max(1));
        let least_symbol_width = if options.is_large { 18 } else { 13 };
        let axes = axis::wrap(&columns, numerology, lanes, least_symbol_width << finest..=40 << finest);

        prose::heading(&mut canvas, study);
        let plans = PanelPlan::all(study);
        let shares_symbols = symbol_lane::serves_all(study, &axes, options);
        let mut rows = Vec::new();
        for axis in axes {
            let lanes =
                draw_row(Row::new(&mut canvas, study, options, &axis, is_narrow), &plans, shares_symbols);
            canvas.y += 10;
            rows.push(RowPlace { axis, bottom: canvas.y, lanes });
        }
        prose::footing(&mut canvas, study, options, &columns, left_out);
        Self { width: options.width, height: canvas.y.0 + margin, layers: canvas.finish(), columns, rows }
    }
}

/// The slot headings, then each panel's lanes. Gives the places of the lanes.
fn draw_row(mut row: Row, plans: &[PanelPlan], shares_symbols: bool) -> Vec<Span<Px>> {
    let backdrop_layer = row.canvas.reserve_layer();
    let mut backdrop = Vec::new();
    let mut top = row.canvas.y;
    headings(&mut row);
    if shares_symbols {
        symbol_lane::draw(&mut row);
    }
    for (index, plan) in plans.iter().enumerate() {
        row.panel = index;
        if row.study.is_comparison() {
            backdrop.extend(boundaries(row.axis, Span::new(top, row.canvas.y)));
            row.canvas.end_layer();
            row.canvas.variant = Some(index);
            panel_heading(&mut row);
            top = row.canvas.y;
        }
        if !shares_symbols {
            symbol_lane::draw(&mut row);
        }
        let below_symbols = row.canvas.y;
        row.canvas.y += 9;
        signal_lane::draw(&mut row);
        nominal_lane::draw(&mut row, plan);
        actual_lane::draw(&mut row, plan);
        backdrop.extend(symbol_lane::shading(&row, Span::new(below_symbols, row.canvas.y)));
        actual_lane::annotate(&mut row, plan);
        frequency_lane::draw(&mut row);
        row.canvas.end_layer();
    }
    row.canvas.variant = None;
    backdrop.extend(boundaries(row.axis, Span::new(top, row.canvas.y)));
    signal_lane::notes(&mut row);
    row.canvas.fill_layer(backdrop_layer, vec![Part { shapes: backdrop, ..Part::default() }]);
    row.lanes
}

/// Slot numbers, start times and symbol numbers; a fold says how many slots it hides.
fn headings(row: &mut Row) {
    let top = row.canvas.y;
    for &(column, x) in &row.axis.columns {
        match column {
            Column::Slot(slot) => row.canvas.decorate(slot_heading(row.axis, slot, x, top)),
            Column::Fold(slots) => {
                let area = Area::new(x, top, 30);
                let mut shapes = vec![Shape::rect(area, Ink::Ground, Ink::None)];
                shapes.extend(Shape::fitted(
                    Area { height: 16, ..area },
                    &[&slots.len().to_string()],
                    11,
                    true,
                    Ink::Muted,
                ));
                shapes.extend(Shape::fitted(
                    Area { y: top + 16, height: 12, ..area },
                    &["slots"],
                    10,
                    false,
                    Ink::Muted,
                ));
                row.canvas.part(None, Hook::Fold(slots), area.inset(), shapes);
            }
        }
    }
    row.canvas.y += 30;
    row.canvas.end_layer();
}

fn slot_heading(axis: &RowAxis, slot: Slot, x: Span<Px>, top: Px) -> Vec<Shape> {
    let name = format!("Slot {slot}");
    let time = words::milliseconds(MILLISECOND * slot.0 / axis.numerology.slots_per_ms());
    let after_name = x.start + text_width(&name, 12, true) + 12;
    let mut shapes = vec![Shape::text((x.start + 5, top + 12), name, 12, Anchor::Start, Ink::Text).bold()];
    if after_name + text_width(&time, 10, false) < x.end {
        shapes.push(Shape::text((after_name, top + 12), time, 10, Anchor::Start, Ink::Muted));
    }
    let width = x.len() / axis.numerology.symbols_per_slot();
    for index in 0..axis.numerology.symbols_per_slot() {
        let area = Area { x: x.start + index * width, y: top + 17, width, height: 12 };
        shapes.extend(Shape::centred(area, INDICES[index as usize].into(), 10, false, Ink::Muted));
    }
    shapes
}

fn panel_heading(row: &mut Row) {
    let left = row.canvas.x.start;
    let numerology = row.solved().numerology();
    let mut label = row.study.panels[row.panel].label.clone();
    if numerology != row.axis.numerology {
        label += &format!(" ({} kHz)", numerology.scs_khz());
    }
    row.canvas.y += 8;
    row.canvas.paragraph(left, &shorten(&label, 13, true, row.canvas.x.len()), 13, true, Ink::Text);
    if let Some(departures) = words::departures(row.solved()) {
        row.canvas.paragraph(left, &departures, 11, false, Ink::Alert);
    }
}

/// The lines between slots.
fn boundaries(axis: &RowAxis, y: Span<Px>) -> impl Iterator<Item = Shape> {
    let edges = axis.columns.iter().map(|(_, x)| x.start).chain([axis.extent().end]);
    edges.map(move |x| Shape::line(&[(x, y.start), (x, y.end)], Ink::Muted))
}
