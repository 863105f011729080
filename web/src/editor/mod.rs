//! The state of a scenario being edited, and the one function that changes it.

mod action;
mod by_hand;
mod drag;
mod history;
mod reposition;
#[cfg(test)]
mod tests;

pub use action::{Action, Draft, Gesture, Mark, Tool};

use drag::Drag;
use history::History;
use pusch_grid_figure::drawing::Target;
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::edit::{self, SetAside};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::{Study, variant_document};
use pusch_grid_scenario::settings::{Brush, NoteKind, Settings};
use pusch_grid_scenario::{Document, Error, Lenient, Path, Value, path};
use std::borrow::Cow;
use std::rc::Rc;

pub struct State {
    /// As edited, even while it cannot be computed.
    pub document: Document,
    /// The last result that could be computed.
    pub study: Rc<Study>,
    /// Why `study` is not that of `document`.
    pub error: Option<Error>,
    pub draft: Option<Draft>,
    pub tool: Tool,
    pub focus: Option<Target>,
    pub variant: Option<usize>,
    /// Counts the scenarios opened, so that a view can start afresh with each.
    pub opened: u32,
    /// The note whose words are being typed on the figure.
    pub open_note: Option<usize>,
    /// The last change was made on the figure, so the view must hold still.
    pub is_by_hand: bool,
    /// What the last switch of scheme had to change, in the edited document.
    pub set_aside: Vec<SetAside>,
    /// The symbol last pressed, where a repetition would be split.
    pressed: Option<Symbol>,
    history: History,
    drag: Option<Drag>,
    /// The tool to go back to once a mark is placed.
    resting_tool: Tool,
}

impl State {
    pub fn new(study: Study) -> Self {
        let tool = Tool::Paint(Brush::Invalid);
        Self {
            document: study.document().clone(),
            error: None,
            draft: None,
            tool,
            focus: first_question(&study),
            variant: None,
            opened: 0,
            open_note: None,
            is_by_hand: false,
            set_aside: Vec::new(),
            pressed: None,
            history: History::new(study.document()),
            study: Rc::new(study),
            drag: None,
            resting_tool: tool,
        }
    }

    /// With nothing pointed at, as a figure in a document starts.
    pub fn unfocused(self) -> Self {
        Self { focus: None, ..self }
    }

    pub fn apply(&mut self, action: Action) {
        match &action {
            Action::Gesture(Gesture::Point(_)) | Action::Leave => {}
            Action::Type(..) if self.open_note.is_some() => {}
            Action::Undo | Action::Redo => {
                self.is_by_hand = false;
                self.open_note = None;
            }
            _ => {
                self.is_by_hand =
                    matches!(action, Action::Gesture(_) | Action::Redraw(_) | Action::CloseNote);
                self.close_note();
            }
        }
        match action {
            Action::Set(path, value) => {
                self.draft = None;
                self.set(&path, value);
                self.commit(None);
            }
            Action::Type(draft, value) => {
                self.set(&draft.field, value);
                self.commit(Some(&draft.field));
                self.draft = Some(draft);
            }
            Action::Rewrite(draft, outcome) => {
                match outcome {
                    Ok(document) if draft.field == *Path::ROOT => self.load(document, Some(&draft.field)),
                    Ok(edited) => {
                        self.store(self.variant, edited);
                        self.commit(Some(&draft.field));
                    }
                    Err(error) => self.error = Some(error),
                }
                self.draft = Some(draft);
            }
            Action::Leave => {
                self.history.end_typing();
                self.draft.take_if(|_| self.error.is_none());
            }
            Action::Replace(document) => self.load(document, None),
            Action::Open(document) => {
                self.select(None);
                self.load(document, None);
                self.focus = first_question(&self.study);
                self.set_aside.clear();
                self.opened += 1;
            }
            // Picking a mark again puts it down.
            Action::Pick(tool @ Tool::Place(_)) => {
                self.tool = if tool == self.tool { self.resting_tool } else { tool }
            }
            Action::Pick(tool) => {
                self.tool = tool;
                self.resting_tool = tool;
            }
            Action::Select(variant) => self.select(variant),
            Action::Redraw(change) => self.redraw(change),
            Action::AddOccasion => self.add_occasion(),
            Action::BackToRule => self.back_to_rule(),
            Action::CloseNote => {}
            Action::Gesture(gesture) => self.gesture(gesture),
            Action::Undo => self.travel(History::undo),
            Action::Redo => self.travel(History::redo),
        }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn is_dragging(&self) -> bool {
        self.drag.is_some()
    }

    /// The document that the fields show: the base, or the selected variant merged into it.
    pub fn edited(&self) -> Cow<'_, Document> {
        let merged = self.variant.and_then(|index| variant_document(&self.document, index).ok());
        merged.map_or(Cow::Borrowed(&self.document), Cow::Owned)
    }

    /// The last good result of that document.
    pub fn solved(&self) -> &Solved {
        self.study.of_variant(self.variant)
    }

    /// The error, if it is about the field at `path` of the edited document.
    pub fn error_at(&self, path: &Path) -> Option<&Error> {
        let error = self.error.as_ref()?;
        let in_variant =
            self.variant.and_then(|index| error.field().inside(&path!("variants[].set").at(index)));
        (in_variant.as_ref().unwrap_or(error.field()) == path).then_some(error)
    }

    /// The text being typed into the field at `path`.
    pub fn draft_at(&self, path: &Path) -> Option<&str> {
        self.draft.as_ref().filter(|draft| draft.field == *path).map(|draft| draft.text.as_str())
    }

    /// Changes the base, or the selected variant's overrides.
    fn set(&mut self, path: &Path, value: Value) {
        if Settings::OF_WHOLE_COMPARISON.iter().any(|whole| path.is_within(whole)) {
            edit::set(&mut self.document, path, value);
        } else {
            let mut edited = self.edited().into_owned();
            if edit::is_switch(path) {
                self.set_aside = edit::switch(&mut edited, self.solved(), path, value, &self.set_aside);
            } else {
                edit::set_field(&mut edited, self.solved(), path, value);
            }
            self.store(self.variant, edited);
        }
    }

    fn select(&mut self, variant: Option<usize>) {
        if variant != self.variant {
            self.set_aside.clear();
        }
        self.variant = variant;
        self.draft = None;
    }

    /// Stops typing on the figure. A numbered note that has no words goes.
    fn close_note(&mut self) {
        let Some(index) = self.open_note.take() else { return };
        self.draft.take_if(|_| self.error.is_none());
        self.history.end_typing();
        let note = self.study.base().settings().figure.notes.get(index);
        if note.is_some_and(|note| note.kind == NoteKind::Note && note.text.trim().is_empty()) {
            edit::set(&mut self.document, &path!("figure.notes").at(index), Value::Null);
            self.commit(None);
        }
    }

    fn store(&mut self, variant: Option<usize>, edited: Document) {
        match variant {
            Some(index) => edit::set_variant(&mut self.document, index, &edited),
            None => self.document = edited,
        }
    }

    fn load(&mut self, document: Document, typing: Option<&Path>) {
        self.document = document;
        self.draft = None;
        self.drag = None;
        self.commit(typing);
    }

    fn travel(&mut self, step: fn(&mut History) -> Option<Document>) {
        if self.drag.is_none()
            && let Some(document) = step(&mut self.history)
        {
            self.document = document;
            self.draft = None;
            self.solve();
        }
    }

    /// Solves the document and makes it a step of the history; keys typed into one field share a step.
    fn commit(&mut self, typing: Option<&Path>) {
        self.solve();
        self.history.record(&self.document, typing);
    }

    fn solve(&mut self) {
        self.variant =
            self.variant.filter(|&index| index < self.document.get(path!("variants")).items().len());
        self.error = None;
        if self.study.document() != &self.document {
            match Study::from_document(self.document.clone()) {
                Ok(study) => self.study = Rc::new(study),
                Err(error) => self.error = Some(error),
            }
        }
    }
}

/// What a newcomer would ask about first: an omitted occasion, or else the first one.
fn first_question(study: &Study) -> Option<Target> {
    let occasions = &study.panels[0].solved.occasions;
    let index =
        occasions.iter().position(|occasion| !occasion.is_sent()).or((!occasions.is_empty()).then_some(0))?;
    Some(Target { panel: 0, subject: Subject::Occasion(index) })
}
