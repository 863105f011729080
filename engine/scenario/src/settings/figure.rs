//! The `figure` object and the `variants` list: how the result is shown.

use super::{Group, Note};
use crate::field::{Field, Read, ValueKind, field, record};
use crate::{Result, Slot, Value, choice, limits};

choice!(
    /// The colours of a figure.
    Style {
        Colour = "colour" => "Colour",
        BlackAndWhite = "bw" => "Black and white",
        Dark = "dark" => "Dark",
    }
);
choice!(
    /// What a figure is as wide as.
    Size {
        Page = "page" => "Page, 960 px",
        Column = "column" => "A4 column, 17 cm",
        Slide = "slide" => "Slide, 1280 px",
    }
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
    /// Whether a figure draws each symbol, or only whole slots.
    Detail {
        Auto = "auto" => "Automatic",
        Symbols = "symbols" => "Symbols",
        Slots = "slots" => "Whole slots",
    }
);
choice!(
    /// What the summary of a comparison has.
    Summary {
        Both = "both" => "Full",
        Table = "table" => "Table only",
        Sentences = "sentences" => "Words only",
    }
);
choice!(
    /// A set of defaults for the other options of a figure.
    Look { Explaining = "explaining" => "Explaining", Contribution = "contribution" => "Contribution" }
);
choice!(
    /// Something that a figure adds to its lanes, and that an author can leave out.
    Mark {
        Release = "release" => "Release",
        RuleMarks = "ruleMarks" => "Marks of changed rules",
        Differences = "differences" => "Bars under differences",
        Legend = "legend" => "Legend",
        Times = "times" => "Times of slots",
        SlotNumbers = "slotNumbers" => "Slot names",
        SymbolNumbers = "symbolNumbers" => "Symbol numbers",
        RepetitionNumbers = "repetitionNumbers" => "Numbers under repetitions",
        Table = "table" => "Table in Office files",
        CodeRates = "codeRates" => "Code rates",
        Dmrs = "dmrs" => "DM-RS",
        BlockStarts = "blockStarts" => "Where a block may start",
    }
);
choice!(
    /// What is written on the box of a repetition.
    BlockText {
        Rv = "rv" => "RV0",
        Number = "number" => "Rep #1",
        NumberAndRv = "numberAndRv" => "Rep #1, RV0",
        None = "none" => "Nothing",
    }
);
choice!(
    /// What decides the colour of a repetition's box.
    ColourBy {
        Rv = "rv" => "RV",
        Nominal = "nominal" => "Nominal repetition",
        Block = "block" => "Transport block",
        SrsSet = "srsSet" => "SRS resource set",
        Hop = "hop" => "Hop",
        Uci = "uci" => "UCI",
        None = "none" => "Nothing",
    }
);
choice!(
    /// How slots are named.
    SlotNames { Numbers = "numbers" => "By number", Relative = "relative" => "n, n+1" }
);
choice!(
    /// How the variants of a scenario are set out.
    Arrangement { Rivals = "rivals" => "Rivals on one axis", Cases = "cases" => "Cases (a), (b)" }
);
choice!(
    /// A signal that an author can name or fill.
    SignalKind { Dci = "dci" => "DCI", Pucch = "pucch" => "PUCCH" }
);
choice!(
    /// The colour that an author gives to a box. Each has a form of its own in black and white.
    Fill {
        White = "white" => "White",
        Grey = "grey" => "Grey",
        Blue = "blue" => "Blue",
        Green = "green" => "Green",
        Yellow = "yellow" => "Yellow",
        Red = "red" => "Red",
        Purple = "purple" => "Purple",
    }
);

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

/// The most lanes that an author can add.
pub const MOST_ROWS: usize = 8;

/// The options that a look has defaults for, each with the value that holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Appearance {
    /// The width, unless `figure.width` gives it in pixels.
    pub size: Size,
    /// What the summary of a comparison has; none if it is left out.
    pub summary: Option<Summary>,
    /// The marks that are left out.
    pub hidden: Vec<Mark>,
    /// What the box of a repetition says.
    pub block_text: BlockText,
    /// What decides the colour of that box.
    pub colour_by: ColourBy,
    /// How slots are named.
    pub slot_names: SlotNames,
}

impl Appearance {
    /// Whether a mark is drawn.
    pub fn shows(&self, mark: Mark) -> bool {
        !self.hidden.contains(&mark)
    }
}

impl Look {
    /// What holds while the scenario sets nothing else.
    pub fn defaults(self) -> Appearance {
        match self {
            Self::Explaining => Appearance {
                size: Size::Page,
                summary: Some(Summary::Both),
                hidden: Vec::new(),
                block_text: BlockText::Rv,
                colour_by: ColourBy::Rv,
                slot_names: SlotNames::Numbers,
            },
            Self::Contribution => Appearance {
                size: Size::Column,
                summary: None,
                hidden: vec![
                    Mark::Release,
                    Mark::RuleMarks,
                    Mark::Differences,
                    Mark::Times,
                    Mark::RepetitionNumbers,
                ],
                block_text: BlockText::Number,
                colour_by: ColourBy::None,
                slot_names: SlotNames::Relative,
            },
        }
    }
}

impl FigureOptions {
    /// The look's defaults, with each field that the scenario sets in place of its default.
    pub fn appearance(&self) -> Appearance {
        let defaults = self.look.defaults();
        // An author who lists the lanes has said whether there is a summary. Cases are never compared.
        let summary = if self.arrangement == Arrangement::Cases {
            None
        } else if self.lanes.is_empty() {
            self.summary.or(defaults.summary)
        } else {
            self.lanes.contains(&Lane::Summary).then(|| self.summary.unwrap_or_default())
        };
        Appearance {
            size: self.size.unwrap_or(defaults.size),
            summary,
            hidden: self.hide.clone().unwrap_or(defaults.hidden),
            block_text: self.block_text.unwrap_or(defaults.block_text),
            colour_by: self.colour_by.unwrap_or(defaults.colour_by),
            slot_names: self.slot_names.unwrap_or(defaults.slot_names),
        }
    }
}

record! {
    /// Options of the drawn figure.
    FigureOptions {
        /// Sets the defaults of `size`, `summary`, `hide`, `blockText`, `colourBy` and `slotNames`.
        look: Look = field("look", "Start from").first_by_default().group(Group::Figure),
        /// Colour, black and white, or colour on a dark ground.
        style: Style = field("style", "Style").first_by_default().group(Group::Figure),
        /// 960 px, an A4 column (642 px) or a slide (1280 px).
        size: Option<Size> = field("size", "Width").absent("page; column in a contribution")
            .group(Group::Figure),
        /// `auto` takes symbols while they fit two rows, or one in a comparison; else whole slots.
        detail: Detail = field("detail", "Detail").first_by_default().group(Group::Figure),
        /// What the summary of a comparison has; `lanes` can leave it out whole.
        summary: Option<Summary> = field("summary", "Summary").absent("both; no summary in a contribution")
            .group(Group::Figure),
        /// A width in pixels.
        width: Option<i32> = field("width", "Width, px").between(240, 4000).absent("that of `size`"),
        /// The first slot to draw.
        first_slot: Option<Slot> = field("firstSlot", "First slot").absent("the grant's")
            .group(Group::Figure),
        /// The last slot to draw.
        last_slot: Option<Slot> = field("lastSlot", "Last slot").absent("the grant's").group(Group::Figure),
        /// The lanes to draw.
        lanes: Vec<Lane> = field("lanes", "Lanes").absent("all that have something to show")
            .group(Group::Figure),
        /// The whole list of marks that are left out; `[]` shows them all.
        hide: Option<Vec<Mark>> = field("hide", "Marks left out").absent("those of the look"),
        /// What the box of a repetition says. `number` is "Rep #1" for the first occasion of a bundle.
        block_text: Option<BlockText> = field("blockText", "Repetitions say")
            .absent("rv; number in a contribution"),
        /// What decides the colour of a repetition.
        colour_by: Option<ColourBy> = field("colourBy", "Colour by").absent("rv; none in a contribution"),
        /// `relative` makes a schematic: "Slot n" and "Slot n+1" between dashed lines, lanes by channel.
        slot_names: Option<SlotNames> = field("slotNames", "Slots are named")
            .absent("numbers; relative in a contribution"),
        /// `cases` gives each variant a panel of its own, captioned "(a) label", and compares nothing.
        arrangement: Arrangement = field("arrangement", "Variants are").first_by_default(),
        /// Adds a line that states the scheme, S, L, K and the TDD pattern.
        parameters: bool = field("parameters", "State S, L, K and the pattern"),
        /// Names and fills for single repetitions, which the rules still place.
        repetitions: Vec<MarkedRepetition> = field("repetitions", "Named and filled repetitions")
            .most_entries(limits::MARKS),
        /// Names and fills for the DCI and for PUCCHs.
        signals: Vec<MarkedSignal> = field("signals", "Named and filled signals").most_entries(limits::MARKS),
        /// Lanes of the author's own, from the top down, for notes to lie in.
        rows: Vec<AuthorsRow> = field("rows", "Rows").most_entries(MOST_ROWS),
        /// Text centred under the figure.
        caption: Option<String> = field("caption", "Caption").group(Group::Figure),
        /// Words in place of the mark that a rule is not the baseline.
        rule_mark: Option<String> = field("ruleMark", "Mark of a rule off the baseline")
            .absent("a list of the rules that differ").group(Group::Figure),
        /// Notes, braces, arrows and boxes, pinned to symbols.
        notes: Vec<Note> = field("notes", "Words on the figure").most_entries(limits::MARKS)
            .group(Group::Figure),
    }

    /// A name or a fill for one repetition. It has no effect while the rules give no such repetition.
    MarkedRepetition {
        /// Which occasion of its bundle, from 1, as in "Rep #1". Omitted occasions count.
        number: i32 = field("number", "Repetition, from 1").between(1, limits::OCCASIONS as i32),
        /// The period of a configured grant that it lies in.
        period: Option<i32> = field("period", "Period, from 0").between(0, limits::PERIODS - 1)
            .absent("every period"),
        /// The index of the variant that it belongs to.
        variant: Option<i32> = field("variant", "Variant, from 0").between(0, limits::VARIANTS as i32 - 1)
            .absent("every variant"),
        /// Its name in the figure.
        label: Option<String> = field("label", "Label").absent("what `blockText` gives"),
        /// Its colour.
        fill: Option<Fill> = field("fill", "Fill").absent("what `colourBy` gives"),
    }

    /// A name or a fill for the DCI or for a PUCCH. It has no effect while the scenario has no such thing.
    MarkedSignal {
        /// What it is for.
        on: SignalKind = field("on", "Signal"),
        /// Which PUCCH: 0 is `pucch`, and `otherPucchs` follow.
        index: i32 = field("index", "PUCCH, from 0").between(0, 7).default(0),
        /// The index of the variant that it belongs to.
        variant: Option<i32> = field("variant", "Variant, from 0").between(0, limits::VARIANTS as i32 - 1)
            .absent("every variant"),
        /// Its name in the figure.
        label: Option<String> = field("label", "Label").absent("its usual name"),
        /// Its colour.
        fill: Option<Fill> = field("fill", "Fill").absent("its usual colour"),
    }

    /// A lane of the author's own, such as one for a PDSCH or for another UE.
    AuthorsRow {
        /// Its name, at the left of the figure.
        name: String = field("name", "Name"),
    }

    /// One side of a comparison.
    Variant {
        /// Its name in the figure.
        label: Option<String> = field("label", "Label")
            .absent("\"Current\" for the first, then \"Option 1\" and so on"),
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
    const SHAPE: ValueKind = ValueKind::Overrides;

    fn read(_: &Value, _: &Field) -> Result<Self> {
        Ok(Self)
    }
}
