//! Everything that a user can do to a scenario.

use pusch_grid_figure::drawing::{Hit, Target};
use pusch_grid_rules::edit::{Change, OwnValue};
use pusch_grid_scenario::settings::{Brush, EventKind};
use pusch_grid_scenario::{Document, Error, Path, Value};

/// What a press on a symbol does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    /// Only asks; a drag moves the view.
    Inspect,
    Paint(Brush),
    Erase,
    Place(Mark),
}

/// What can be dropped on the grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Event(EventKind),
    Pucch,
}

/// What a pointer or the keyboard does on the figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    Point(Target),
    Press(Hit),
    Drag(Hit),
    Release,
    /// The browser took the pointer, to scroll say: the stroke is taken back.
    Cancel,
}

/// The exact text in a field while it is being typed in. The root path stands for the scenario as text.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub field: Path,
    pub text: String,
}

/// What [`State::apply`](super::State::apply) takes.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Sets a field, or removes it with null.
    Set(Path, Value),
    /// Makes any change to a setting, such as switching a feature on.
    Change(Change),
    /// Text that is typed, and the field's value for it.
    Type(Draft, Value),
    /// Text that is typed as the pattern of a TDD object.
    TypePattern(Draft),
    /// Text that is typed as the whole scenario, and the document that it is or why it is none.
    Rewrite(Draft, Result<Document, Error>),
    /// The field being typed in is left.
    Leave,
    /// Replaces the document by an edit of it.
    Replace(Document),
    /// Opens another scenario.
    Open(Document),
    /// Shows a case of the sweep in place of the scenario, which stays as it is.
    Look(Document),
    /// Makes the case that is shown the scenario.
    KeepCase,
    /// Goes back to the last good scenario, from an error or from a case that is shown.
    Discard,
    /// Gives a variant the shared value of a field again.
    Follow(OwnValue),
    Pick(Tool),
    /// Which variant the fields edit; none for the base.
    Select(Option<usize>),
    Gesture(Gesture),
    Undo,
    Redo,
}
