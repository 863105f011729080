//! How a figure is to be laid out.

use super::axis::Window;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::settings::{FigureOptions, Lane};

/// How a figure is to be laid out.
#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    /// In pixels.
    pub width: i32,
    /// Empty for every lane that has something to show.
    pub lanes: Vec<Lane>,
    /// The slots to draw.
    pub window: Window,
    /// For a page: symbols wide enough to paint on, and painted ones marked.
    pub is_large: bool,
    /// The first nominal repetition has a handle that sets L.
    pub has_grip: bool,
    /// What is not to be given away yet.
    pub veil: Veil,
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
            width: figure.width.unwrap_or(figure.size.width()),
            lanes: figure.lanes.clone(),
            window: Window::Slots { first: figure.first_slot, last: figure.last_slot },
            is_large: false,
            has_grip: false,
            veil: Veil::default(),
        }
    }

    pub(super) fn shows(&self, lane: Lane) -> bool {
        self.lanes.is_empty() || self.lanes.contains(&lane)
    }
}
