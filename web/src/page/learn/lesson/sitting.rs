//! The state of a lesson that is open, and the one function that changes it.

use crate::editor::{Action, Gesture, State, Tool};
use pusch_grid_figure::drawing::{Hit, Hook, Target};
use pusch_grid_learn::course::{Exhibit, Lesson, Prediction, Referent, Task, Verdict};
use pusch_grid_learn::receiver::{RvOrder, Snr};
use pusch_grid_learn::stored::Attempt;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Error;
use std::rc::Rc;

/// Everything that a learner can do in a lesson.
#[derive(Clone)]
pub enum LessonAction {
    /// Shows on the figure what a prediction would mean.
    Preview(Option<usize>),
    /// Makes a prediction, or takes it back.
    Predict(Option<usize>),
    /// Points at the figure that the question is about.
    Inspect(Target),
    /// Points at a phrase of the text, which lights its part of the figure.
    Light(Option<Referent>),
    ShowQuestion,
    ShowTask,
    Edit(Action),
    Tune(Snr),
    /// Picks the RVs that the receiver and the figure show.
    Order(RvOrder),
    AskHint,
    StartAgain,
}

pub struct Sitting {
    pub lesson: Rc<Lesson>,
    /// All that is stored.
    pub attempt: Attempt,
    /// The result that the question is about.
    pub asked: Rc<Study>,
    /// The task's scenario.
    pub editor: State,
    pub previewed: Option<usize>,
    pub lit: Option<Referent>,
    pub order: RvOrder,
    inspected: Option<Target>,
}

impl Sitting {
    pub fn resume(lesson: Rc<Lesson>, mut attempt: Attempt) -> Result<Self, Error> {
        attempt.prediction.take_if(|choice| *choice >= lesson.question.choices.len());
        let asked = Rc::new(Study::from_document(lesson.asked_about())?);
        let study = match attempt.scenario.clone().map(Study::from_document) {
            Some(Ok(kept)) => kept,
            _ => Study::from_document(lesson.scenario.clone())?,
        };
        let mut editor = State::new(study).unfocused();
        if let Some(brush) = lesson.task.brush {
            editor.apply(Action::Pick(Tool::Paint(brush)));
        }
        let order = lesson.task.shows.rv_order();
        Ok(Self { lesson, attempt, asked, editor, previewed: None, lit: None, order, inspected: None })
    }

    pub fn apply(&mut self, action: LessonAction) {
        match action {
            LessonAction::Preview(choice) => self.previewed = choice,
            LessonAction::Predict(choice) => {
                self.attempt.prediction = choice;
                self.previewed = None;
                self.inspected = None;
                self.order = self.lesson.question.shows.rv_order();
            }
            LessonAction::Inspect(target) => self.inspected = Some(target),
            LessonAction::Light(referent) => self.lit = referent,
            LessonAction::ShowQuestion => self.show(false),
            LessonAction::ShowTask => self.show(true),
            LessonAction::Edit(action) => self.edit(action),
            LessonAction::Tune(snr) => self.attempt.snr = Some(snr.0),
            LessonAction::Order(order) => self.order = order,
            LessonAction::AskHint => self.attempt.hints = self.attempt.hints.saturating_add(1),
            LessonAction::StartAgain => {
                self.edit(Action::Replace(self.lesson.scenario.clone()));
                self.attempt.snr = None;
                self.attempt.hints = 0;
            }
        }
    }

    fn show(&mut self, is_on_task: bool) {
        self.attempt.is_on_task = is_on_task;
        self.order = self.exhibit().rv_order();
    }

    fn edit(&mut self, action: Action) {
        match action {
            // A press only points, unless it starts a gesture that the task needs.
            Action::Gesture(Gesture::Press(hit)) if !is_needed(&self.lesson.task, hit) => {
                self.editor.focus = hit.target;
            }
            action => self.editor.apply(action),
        }
        if !self.editor.is_dragging() {
            let document = self.editor.study.document();
            self.attempt.scenario = (*document != self.lesson.scenario).then(|| document.clone());
        }
    }

    /// Whether the whole result is in sight.
    pub fn is_revealed(&self) -> bool {
        self.attempt.is_on_task || self.attempt.prediction.is_some()
    }

    pub fn predicted(&self) -> Option<&Prediction> {
        self.lesson.question.choices.get(self.attempt.prediction?)
    }

    /// What the half of the lesson that is in sight is about.
    pub fn exhibit(&self) -> Exhibit {
        if self.attempt.is_on_task { self.lesson.task.shows } else { self.lesson.question.shows }
    }

    /// The result of the half that is in sight.
    pub fn study(&self) -> &Rc<Study> {
        if self.attempt.is_on_task { &self.editor.study } else { &self.asked }
    }

    /// What is pointed at in the figure of the half that is in sight.
    pub fn focus(&self) -> Option<Target> {
        if self.attempt.is_on_task { self.editor.focus } else { self.inspected }
    }

    /// The signal-to-noise ratio of the half that is in sight.
    pub fn snr(&self) -> Snr {
        if self.attempt.is_on_task { self.task_snr() } else { Snr(self.lesson.question.snr) }
    }

    fn task_snr(&self) -> Snr {
        Snr(self.attempt.snr.unwrap_or(self.lesson.task.snr))
    }

    /// Whether the learner has changed anything in the task.
    pub fn is_touched(&self) -> bool {
        self.editor.document != self.lesson.scenario || self.attempt.snr.is_some()
    }

    /// The verdict on the task; none before it is touched, or while a field is invalid.
    pub fn verdict(&self) -> Option<Verdict<'_>> {
        let is_judged = self.is_touched() && self.editor.error.is_none();
        is_judged.then(|| self.lesson.task.verdict(self.editor.solved(), self.task_snr()))
    }
}

fn is_needed(task: &Task, hit: Hit) -> bool {
    match hit.hook {
        Hook::Cell { .. } => task.brush.is_some(),
        Hook::Nominal(_) | Hook::Occasion { .. } => task.moves_grant(),
        _ => false,
    }
}
