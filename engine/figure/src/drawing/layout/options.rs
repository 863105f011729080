//! How a figure is to be laid out.

use super::axis::Column;
use pusch_grid_scenario::settings::{
    Appearance, Arrangement, Detail, FigureOptions, Lane, Look, Mark, SlotNames, Style,
};
use pusch_grid_scenario::{Slot, Span};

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
    /// The marks, words and colours that the author has chosen.
    pub appearance: Appearance,
    /// Whether variants share an axis, or each has a panel.
    pub arrangement: Arrangement,
    /// Only black and white changes any shape: it has patterns for some colours.
    pub style: Style,
    /// How large the symbols and the lanes are.
    pub scale: Scale,
    /// A figure that would be over 12 cm tall in a column is set more closely, and may lose lanes.
    pub keeps_short: bool,
    /// Of many like periods only the first few are drawn, unless the window names a last slot.
    pub abridges_periods: bool,
    /// Lanes are drawn even with nothing in them, so that an edit moves nothing up or down.
    pub keeps_empty_lanes: bool,
    /// Spare width shows the slots that follow the grant, to paint on.
    pub fills_width: bool,
    /// Painted symbols are marked, and so are causes that have no effect on this grant.
    pub marks_paint: bool,
    /// A slot that turns from downlink to uplink is headed as special.
    pub names_special_slots: bool,
    /// Error cases are listed under the figure.
    pub lists_error_cases: bool,
    /// The first nominal repetition has a handle that sets L.
    pub has_grip: bool,
    /// The variant that is being edited.
    pub picked: Option<usize>,
}

/// How large the symbols and the lanes are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scale {
    /// As small as still reads well in a document.
    Paper,
    /// Large enough to point at and to paint on.
    Screen,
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

/// A window onto the symbols of some slots.
#[derive(Clone, Debug, PartialEq)]
pub struct Lens {
    /// In the coarsest numerology of any variant.
    pub slots: Span<Slot>,
    /// None while there is nothing to see outside the window.
    pub overview: Option<Overview>,
}

/// The whole grant in one row.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overview {
    /// It lies under the window, where its coming moves nothing that is being dragged.
    pub is_below: bool,
    /// Runs of slots to mark as just changed, in order.
    pub changes: Vec<Span<Slot>>,
    /// The columns to keep while the window is dragged along them.
    pub held: Option<Vec<Column>>,
}

impl Options {
    /// The options that a scenario asks for: its figure as a file holds it.
    pub fn of(figure: &FigureOptions) -> Self {
        let appearance = figure.appearance();
        Self {
            width: figure.width.unwrap_or(appearance.size.width()),
            detail: figure.detail,
            lanes: figure.lanes.clone(),
            window: Window::Slots { first: figure.first_slot, last: figure.last_slot },
            arrangement: figure.arrangement,
            style: figure.style,
            abridges_periods: true,
            names_special_slots: false,
            scale: Scale::Paper,
            keeps_short: true,
            keeps_empty_lanes: false,
            fills_width: false,
            marks_paint: false,
            lists_error_cases: appearance.shows(Mark::RuleMarks),
            appearance,
            has_grip: false,
            picked: None,
        }
    }

    /// For a figure to work on: every symbol, lane and mark of the grant, whatever the author's paper hides.
    /// A page lists findings and the summary itself.
    pub fn on_screen(self) -> Self {
        Self {
            detail: Detail::Symbols,
            lanes: Vec::new(),
            window: Window::FOLLOW,
            appearance: Appearance { summary: None, ..Look::Explaining.defaults() },
            arrangement: Arrangement::Rivals,
            abridges_periods: false,
            names_special_slots: true,
            scale: Scale::Screen,
            keeps_short: false,
            keeps_empty_lanes: true,
            fills_width: true,
            marks_paint: true,
            lists_error_cases: false,
            ..self
        }
    }

    /// A schematic has dashed slot boundaries, names its lanes by channel, and omits lanes that tell nothing.
    pub(crate) fn is_schematic(&self) -> bool {
        self.appearance.slot_names == SlotNames::Relative
    }

    pub(crate) fn lens(&self) -> Option<&Lens> {
        if let Window::Lens(lens) = &self.window { Some(lens) } else { None }
    }
}
