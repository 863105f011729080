//! What an arrow draws across lanes: itself, if its ends lie in two, or a dotted line to what an end follows.

use super::callout::{SIZE, heads_of};
use super::marked::Placing;
use crate::drawing::lanes::place::Place;
use crate::drawing::lanes::sketch::Sketch;
use crate::drawing::metrics::{shorten, text_width};
use crate::drawing::palette::Ink;
use crate::drawing::part::{Hook, Part};
use crate::drawing::shape::{Anchor, Area, Lines, Point, Px, Shape};
use pusch_grid_rules::edit::Holder;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Level, NoteLane};

/// An arrow, by its index among the notes.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub index: usize,
    pub placing: Placing,
}

pub(super) fn is_between_lanes(placing: Placing) -> bool {
    placing.ends[0].level != placing.ends[1].level
}

impl Link {
    /// The upper of its two lanes, if it has two.
    pub fn upper_level(&self) -> Option<Level> {
        // The author's rows lie between the symbols and the signals.
        let depth = |level: &Level| match *level {
            Level::Lane(NoteLane::Symbols) => (0, 0),
            Level::Row(row) => (1, row),
            Level::Lane(lane) => (2, lane as usize),
        };
        let levels = self.placing.ends.into_iter().filter_map(|end| end.level);
        levels.min_by_key(depth).filter(|_| is_between_lanes(self.placing))
    }
}

/// One arrow, and the row that is drawn so far.
struct Surroundings<'a> {
    placing: Placing,
    place: Place<'a>,
    row: &'a Sketch,
}

pub(super) fn draw(link: Link, place: Place, row: &Sketch) -> Sketch {
    let mut sketch = Sketch::new(Place { variant: link.placing.variant, ..place });
    let surroundings = Surroundings { placing: link.placing, place, row };
    if !is_between_lanes(link.placing) {
        let leaders: Vec<_> = (0..2).filter_map(|end| surroundings.leader(link.index, end)).collect();
        if !leaders.is_empty() {
            sketch.decorate(leaders);
        }
        return sketch;
    }
    let (Some(from), Some(to)) = (surroundings.end_area(0), surroundings.end_area(1)) else { return sketch };
    let [start, end] = joining(from, to);
    let note = &place.sheet.scene.notes[link.index].note;
    let mut shapes = vec![Shape::line(&[start, end], Ink::Text)];
    for (has_head, (back, tip)) in heads_of(note.heads).into_iter().zip([(end, start), (start, end)]) {
        if has_head {
            shapes.push(Shape::arrowhead(back, tip, Ink::Text));
        }
    }
    let (top, bottom) = (start.1.min(end.1), start.1.max(end.1));
    let area = Area::new(Span::new(start.0.min(end.0) - 3, start.0.max(end.0) + 3), top, bottom - top);
    if !note.text.is_empty() {
        shapes.extend(words_beside(&note.text, [start, end], place));
    }
    sketch.add(None, Hook::Note(link.index), area, shapes);
    sketch
}

/// The ends of the shortest tidy line between two areas, one over the other: upright if they overlap.
fn joining(from: Area, to: Area) -> [Point; 2] {
    let (left, right) = (from.x.max(to.x), from.right().min(to.right()));
    let overlaps = left < right || (left == right && from.width.min(to.width) == 0);
    let x_of = |area: Area| if overlaps { Span::new(left, right).middle() } else { area.middle().0 };
    let (from_y, to_y) = if from.y < to.y { (from.bottom(), to.y) } else { (from.y, to.bottom()) };
    [(x_of(from), from_y), (x_of(to), to_y)]
}

/// Beside the middle of a line: on its right, unless the left has more room and the words need it.
fn words_beside(text: &str, [start, end]: [Point; 2], place: Place) -> Vec<Shape> {
    let (x, y) = (start.0 + (end.0 - start.0) / 2, start.1 + (end.1 - start.1) / 2);
    // A slanting line takes more room across within the height of the words.
    let clearance = 5 + (end.0 - start.0).abs() * (SIZE - 2) / (end.1 - start.1).abs().max(SIZE);
    let (before, after) = (x - clearance - place.axis.extent().start, place.room.end - x - clearance);
    let text = shorten(text, SIZE, false, before.max(after));
    let (x, anchor) = if text_width(&text, SIZE, false) <= after {
        (x + clearance, Anchor::Start)
    } else {
        (x - clearance, Anchor::End)
    };
    Shape::text((x, y + 4), text, SIZE, anchor, Ink::Text).with_backing()
}

impl Surroundings<'_> {
    /// The parts of the arrow's own variant, and those that variants share.
    fn parts(&self) -> impl Iterator<Item = &Part> {
        let variant = self.placing.variant.unwrap_or(0);
        let all = self.row.layers.iter().flat_map(|layer| &layer.parts);
        all.filter(move |part| part.variant.is_none_or(|own| own == variant))
    }

    /// The box that an end is attached to, if this row draws it.
    fn holder_area(&self, end: usize) -> Option<Area> {
        if let Some(Holder::Note(index)) = self.placing.ends[end].holder {
            let part = self.parts().find(|part| part.hook == Hook::Note(index))?;
            return Some(if let Some(&Shape::Rect { area, .. }) = part.shapes.first() {
                area
            } else {
                part.area
            });
        }
        let subject = self.placing.subjects[end]?;
        let is_it = |part: &&Part| part.target.is_some_and(|target| target.subject == subject);
        Some(self.parts().filter(is_it).find(|part| part.area.width > 0)?.area)
    }

    /// Where the boundary that an end is on lies in this row.
    fn boundary(&self, end: usize) -> Option<Px> {
        let at = self.placing.ends[end].symbols.start;
        let x_of = |symbol| self.place.axis.place(Span::one(symbol), self.placing.numerology);
        x_of(at).map(|x| x.start).or(x_of(at - 1).map(|x| x.end))
    }

    fn lane_area(&self, level: Level) -> Option<Area> {
        let variant = self.placing.variant.unwrap_or(0);
        let mut lanes = self.row.lanes.iter().filter(|lane| lane.variant.is_none_or(|own| own == variant));
        let lane = lanes.rfind(|lane| match level {
            Level::Lane(own) => lane.lane == Some(own.into()),
            Level::Row(row) => lane.authors_row == Some(row),
        });
        Some(lane?.area)
    }

    /// What one end of an arrow between lanes may touch: all of a box, or an upright line of no width.
    fn end_area(&self, end: usize) -> Option<Area> {
        let pin = self.placing.ends[end];
        if !pin.symbols.is_empty() {
            return self.holder_area(end);
        }
        let lane = self.lane_area(pin.level?);
        let is_in_lane = |area: &Area| lane.is_none_or(|lane| area.y >= lane.y && area.y < lane.bottom());
        let x = self.boundary(end)?;
        match self.holder_area(end).filter(is_in_lane) {
            Some(area) => Some(Area { x, width: 0, ..area }),
            // An end on nothing lies half way down its lane.
            None => Some(Area { x, y: lane?.middle().1, width: 0, height: 0 }),
        }
    }

    /// A dotted line from the end of an arrow along a lane to the box in another lane whose edge it follows.
    fn leader(&self, index: usize, end: usize) -> Option<Shape> {
        /// The line stands out beyond the arrow by this much.
        const OVERSHOOT: i32 = 5;
        let holder = self.holder_area(end).filter(|_| self.placing.ends[end].edge.is_some())?;
        let arrow = self.parts().find(|part| part.hook == Hook::Note(index))?;
        let y = arrow.shapes.iter().find_map(|shape| match shape {
            Shape::Path { lines: Lines::Through(points), .. } => Some(points.first()?.1),
            _ => None,
        })?;
        let x = self.boundary(end)?;
        // A slot's boundary has a line already.
        if self.placing.numerology.index_of(self.placing.ends[end].symbols.start).0 == 0 {
            return None;
        }
        let (from, to) = if y < holder.y {
            (y - OVERSHOOT, holder.y)
        } else if y > holder.bottom() {
            (y + OVERSHOOT, holder.bottom())
        } else {
            return None;
        };
        Some(Shape::line(&[(x, from), (x, to)], Ink::Text).dotted())
    }
}
