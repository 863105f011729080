//! The `figure` object and the `variants` list: how the result is shown.

use super::values::{Int, SlotNumber, SymbolIndex, Words, choice, schema};
use crate::error::Result;
use crate::text::{Json, Read, record};

choice!(Style { Colour = "colour", BlackAndWhite = "bw", Dark = "dark" });
choice!(Size { Page = "page", Column = "column", Slide = "slide" });
choice!(Lane {
    Symbols = "symbols",
    OtherCells = "otherCells",
    Signals = "signals",
    Nominal = "nominal",
    Actual = "actual",
    Frequency = "frequency",
    Summary = "summary",
});

impl Size {
    /// In CSS pixels; a column is the 17 cm of text on an A4 page.
    pub fn width(self) -> i32 {
        [960, 642, 1280][self as usize]
    }
}

record! {
    /// Options of the drawn figure.
    FigureOptions {
        /// Text under the figure.
        "caption" => caption: Option<Words>,
        /// Notes pinned to symbols.
        "notes" => notes: Vec<Note> = default,
        /// Colour, black and white, or colour on a dark ground. Default `colour`.
        "style" => style: Option<Style>,
        /// 960 px, an A4 column (642 px) or a slide (1280 px). Default `page`.
        "size" => size: Option<Size>,
        /// A width in pixels, in place of `size`.
        "width" => width: Option<Int<240, 4000>>,
        /// The lanes to draw. Default: all that have something to show.
        "lanes" => lanes: Vec<Lane> = default,
        /// The first slot to draw. Default: where the grant starts.
        "firstSlot" => first_slot: Option<SlotNumber>,
        /// The last slot to draw. Default: where the grant ends.
        "lastSlot" => last_slot: Option<SlotNumber>,
    }

    /// A note pinned to a range of symbols.
    Note {
        /// The slot where the range starts.
        "slot" => slot: SlotNumber,
        /// Its first symbol. Default 0.
        "start" => start: Option<SymbolIndex>,
        /// Its length in symbols; it may cross slots. Default 1.
        "length" => length: Option<Int<1, 1400>>,
        /// What the note says.
        "text" => text: Words,
    }

    /// One side of a comparison.
    Variant {
        /// Its name in the figure. Default: "Current" for the first, then "Option 1" and so on.
        "label" => label: Option<Words>,
        /// Fields that differ from the base scenario: objects merge, null removes, anything else replaces.
        "set" => set: Option<Overrides>,
    }
}

/// Stands for a variant's overrides, which are read once merged into the base document.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overrides;

impl Read for Overrides {
    fn read(&mut self, _: &Json) -> Result<()> {
        Ok(())
    }
}

schema!([] Overrides, { "type": "object" });
