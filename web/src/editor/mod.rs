//! The state of a scenario being edited, and the one function that changes it.

mod action;
mod drag;
mod history;
mod reposition;
mod setting;
#[cfg(test)]
mod tests;

pub use action::{Action, Draft, Gesture, Mark, Tool};
pub use setting::{Mend, Told};

use drag::Drag;
use history::{History, Session};
use pusch_grid_figure::drawing::Target;
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::edit::{Change, Demonstration, Memory};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::study::{Study, variant_document};
use pusch_grid_scenario::settings::Brush;
use pusch_grid_scenario::{Document, Error, Path, path};
use setting::Snapshot;
use std::borrow::Cow;
use std::rc::Rc;

/// A scenario with its result, its history, and what the user is doing to it.
pub struct State {
    /// As edited, even while it cannot be computed.
    pub document: Document,
    /// The last result that could be computed.
    pub study: Rc<Study>,
    /// Why the last edit was refused, or why `study` is not the result of `document`.
    pub error: Option<Error>,
    /// The best way out of that error, if one is known.
    pub mend: Option<Mend>,
    pub told: Option<Told>,
    /// A case of the sweep that is shown in place of `study`.
    pub case: Option<Rc<Study>>,
    pub draft: Option<Draft>,
    pub tool: Tool,
    /// What is pointed at, and so explained.
    pub focus: Option<Target>,
    /// The variant that edits go to; none for the fields that all share.
    pub variant: Option<usize>,
    /// Counts the scenarios opened, so that a view can start afresh with each.
    pub opened: u32,
    /// The last change was made on the figure, so the view must hold still.
    pub is_by_hand: bool,
    history: History,
    session: Session,
    /// The scenario of the first screen, whose paint and gap are not the user's.
    demonstration: Option<Document>,
    before_typing: Option<Snapshot>,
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
            mend: None,
            told: None,
            case: None,
            draft: None,
            tool,
            focus: first_question(&study),
            variant: None,
            opened: 0,
            is_by_hand: false,
            session: Session::default(),
            demonstration: None,
            before_typing: None,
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

    /// Lets a cell of the user's own take away the paint and the gap that come from the scenario `first`.
    pub fn with_demonstration(mut self, first: Document) -> Self {
        self.demonstration = Some(first);
        self.begin_session();
        self.history.record(&self.document, &self.session, None);
        self
    }

    pub fn apply(&mut self, action: Action) {
        // Pointing and leaving a field end nothing else.
        if matches!(action, Action::Gesture(Gesture::Point(_)) | Action::Leave) {
            return self.carry_out(action);
        }
        if !matches!(action, Action::Type(..) | Action::TypePattern(_)) {
            self.before_typing = None;
        }
        self.is_by_hand = matches!(action, Action::Gesture(_));
        match (self.case.take(), action) {
            (Some(case), Action::KeepCase) => self.keep_case(&case),
            // These only go back from the case. A press was aimed at a figure that is no longer there.
            (Some(_), Action::Undo | Action::Discard | Action::Gesture(_)) => {}
            (_, action) => self.carry_out(action),
        }
    }

    fn carry_out(&mut self, action: Action) {
        match action {
            Action::Set(field, value) => self.choose(self.variant, &Change::Set(field, value)),
            Action::Change(change) => self.choose(self.variant, &change),
            Action::Type(draft, value) => {
                let change = Change::Set(draft.field.clone(), value);
                self.type_in(draft, &change);
            }
            Action::TypePattern(draft) => {
                let change = Change::Pattern(draft.field.clone(), draft.text.clone());
                self.type_in(draft, &change);
            }
            Action::Rewrite(draft, outcome) => {
                match outcome {
                    Ok(document) => self.load(document, Some(&draft.field)),
                    Err(error) => {
                        self.error = Some(error);
                        self.mend = None;
                    }
                }
                self.draft = Some(draft);
            }
            Action::Leave => self.leave(),
            Action::Replace(document) => self.load(document, None),
            Action::Open(document) => self.open(document),
            Action::Look(document) => self.case = Study::from_document(document).ok().map(Rc::new),
            Action::Discard => self.load(self.study.document().clone(), None),
            Action::Follow(own) => self.follow_base(own),
            // Picking a mark again puts it down.
            Action::Pick(tool @ Tool::Place(_)) => {
                self.tool = if tool == self.tool { self.resting_tool } else { tool }
            }
            Action::Pick(tool) => {
                self.tool = tool;
                self.resting_tool = tool;
            }
            Action::Select(variant) => self.select(variant),
            Action::KeepCase => {}
            Action::Gesture(gesture) => self.gesture(gesture),
            Action::Undo => self.travel(History::undo),
            Action::Redo => self.travel(History::redo),
        }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo() || self.is_refused() || self.case.is_some()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn is_dragging(&self) -> bool {
        self.drag.is_some()
    }

    /// Tells the scenarios that have been opened apart, also after Undo has gone back to an earlier one.
    pub fn figure(&self) -> u32 {
        self.session.figure
    }

    /// The result to draw: a case that is being looked at, or else the scenario's own.
    pub fn shown(&self) -> &Rc<Study> {
        self.case.as_ref().unwrap_or(&self.study)
    }

    /// How many symbols are painted in the edited scenario, if the user has painted any.
    pub fn paint_count(&self) -> Option<usize> {
        self.session.memory.demonstration.own_paint_count(&self.solved().settings().paint)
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

    fn select(&mut self, variant: Option<usize>) {
        // Refused text goes with its field, and its error with it. The scenario's own text is no variant's.
        if self.draft_at(Path::ROOT).is_none() && self.draft.is_some() {
            self.draft = None;
            self.solve();
        }
        self.variant = variant;
    }

    fn open(&mut self, document: Document) {
        self.select(None);
        self.opened += 1;
        self.document = document.clone();
        self.begin_session();
        self.load(document, None);
        self.focus = first_question(&self.study);
    }

    fn begin_session(&mut self) {
        let mut memory = Memory::default();
        if let Some(first) = &self.demonstration {
            memory.demonstration = Demonstration::find(first, &self.document);
        }
        self.session = Session { memory: Rc::new(memory), figure: self.opened };
    }

    fn load(&mut self, document: Document, typing: Option<&Path>) {
        if document.variant_count() < self.document.variant_count() {
            Rc::make_mut(&mut self.session.memory).forget_variants();
        }
        self.document = document;
        self.draft = None;
        self.drag = None;
        self.commit(typing);
    }

    /// Undoes or redoes a step. Undo first takes back text that was refused, which made no step.
    fn travel(&mut self, step: fn(&mut History) -> Option<(Document, Session)>) {
        if self.drag.is_some() {
            return;
        }
        if !self.is_refused()
            && let Some((document, session)) = step(&mut self.history)
        {
            self.document = document;
            self.session = session;
        }
        self.draft = None;
        self.commit(None);
    }

    /// Whether there is an error, though the document is sound: the edit that caused it was not made.
    fn is_refused(&self) -> bool {
        self.error.is_some() && self.study.document() == &self.document
    }

    /// Ends an edit that adapts nothing, and so has nothing to tell.
    fn commit(&mut self, typing: Option<&Path>) {
        self.told = None;
        self.record(typing);
    }

    /// Solves the document and makes it a step of the history; keys typed into one field share a step.
    fn record(&mut self, typing: Option<&Path>) {
        self.solve();
        self.find_mend(None);
        self.history.record(&self.document, &self.session, typing);
    }

    fn solve(&mut self) {
        self.variant = self.variant.filter(|&index| index < self.document.variant_count());
        self.error = None;
        self.mend = None;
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
    let occasions = study.panels[0].solved.occasions();
    let index =
        occasions.iter().position(|occasion| !occasion.is_sent()).or((!occasions.is_empty()).then_some(0))?;
    Some(Target { panel: 0, subject: Subject::Occasion(index) })
}
