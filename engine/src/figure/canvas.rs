//! Collects layers from the top of the figure down.

use super::legend::{Key, Legend};
use super::metrics::wrap;
use super::{Anchor, Area, Hook, Ink, Layer, Part, Shape, Target};
use std::ops::Range;
use std::rc::Rc;

pub(super) struct Canvas {
    /// The room between the margins.
    pub x: Range<i32>,
    /// The top of whatever is drawn next.
    pub y: i32,
    pub legend: Legend,
    /// The panel that new parts belong to, in a comparison.
    pub variant: Option<usize>,
    layers: Vec<Rc<Layer>>,
    parts: Vec<Part>,
}

impl Canvas {
    pub fn new(x: Range<i32>, y: i32) -> Self {
        Self { x, y, legend: Legend::default(), variant: None, layers: Vec::new(), parts: Vec::new() }
    }

    pub fn part(&mut self, target: Option<Target>, hook: Hook, area: Area, shapes: Vec<Shape>) {
        self.parts.push(Part { variant: self.variant, target, hook, area, shapes });
    }

    /// Adds shapes that stand for nothing to point at.
    pub fn decorate(&mut self, shapes: Vec<Shape>) {
        self.part(None, Hook::None, Area::default(), shapes);
    }

    pub fn needs(&mut self, key: Key) {
        self.legend.add(key);
    }

    pub fn end_layer(&mut self) {
        self.layers.push(Rc::new(Layer { parts: std::mem::take(&mut self.parts) }));
    }

    /// Keeps a place for a layer that lies behind those to come but depends on their height.
    pub fn reserve_layer(&mut self) -> usize {
        self.end_layer();
        self.layers.push(Rc::default());
        self.layers.len() - 1
    }

    pub fn fill_layer(&mut self, reserved: usize, parts: Vec<Part>) {
        self.layers[reserved] = Rc::new(Layer { parts });
    }

    /// Wrapped text from `left` to the right margin.
    pub fn paragraph(&mut self, left: i32, text: &str, size: i32, bold: bool, ink: Ink) {
        let mut shapes = Vec::new();
        for line in wrap(text, size, bold, self.x.end - left) {
            let shape = Shape::text((left, self.y + size), line, size, Anchor::Start, ink);
            shapes.push(if bold { shape.bold() } else { shape });
            self.y += size + 5;
        }
        self.decorate(shapes);
    }

    pub fn finish(mut self) -> Vec<Rc<Layer>> {
        self.end_layer();
        self.layers
    }
}
