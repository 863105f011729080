//! Undo and redo.

use pusch_grid::text::{Json, parse};

/// Past this many steps the oldest go, all but the very first, so that memory stays flat.
const STEPS: usize = 1000;

pub struct History {
    /// Documents as compact text, which is much smaller than their trees.
    steps: Vec<String>,
    current: usize,
    /// The field whose typing made the current step.
    typing: Option<String>,
}

impl History {
    pub fn new(document: &Json) -> Self {
        Self { steps: vec![document.to_string()], current: 0, typing: None }
    }

    pub fn record(&mut self, document: &Json, typing: Option<&str>) {
        let text = document.to_string();
        if text == self.steps[self.current] {
            return;
        }
        let goes_on_typing = typing.is_some() && typing == self.typing.as_deref();
        self.steps.truncate(self.current + usize::from(!goes_on_typing));
        self.steps.push(text);
        if self.steps.len() > STEPS {
            self.steps.remove(1);
        }
        (self.current, self.typing) = (self.steps.len() - 1, typing.map(str::to_owned));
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

    pub fn undo(&mut self) -> Option<Json> {
        self.go(self.current.checked_sub(1)?)
    }

    pub fn redo(&mut self) -> Option<Json> {
        self.go(self.current + 1)
    }

    fn go(&mut self, step: usize) -> Option<Json> {
        let document = parse(self.steps.get(step)?);
        (self.current, self.typing) = (step, None);
        document.ok()
    }
}
