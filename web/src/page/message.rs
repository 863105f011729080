//! What the parts of the page tell it.

use super::route::Route;
use crate::editor::Action;
use pusch_grid_scenario::{Document, Error};
use web_sys::Blob;
use yew::Callback;

#[derive(Clone)]
pub enum Message {
    Edit(Action),
    Escape,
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
    /// Opens an example or a blank scenario. It joins the recent figures only once it is edited.
    OpenOurs(Document, String),
    /// The text in the dialog that opens things.
    TypeToOpen(String),
    /// Files or text that are no scenario, for the importer to read.
    Import(Vec<Blob>),
    /// A scenario that cannot be read: where it is from, its text, and why.
    Unreadable(&'static str, String, Error),
    Notify(Option<Notice>),
    /// The user has gone back, forward or to another address.
    ReadAddress,
    /// A write of the address that had to wait is due.
    WriteAddress,
    /// A view that was fetched on demand has arrived.
    Redraw,
}

/// What has been typed, dropped or pasted to be opened. It outlives the dialog, which is easily closed.
#[derive(Clone, Default, PartialEq)]
pub struct HandedIn {
    pub text: String,
    pub blobs: Vec<Blob>,
}

/// Takes a message to the page.
pub type ToPage = Callback<Message>;

/// What stands under the header.
#[derive(Clone, PartialEq)]
pub enum Notice {
    /// A word on the scenario that was opened. It goes with the next edit, which may make it untrue.
    About(String),
    /// Something for a student to try. It stays through edits, until another scenario is opened.
    Task(String),
    Problem(String),
    /// Names a link or file that cannot be opened, over its text.
    Broken(&'static str),
}

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Examples,
    Open,
    Share,
    Embed,
}
