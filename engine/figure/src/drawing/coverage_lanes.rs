//! The groups of an orthogonal cover code, and the windows of DM-RS bundling with what breaks them.

use super::fit::Zoom;
use super::key::Key;
use super::marks;
use super::metrics::text_width;
use super::palette::Ink;
use super::part::Hook;
use super::row::Row;
use super::shape::{Anchor, Area, Px, Shape};
use crate::explain::{Subject, break_term, words};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

const HEIGHT: i32 = 14;

pub(super) fn draw(row: &mut Row) {
    if row.shows(Lane::Actual) && row.zoom != Zoom::Overview {
        cover_code(row);
    }
    if row.shows(Lane::Windows) {
        windows(row);
    }
}

/// A frame round each group, with each occasion's sign in it.
fn cover_code(row: &mut Row) {
    let solved = row.solved();
    let Some(occ) = &solved.plan.occ else { return };
    let top = row.canvas.y + 3;
    let mut shapes = Vec::new();
    for group in solved.occasions.chunk_by(|a, b| a.shares_group(b)).filter(|group| group[0].cover.is_some())
    {
        let Some(x) = row.place(Span::new(group[0].symbols.start, group[group.len() - 1].symbols.end)) else {
            continue;
        };
        shapes.push(Shape::pill(Area::new(x, top, HEIGHT).inset(), Ink::Signal, Ink::Accent));
        for (occasion, cover) in group.iter().filter_map(|occasion| Some((occasion, occasion.cover?))) {
            let place = row.place_unfolded(occasion.symbols).map(|x| Area::new(x, top, HEIGHT));
            shapes.extend(
                place.and_then(|area| Shape::fitted(area, &[words::sign(cover.sign)], 12, true, Ink::Text)),
            );
        }
    }
    if !shapes.is_empty() {
        row.canvas.y = top;
        row.lane(None, &[&format!("Code {}", words::code(occ)), "Code"], HEIGHT);
        row.canvas.decorate(shapes);
        row.needs(Key::CoverGroup);
    }
}

fn windows(row: &mut Row) {
    let solved = row.solved();
    let place = |row: &Row, subject: Subject| Some((subject, row.place(subject.symbols(solved)?)?));
    let nominal: Vec<_> = (0..solved.windows.nominal.len())
        .filter_map(|index| place(row, Subject::NominalWindow(index)))
        .collect();
    let actual: Vec<_> = (0..solved.windows.actual.len())
        .filter_map(|index| place(row, Subject::ActualWindow(index)))
        .collect();
    if nominal.is_empty() {
        return;
    }
    row.canvas.y += 3;
    let top = row.lane(Some(Lane::Windows), &["Windows", "Wind."], HEIGHT + 4);
    // The actual windows lie inside the nominal ones, and so are drawn inside them.
    for (subject, x) in nominal {
        let area = Area::new(x, top, HEIGHT + 4).inset();
        row.canvas.part(row.target(subject), Hook::None, area, vec![marks::nominal_window(area)]);
        row.needs(Key::NominalWindow);
    }
    for (subject, x) in actual {
        let area = Area::new(x, top + 5, HEIGHT - 6).inset().inset().inset();
        row.canvas.part(row.target(subject), Hook::None, area, vec![marks::actual_window(area)]);
        row.needs(Key::ActualWindow);
    }
    breaks(row, top + HEIGHT + 4);
}

/// A mark under each break, with its cause where there is room; the legend names the others' causes.
fn breaks(row: &mut Row, top: Px) {
    let solved = row.solved();
    let mut here: Vec<_> = solved
        .windows
        .breaks
        .iter()
        .filter_map(|each| {
            let after = row.place_unfolded(Span::one(each.gap.end))?.start;
            Some((row.place(each.gap).map_or(after, Span::middle), each))
        })
        .collect();
    here.sort_by_key(|&(x, _)| x);
    let mut shapes = Vec::new();
    for (place, &(x, each)) in here.iter().enumerate() {
        let term = break_term(each.cause);
        let sequel = match (each.cause.is_triggered_by_dci(), each.restarts) {
            (false, _) => "",
            (true, true) => ", restart",
            (true, false) => ", no restart",
        };
        let room = here.get(place + 1).map_or(row.canvas.x.end, |&(next, _)| next - 6) - x - 6;
        let fitting = [format!("{}{sequel}", term.label), term.label.to_owned()];
        match fitting.into_iter().find(|words| text_width(words, 10, false) <= room) {
            Some(words) => shapes
                .extend(Shape::text((x + 6, top + 11), words, 10, Anchor::Start, Ink::Alert).with_backing()),
            None => row.needs(Key::Break(term.phrase)),
        }
        shapes.push(marks::window_break(x, top + 2));
    }
    if !shapes.is_empty() {
        row.canvas.decorate(shapes);
        row.lane(None, &["Breaks"], 13);
    }
}
