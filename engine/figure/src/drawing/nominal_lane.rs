//! The lane of nominal repetitions, or of counted and skipped slots.

use super::fit::Zoom;
use super::metrics::text_width;
use super::palette::Ink;
use super::part::Hook;
use super::row::Row;
use super::shape::{Anchor, Area, Px, Shape};
use super::{callouts, skipped};
use crate::explain::Subject;
use pusch_grid_rules::occasions::Nominal;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, Scheme};

/// Whether the row has this lane for the panel being drawn, shared or its own.
///
/// Counted slots lie just where their occasions do, so a figure that is short of room does without them.
pub(super) fn is_drawn(row: &Row) -> bool {
    let plan = row.plan;
    let scheme = row.solved().plan.scheme;
    let is_wanted = match row.zoom {
        Zoom::Symbols => !plan.study.is_comparison() || scheme != Scheme::TypeA,
        Zoom::Slots => scheme == Scheme::TypeB && plan.shares.nominal,
        Zoom::Overview => false,
    };
    let is_asked_for = plan.options.lanes.contains(&Lane::Nominal) && !row.shows(Lane::Actual);
    row.shows(Lane::Nominal) && (is_wanted || is_asked_for)
}

pub(super) fn has_something(row: &Row) -> bool {
    let solved = row.solved();
    let in_row = row.axis.symbols(solved.numerology());
    solved.nominals.iter().any(|nominal| nominal.symbols.overlaps(in_row))
        || solved.skipped.iter().any(|run| solved.numerology().symbols_of(run.slots).overlaps(in_row))
}

pub(super) fn draw(row: &mut Row) {
    let solved = row.solved();
    if row.shows(Lane::Nominal) && solved.plan.period_symbols().is_some() {
        periods(row);
    }
    if !is_drawn(row) || !(has_something(row) || row.keeps_empty_lanes()) {
        return;
    }
    let plan = row.panel_plan();
    let height = row.heights.nominal;
    let names = if solved.plan.scheme == Scheme::TypeB { ["Nominal", "Nom."] } else { ["Counted", "Count"] };
    row.canvas.y += row.heights.gap;
    let top = row.lane(Some(Lane::Nominal), &names, plan.bundle_track_count() * (height + 3) - 3);
    let top_of = |period: i32| top + plan.track_of_bundle(period) * (height + 3);
    let mut taken = skipped::draw(row, &top_of, height);
    for (index, nominal) in solved.nominals.iter().enumerate() {
        let Some(x) = row.place(nominal.symbols) else { continue };
        let area = Area::new(x, top_of(nominal.period), height).inset();
        let shapes = shapes(row, nominal, area);
        row.canvas.part(row.target(Subject::Nominal(index)), Hook::Nominal(nominal.number), area, shapes);
        taken.push(x);
    }
    let inside = callouts::take_inside(row, Lane::Nominal, &taken);
    callouts::draw_inside(row, inside, top, height);
    grip(row, top, height);
    row.canvas.end_layer();
}

fn shapes(row: &Row, nominal: &Nominal, area: Area) -> Vec<Shape> {
    let mut shapes = vec![Shape::pill(area, Ink::Ground, Ink::Text)];
    // A box that goes on in another row is left open at that end.
    for (symbol, x) in [(nominal.symbols.start, area.x - 1), (nominal.symbols.last(), area.right() - 2)] {
        if row.place(Span::one(symbol)).is_none() {
            shapes.push(Shape::rect(
                Area { x, y: area.y - 1, width: 4, height: area.height + 2 },
                Ink::Ground,
                Ink::None,
            ));
        }
    }
    let labels = labels(row, nominal);
    let size = if area.height < 20 { 10 } else { 12 };
    shapes.extend(Shape::fitted(area, &labels.each_ref().map(String::as_str), size, false, Ink::Text));
    shapes
}

fn labels(row: &Row, nominal: &Nominal) -> [String; 3] {
    let plan = &row.solved().plan;
    let number = nominal.number;
    let (long, short) = match plan.scheme {
        Scheme::TypeB => (format!("Nominal {number}"), format!("Nom. {number}")),
        Scheme::Tboms => {
            let repetition = number / plan.n;
            let slot = number % plan.n + 1;
            (
                format!("Repetition {repetition}, slot {slot} of {}", plan.n),
                format!("Rep. {repetition}, {slot}/{}", plan.n),
            )
        }
        Scheme::TypeA if !plan.multi_pusch.is_empty() => (format!("PUSCH {number}"), format!("n = {number}")),
        Scheme::TypeA if plan.candidates().is_some() => {
            (format!("Candidate {number}"), format!("n = {number}"))
        }
        Scheme::TypeA => (format!("Repetition {number}"), format!("Rep. {number}")),
    };
    [long, short, number.to_string()]
}

/// The handle on the first nominal repetition's end, which sets L.
fn grip(row: &mut Row, top: Px, height: i32) {
    let solved = row.solved();
    let has_grip = row.plan.options.has_grip && solved.plan.multi_pusch.is_empty();
    let Some(first) = solved.nominals.first().filter(|_| has_grip) else { return };
    let Some(x) = row.place_unfolded(Span::one(first.symbols.last())) else { return };
    let area = Area { x: x.end - 7, y: top, width: 14, height };
    let knob =
        Shape::pill(Area { x: x.end - 3, y: top + 5, width: 6, height: height - 10 }, Ink::Text, Ink::Ground);
    row.canvas.part(row.target(Subject::Nominal(0)), Hook::Grip, area, vec![knob]);
}

/// A bracket over each period of a configured grant.
fn periods(row: &mut Row) {
    let solved = row.solved();
    let spans = (0..solved.plan.periods())
        .map(|period| (period, Span::new(solved.bundle_start(period), solved.bundle_start(period + 1))));
    let placed: Vec<_> =
        spans.filter_map(|(period, symbols)| Some((period, symbols, row.place(symbols)?))).collect();
    if placed.is_empty() && !row.keeps_empty_lanes() {
        return;
    }
    row.canvas.y += 3;
    let top = row.lane(None, &["Period"], 14);
    for (period, symbols, x) in placed {
        let left = x.start + 1;
        let right = x.end - 1;
        let y = top + 13;
        let mut shapes = vec![Shape::line(&[(left, y), (right, y)], Ink::Muted)];
        if row.draws(symbols.start) {
            shapes.push(Shape::line(&[(left, top + 1), (left, y)], Ink::Muted));
        }
        let label = [format!("Period {period}"), period.to_string()]
            .into_iter()
            .find(|label| text_width(label, 10, false) + 5 < right - left);
        let label =
            label.map(|label| Shape::text((left + 4, top + 10), label, 10, Anchor::Start, Ink::Muted));
        shapes.extend(label.into_iter().flat_map(Shape::with_backing));
        row.canvas.decorate(shapes);
    }
}
