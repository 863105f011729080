//! Everything that can happen in the Figure view.

use super::changes::Change;
use super::desk::Tool;
use super::keys::Command;
use super::picked::Picked;
use pusch_grid_figure::export::Content;
use pusch_grid_scenario::Result;
use std::rc::Rc;
use web_sys::PointerEvent;

/// An edit that a button makes when it is pressed.
pub type Edit = Rc<dyn Fn(&mut Change) -> Result<()>>;

/// An edit that cannot be refused before it is solved.
pub fn edit(change: impl Fn(&mut Change) + 'static) -> Edit {
    Rc::new(move |subject| {
        change(subject);
        Ok(())
    })
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Down,
    Move,
    Up,
    /// The browser took the pointer, to scroll say.
    Cancel,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tab {
    Look,
    Scenario,
}

#[derive(Clone)]
pub enum Message {
    Pointer(Phase, PointerEvent),
    Key(Command),
    Take(Tool),
    Pick(Option<Picked>),
    /// An edit after which the focus stays on its control.
    Edit(Edit),
    /// An edit after which the focus goes to the paper; if true, to type on what is then picked.
    EditOnPaper(Edit, bool),
    /// New words for what is picked.
    Words(String),
    /// The field for words is left.
    EndTyping,
    Tab(Tab),
    Show(Content),
    Enlarge(bool),
    /// Opens or closes the list of ways to save.
    Saving(bool),
}
