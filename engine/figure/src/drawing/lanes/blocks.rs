//! The box of one occasion, with its label and its marks.

use super::key::Key;
use super::place::Place;
use super::sketch::Sketch;
use super::{marks, shading};
use crate::drawing::layout::fit::Zoom;
use crate::drawing::metrics::text_width;
use crate::drawing::palette::Ink;
use crate::drawing::part::Hook;
use crate::drawing::scene::block::{Block, Fate, Start};
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Shape};
use crate::explain::{Subject, words};
use pusch_grid_rules::occasions::Rv;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::Span;

/// The `data-` attributes of a block.
pub(crate) fn hook(strip: &Strip, block: &Block) -> Hook {
    let numerology = strip.numerology();
    Hook::Occasion {
        slot: numerology.slot_of(block.symbols.start),
        start: numerology.index_of(block.symbols.start),
        length: block.symbols.len(),
        rv: block.rv.map_or("?", words::rv),
        status: if block.is_sent() { "sent" } else { "omitted" },
    }
}

/// Adds the block with an index to a lane's sketch. It has its hook only in the row where it starts.
pub(super) fn add(sketch: &mut Sketch, strip: &Strip, place: Place, index: usize, area: Area) {
    let block = &strip.blocks[index];
    let mut drawn = BlockShapes::new(strip, place, block, area);
    if let Some(name) = &block.name
        && !drawn.write_name(name)
    {
        sketch.overflow.push((Span::sized(area.x, area.width), name.clone()));
    }
    drawn.write_rv();
    drawn.mark_start();
    if place.zoom == Zoom::Symbols {
        drawn.mark_dmrs();
    }
    drawn.keys.into_iter().for_each(|key| sketch.needs(key));
    let hook = if place.draws(block.symbols.start) { hook(strip, block) } else { Hook::None };
    sketch.add(place.target(Subject::Occasion(index)), hook, area, drawn.shapes);
}

/// A block's box and RV, with no name and no marks.
pub(crate) fn bare(strip: &Strip, place: Place, block: &Block, area: Area) -> Vec<Shape> {
    let mut drawn = BlockShapes::new(strip, place, block, area);
    drawn.write_rv();
    drawn.shapes
}

/// The shapes of one block, from the back to the front, and the legend keys that they need.
struct BlockShapes<'a> {
    strip: &'a Strip,
    place: Place<'a>,
    block: &'a Block,
    area: Area,
    /// The part of the area that is not cut off.
    filled: Area,
    has_label: bool,
    shapes: Vec<Shape>,
    keys: Vec<Key>,
}

impl<'a> BlockShapes<'a> {
    /// Starts with the box.
    fn new(strip: &'a Strip, place: Place<'a>, block: &'a Block, area: Area) -> Self {
        let (shapes, keys) = (Vec::new(), Vec::new());
        let mut drawn = Self { strip, place, block, area, filled: area, has_label: false, shapes, keys };
        match block.fate {
            Fate::Sent => drawn.shapes.push(marks::sent(area, drawn.rv())),
            Fate::Cut(_) => {
                let sent = place.x_of(block.sent_symbols()).map_or(0, |x| x.end - area.x);
                drawn.filled.width = sent.clamp(1, area.width.max(1));
                drawn.shapes.extend([marks::omitted(area), marks::sent(drawn.filled, drawn.rv())]);
                drawn.keys.push(Key::Omitted);
            }
            Fate::Omitted(causes) => {
                drawn.shapes.push(marks::omitted(area));
                drawn.shade(causes);
                drawn.keys.push(Key::Omitted);
            }
            Fate::Unused => {
                drawn.shapes.push(marks::unused(area));
                drawn.keys.push(Key::Unused);
            }
        }
        drawn
    }

    /// The RV that gives the box its colour.
    fn rv(&self) -> Option<i32> {
        if self.strip.grant.has_transport_block { self.block.rv?.value() } else { None }
    }

    /// Shades the symbols that omit the block. Shaded all over, it would look sent in black and white.
    fn shade(&mut self, causes: Causes) {
        let symbols = self.block.symbols;
        let is_closed = |symbol| self.strip.cell.state(symbol).causes.meets(causes);
        if self.place.zoom == Zoom::Symbols && !symbols.iter().all(is_closed) {
            let Area { x, y, width, height } = self.area;
            let inside = Area { x: x + 1, y: y + 1, width: width - 2, height: height - 2 };
            self.shapes.extend(shading::bands(self.strip, self.place, &[(symbols, causes)], inside));
        }
    }

    /// The RV as a word, and as one sign.
    fn rv_labels(&self) -> [&'static str; 2] {
        if !self.strip.grant.has_transport_block {
            return ["No data", "–"];
        }
        match self.block.rv {
            Some(rv @ Rv::Is(value)) => [["RV0", "RV1", "RV2", "RV3"][value as usize], words::rv(rv)],
            Some(Rv::UeChooses) => ["Any RV", "?"],
            None => ["RV?", "?"],
        }
    }

    /// Writes a label on the box if it fits and there is none yet, and tells whether it did.
    fn write(&mut self, label: &str) -> bool {
        if self.has_label {
            return false;
        }
        let is_sent = self.block.is_sent();
        let ink = if is_sent { Ink::on_rv(self.rv()) } else { Ink::Muted };
        let size = (self.area.height - 3).min(if self.area.height < 28 { 11 } else { 13 });
        let text = Shape::fitted(self.filled, &[label], size, is_sent, ink);
        self.has_label = text.is_some();
        self.shapes.extend(text);
        self.has_label
    }

    fn write_name(&mut self, name: &str) -> bool {
        self.write(&format!("{name} · {}", self.rv_labels()[0]))
    }

    /// The word if there is room, or else the digit; with room for neither, the legend gives the colour.
    fn write_rv(&mut self) {
        let [word, sign] = self.rv_labels();
        if text_width(word, 10, true) + 4 <= self.filled.width {
            self.write(word);
        }
        let has_only_sign = self.write(sign);
        let Some(rv) = self.rv() else { return };
        if has_only_sign {
            self.keys.push(if self.block.is_sent() { Key::BareRv } else { Key::OmittedRv });
        } else if !self.has_label && self.block.is_sent() {
            self.keys.push(Key::Rv(rv));
        }
    }

    fn mark_start(&mut self) {
        match self.block.details.start {
            Some(Start::Allowed) => {
                self.shapes.push(marks::start(self.area));
                self.keys.push(Key::MayStart);
            }
            Some(Start::Barred) => {
                self.shapes.extend(marks::barred(self.area));
                self.keys.push(Key::Barred);
            }
            None => {}
        }
    }

    fn mark_dmrs(&mut self) {
        let block = self.block;
        let ink = Ink::on_rv(block.rv.and_then(Rv::value));
        let dmrs = block.details.payload.iter().flat_map(|payload| &payload.dmrs);
        for &symbol in dmrs.filter(|&&symbol| block.sent_symbols().contains(symbol)) {
            let Some(x) = self.place.x_of(Span::one(symbol)) else { continue };
            self.shapes.push(marks::dmrs(Area::new(x, self.area.y, self.area.height), ink));
            self.keys.push(Key::Dmrs);
        }
    }
}
