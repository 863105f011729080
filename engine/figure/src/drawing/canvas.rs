//! Collects layers from the top of the figure down.

use super::key::Key;
use super::metrics::wrap;
use super::palette::Ink;
use super::part::{Hook, Layer, Part, Target};
use super::shape::{Anchor, Area, Px, Shape};
use pusch_grid_scenario::Span;
use std::rc::Rc;

/// Where a layer comes in the document. Scripts read occasions in time order, though an overview and a window share them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Order {
    First,
    InTurn,
    Last,
}

pub(super) struct Canvas {
    /// The room between the margins.
    pub x: Span<Px>,
    /// The top of whatever is drawn next.
    pub y: Px,
    /// What the legend must spell out, in the order that it first appears.
    pub keys: Vec<Key>,
    /// The panel that new parts belong to, in a comparison.
    pub variant: Option<usize>,
    layers: Vec<(Order, Rc<Layer>)>,
    order: Order,
    parts: Vec<Part>,
}

impl Canvas {
    pub fn new(x: Span<Px>, y: Px) -> Self {
        Self {
            x,
            y,
            keys: Vec::new(),
            variant: None,
            layers: Vec::new(),
            order: Order::InTurn,
            parts: Vec::new(),
        }
    }

    pub fn part(&mut self, target: Option<Target>, hook: Hook, area: Area, shapes: Vec<Shape>) {
        self.parts.push(Part { variant: self.variant, target, hook, area, shapes });
    }

    /// Adds shapes that stand for nothing to point at.
    pub fn decorate(&mut self, shapes: Vec<Shape>) {
        self.part(None, Hook::None, Area::default(), shapes);
    }

    pub fn needs(&mut self, key: Key) {
        if !self.keys.contains(&key) {
            self.keys.push(key);
        }
    }

    pub fn end_layer(&mut self) {
        self.layers.push((self.order, Rc::new(Layer { parts: std::mem::take(&mut self.parts) })));
    }

    /// Sets where the parts from now on come.
    pub fn set_order(&mut self, order: Order) {
        if order != self.order {
            self.end_layer();
            self.order = order;
        }
    }

    /// Keeps a place for a layer that lies behind those to come but depends on their height.
    pub fn reserve_layer(&mut self) -> usize {
        self.end_layer();
        self.layers.push((self.order, Rc::default()));
        self.layers.len() - 1
    }

    pub fn fill_layer(&mut self, reserved: usize, parts: Vec<Part>) {
        self.layers[reserved].1 = Rc::new(Layer { parts });
    }

    /// Text wrapped between the margins.
    pub fn paragraph(&mut self, text: &str, size: i32, bold: bool, ink: Ink) {
        let mut shapes = Vec::new();
        for line in wrap(text, size, bold, self.x.len()) {
            let shape = Shape::text((self.x.start, self.y + size), line, size, Anchor::Start, ink);
            shapes.push(if bold { shape.bold() } else { shape });
            self.y += size + 4;
        }
        self.decorate(shapes);
    }

    pub fn finish(mut self) -> Vec<Rc<Layer>> {
        self.end_layer();
        self.layers.sort_by_key(|&(order, _)| order);
        self.layers.into_iter().map(|(_, layer)| layer).collect()
    }
}
