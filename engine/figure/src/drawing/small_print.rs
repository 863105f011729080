//! The lines of small print under the occasions, and the bars under what differs from the first variant.

use super::fit::{Saving, Zoom};
use super::key::Key;
use super::metrics::text_width;
use super::palette::Ink;
use super::plan::track_count;
use super::row::Row;
use super::shape::{Area, Px, Shape};
use super::{marks, nominal_lane};
use crate::table::carried;
use pusch_grid_rules::occasions::{Occasion, Omission};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, Scheme};
use pusch_grid_scenario::spell::decimal;

const LINE: i32 = 13;

/// Ever shorter labels for an occasion, and their ink.
type Labels = fn(&Row, usize, &Occasion) -> (Vec<String>, Ink);

const LINES: [(&[&str], Labels); 4] = [
    (&[], number),
    (&["SRS set", "Set"], srs_set),
    (&["Carries", "With"], carries),
    (&["Code rate", "Rate"], code_rate),
];

fn number(row: &Row, _: usize, occasion: &Occasion) -> (Vec<String>, Ink) {
    if row.zoom != Zoom::Symbols || row.plan.study.is_comparison() {
        return (Vec::new(), Ink::Muted);
    }
    let number = occasion.number;
    let fate = match (occasion.omitted, occasion.cut) {
        (Some(Omission::NoData), _) => Some("unused"),
        (Some(_), _) => Some("omitted"),
        (None, cut) => cut.map(|_| "cut short"),
    };
    if row.solved().plan.scheme == Scheme::TypeA && nominal_lane::is_drawn(row) {
        return (fate.map(str::to_owned).into_iter().collect(), Ink::Muted);
    }
    let long = fate.map(|fate| format!("#{number} {fate}"));
    (long.into_iter().chain([format!("#{number}"), number.to_string()]).collect(), Ink::Muted)
}

fn srs_set(_: &Row, _: usize, occasion: &Occasion) -> (Vec<String>, Ink) {
    (occasion.srs_set.map_or(Vec::new(), |set| vec![format!("set {set}"), set.to_string()]), Ink::Muted)
}

fn carries(row: &Row, index: usize, _: &Occasion) -> (Vec<String>, Ink) {
    (carried(row.solved(), index), Ink::Accent)
}

fn code_rate(_: &Row, _: usize, occasion: &Occasion) -> (Vec<String>, Ink) {
    let Some(payload) = occasion.payload.as_ref().filter(|_| occasion.is_sent()) else {
        return (Vec::new(), Ink::Muted);
    };
    let rate = payload.code_rate().map(|rate| decimal((rate + 5) / 10 * 10));
    if payload.is_too_short() {
        (rate.map(|rate| format!("{rate} !")).into_iter().chain(["!".to_owned()]).collect(), Ink::Alert)
    } else {
        (rate.into_iter().collect(), Ink::Muted)
    }
}

pub(super) fn draw(row: &mut Row) {
    if !row.shows(Lane::Actual) || row.zoom == Zoom::Overview {
        return;
    }
    differences(row);
    let occasions = row.solved().occasions.iter().enumerate();
    let starting_here = occasions.filter(|(_, occasion)| row.draws(occasion.symbols.start));
    let here: Vec<_> =
        starting_here.filter_map(|(index, occasion)| Some((index, row.place(occasion.symbols)?))).collect();
    if row.plan.savings.contains(&Saving::SmallPrint) {
        return;
    }
    let height = track_count(&row.panel_plan().occasion_tracks) * LINE;
    for (names, labels) in LINES {
        let shapes = line(row, &here, labels);
        let keeps_its_place = names.is_empty() && row.keeps_empty_lanes() && !row.plan.study.is_comparison();
        if !shapes.is_empty() || keeps_its_place {
            row.lane(None, names, height);
            row.canvas.decorate(shapes);
        }
    }
}

/// Each label stops before the next occasion starts, so none can meet another.
fn line(row: &mut Row, here: &[(usize, Span<Px>)], labels: Labels) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for (place, &(index, x)) in here.iter().enumerate() {
        let (labels, ink) = labels(row, index, &row.solved().occasions[index]);
        let is_bold = ink != Ink::Muted;
        let top = row.canvas.y + 1 + row.panel_plan().occasion_tracks[index] * LINE;
        // A label may run on into a gap after its occasion.
        let room = here.get(place + 1).map_or(row.axis.extent().end, |(_, next)| next.start) - x.start;
        let label = labels.iter().find_map(|label| {
            let wanted = text_width(label, 10, is_bold) + 3;
            let width = if wanted <= room { wanted.max(x.len()) } else { x.len() };
            Shape::fitted(Area { x: x.start, y: top, width, height: LINE }, &[label], 10, is_bold, ink)
        });
        if label.is_some() && ink == Ink::Alert {
            row.needs(Key::TooShort);
        }
        shapes.extend(label);
    }
    shapes
}

fn differences(row: &mut Row) {
    let bars: Vec<_> =
        row.panel_plan().differences.iter().filter_map(|&symbols| row.place(symbols)).collect();
    if bars.is_empty() && !(row.keeps_empty_lanes() && row.panel > 0) {
        return;
    }
    let shapes = bars.iter().map(|&x| marks::difference(Area::new(x, row.canvas.y + 2, 3))).collect();
    if !bars.is_empty() {
        row.needs(Key::Differs);
    }
    row.canvas.decorate(shapes);
    row.canvas.y += 5;
}
