//! What a lane gives: its parts, its legend keys, and the room that it has taken.

use super::key::Key;
use super::place::Place;
use crate::drawing::figure::LanePlace;
use crate::drawing::metrics::{shorten, text_width};
use crate::drawing::palette::Ink;
use crate::drawing::part::{Hook, Layer, Part, Target};
use crate::drawing::shape::{Anchor, Area, Px, Shape};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Lane;

/// The size of a lane's name where the gutter is narrow, or the lane is lower than `LOW_LANE`.
const SMALL_NAME: i32 = 10;
const LOW_LANE: i32 = 16;

/// A piece of a figure: one lane, or many that are joined from the top down.
pub(crate) struct Sketch {
    /// Where whatever comes next may start.
    pub bottom: Px,
    /// From the back to the front. New parts join the last.
    pub layers: Vec<Layer>,
    /// What the legend must spell out, in the order that it first appears.
    pub keys: Vec<Key>,
    pub lanes: Vec<LanePlace>,
    /// Set by a lane that an author's boxes may lie in.
    pub shelf: Option<Shelf>,
    /// Names that did not fit their boxes, and are to go under the lane.
    pub overflow: Vec<(Span<Px>, String)>,
    variant: Option<usize>,
}

/// The line of a lane's boxes.
pub(crate) struct Shelf {
    pub lane: Lane,
    pub y: Span<Px>,
    /// Where the lane has drawn on it.
    pub taken: Vec<Span<Px>>,
}

impl Sketch {
    /// An empty sketch, whose parts will belong to the place's variant.
    pub fn new(place: Place) -> Self {
        Self { variant: place.variant, ..Self::from_top(place.top) }
    }

    /// An empty sketch that belongs to no variant.
    pub fn from_top(top: Px) -> Self {
        Self {
            bottom: top,
            layers: vec![Layer::default()],
            keys: Vec::new(),
            lanes: Vec::new(),
            shelf: None,
            overflow: Vec::new(),
            variant: None,
        }
    }

    pub fn add(&mut self, target: Option<Target>, hook: Hook, area: Area, shapes: Vec<Shape>) {
        let last = self.layers.len() - 1;
        self.layers[last].parts.push(Part { variant: self.variant, target, hook, area, shapes });
    }

    /// Adds shapes that stand for nothing to point at.
    pub fn decorate(&mut self, shapes: Vec<Shape>) {
        self.add(None, Hook::None, Area::default(), shapes);
    }

    /// Asks the legend to spell something out.
    pub fn needs(&mut self, key: Key) {
        if !self.keys.contains(&key) {
            self.keys.push(key);
        }
    }

    /// A page redraws only the layers that differ, so a long lane is quicker in several.
    pub fn start_layer(&mut self) {
        self.layers.push(Layer::default());
    }

    /// Lays another sketch over this one, and moves the bottom down to its.
    pub fn append(&mut self, other: Self) {
        self.bottom = self.bottom.max(other.bottom);
        self.layers.extend(other.layers.into_iter().filter(|layer| !layer.parts.is_empty()));
        other.keys.into_iter().for_each(|key| self.needs(key));
        self.lanes.extend(other.lanes);
    }

    /// Takes the room for a lane, writes the first of its names that fits the gutter, and gives its top.
    pub fn open_lane(&mut self, place: Place, lane: Option<Lane>, names: &[&str], height: i32) -> Px {
        let y = Span::sized(self.bottom, height);
        self.write_name(place, names, y);
        self.lanes.push(LanePlace {
            area: Area::new(place.axis.extent(), y.start, height),
            name: names.first().copied().or(lane.map(Lane::label)).unwrap_or_default().to_owned(),
            lane,
            authors_row: None,
            variant: place.variant,
        });
        self.bottom = y.end;
        y.start
    }

    /// Writes the first of some names that fits the gutter, level with the middle of `y`.
    pub fn write_name(&mut self, place: Place, names: &[&str], y: Span<Px>) {
        let gutter = place.gutter;
        let is_small = place.sheet.margins.is_narrow || y.len() < LOW_LANE;
        let size = if is_small { SMALL_NAME } else { place.heights.name };
        let fitting = names.iter().find(|name| text_width(name, size, false) <= gutter.len());
        if let Some(name) = fitting.or(names.last()) {
            let name = shorten(name, size, false, gutter.len());
            let ink = if place.sheet.options.is_schematic() { Ink::Text } else { Ink::Muted };
            let text = Shape::text((gutter.end, y.middle() + 4), name, size, Anchor::End, ink);
            self.decorate(vec![text]);
        }
    }
}
