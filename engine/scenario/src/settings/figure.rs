//! The `figure` object and the `variants` list: how the result is shown.

use super::Group;
use crate::field::{Field, Read, Shape, field, record};
use crate::{Result, Slot, SymbolIndex, Value, choice, limits};

choice!(
    /// The colours of a figure.
    Style { Colour = "colour" => "Colour", BlackAndWhite = "bw" => "Black and white", Dark = "dark" => "Dark" }
);
choice!(
    /// What a figure is as wide as.
    Size { Page = "page" => "Page, 960 px", Column = "column" => "A4 column, 17 cm", Slide = "slide" => "Slide, 1280 px" }
);
choice!(
    /// A part of a figure that can be left out.
    Lane {
        Symbols = "symbols" => "Symbols",
        OtherCells = "otherCells" => "Other cells",
        Signals = "signals" => "Signals",
        Nominal = "nominal" => "Nominal",
        Actual = "actual" => "Actual",
        Frequency = "frequency" => "Frequency",
        Windows = "windows" => "Bundling windows",
        Summary = "summary" => "Summary",
    }
);

choice!(
    /// How closely a figure looks.
    Detail { Auto = "auto" => "Automatic", Symbols = "symbols" => "Symbols", Slots = "slots" => "Whole slots" }
);
choice!(
    /// What the summary of a comparison has.
    Summary { Both = "both" => "Full", Table = "table" => "Table only", Sentences = "sentences" => "Words only" }
);
choice!(
    /// How a note is drawn.
    NoteKind { Note = "note" => "Note", Brace = "brace" => "Brace", Arrow = "arrow" => "Arrow", Box = "box" => "Box" }
);
choice!(
    /// A lane that a note can lie in or under.
    NoteLane {
        Symbols = "symbols" => "Symbols",
        Signals = "signals" => "Signals",
        Nominal = "nominal" => "Nominal",
        Actual = "actual" => "Actual",
    }
);

impl From<NoteLane> for Lane {
    fn from(lane: NoteLane) -> Self {
        match lane {
            NoteLane::Symbols => Self::Symbols,
            NoteLane::Signals => Self::Signals,
            NoteLane::Nominal => Self::Nominal,
            NoteLane::Actual => Self::Actual,
        }
    }
}

impl Note {
    /// The index of the variant that it belongs to.
    pub fn variant_index(&self) -> Option<usize> {
        self.variant.map(|index| index as usize)
    }
}

impl Size {
    /// In CSS pixels; a column is the 17 cm of text on an A4 page.
    pub fn width(self) -> i32 {
        match self {
            Self::Page => 960,
            Self::Column => 642,
            Self::Slide => 1280,
        }
    }
}

record! {
    /// Options of the drawn figure.
    FigureOptions {
        /// Colour, black and white, or colour on a dark ground.
        style: Style = field("style", "Style").first_by_default().group(Group::Figure),
        /// 960 px, an A4 column (642 px) or a slide (1280 px).
        size: Size = field("size", "Width").first_by_default().group(Group::Figure),
        /// `auto` takes symbols while they fit one row, or two when there are no variants; else whole slots in one row.
        detail: Detail = field("detail", "Detail").first_by_default().group(Group::Figure),
        /// What the summary of a comparison has; `lanes` can leave it out whole.
        summary: Summary = field("summary", "Summary").first_by_default().group(Group::Figure),
        /// A width in pixels.
        width: Option<i32> = field("width", "Width, px").between(240, 4000).absent("that of `size`"),
        /// The first slot to draw.
        first_slot: Option<Slot> = field("firstSlot", "First slot").absent("the grant's").group(Group::Figure),
        /// The last slot to draw.
        last_slot: Option<Slot> = field("lastSlot", "Last slot").absent("the grant's").group(Group::Figure),
        /// The lanes to draw.
        lanes: Vec<Lane> = field("lanes", "Lanes").absent("all that have something to show").group(Group::Figure),
        /// Text centred under the figure.
        caption: Option<String> = field("caption", "Caption").group(Group::Figure),
        /// Words in place of the mark that a rule is not the baseline.
        rule_mark: Option<String> = field("ruleMark", "Mark of a rule off the baseline").absent("a list of the rules that differ")
            .group(Group::Figure),
        /// Notes, braces, arrows and boxes, pinned to symbols.
        notes: Vec<Note> = field("notes", "Words on the figure").most_entries(limits::MARKS).group(Group::Figure),
    }

    /// A note pinned to a range of symbols.
    Note {
        /// What the note says.
        text: String = field("text", "Text"),
        /// A numbered note with its text below the figure; a brace or an arrow with its text beside it; or a labelled box.
        kind: NoteKind = field("kind", "Drawn as").first_by_default(),
        /// The slot where the range starts.
        slot: Slot = field("slot", "Slot"),
        /// Its first symbol.
        start: SymbolIndex = field("start", "First symbol").default(0),
        /// Its length in symbols; it may cross slots.
        length: i32 = field("length", "Symbols").between(1, 1400).default(1),
        /// The index of the variant that it belongs to.
        variant: Option<i32> = field("variant", "Variant, from 0").between(0, limits::VARIANTS as i32 - 1)
            .absent("the figure as a whole"),
        /// The lane that it lies in, if that is free, and else under.
        lane: Option<NoteLane> = field("lane", "Lane").absent("a track of its own"),
    }

    /// One side of a comparison.
    Variant {
        /// Its name in the figure.
        label: Option<String> = field("label", "Label").absent("\"Current\" for the first, then \"Option 1\" and so on"),
        /// Words in place of the mark that its rule is not the baseline.
        rule_mark: Option<String> = field("ruleMark", "Mark of its rule").absent("that of the figure"),
        /// Fields that differ from the base scenario: objects merge, null removes, anything else replaces.
        set: Option<Overrides> = field("set", "Changes"),
    }
}

/// Stands for a variant's overrides, which are read once they are merged into the base document.
#[derive(Clone, Debug, PartialEq)]
pub struct Overrides;

impl Read for Overrides {
    const SHAPE: Shape = Shape::Overrides;

    fn read(_: &Value, _: &Field) -> Result<Self> {
        Ok(Self)
    }
}
