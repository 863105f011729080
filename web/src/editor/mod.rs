//! The state of a scenario being edited, and the one function that changes it.

mod drag;
mod history;

use crate::board::Gesture;
use drag::Drag;
use history::History;
use pusch_grid::explain::Subject;
use pusch_grid::figure::Target;
use pusch_grid::occasions::Solved;
use pusch_grid::scenario::{Brush, EventKind};
use pusch_grid::study::{Study, variant_document};
use pusch_grid::text::Json;
use pusch_grid::{Error, edit};
use std::borrow::Cow;
use std::rc::Rc;

/// What a press on a symbol does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    /// None erases.
    Paint(Option<Brush>),
    Place(Mark),
}

/// What can be dropped on the grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Event(EventKind),
    Pucch,
    Note,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Sets the field at a path, or removes it with null.
    Set(String, Json),
    /// What is typed into a field so far, and what it makes of the edited document or why it cannot.
    Draft(String, String, Result<Json, Error>),
    /// As `Draft`, for text that is the field's value.
    Type(String, String, Json),
    /// The field being typed in is left.
    Leave,
    /// Replaces the document by an edit of it.
    Replace(Json),
    /// Opens another scenario.
    Open(Json),
    Pick(Tool),
    /// Which variant the fields edit; none for the base.
    Select(Option<usize>),
    Gesture(Gesture),
    Undo,
    Redo,
}

pub struct State {
    /// As edited, even while it cannot be computed.
    pub document: Json,
    /// The last result that could be computed.
    pub study: Rc<Study>,
    /// Why `study` is not that of `document`.
    pub error: Option<Error>,
    /// The path and exact text of the field being typed in.
    pub draft: Option<(String, String)>,
    pub tool: Tool,
    pub focus: Option<Target>,
    pub variant: Option<usize>,
    /// Counts the scenarios opened, so that a view can start afresh with each.
    pub opened: u32,
    history: History,
    drag: Option<Drag>,
    /// The brush to go back to once a mark is placed.
    brush: Option<Brush>,
}

/// The path that stands for the whole document, as its text view edits it.
pub const WHOLE: &str = "";

impl State {
    pub fn new(study: Study) -> Self {
        let brush = Some(Brush::Invalid);
        Self {
            document: study.document().clone(),
            error: None,
            draft: None,
            tool: Tool::Paint(brush),
            focus: first_question(&study),
            variant: None,
            opened: 0,
            history: History::new(study.document()),
            study: Rc::new(study),
            drag: None,
            brush,
        }
    }

    /// With nothing pointed at, as a figure in a document starts.
    pub fn unfocused(self) -> Self {
        Self { focus: None, ..self }
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Set(path, value) => {
                self.draft = None;
                self.set(&path, value);
                self.commit(None);
            }
            Action::Type(path, text, value) => {
                self.set(&path, value);
                self.commit(Some(&path));
                self.draft = Some((path, text));
            }
            Action::Draft(path, text, outcome) => {
                match outcome {
                    Ok(document) if path == WHOLE => self.load(document, Some(&path)),
                    Ok(edited) => {
                        self.edit(|document, _| *document = edited);
                        self.commit(Some(&path));
                    }
                    Err(error) => self.error = Some(error),
                }
                self.draft = Some((path, text));
            }
            Action::Leave => {
                self.history.end_typing();
                self.draft.take_if(|_| self.error.is_none());
            }
            Action::Replace(document) => self.load(document, None),
            Action::Open(document) => {
                self.variant = None;
                self.load(document, None);
                (self.focus, self.opened) = (first_question(&self.study), self.opened + 1);
            }
            Action::Pick(tool @ Tool::Paint(brush)) => (self.tool, self.brush) = (tool, brush),
            // Picking a mark again puts it down.
            Action::Pick(tool) => self.tool = if tool == self.tool { Tool::Paint(self.brush) } else { tool },
            Action::Select(variant) => (self.variant, self.draft) = (variant, None),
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
    pub fn edited(&self) -> Cow<'_, Json> {
        let merged = self.variant.and_then(|index| variant_document(&self.document, index).ok());
        merged.map_or(Cow::Borrowed(&self.document), Cow::Owned)
    }

    /// The last good result of that document.
    pub fn solved(&self) -> &Solved {
        self.variant
            .and_then(|index| self.study.panels.get(index))
            .map_or(self.study.base(), |panel| &panel.solved)
    }

    /// The error, if it is about the field at `path` of the edited document.
    pub fn error_at(&self, path: &str) -> Option<&Error> {
        let error = self.error.as_ref()?;
        let prefix = self.variant.map_or(String::new(), |index| format!("variants[{index}].set."));
        (error.field().strip_prefix(&prefix).unwrap_or(error.field()) == path).then_some(error)
    }

    /// The text being typed into the field at `path`.
    pub fn draft_at(&self, path: &str) -> Option<&str> {
        self.draft.as_ref().filter(|(drafted, _)| drafted == path).map(|(_, text)| text.as_str())
    }

    fn set(&mut self, path: &str, value: Json) {
        if ["title", "figure", "variants"].iter().any(|whole| path.starts_with(whole)) {
            edit::set(&mut self.document, path, value);
        } else {
            self.edit(|document, solved| edit::set_field(document, solved, path, value));
        }
    }

    /// Changes the base, or the selected variant's overrides.
    fn edit(&mut self, change: impl FnOnce(&mut Json, &Solved)) {
        let mut edited = self.edited().into_owned();
        change(&mut edited, self.solved());
        self.store(self.variant, edited);
    }

    fn store(&mut self, variant: Option<usize>, edited: Json) {
        match variant {
            Some(index) => edit::set_variant(&mut self.document, index, &edited),
            None => self.document = edited,
        }
    }

    fn load(&mut self, document: Json, typing: Option<&str>) {
        (self.document, self.draft, self.drag) = (document, None, None);
        self.commit(typing);
    }

    fn travel(&mut self, step: fn(&mut History) -> Option<Json>) {
        if self.drag.is_none()
            && let Some(document) = step(&mut self.history)
        {
            (self.document, self.draft) = (document, None);
            self.solve();
        }
    }

    /// Solves the document and makes it a step of the history; keys typed into one field share a step.
    fn commit(&mut self, typing: Option<&str>) {
        self.solve();
        self.history.record(&self.document, typing);
    }

    fn solve(&mut self) {
        self.variant = self.variant.filter(|&index| index < self.document.get("variants").items().len());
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
