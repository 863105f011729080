//! The `figure` object and the `variants` list: how the result is shown.

use super::values::{Int, SlotNumber, SymbolIndex, Words, choice, schema};
use serde::Deserialize;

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

/// Options of the drawn figure.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct FigureOptions {
    /// Text under the figure.
    pub caption: Option<Words>,
    /// Notes pinned to symbols.
    #[serde(default)]
    pub notes: Vec<Note>,
    /// Colour, black and white, or colour on a dark ground. Default `colour`.
    pub style: Option<Style>,
    /// 960 px, an A4 column (642 px) or a slide (1280 px). Default `page`.
    pub size: Option<Size>,
    /// A width in pixels, in place of `size`.
    pub width: Option<Int<240, 4000>>,
    /// The lanes to draw. Default: all that have something to show.
    #[serde(default)]
    pub lanes: Vec<Lane>,
    /// The first slot to draw. Default: where the grant starts.
    pub first_slot: Option<SlotNumber>,
    /// The last slot to draw. Default: where the grant ends.
    pub last_slot: Option<SlotNumber>,
}

/// A note pinned to a range of symbols.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Note {
    /// The slot where the range starts.
    pub slot: SlotNumber,
    /// Its first symbol. Default 0.
    pub start: Option<SymbolIndex>,
    /// Its length in symbols; it may cross slots. Default 1.
    pub length: Option<Int<1, 1400>>,
    /// What the note says.
    pub text: Words,
}

/// One side of a comparison.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Variant {
    /// Its name in the figure. Default: "Current" for the first, then "Option 1" and so on.
    pub label: Option<Words>,
    /// Fields that differ from the base scenario: objects merge, null removes, anything else replaces.
    pub set: Option<Overrides>,
}

/// Stands for a variant's overrides, which are read once merged into the base document.
#[derive(Clone, Debug, PartialEq)]
pub struct Overrides;

impl<'a> Deserialize<'a> for Overrides {
    fn deserialize<D: serde::Deserializer<'a>>(reader: D) -> Result<Self, D::Error> {
        serde::de::IgnoredAny::deserialize(reader).map(|_| Self)
    }
}

schema!([] Overrides, { "type": "object" });
