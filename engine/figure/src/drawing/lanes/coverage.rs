//! The groups of an orthogonal cover code, and the windows of DM-RS bundling with what breaks them.

use super::key::Key;
use super::marks;
use super::place::Place;
use super::sketch::Sketch;
use crate::drawing::metrics::text_width;
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::scene::block::Block;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Anchor, Area, Shape};
use crate::explain::{Subject, break_term, words};
use pusch_grid_rules::occasions::Break;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

const GAP: i32 = 3;
const GROUP: i32 = 14;
const NOMINAL_WINDOW: i32 = 18;
const ACTUAL_WINDOW: i32 = 8;
const BREAK: i32 = 13;

/// A frame round each group, with each occasion's sign in it.
pub(crate) fn cover_code(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let Some(occ) = &strip.grant.occ else { return sketch };
    let top = place.top + GAP;
    let group_of = |block: &Block| Some((block.period, block.cover?.group));
    let mut shapes = Vec::new();
    for group in strip.blocks.chunk_by(|a, b| group_of(a) == group_of(b)) {
        let symbols = Span::new(group[0].symbols.start, group[group.len() - 1].symbols.end);
        let (Some(_), Some(x)) = (group[0].cover, place.x_of(symbols)) else { continue };
        shapes.push(Shape::pill(Area::new(x, top, GROUP).inset(), Ink::Signal, Ink::Accent));
        for block in group {
            let (Some(cover), Some(x)) = (block.cover, place.x_unless_folded(block.symbols)) else {
                continue;
            };
            let sign = words::sign(cover.sign);
            shapes.extend(Shape::fitted(Area::new(x, top, GROUP), &[sign], 12, true, Ink::Text));
        }
    }
    if !shapes.is_empty() {
        sketch.bottom = top;
        sketch.open_lane(place, None, &[&format!("Code {}", words::code(occ)), "Code"], GROUP);
        sketch.decorate(shapes);
        sketch.needs(Key::CoverGroup);
    }
    sketch
}

/// The actual windows lie inside the nominal ones, and so are drawn inside them.
pub(crate) fn windows(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let placed = |subject: Subject| Some((subject, place.x_of(strip.symbols_of(subject)?)?));
    let nominal: Vec<_> =
        (0..strip.windows.nominal.len()).map(Subject::NominalWindow).filter_map(placed).collect();
    if nominal.is_empty() {
        return sketch;
    }
    sketch.bottom += GAP;
    let top = sketch.open_lane(place, Some(Lane::Windows), &["Windows", "Wind."], NOMINAL_WINDOW);
    for (subject, x) in nominal {
        let area = Area::new(x, top, NOMINAL_WINDOW).inset();
        sketch.add(place.target(subject), Hook::None, area, vec![marks::nominal_window(area)]);
        sketch.needs(Key::NominalWindow);
    }
    for (subject, x) in (0..strip.windows.actual.len()).map(Subject::ActualWindow).filter_map(placed) {
        let top = top + (NOMINAL_WINDOW - ACTUAL_WINDOW) / 2;
        let area = Area::new(x, top, ACTUAL_WINDOW).inset().inset().inset();
        sketch.add(place.target(subject), Hook::None, area, vec![marks::actual_window(area)]);
        sketch.needs(Key::ActualWindow);
    }
    sketch.append(breaks(&strip.windows.breaks, place.at(sketch.bottom)));
    sketch
}

/// A mark under each break, with its cause where there is room; the legend names the others' causes.
fn breaks(breaks: &[Break], place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let middle = |each: &Break| {
        let after = place.x_unless_folded(Span::one(each.gap.end))?.start;
        Some(place.x_of(each.gap).map_or(after, Span::middle))
    };
    let mut here: Vec<_> = breaks.iter().filter_map(|each| Some((middle(each)?, each))).collect();
    here.sort_by_cached_key(|&(x, _)| x);
    let mut shapes = Vec::new();
    for (order, &(x, each)) in here.iter().enumerate() {
        let label = break_term(each.cause).label;
        let sequel = match (each.cause.is_triggered_by_dci(), each.restarts) {
            (false, _) => "",
            (true, true) => ", restart",
            (true, false) => ", no restart",
        };
        let left = x + 6;
        let room = here.get(order + 1).map_or(place.room.end, |&(next, _)| next - 6) - left;
        let fits = |words: &String| text_width(words, 10, false) <= room;
        if let Some(words) = [format!("{label}{sequel}"), label.to_owned()].into_iter().find(fits) {
            let text = Shape::text((left, place.top + 11), words, 10, Anchor::Start, Ink::Alert);
            shapes.extend(text.with_backing());
        } else {
            sketch.needs(Key::Break(each.cause));
        }
        shapes.push(marks::window_break(x, place.top + 2));
    }
    if !shapes.is_empty() {
        sketch.decorate(shapes);
        sketch.open_lane(place, None, &["Breaks"], BREAK);
    }
    sketch
}
