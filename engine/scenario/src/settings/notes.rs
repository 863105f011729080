//! The `figure.notes` list: the boxes, arrows, braces and words that an author adds to a figure.

use super::{Fill, Lane, MOST_ROWS};
use crate::field::{field, record};
use crate::{Slot, Span, SymbolIndex, choice, limits};

choice!(
    /// How a note is drawn.
    NoteKind {
        Note = "note" => "Numbered note",
        Brace = "brace" => "Brace",
        Arrow = "arrow" => "Arrow",
        Box = "box" => "Box",
        Text = "text" => "Text",
    }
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
choice!(
    /// Something in the figure that a note can be attached to.
    Thing {
        Repetition = "repetition" => "A repetition",
        Uci = "uci" => "The repetition that takes the UCI",
        Pucch = "pucch" => "A PUCCH",
        Dci = "dci" => "The DCI",
        Deadline = "deadline" => "The UCI deadline",
        Note = "note" => "A note",
    }
);
choice!(
    /// One end of something that lies along the time axis.
    Side { Start = "start" => "Its start", End = "end" => "Its end" }
);
choice!(
    /// Which ends of an arrow have a head.
    Heads { End = "end" => "At its end", Both = "both" => "At both ends", None = "none" => "None" }
);

const LAST_VARIANT: i32 = limits::VARIANTS as i32 - 1;
const LAST_ROW: i32 = MOST_ROWS as i32 - 1;
const LAST_OCCASION: i32 = limits::OCCASIONS as i32 - 1;

record! {
    /// A note pinned to a range of symbols.
    Note {
        /// What the note says. `_{…}` is a subscript and `^{…}` a superscript.
        text: String = field("text", "Text"),
        /// A numbered note with its text below the figure; a brace, an arrow or a box with it; or text alone.
        kind: NoteKind = field("kind", "Drawn as").first_by_default(),
        /// The slot where the range starts.
        slot: Slot = field("slot", "Slot"),
        /// Its first symbol.
        start: SymbolIndex = field("start", "First symbol").default(0),
        /// Its length in symbols; it may cross slots.
        length: i32 = field("length", "Symbols").between(1, 1400).default(1),
        /// The index of the variant that it belongs to.
        variant: Option<i32> = field("variant", "Variant, from 0").between(0, LAST_VARIANT)
            .absent("the figure as a whole"),
        /// The lane that it lies in, if that is free, and else under.
        lane: Option<NoteLane> = field("lane", "Lane").absent("a track of its own"),
        /// The index in `figure.rows` of the row that it lies in, in place of `lane`.
        row: Option<i32> = field("row", "Row, from 0").between(0, LAST_ROW).absent("its lane"),
        /// The colour inside a box.
        fill: Option<Fill> = field("fill", "Fill").absent("pale grey"),
        /// Which ends of an arrow have a head.
        heads: Heads = field("heads", "Arrowheads").first_by_default(),
        /// The name by which the ends of other notes are attached to this one.
        id: Option<String> = field("id", "Name"),
        /// Where an arrow or a brace starts.
        from: Option<NoteEnd> = field("from", "Its start is attached").absent("the start of its range"),
        /// Where an arrow or a brace ends.
        to: Option<NoteEnd> = field("to", "Its end is attached").absent("the end of its range"),
    }

    /// One end of an arrow or a brace.
    NoteEnd {
        /// What the end follows. While the figure has no such thing, the note is not drawn.
        on: Option<Thing> = field("on", "Attached to").absent("the note's own range"),
        /// Which repetition or PUCCH, counted from 0. For `uci` and `deadline`, which PUCCH's.
        index: i32 = field("index", "Which, from 0").between(0, LAST_OCCASION).default(0),
        /// The `id` of the note that it is attached to.
        id: Option<String> = field("id", "Name of the note"),
        /// The edge that it lies on.
        edge: Option<Side> = field("edge", "Edge").absent("the side that faces the other end"),
        /// The lane that it lies in.
        lane: Option<NoteLane> = field("lane", "Lane")
            .absent("that of what it is attached to, or the note's"),
        /// The index in `figure.rows` of the row that it lies in, in place of `lane`.
        row: Option<i32> = field("row", "Row, from 0").between(0, LAST_ROW).absent("its lane"),
    }
}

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

/// Where a note lies from top to bottom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// One of the figure's own lanes.
    Lane(NoteLane),
    /// The author's row with this index.
    Row(usize),
}

impl Level {
    fn of(lane: Option<NoteLane>, row: Option<i32>) -> Option<Self> {
        row.map(|row| Self::Row(row as usize)).or(lane.map(Self::Lane))
    }
}

impl NoteKind {
    /// Whether a note of this kind runs between two ends, which can be attached.
    pub fn has_ends(self) -> bool {
        matches!(self, Self::Arrow | Self::Brace)
    }
}

impl Side {
    /// That boundary of a span.
    pub fn of<T>(self, span: Span<T>) -> T {
        match self {
            Self::Start => span.start,
            Self::End => span.end,
        }
    }
}

impl NoteEnd {
    /// Its own lane or row, if it has one.
    pub fn level(&self) -> Option<Level> {
        Level::of(self.lane, self.row)
    }
}

impl Note {
    /// The index of the variant that it belongs to.
    pub fn variant_index(&self) -> Option<usize> {
        self.variant.map(|index| index as usize)
    }

    /// Its lane or row; none for the foot of the figure. A box or an arrow always has one.
    pub fn level(&self) -> Option<Level> {
        let usual_lane = if self.variant.is_some() { NoteLane::Actual } else { NoteLane::Signals };
        let needs_lane = matches!(self.kind, NoteKind::Box | NoteKind::Arrow);
        Level::of(self.lane, self.row).or(needs_lane.then_some(Level::Lane(usual_lane)))
    }
}
