//! Undo and redo.

use pusch_grid_rules::edit::Memory;
use pusch_grid_scenario::{Document, Path};
use std::rc::Rc;

/// Past this many steps the oldest go, all but the very first, so that memory stays flat.
const STEPS: usize = 1000;

/// What goes with a document through undo and redo.
#[derive(Clone, Default)]
pub struct Session {
    /// The values that going back would restore.
    pub memory: Rc<Memory>,
    /// Tells the scenarios that have been opened apart. An edit keeps it.
    pub figure: u32,
}

struct Snapshot {
    /// The document as compact text, which is much smaller than its tree.
    text: String,
    session: Session,
}

pub struct History {
    steps: Vec<Snapshot>,
    current: usize,
    /// The field whose typing made the current step.
    typing: Option<Path>,
}

impl History {
    pub fn new(document: &Document) -> Self {
        let first = Snapshot { text: document.to_string(), session: Session::default() };
        Self { steps: vec![first], current: 0, typing: None }
    }

    /// Makes a document the latest step. Keys typed into one field share a step.
    pub fn record(&mut self, document: &Document, session: &Session, typing: Option<&Path>) {
        let step = Snapshot { text: document.to_string(), session: session.clone() };
        if step.text == self.steps[self.current].text {
            self.steps[self.current] = step;
            return;
        }
        let goes_on_typing = typing.is_some() && typing == self.typing.as_ref();
        self.steps.truncate(if goes_on_typing { self.current } else { self.current + 1 });
        // Typing that has come back to where it began leaves no step.
        if self.steps.last().is_some_and(|last| last.text == step.text) {
            self.typing = None;
        } else {
            self.steps.push(step);
            self.typing = typing.cloned();
        }
        if self.steps.len() > STEPS {
            self.steps.remove(1);
        }
        self.current = self.steps.len() - 1;
    }

    pub fn end_typing(&mut self) {
        self.typing = None;
    }

    pub fn can_undo(&self) -> bool {
        self.current > 0
    }

    pub fn can_redo(&self) -> bool {
        self.current + 1 < self.steps.len()
    }

    pub fn undo(&mut self) -> Option<(Document, Session)> {
        self.go(self.current.checked_sub(1)?)
    }

    pub fn redo(&mut self) -> Option<(Document, Session)> {
        self.go(self.current + 1)
    }

    fn go(&mut self, index: usize) -> Option<(Document, Session)> {
        let step = self.steps.get(index)?;
        let document = serde_json::from_str(&step.text).ok()?;
        self.current = index;
        self.typing = None;
        Some((document, step.session.clone()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use pusch_grid_scenario::path;
    use serde_json::json;

    fn titled(title: impl ToString) -> Document {
        json!({"title": title.to_string()}).into()
    }

    fn record(history: &mut History, title: impl ToString, typing: Option<&Path>) {
        history.record(&titled(title), &Session::default(), typing);
    }

    /// Undoes every step, and gives the documents on the way.
    fn undone(history: &mut History) -> Vec<Document> {
        std::iter::from_fn(|| Some(history.undo()?.0)).collect()
    }

    #[test]
    fn a_new_step_drops_what_could_be_redone() {
        let mut history = History::new(&titled("a"));
        record(&mut history, "b", None);
        assert_eq!(undone(&mut history), [titled("a")]);
        assert!(history.can_redo() && !history.can_undo());
        record(&mut history, "c", None);
        assert!(history.redo().is_none());
        assert_eq!(undone(&mut history), [titled("a")]);
    }

    #[test]
    fn keys_share_a_step_until_their_field_is_left() {
        let mut history = History::new(&titled(""));
        record(&mut history, "a", Some(path!("title")));
        record(&mut history, "ab", Some(path!("title")));
        history.end_typing();
        record(&mut history, "abc", Some(path!("title")));
        assert_eq!(undone(&mut history), [titled("ab"), titled("")]);
    }

    #[test]
    fn a_long_history_keeps_its_first_step_and_its_latest() {
        let mut history = History::new(&titled(0));
        (1..=STEPS + 50).for_each(|step| record(&mut history, step, None));
        let back = undone(&mut history);
        assert_eq!(back.len(), STEPS - 1);
        assert_eq!(back[0], titled(STEPS + 49));
        assert_eq!(back.last(), Some(&titled(0)));
    }
}
