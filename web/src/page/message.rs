//! What the parts of the page tell it.

use super::route::Route;
use crate::editor::Action;
use pusch_grid_scenario::{Document, Error};
use web_sys::Blob;
use yew::Callback;

#[derive(Clone)]
pub enum Message {
    Edit(Action),
    Go(Route),
    /// Spells out the route that is shown, with no new entry in the history.
    Settle(Route),
    Show(Option<Dialog>),
    /// A folded group is opened or closed.
    Fold(&'static str, bool),
    /// The text in the search for settings.
    Find(String),
    /// Opens a scenario, with a word on what it is.
    Open(Document, String),
    /// A scenario that cannot be read: where it is from, its text, and why.
    Unreadable(&'static str, String, Error),
    Notify(Option<Notice>),
    ReadAddress,
    WriteAddress,
}

/// Takes a message to the page.
pub type ToPage = Callback<Message>;

#[derive(Clone, PartialEq)]
pub enum Notice {
    /// Goes with the next edit, which may make it untrue.
    About(String),
    Problem(String),
    /// Names a link or file that cannot be opened, over its text.
    Broken(&'static str),
}

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Examples,
    /// With what was dropped or pasted on the page.
    Import(Vec<Blob>),
    Export,
    Share,
    Embed,
}
