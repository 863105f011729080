//! The lane of nominal repetitions, or of counted and skipped slots.

use super::key::Key;
use super::marks::arrow;
use super::metrics::text_width;
use super::palette::Ink;
use super::part::Hook;
use super::row::{PanelPlan, Row};
use super::shape::{Anchor, Area, Px, Shape};
use crate::explain::Subject;
use pusch_grid_rules::occasions::Nominal;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, Scheme};

pub(super) fn draw(row: &mut Row, plan: &PanelPlan) {
    if !row.options.shows(Lane::Nominal) {
        return;
    }
    let solved = row.solved();
    if solved.plan.period_symbols().is_some() {
        periods(row);
    }
    let height = if row.options.is_large { 28 } else { 22 };
    let names = if solved.plan.scheme == Scheme::TypeB { ["Nominal", "Nom"] } else { ["Counted", "Cnt"] };
    let tracks = plan.track_count();
    let top = row.lane(names, tracks * (height + 3) - 3);
    let top_of = |period: i32| top + plan.track_of(period) * (height + 3);
    skipped(row, &top_of, height);
    for (index, nominal) in solved.nominals.iter().enumerate() {
        let Some(x) = row.place(nominal.symbols) else { continue };
        let area = Area::new(x, top_of(nominal.period), height).inset();
        let mut shapes = vec![Shape::pill(area, Ink::Ground, Ink::Text)];
        // A box that goes on in another row is left open at that end.
        for (symbol, x) in [(nominal.symbols.start, area.x - 1), (nominal.symbols.end - 1, area.right() - 2)]
        {
            if row.place(Span::one(symbol)).is_none() {
                shapes.push(Shape::rect(
                    Area { x, y: area.y - 1, width: 3, height: height + 2 },
                    Ink::Ground,
                    Ink::None,
                ));
            }
        }
        let labels = labels(row, nominal);
        shapes.extend(Shape::fitted(area, &labels.each_ref().map(String::as_str), 12, false, Ink::Text));
        row.canvas.part(row.target(Subject::Nominal(index)), Hook::Nominal(nominal.number), area, shapes);
    }
    grip(row, top, height);
    row.canvas.y += 9;
    row.canvas.end_layer();
}

fn labels(row: &Row, nominal: &Nominal) -> [String; 3] {
    let plan = &row.solved().plan;
    let number = nominal.number;
    let (long, short) = match plan.scheme {
        Scheme::TypeB => (format!("Nominal {number}"), format!("Nom {number}")),
        Scheme::Tboms => {
            let repetition = number / plan.n;
            let slot = number % plan.n + 1;
            (
                format!("Repetition {repetition}, slot {slot} of {}", plan.n),
                format!("Rep {repetition}, {slot}/{}", plan.n),
            )
        }
        Scheme::TypeA if !plan.multi_pusch.is_empty() => (format!("PUSCH {number}"), format!("n = {number}")),
        Scheme::TypeA if plan.candidates().is_some() => {
            (format!("Candidate {number}"), format!("n = {number}"))
        }
        Scheme::TypeA => (format!("Repetition {number}"), format!("Rep {number}")),
    };
    [long, short, number.to_string()]
}

/// The handle on the first nominal repetition's end, which sets L.
fn grip(row: &mut Row, top: Px, height: i32) {
    let solved = row.solved();
    let Some(first) =
        solved.nominals.first().filter(|_| row.options.has_grip && solved.plan.multi_pusch.is_empty())
    else {
        return;
    };
    let Some(x) = row.place_start(Span::one(first.symbols.last())) else { return };
    let area = Area { x: x.end - 7, y: top, width: 14, height };
    let knob =
        Shape::pill(Area { x: x.end - 3, y: top + 6, width: 6, height: height - 12 }, Ink::Text, Ink::Ground);
    row.canvas.part(row.target(Subject::Nominal(0)), Hook::Grip, area, vec![knob]);
}

/// An arrow through each skipped slot: the repetition moves on, where an omitted one stays as a dashed box.
fn skipped(row: &mut Row, top_of: &dyn Fn(i32) -> Px, height: i32) {
    let solved = row.solved();
    let numerology = solved.numerology();
    for (index, run) in solved.skipped.iter().enumerate() {
        let all = numerology.symbols_of(run.slots);
        if row.place(all).is_none() {
            continue;
        }
        for &(column, _) in &row.axis.columns {
            let symbols = all.shared_with(row.axis.symbols_in(column, numerology));
            let Some(x) = row.place(symbols).filter(|_| !symbols.is_empty()) else { continue };
            let area = Area::new(x, top_of(run.period), height).inset();
            let label = if column.is_fold() { &["skipped", "skip"][..] } else { &["skipped"] };
            let mut shapes = arrow(Area { y: area.bottom() - 8, height: 8, ..area });
            shapes.extend(Shape::fitted(Area { height: height - 8, ..area }, label, 11, false, Ink::Muted));
            row.canvas.needs(Key::Skipped);
            row.canvas.part(row.target(Subject::Skipped(index)), Hook::None, area, shapes);
        }
    }
}

/// A bracket over each period of a configured grant.
fn periods(row: &mut Row) {
    let solved = row.solved();
    let top = row.lane(["Period", "Per"], 15);
    for period in 0..solved.plan.periods() {
        let symbols = Span::new(solved.bundle_start(period), solved.bundle_start(period + 1));
        let Some(x) = row.place(symbols) else { continue };
        let left = x.start + 1;
        let right = x.end - 1;
        let y = top + 13;
        let mut shapes = vec![Shape::line(&[(left, y), (right, y)], Ink::Muted)];
        if row.place_start(symbols).is_some() {
            shapes.push(Shape::line(&[(left, top + 1), (left, y)], Ink::Muted));
        }
        let label = [format!("Period {period}"), period.to_string()]
            .into_iter()
            .find(|label| text_width(label, 10, false) + 5 < right - left);
        shapes.extend(
            label.map(|label| Shape::text((left + 4, top + 10), label, 10, Anchor::Start, Ink::Muted)),
        );
        row.canvas.decorate(shapes);
    }
    row.canvas.y += 4;
}
