//! How a figure is to be laid out.

use super::axis::Column;
use super::lens::Lens;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::Slot;
use pusch_grid_scenario::settings::{Detail, FigureOptions, Lane};

/// How a figure is to be laid out.
#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    /// In pixels.
    pub width: i32,
    /// Symbols, or whole slots in one row.
    pub detail: Detail,
    /// Empty for every lane that has something to show.
    pub lanes: Vec<Lane>,
    /// The slots to draw.
    pub window: Window,
    /// For a page: symbols wide enough to paint on, and painted ones marked.
    pub is_large: bool,
    /// The first nominal repetition has a handle that sets L.
    pub has_grip: bool,
    /// The variant that is being edited.
    pub picked: Option<usize>,
    /// What is not to be given away yet.
    pub veil: Veil,
}

/// The slots to draw.
#[derive(Clone, Debug, PartialEq)]
pub enum Window {
    /// A range by number.
    Slots {
        /// If absent, where the grant starts.
        first: Option<Slot>,
        /// If absent, where the grant ends.
        last: Option<Slot>,
    },
    /// The columns of an earlier figure.
    Held(Vec<Column>),
    /// A few slots symbol by symbol, with an overview of the rest.
    Lens(Lens),
}

impl Window {
    /// All that the grant takes.
    pub const FOLLOW: Self = Self::Slots { first: None, last: None };
}

/// What a lesson keeps out of the figure until its turn comes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Veil {
    /// Symbols are drawn as if they did not have these.
    pub causes: Causes,
    /// The indices of the occasions whose RV is a question mark.
    pub rvs: Vec<usize>,
}

impl Options {
    /// The options that a scenario asks for.
    pub fn of(figure: &FigureOptions) -> Self {
        Self {
            width: figure.width.unwrap_or(figure.appearance().size.width()),
            detail: figure.detail,
            lanes: figure.lanes.clone(),
            window: Window::Slots { first: figure.first_slot, last: figure.last_slot },
            is_large: false,
            has_grip: false,
            picked: None,
            veil: Veil::default(),
        }
    }

    pub(super) fn shows(&self, lane: Lane) -> bool {
        self.lanes.is_empty() || self.lanes.contains(&lane)
    }
}
