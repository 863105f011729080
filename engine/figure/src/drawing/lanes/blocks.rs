//! The box of one occasion, with its label and its marks.

use super::key::Key;
use super::place::Place;
use super::sketch::Sketch;
use super::{marks, shading, tints};
use crate::drawing::layout::fit::Zoom;
use crate::drawing::metrics::text_width;
use crate::drawing::palette::{Ink, Tint};
use crate::drawing::part::Hook;
use crate::drawing::scene::block::{Block, Fate, Start};
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Shape};
use crate::explain::{Subject, words};
use pusch_grid_rules::occasions::Rv;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{BlockText, Mark};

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
    drawn.write_text();
    if place.sheet.keeps(Mark::BlockStarts) {
        drawn.mark_start();
    }
    if place.zoom == Zoom::Symbols && place.sheet.keeps(Mark::Dmrs) {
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
    /// The part of the area that a label may take: not what is cut off.
    filled: Area,
    tint: Tint,
    has_label: bool,
    /// A label on it gives the RV.
    tells_rv: bool,
    shapes: Vec<Shape>,
    keys: Vec<Key>,
}

impl<'a> BlockShapes<'a> {
    /// Starts with the box.
    fn new(strip: &'a Strip, place: Place<'a>, block: &'a Block, area: Area) -> Self {
        let (tint, _) = tints::of(place, block, block.details.hop);
        let mut drawn = Self {
            strip,
            place,
            block,
            area,
            filled: area,
            tint,
            has_label: false,
            tells_rv: false,
            shapes: Vec::new(),
            keys: Vec::new(),
        };
        // Outlined boxes touch, so a faint one stands back from its neighbours' edges.
        let apart = if place.has_outlined_boxes() { area.inset() } else { area };
        let dashed = place.cornered(marks::omitted(apart));
        match block.fate {
            Fate::Sent => drawn.fill(),
            Fate::Cut(_) => {
                let sent = place.x_of(block.sent_symbols()).map_or(0, |x| x.end - area.x);
                drawn.filled.width = sent.clamp(1, area.width.max(1));
                drawn.shapes.push(dashed);
                drawn.fill();
                drawn.keys.push(Key::Omitted);
            }
            Fate::Omitted(causes) => {
                drawn.filled = apart;
                drawn.shapes.push(dashed);
                drawn.shade(causes);
                drawn.keys.push(Key::Omitted);
            }
            Fate::Unused => {
                drawn.filled = apart;
                drawn.shapes.push(place.cornered(marks::unused(apart)));
                drawn.keys.push(Key::Unused);
            }
        }
        drawn
    }

    /// The part that is sent. Coloured by hop, a block that hops half way has two colours.
    fn fill(&mut self) {
        let (place, block, style) = (self.place, self.block, self.place.sheet.options.style);
        let (first, key) = tints::of(place, block, block.details.hop);
        self.shapes.extend(marks::sent(self.filled, first, style));
        self.keys.extend(key);
        if let Some(x) = place.x_of(block.second_half())
            && let (second, key) = tints::of(place, block, Some(2))
            && second != first
        {
            let x = Span::new(x.start + 1, self.filled.right());
            let half = Area::new(x, self.area.y + 1, self.area.height - 1);
            self.shapes.push(Shape::rect(half, second.ink(), Ink::None));
            self.shapes.push(Shape::rect(self.filled, Ink::None, Ink::Text));
            self.keys.extend(key);
        }
    }

    /// Its RV, if it has one that is known.
    fn rv(&self) -> Option<i32> {
        if self.strip.grant.has_transport_block { self.block.rv?.value() } else { None }
    }

    /// Shades the symbols that omit the block. Shaded all over, it would look sent in black and white.
    fn shade(&mut self, causes: Causes) {
        let symbols = self.block.symbols;
        let is_closed = |symbol| self.strip.cell.state(symbol).causes.meets(causes);
        if shading::has_bands(self.place) && !symbols.iter().all(is_closed) {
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

    /// Ever shorter labels with its number, from 1. The N slots of a TBoMS are one repetition.
    fn number_labels(&self) -> [String; 3] {
        let grant = &self.strip.grant;
        let number = self.block.number / grant.n + 1;
        let noun = if grant.multi_pusch.is_empty() { "Rep" } else { "PUSCH" };
        [format!("{noun} #{number}"), format!("#{number}"), number.to_string()]
    }

    /// The first of some labels that fits a part of the box.
    fn label(&self, area: Area, labels: &[&str]) -> Option<Shape> {
        let is_sent = self.block.is_sent();
        let ink = if is_sent { self.tint.text() } else { Ink::Muted };
        let is_strong = matches!(self.tint, Tint::Rv(_));
        let largest = if self.area.height >= 28 && is_strong { 13 } else { 11 };
        let size = (area.height - 2).min(self.area.height - 3).min(largest);
        Shape::fitted(area, labels, size, is_sent && is_strong, ink)
    }

    /// Writes a label on the box if one fits and there is none yet, and tells whether it did.
    fn write(&mut self, labels: &[&str]) -> bool {
        if self.has_label {
            return false;
        }
        let text = self.label(self.filled, labels);
        self.has_label = text.is_some();
        self.shapes.extend(text);
        self.has_label
    }

    /// An author's name stands in place of the number, and before the RV if boxes say that.
    fn write_name(&mut self, name: &str) -> bool {
        match self.place.sheet.options.appearance.block_text {
            BlockText::Rv | BlockText::NumberAndRv => {
                self.tells_rv = self.write(&[&format!("{name} · {}", self.rv_labels()[0])]);
                self.tells_rv
            }
            BlockText::Number | BlockText::None => self.write(&[name]),
        }
    }

    /// What the author has chosen. Where only the colour tells the RV, the legend gives the colours.
    fn write_text(&mut self) {
        match self.place.sheet.options.appearance.block_text {
            BlockText::Rv => self.write_rv(),
            BlockText::Number => self.write_number(),
            BlockText::NumberAndRv => self.write_both(),
            BlockText::None => {}
        }
        if let Tint::Rv(Some(rv)) = self.tint
            && self.block.is_sent()
            && !self.tells_rv
        {
            self.keys.push(Key::Rv(rv));
        }
    }

    fn write_number(&mut self) {
        self.write(&self.number_labels().each_ref().map(String::as_str));
    }

    /// The word if there is room, or else the digit.
    fn write_rv(&mut self) {
        let [word, sign] = self.rv_labels();
        if text_width(word, 10, true) + 4 <= self.filled.width {
            self.tells_rv |= self.write(&[word]);
        }
        if self.write(&[sign]) {
            self.tells_rv = true;
            self.explain_bare_rv();
        }
    }

    fn explain_bare_rv(&mut self) {
        if self.rv().is_some() {
            self.keys.push(if self.block.is_sent() { Key::BareRv } else { Key::OmittedRv });
        }
    }

    /// In one line if there is room, or else the number over the RV.
    fn write_both(&mut self) {
        let ([long, short, _], [word, sign]) = (self.number_labels(), self.rv_labels());
        self.tells_rv |= self.write(&[&format!("{long}, {word}")]);
        let upper = Area { y: self.area.y + 1, height: self.area.height / 2, ..self.filled };
        let lower = Area { y: upper.bottom() - 2, ..upper };
        let (number, rv) = (self.label(upper, &[&long, &short]), self.label(lower, &[word, sign]));
        if let (Some(number), Some(rv), false) = (number, rv, self.has_label) {
            if self.label(lower, &[word]).is_none() {
                self.explain_bare_rv();
            }
            self.shapes.extend([number, rv]);
            (self.has_label, self.tells_rv) = (true, true);
        }
        self.write_rv();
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
        let ink = self.tint.text();
        let dmrs = block.details.payload.iter().flat_map(|payload| &payload.dmrs);
        for &symbol in dmrs.filter(|&&symbol| block.sent_symbols().contains(symbol)) {
            let Some(x) = self.place.x_of(Span::one(symbol)) else { continue };
            self.shapes.push(marks::dmrs(Area::new(x, self.area.y, self.area.height), ink));
            self.keys.push(Key::Dmrs);
        }
    }
}
