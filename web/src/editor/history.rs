//! Undo and redo.

use pusch_grid_scenario::{Document, Path};

/// Past this many steps the oldest go, all but the very first, so that memory stays flat.
const STEPS: usize = 1000;

pub struct History {
    /// Documents as compact text, which is much smaller than their trees.
    steps: Vec<String>,
    current: usize,
    /// The field whose typing made the current step.
    typing: Option<Path>,
}

impl History {
    pub fn new(document: &Document) -> Self {
        Self { steps: vec![document.to_string()], current: 0, typing: None }
    }

    /// Makes a document the latest step. Keys typed into one field share a step.
    pub fn record(&mut self, document: &Document, typing: Option<&Path>) {
        let text = document.to_string();
        if text == self.steps[self.current] {
            return;
        }
        let goes_on_typing = typing.is_some() && typing == self.typing.as_ref();
        self.steps.truncate(if goes_on_typing { self.current } else { self.current + 1 });
        self.steps.push(text);
        if self.steps.len() > STEPS {
            self.steps.remove(1);
        }
        self.current = self.steps.len() - 1;
        self.typing = typing.cloned();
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

    pub fn undo(&mut self) -> Option<Document> {
        self.go(self.current.checked_sub(1)?)
    }

    pub fn redo(&mut self) -> Option<Document> {
        self.go(self.current + 1)
    }

    fn go(&mut self, step: usize) -> Option<Document> {
        let document = serde_json::from_str(self.steps.get(step)?).ok()?;
        self.current = step;
        self.typing = None;
        Some(document)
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

    #[test]
    fn a_new_step_drops_what_could_be_redone() {
        let mut history = History::new(&titled("a"));
        history.record(&titled("b"), None);
        assert_eq!(history.undo(), Some(titled("a")));
        assert!(history.can_redo() && !history.can_undo());
        history.record(&titled("c"), None);
        assert_eq!(history.redo(), None);
        assert_eq!(history.undo(), Some(titled("a")));
    }

    #[test]
    fn keys_share_a_step_until_their_field_is_left() {
        let mut history = History::new(&titled(""));
        history.record(&titled("a"), Some(path!("title")));
        history.record(&titled("ab"), Some(path!("title")));
        history.end_typing();
        history.record(&titled("abc"), Some(path!("title")));
        assert_eq!(
            [history.undo(), history.undo(), history.undo()],
            [Some(titled("ab")), Some(titled("")), None]
        );
    }

    #[test]
    fn a_long_history_keeps_its_first_step_and_its_latest() {
        let mut history = History::new(&titled(0));
        (1..=STEPS + 50).for_each(|step| history.record(&titled(step), None));
        let back: Vec<_> = std::iter::from_fn(|| history.undo()).collect();
        assert_eq!(back.len(), STEPS - 1);
        assert_eq!(back[0], titled(STEPS + 49));
        assert_eq!(back.last(), Some(&titled(0)));
    }
}
