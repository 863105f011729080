//! A page's overview: the cell and the occasions of the whole grant in one low row, and the window's outline.

use crate::drawing::figure::RowPlace;
use crate::drawing::lanes::actual::BETWEEN_TRACKS;
use crate::drawing::lanes::place::Place;
use crate::drawing::lanes::sketch::Sketch;
use crate::drawing::lanes::{blocks, headings, names, slots};
use crate::drawing::layout::fit::{Heights, Zoom};
use crate::drawing::layout::options::Overview;
use crate::drawing::palette::Ink;
use crate::drawing::part::{Hook, Layer, Part};
use crate::drawing::shape::{Area, Px, Shape};
use crate::explain::Subject;
use pusch_grid_scenario::settings::Lane;
use pusch_grid_scenario::{Slot, Span};

/// The row of the overview. It adds nothing to the legend, which is the window's.
///
/// Its occasions are kept apart: scripts read occasions in time order, so those before the window must come
/// first in the document, and those after it last.
pub(super) struct OverviewRow {
    pub sketch: Sketch,
    pub place: RowPlace,
    /// One layer for each strip, so that an occasion more in one does not make the page redraw the others.
    pub before_window: Vec<Layer>,
    pub from_window_on: Vec<Layer>,
}

/// `window` are the slots that the lens shows symbol by symbol.
pub(super) fn draw(place: Place, window: Span<Slot>) -> OverviewRow {
    let sheet = place.sheet;
    let heights = if sheet.has_rivals { Heights::OVERVIEW_OF_RIVALS } else { Heights::OVERVIEW };
    let place = Place { zoom: Zoom::Slots, heights, ..place };
    let mut sketch = headings::draw(place);
    let (mut before_window, mut from_window_on) = (Vec::new(), Vec::new());
    if sheet.shares.cell {
        sketch.append(slots::draw(place.strip(), place.at(sketch.bottom), &[]));
    }
    for (panel, strip) in sheet.scene.strips.iter().enumerate() {
        let place = if sheet.has_rivals { place.of_variant(panel) } else { place };
        if !sheet.shares.cell {
            sketch.append(slots::draw(strip, place.at(sketch.bottom), &[]));
        }
        let top = sketch.bottom + heights.gap;
        sketch.append(lane_of_blocks(place.at(top)));
        let (mut earlier, mut later) = (Layer::default(), Layer::default());
        for (index, block) in strip.blocks.iter().enumerate() {
            let Some(x) = place.x_unless_folded(block.symbols) else { continue };
            let y = top + place.tracks().blocks.of(index) * (heights.actual + BETWEEN_TRACKS);
            let area = Area::new(x, y, heights.actual).inset();
            let slot = sheet.scene.spacings.slots_of(block.symbols, strip.numerology()).start;
            let layer = if slot < window.start { &mut earlier } else { &mut later };
            layer.parts.push(Part {
                variant: place.variant,
                target: place.target(Subject::Occasion(index)),
                // Each occasion has one hook, which is the window's if it starts there.
                hook: if window.contains(slot) { Hook::None } else { blocks::hook(strip, block) },
                area,
                shapes: blocks::bare(strip, place, block, area),
            });
        }
        before_window.push(earlier);
        from_window_on.push(later);
    }
    sketch.keys.clear();
    let (y, lanes) = (Span::new(place.top, sketch.bottom), std::mem::take(&mut sketch.lanes));
    let place = RowPlace { axis: place.axis.clone(), zoom: place.zoom, y, lanes };
    OverviewRow { sketch, place, before_window, from_window_on }
}

/// The room for a strip's occasions, and its name.
fn lane_of_blocks(place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let height = place.tracks().blocks.count() * (place.heights.actual + BETWEEN_TRACKS) - BETWEEN_TRACKS;
    let (number, label) = ((place.panel + 1).to_string(), names::label(place.strip(), place));
    let names: &[&str] = match (place.sheet.has_rivals, place.sheet.margins.is_narrow) {
        (false, _) => &["Whole grant", "Grant"],
        (true, true) => &[&number],
        (true, false) => &[&label],
    };
    sketch.open_lane(place, Some(Lane::Actual), names, height);
    sketch
}

/// The marks of changes, the outline of some slots in the overview, and the lines from there to the window.
pub(super) fn outline(overview: &Overview, slots: Span<Slot>, whole: &RowPlace, window: &RowPlace) -> Sketch {
    let mut sketch = Sketch::from_top(Px(0));
    for x in overview.changes.iter().filter_map(|&slots| whole.axis.place_slots(slots)) {
        let area = Area { width: x.len().max(4), ..Area::new(x, whole.y.end + 1, 3) };
        sketch.add(None, Hook::Change, area, vec![Shape::rect(area, Ink::Changed, Ink::None)]);
    }
    let Some(x) = whole.axis.place_slots(slots) else { return sketch };
    let area = Area::new(Span::new(x.start - 1, x.end + 1), whole.y.start - 1, whole.y.len() + 1);
    let wide = window.axis.extent();
    let (near, far) =
        if overview.is_below { (area.y, window.y.end + 2) } else { (area.bottom(), window.y.start - 2) };
    sketch.decorate(vec![
        Shape::line(&[(area.x, near), (wide.start, far)], Ink::Rule),
        Shape::line(&[(area.right(), near), (wide.end, far)], Ink::Rule),
    ]);
    let inner = Area { x: area.x + 1, y: area.y + 1, width: area.width - 2, height: area.height - 2 };
    let frame = [area, inner].map(|area| Shape::pill(area, Ink::None, Ink::Text));
    // With no area, it leaves the repetitions inside it to be pointed at.
    sketch.add(None, Hook::Window(slots), Area::default(), frame.to_vec());
    sketch
}
