//! Where a lane is to be drawn.

use crate::drawing::layout::axis::RowAxis;
use crate::drawing::layout::fit::{Heights, Zoom};
use crate::drawing::layout::sheet::Sheet;
use crate::drawing::layout::tracks::StripTracks;
use crate::drawing::part::Target;
use crate::drawing::scene::cell::SharedCell;
use crate::drawing::scene::strip::Strip;
use crate::drawing::shape::{Area, Px, Shape};
use crate::explain::Subject;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{BlockText, ColourBy};

/// All that a lane knows of its surroundings.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub sheet: &'a Sheet<'a>,
    pub axis: &'a RowAxis,
    pub zoom: Zoom,
    pub heights: Heights,
    /// The bottom of what lies above.
    pub top: Px,
    /// The room for shapes and words, the gutter included.
    pub room: Span<Px>,
    /// Where the lane's name goes.
    pub gutter: Span<Px>,
    /// The index of the strip that is drawn. In a shared lane, it is the one that pointing explains.
    pub panel: usize,
    /// The variant that the lane belongs to; none if all share it, or there are no variants.
    pub variant: Option<usize>,
}

impl<'a> Place<'a> {
    /// The top of a row, for what all variants share.
    pub fn of_row(sheet: &'a Sheet<'a>, axis: &'a RowAxis, top: Px) -> Self {
        let zoom = sheet.rows.zoom;
        let mut heights = Heights::of(zoom, sheet.options.scale, sheet.has_rivals, sheet.savings);
        // In a schematic, the boxes of every channel are as tall as those of the PUSCH.
        if sheet.options.is_schematic() {
            heights.signal = heights.actual;
        }
        Self {
            sheet,
            axis,
            zoom,
            heights,
            top,
            room: sheet.margins.inside,
            gutter: sheet.margins.names(),
            panel: sheet.options.picked.filter(|&picked| picked < sheet.scene.strips.len()).unwrap_or(0),
            variant: None,
        }
    }

    pub fn at(self, top: Px) -> Self {
        Self { top, ..self }
    }

    pub fn of_variant(self, variant: usize) -> Self {
        Self { panel: variant, variant: Some(variant), ..self }
    }

    /// Whether the lane is in one of several strips on this axis.
    pub fn is_of_rival(self) -> bool {
        self.sheet.has_rivals && self.variant.is_some()
    }

    pub fn strip(self) -> &'a Strip {
        &self.sheet.scene.strips[self.panel]
    }

    pub fn tracks(self) -> &'a StripTracks {
        &self.sheet.tracks[self.panel]
    }

    /// The cells that a lane of symbols stands for here.
    pub fn cell(self) -> SharedCell<'a> {
        let strips = &self.sheet.scene.strips;
        let shown = self.variant.map_or(&strips[..], |index| &strips[index..=index]);
        SharedCell(shown.iter().map(|strip| &strip.cell).collect())
    }

    pub fn target(self, subject: Subject) -> Option<Target> {
        Some(Target { panel: self.panel, subject })
    }

    /// The area of a box in a lane. Boxes in strong colours have a gap between them; outlined ones touch.
    pub fn box_area(self, x: Span<Px>, top: Px, height: i32) -> Area {
        let area = Area::new(x, top, height);
        if self.has_outlined_boxes() { area } else { area.inset() }
    }

    pub fn has_outlined_boxes(self) -> bool {
        self.sheet.options.appearance.colour_by != ColourBy::Rv
    }

    /// A box with the corners that the figure's others have.
    pub fn cornered(self, mut shape: Shape) -> Shape {
        if let (Shape::Rect { radius, .. }, true) = (&mut shape, self.has_outlined_boxes()) {
            *radius = 0;
        }
        shape
    }

    /// The specification counts repetitions from 0. Beside a “Rep #1”, everything counts from 1.
    pub fn counts_from_one(self) -> bool {
        matches!(self.sheet.options.appearance.block_text, BlockText::Number | BlockText::NumberAndRv)
    }

    pub fn keeps_empty_lanes(self) -> bool {
        self.sheet.options.keeps_empty_lanes
    }

    /// The strip's symbols in this row, folded ones included.
    pub fn symbols(self) -> Span<Symbol> {
        self.axis.symbols(self.strip().numerology())
    }

    /// Whether a symbol of the strip is in this row, and not in a fold.
    pub fn draws(self, symbol: Symbol) -> bool {
        self.axis.draws(symbol, self.strip().numerology())
    }

    /// Where some of the strip's symbols lie in this row; none if they are not in it.
    pub fn x_of(self, symbols: Span<Symbol>) -> Option<Span<Px>> {
        self.axis.place(symbols, self.strip().numerology())
    }

    /// As [`Self::x_of`], but none as well if both ends of the symbols are folded away.
    pub fn x_unless_folded(self, symbols: Span<Symbol>) -> Option<Span<Px>> {
        let x = self.x_of(symbols)?;
        (self.draws(symbols.start) || self.draws(symbols.last())).then_some(x)
    }
}
