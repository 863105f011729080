//! The lane of nominal repetitions, or of counted and skipped slots, and the periods over it.

use super::place::Place;
use super::sketch::{Shelf, Sketch};
use super::{marks, skipped, tints};
use crate::drawing::layout::fit::Zoom;
use crate::drawing::metrics::text_width;
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Anchor, Area, Px, Shape};
use crate::explain::Subject;
use pusch_grid_rules::check::Plan;
use pusch_grid_rules::occasions::Nominal;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{ColourBy, Lane, Scheme};

/// The room between the tracks of bundles that overlap.
const BETWEEN_TRACKS: i32 = 3;
const BRACKET: i32 = 14;

/// Whether the row has this lane for a strip, shared or its own.
///
/// Counted slots lie just where their occasions do, so a figure does without them if it is short of room,
/// or numbers its occasions.
pub(super) fn is_drawn(strip: &Strip, place: Place) -> bool {
    let sheet = place.sheet;
    let scheme = strip.grant.scheme;
    let is_wanted = match place.zoom {
        Zoom::Symbols => scheme != Scheme::TypeA || !(sheet.scene.is_comparison() || place.counts_from_one()),
        Zoom::Slots => scheme == Scheme::TypeB && (!sheet.has_rivals || sheet.shares.nominal),
    };
    let is_asked_for = sheet.options.lanes.contains(&Lane::Nominal) && !sheet.shows(Lane::Actual);
    sheet.shows(Lane::Nominal) && !sheet.has_no_need_of(Lane::Nominal) && (is_wanted || is_asked_for)
}

/// Whether a nominal repetition or a skipped slot lies in the row.
pub(crate) fn has_something(strip: &Strip, place: Place) -> bool {
    let in_row = place.symbols();
    strip.nominals.iter().any(|nominal| nominal.symbols.overlaps(in_row))
        || strip.skipped.iter().any(|run| strip.numerology().symbols_of(run.slots).overlaps(in_row))
}

pub(crate) fn draw(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    if !is_drawn(strip, place) || !(has_something(strip, place) || place.keeps_empty_lanes()) {
        return sketch;
    }
    let tracks = &place.tracks().bundles;
    let height = place.heights.nominal;
    let pitch = height + BETWEEN_TRACKS;
    let names = if strip.grant.scheme == Scheme::TypeB { ["Nominal", "Nom."] } else { ["Counted", "Count"] };
    sketch.bottom += place.heights.gap;
    let top = sketch.open_lane(place, Some(Lane::Nominal), &names, tracks.count() * pitch - BETWEEN_TRACKS);
    let skips = skipped::skips(strip, place);
    sketch.append(skipped::draw(strip, place.at(top), &skips, height, pitch));
    let mut taken: Vec<_> = skips.iter().map(|skip| skip.x).collect();
    for (index, nominal) in strip.nominals.iter().enumerate() {
        let Some(x) = place.x_of(nominal.symbols) else { continue };
        let area = place.box_area(x, top + tracks.of(nominal.period as usize) * pitch, height);
        let shapes = shapes(&strip.grant, nominal, place, area);
        sketch.add(place.target(Subject::Nominal(index)), Hook::Nominal(nominal.number), area, shapes);
        taken.push(x);
    }
    if let Some(x) = grip_position(strip, place) {
        let knob = Area { x: x - 3, y: top + 5, width: 6, height: height - 10 };
        let reach = Area { x: x - 7, y: top, width: 14, height };
        let shapes = vec![Shape::pill(knob, Ink::Text, Ink::Ground)];
        sketch.add(place.target(Subject::Nominal(0)), Hook::Grip, reach, shapes);
    }
    sketch.shelf = Some(Shelf { lane: Lane::Nominal, y: Span::sized(top, height), taken });
    sketch
}

/// The end of the first nominal repetition, if it has a handle that sets L.
fn grip_position(strip: &Strip, place: Place) -> Option<Px> {
    if !place.sheet.options.has_grip || !strip.grant.multi_pusch.is_empty() {
        return None;
    }
    Some(place.x_unless_folded(Span::one(strip.nominals.first()?.symbols.last()))?.end)
}

fn shapes(grant: &Plan, nominal: &Nominal, place: Place, area: Area) -> Vec<Shape> {
    let options = place.sheet.options;
    let mut shapes = if options.appearance.colour_by == ColourBy::Nominal {
        marks::filled(area, tints::in_turn(nominal.number), options.style)
    } else {
        vec![place.cornered(Shape::pill(area, Ink::Ground, Ink::Text))]
    };
    // A box that goes on in another row is left open at that end.
    for (symbol, x) in [(nominal.symbols.start, area.x - 1), (nominal.symbols.last(), area.right() - 2)] {
        if place.x_of(Span::one(symbol)).is_none() {
            let opening = Area { x, y: area.y - 1, width: 4, height: area.height + 2 };
            shapes.push(Shape::rect(opening, Ink::Ground, Ink::None));
        }
    }
    let labels = labels(grant, nominal.number, place);
    let size = if area.height < 20 { 10 } else { 12 };
    shapes.extend(Shape::fitted(area, &labels.each_ref().map(String::as_str), size, false, Ink::Text));
    shapes
}

/// An index as the figure writes it: `0`, or `#1` where it counts from one.
fn counted(index: i32, place: Place) -> String {
    if place.counts_from_one() { format!("#{}", index + 1) } else { index.to_string() }
}

/// Ever shorter labels for the nominal repetition with an index.
fn labels(grant: &Plan, index: i32, place: Place) -> [String; 3] {
    let (n, number) = (grant.n, counted(index, place));
    let formula = if place.counts_from_one() { number.clone() } else { format!("n = {number}") };
    let (long, short) = if grant.scheme == Scheme::TypeB {
        (format!("Nominal {number}"), format!("Nom. {number}"))
    } else if grant.scheme == Scheme::Tboms {
        let (repetition, slot) = (counted(index / n, place), index % n + 1);
        (format!("Repetition {repetition}, slot {slot} of {n}"), format!("Rep. {repetition}, {slot}/{n}"))
    } else if !grant.multi_pusch.is_empty() {
        (format!("PUSCH {number}"), formula)
    } else if grant.candidates().is_some() {
        (format!("Candidate {number}"), formula)
    } else {
        (format!("Repetition {number}"), format!("Rep. {number}"))
    };
    [long, short, number]
}

/// A bracket over each period of a configured grant.
pub(crate) fn periods(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let is_in_row = strip.periods.iter().any(|period| period.overlaps(place.symbols()));
    if strip.periods.is_empty() || !(is_in_row || place.keeps_empty_lanes()) {
        return sketch;
    }
    sketch.bottom += 3;
    let top = sketch.open_lane(place, None, &["Period"], BRACKET);
    for (period, &symbols) in strip.periods.iter().enumerate() {
        let Some(x) = place.x_of(symbols) else { continue };
        let (left, right, y) = (x.start + 1, x.end - 1, top + BRACKET - 1);
        let mut shapes = vec![Shape::line(&[(left, y), (right, y)], Ink::Muted)];
        if place.draws(symbols.start) {
            shapes.push(Shape::line(&[(left, top + 1), (left, y)], Ink::Muted));
        }
        let fits = |label: &String| text_width(label, 10, false) + 5 < right - left;
        let number = counted(period as i32, place);
        if let Some(label) = [format!("Period {number}"), number].into_iter().find(fits) {
            shapes.extend(
                Shape::text((left + 4, top + 10), label, 10, Anchor::Start, Ink::Muted).with_backing(),
            );
        }
        sketch.decorate(shapes);
    }
    sketch
}
