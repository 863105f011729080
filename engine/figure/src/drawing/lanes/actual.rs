//! The lane of occasions.

use super::place::Place;
use super::sketch::{Shelf, Sketch};
use super::{blocks, names, nominal, skipped};
use crate::drawing::palette::Ink;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Anchor, Shape};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Lane, Mark, Scheme};

/// The room over the boxes for the marks of where a block may start.
const HEADROOM: i32 = 9;
/// The room between the tracks of occasions that overlap.
pub(crate) const BETWEEN_TRACKS: i32 = 2;

/// Whether an occasion lies in the row, or a skipped slot that has no other lane.
pub(crate) fn has_something(strip: &Strip, place: Place) -> bool {
    let in_row = place.symbols();
    strip.blocks.iter().any(|block| block.symbols.overlaps(in_row))
        || (!nominal::is_drawn(strip, place) && nominal::has_something(strip, place))
}

pub(crate) fn draw(strip: &Strip, place: Place) -> Sketch {
    let mut sketch = Sketch::new(place);
    let is_kept = place.keeps_empty_lanes() || place.is_of_rival() || strip.blocks.is_empty();
    if !is_kept && !has_something(strip, place) {
        return sketch;
    }
    let tracks = &place.tracks().blocks;
    let height = place.heights.actual;
    let headroom =
        if strip.grant.configured.is_some() && place.sheet.keeps(Mark::BlockStarts) { HEADROOM } else { 0 };
    let pitch = height + headroom + BETWEEN_TRACKS;
    let of_boxes = (tracks.count() - 1) * pitch + height;
    sketch.bottom += place.heights.gap + headroom;

    // A rival's name stands in place of the lane's, and may be taller than the boxes.
    let top = if place.is_of_rival() {
        let with_name = of_boxes.max(names::height(strip, place));
        let top = sketch.open_lane(place, Some(Lane::Actual), &[], with_name);
        sketch.append(names::beside(strip, place, Span::sized(top, with_name)));
        top + (with_name - of_boxes) / 2
    } else {
        // An author's figure says “Actual” only in contrast to a lane of nominal repetitions.
        let sheet = place.sheet;
        let is_type_b = sheet.scene.strips.iter().all(|strip| strip.grant.scheme == Scheme::TypeB);
        let is_alone = sheet.options.is_schematic() && !nominal::is_drawn(strip, place);
        let name = if is_type_b && !is_alone { "Actual" } else { "PUSCH" };
        sketch.open_lane(place, Some(Lane::Actual), &[name], of_boxes)
    };

    let mut taken = Vec::new();
    if !nominal::is_drawn(strip, place) {
        let skips = skipped::skips(strip, place);
        sketch.append(skipped::draw(strip, place.at(top), &skips, height, pitch));
        taken.extend(skips.iter().map(|skip| skip.x));
    }
    if strip.sends_nothing && taken.is_empty() && !place.keeps_empty_lanes() {
        let at = (place.axis.extent().start + 6, top + height / 2 + 4);
        sketch.decorate(Shape::text(at, "Nothing is sent.", 11, Anchor::Start, Ink::Muted).with_backing());
        taken.push(place.axis.extent());
    }
    for (index, block) in strip.blocks.iter().enumerate() {
        let Some(x) = place.x_unless_folded(block.symbols) else { continue };
        let area = place.box_area(x, top + tracks.of(index) * pitch, height);
        blocks::add(&mut sketch, strip, place, index, area);
        taken.push(x);
    }
    sketch.shelf = Some(Shelf { lane: Lane::Actual, y: Span::sized(top, height), taken });
    sketch
}
