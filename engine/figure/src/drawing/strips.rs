//! One row, from the top down: the slots, what the variants share, and then a strip for each.

use super::axis::RowAxis;
use super::canvas::Canvas;
use super::figure::RowPlace;
use super::fit::{Heights, Zoom};
use super::palette::Ink;
use super::part::Part;
use super::plan::{Plan, Shares};
use super::row::Row;
use super::shape::{Area, Px, Shape};
use super::{actual_lane, callouts, coverage_lanes, frequency_lane, headings, names, nominal_lane, shading};
use super::{signal_lane, slot_lane, small_print, subband_lane, symbol_lane};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

pub(super) fn draw(canvas: &mut Canvas, plan: &Plan, axis: RowAxis, zoom: Zoom) -> RowPlace {
    let backdrop_layer = canvas.reserve_layer();
    let top = canvas.y;
    let mut row = Row {
        canvas,
        plan,
        axis: &axis,
        zoom,
        heights: Heights::of(zoom, plan.study, plan.options, plan.savings),
        panel: plan.options.picked.filter(|&picked| picked < plan.panels.len()).unwrap_or(0),
        lanes: Vec::new(),
        callouts: if zoom == Zoom::Overview { Vec::new() } else { callouts::all(plan.study, &axis) },
    };
    headings::draw(&mut row);
    let below_headings = row.canvas.y;
    let mut backdrop = Vec::new();
    if plan.study.is_comparison() {
        shared_lanes(&mut row);
        for panel in 0..plan.panels.len() {
            row.panel = panel;
            variant_strip(&mut row, &mut backdrop);
        }
    } else if subband_lane::suits(&row) {
        subband_lane::draw(&mut row);
        small_print::draw(&mut row);
        nominal_lane::draw(&mut row);
        signal_lane::draw(&mut row);
        coverage_lanes::draw(&mut row);
    } else {
        lanes(&mut row, Shares::NOTHING, &mut backdrop);
    }
    let lowest = row.lanes.last().map_or(row.canvas.y, |lane| lane.y.end);
    let rules = shading::along_axis(&row, Span::new(top, lowest), below_headings);
    callouts::below(&mut row, None);
    let lanes = row.lanes;

    let shapes = backdrop.into_iter().chain(rules).collect();
    canvas.fill_layer(backdrop_layer, vec![Part { shapes, ..Part::default() }]);
    let y = Span::new(top, canvas.y);
    canvas.y += plan.lens().map_or(6, |lens| lens.room_under(zoom));
    RowPlace { axis, zoom, y, lanes }
}

fn cell(row: &mut Row) {
    if row.zoom == Zoom::Symbols {
        symbol_lane::draw(row);
    } else {
        slot_lane::draw(row);
    }
    callouts::below(row, Some(Lane::Symbols));
}

fn shared_lanes(row: &mut Row) {
    let shares = row.plan.shares;
    if shares.cell {
        cell(row);
    }
    if shares.signals {
        signal_lane::draw(row);
    }
    callouts::below(row, Some(Lane::Signals));
    if shares.nominal {
        nominal_lane::draw(row);
    }
    callouts::below(row, Some(Lane::Nominal));
    row.canvas.end_layer();
}

/// The lanes of one result, but for those that are drawn above it.
fn lanes(row: &mut Row, shares: Shares, backdrop: &mut Vec<Shape>) {
    if !shares.cell {
        cell(row);
    }
    let top = row.canvas.y;
    if !shares.signals {
        signal_lane::draw(row);
    }
    callouts::below(row, Some(Lane::Signals));
    if !shares.nominal {
        nominal_lane::draw(row);
    }
    callouts::below(row, Some(Lane::Nominal));
    actual_lane::draw(row);
    backdrop.extend(shading::lost_symbols(row, Span::new(top, row.canvas.y)));
    backdrop.extend(shading::deadline(row, Span::new(top, row.canvas.y)));
    small_print::draw(row);
    callouts::below(row, Some(Lane::Actual));
    coverage_lanes::draw(row);
    frequency_lane::draw(row);
    row.canvas.end_layer();
}

fn variant_strip(row: &mut Row, backdrop: &mut Vec<Shape>) {
    let shares = row.plan.shares;
    let is_wrapped = row.zoom == Zoom::Symbols && !row.keeps_empty_lanes();
    let is_elsewhere = !row.solved().occasions.is_empty() && !actual_lane::has_something(row);
    let has_words = row.callouts.iter().any(|callout| callout.variant == Some(row.panel));
    if is_wrapped && is_elsewhere && !has_words && shares.cell && !nominal_lane::has_something(row) {
        return;
    }
    row.canvas.variant = Some(row.panel);
    if row.zoom != Zoom::Overview {
        row.canvas.y += row.heights.gap;
        let y = row.canvas.y;
        backdrop.push(Shape::line(&[(row.canvas.x.start, y), (row.axis.extent().end, y)], Ink::Hairline));
    }
    let top = row.canvas.y;
    let behind = backdrop.len();
    names::over_strip(row);
    lanes(row, shares, backdrop);
    names::mark_under_strip(row);
    callouts::below(row, None);
    if row.plan.options.picked == Some(row.panel) && row.zoom != Zoom::Overview {
        backdrop.insert(behind, picked(row, Span::new(top + 1, row.canvas.y + row.heights.gap)));
    }
    row.canvas.end_layer();
    row.canvas.variant = None;
}

fn picked(row: &Row, y: Span<Px>) -> Shape {
    let x = Span::new(row.canvas.x.start, row.axis.extent().end);
    Shape::rect(Area::new(x, y.start, y.len()), Ink::Picked, Ink::None)
}
