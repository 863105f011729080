//! The parts of a figure: shapes that stand for one thing.

use super::shape::{Area, Attribute, Shape};
use crate::explain::Subject;
use pusch_grid_scenario::{Slot, Span, SymbolIndex};

/// A subject in one panel of a study.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target {
    /// The panel's index.
    pub panel: usize,
    /// What is pointed at in it.
    pub subject: Subject,
}

/// What a part stands for. Most have `data-` attributes, which scripts and tests find it by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields are those of the attribute")]
pub enum Hook {
    /// It has none.
    #[default]
    None,
    /// A page's outline round what is pointed at, or round one of its relatives.
    Light { is_target: bool },
    /// A symbol that can be painted.
    Cell { slot: Slot, index: SymbolIndex },
    /// The nominal repetition with this number.
    Nominal(i32),
    /// The edge that changes L.
    Grip,
    /// An occasion.
    Occasion { slot: Slot, start: SymbolIndex, length: i32, rv: &'static str, status: &'static str },
    /// Slots that are not drawn.
    Fold(Span<Slot>),
    /// The name of a variant.
    Name,
    /// The name of the author's row with this index.
    RowName(usize),
    /// The caption.
    Caption,
    /// The flag on the deadline of the PUCCH with this index.
    Deadline(usize),
    /// The figure's note with this index.
    Note(usize),
    /// The overview's outline of the slots in the window.
    Window(Span<Slot>),
    /// The overview's mark under slots that an edit has just changed.
    Change,
}

/// Shapes that stand for one thing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Part {
    /// Its panel, in a comparison.
    pub variant: Option<usize>,
    /// What pointing at it explains.
    pub target: Option<Target>,
    /// What scripts find it by.
    pub hook: Hook,
    /// Where it can be pointed at.
    pub area: Area,
    /// From the back to the front.
    pub shapes: Vec<Shape>,
}

/// Parts that change together; a page redraws only the layers that differ.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layer {
    /// From the back to the front.
    pub parts: Vec<Part>,
}

impl Part {
    /// The attributes of its group.
    pub fn attributes(&self) -> Vec<Attribute> {
        let mut attributes = match self.hook {
            Hook::None | Hook::RowName(_) | Hook::Caption | Hook::Deadline(_) => return Vec::new(),
            Hook::Light { is_target } => {
                vec![("data-light", if is_target { "target" } else { "relative" }.into())]
            }
            Hook::Cell { slot, index } => vec![("data-cell", format!("{slot}:{index}").into())],
            Hook::Nominal(number) => vec![("data-nominal", number.to_string().into())],
            Hook::Name => vec![("data-name", "".into())],
            Hook::Note(index) => vec![("data-note", index.to_string().into())],
            Hook::Window(slots) => vec![("data-window", format!("{}:{}", slots.start, slots.last()).into())],
            Hook::Change => vec![("data-change", "".into())],
            Hook::Grip => vec![("data-grip", "".into())],
            Hook::Fold(slots) => vec![("data-fold", format!("{}:{}", slots.start, slots.last()).into())],
            Hook::Occasion { slot, start, length, rv, status } => vec![
                ("data-occasion", format!("{slot}:{start}:{length}").into()),
                ("data-rv", rv.into()),
                ("data-status", status.into()),
            ],
        };
        attributes.extend(self.variant.map(|panel| ("data-variant", panel.to_string().into())));
        attributes
    }
}
