//! One lesson: a few sentences, a prediction, and then one thing to do on the live figure.

mod predict;
mod task;

use super::verdict::{bring_up, take_focus};
use super::work::{Attempt, Work};
use crate::controls;
use crate::editor::{Action, Gesture, State, Tool};
use crate::elements::{fault, send, send_if, toggle};
use crate::page::terms;
use pusch_grid_figure::drawing::{Hit, Hook, Target, Veil};
use pusch_grid_learn::course::{Lesson, Task, Verdict, without_code_rates};
use pusch_grid_learn::receiver::Snr;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Error;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub number: usize,
    pub lesson: Rc<Lesson>,
    /// The link to what comes next.
    pub onward: Html,
    pub on_done: Callback<()>,
}

#[derive(Clone)]
pub enum Move {
    /// Shows on the figure what a choice would mean.
    Preview(Option<usize>),
    /// Makes a prediction, or takes it back.
    Predict(Option<usize>),
    /// Points at the figure that the question is about.
    Inspect(Target),
    ShowQuestion,
    ShowTask,
    Edit(Action),
    Tune(Snr),
    StartAgain,
}

struct Sitting {
    lesson: Rc<Lesson>,
    attempt: Attempt,
    /// The result that the question is about, and what is shown of it beforehand.
    asked: Rc<Study>,
    known: Rc<Study>,
    veil: Veil,
    previewed: Option<usize>,
    inspected: Option<Target>,
    editor: State,
}

impl Sitting {
    fn resume(lesson: Rc<Lesson>) -> Result<Self, Error> {
        let mut attempt = Work::load().attempts.remove(&lesson.id).unwrap_or_default();
        attempt.prediction.take_if(|choice| *choice >= lesson.question.choices.len());
        let asked = without_code_rates(&Study::from_document(lesson.asked_about())?);
        let (known, veil) = lesson.question.before(asked.base());
        let kept = attempt.scenario.clone().and_then(|document| Study::from_document(document).ok());
        let study = kept.map_or_else(|| Study::from_document(lesson.scenario.clone()), Ok)?;
        let mut editor = State::new(study).unfocused();
        if let Some(brush) = lesson.task.brush {
            editor.apply(Action::Pick(Tool::Paint(brush)));
        }
        let known = Rc::new(Study::of(known));
        Ok(Self {
            lesson,
            attempt,
            asked: Rc::new(asked),
            known,
            veil,
            previewed: None,
            inspected: None,
            editor,
        })
    }

    fn apply(&mut self, next: Move) {
        match next {
            Move::Preview(choice) => self.previewed = choice,
            Move::Predict(choice) => {
                self.attempt.prediction = choice;
                self.previewed = None;
                self.inspected = None;
            }
            Move::Inspect(target) => self.inspected = Some(target),
            Move::ShowQuestion => self.attempt.is_on_task = false,
            Move::ShowTask => self.attempt.is_on_task = true,
            Move::Edit(Action::Gesture(Gesture::Press(hit))) if !is_allowed(&self.lesson.task, hit) => {
                self.editor.focus = hit.target;
            }
            Move::Edit(action) => self.editor.apply(action),
            Move::Tune(snr) => self.attempt.snr = snr.0,
            Move::StartAgain => {
                self.editor.apply(Action::Replace(self.lesson.scenario.clone()));
                self.attempt.snr = 0.0;
            }
        }
        if !self.editor.is_dragging() {
            let document = self.editor.study.document();
            self.attempt.scenario = (*document != self.lesson.scenario).then(|| document.clone());
        }
    }

    fn is_touched(&self) -> bool {
        self.editor.document != self.lesson.scenario || self.attempt.snr != 0.0
    }

    /// Of the task as it stands; none before it is touched, or while the figure is not that of the fields.
    fn verdict(&self) -> Option<Verdict<'_>> {
        let is_judged = self.is_touched() && self.editor.error.is_none();
        is_judged.then(|| self.lesson.task.verdict(self.editor.solved(), Snr(self.attempt.snr)))
    }

    /// Another stage has other buttons, and another figure.
    fn stage(&self) -> (bool, Option<usize>) {
        (self.attempt.is_on_task, self.attempt.prediction)
    }
}

/// A press only points, unless it starts a gesture that the task needs.
fn is_allowed(task: &Task, hit: Hit) -> bool {
    match hit.hook {
        Hook::Cell { .. } => task.brush.is_some(),
        Hook::Nominal(_) | Hook::Occasion { .. } => task.moves_grant(),
        _ => false,
    }
}

pub struct Exercise {
    sitting: Result<Sitting, Error>,
    has_new_stage: bool,
    heading: NodeRef,
    exhibit: NodeRef,
    coach: NodeRef,
}

impl Component for Exercise {
    type Message = Move;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let lesson = &context.props().lesson;
        Work::change(|work| work.lesson.clone_from(&lesson.id));
        Self {
            sitting: Sitting::resume(lesson.clone()),
            has_new_stage: false,
            heading: NodeRef::default(),
            exhibit: NodeRef::default(),
            coach: NodeRef::default(),
        }
    }

    fn update(&mut self, context: &Context<Self>, next: Move) -> bool {
        let Ok(sitting) = &mut self.sitting else { return false };
        let stage = sitting.stage();
        let attempt = sitting.attempt.clone();
        sitting.apply(next);
        self.has_new_stage |= sitting.stage() != stage;
        if sitting.attempt != attempt {
            Work::change(|work| {
                drop(work.attempts.insert(sitting.lesson.id.clone(), sitting.attempt.clone()))
            });
            if sitting.verdict() == Some(Verdict::Done) {
                context.props().on_done.emit(());
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { number, lesson, onward, .. } = context.props();
        let sitting = match &self.sitting {
            Ok(sitting) => sitting,
            Err(error) => return fault(Some(error)),
        };
        let moves = context.link().callback(|next| next);
        let is_on_task = sitting.attempt.is_on_task;
        let (exhibit, coach) = if is_on_task {
            (task::exhibit(sitting, &moves), task::coach(sitting, onward, &moves))
        } else {
            (predict::exhibit(sitting, &moves), predict::coach(sitting, &moves))
        };
        let onkeydown =
            is_on_task.then(|| send_if(&moves, |event| controls::history_keys(&event).map(Move::Edit)));
        let is_pinned = is_on_task || sitting.attempt.prediction.is_some();
        html! {
            <article class={classes!("bench", "lesson", is_pinned.then_some("pinned"))} {onkeydown}>
                <div class="intro">
                    <h2 ref={&self.heading} tabindex="-1">{ format!("{number}. {}", lesson.title) }</h2>
                    { for lesson.text.iter().map(|paragraph| html! { <p>{ terms::prose(paragraph) }</p> }) }
                </div>
                <div class="exhibit" ref={&self.exhibit}>{ exhibit }</div>
                <div class="coach" ref={&self.coach} tabindex="-1" role="group" aria-label="Exercise">
                    <div class="stages">
                        { toggle("Predict", !is_on_task, send(&moves, Move::ShowQuestion)) }
                        { toggle("Try it", is_on_task, send(&moves, Move::ShowTask)) }
                    </div>
                    { coach }
                </div>
            </article>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        if is_first {
            if gloo::utils::document().active_element() == Some(gloo::utils::body().into()) {
                take_focus(&self.heading);
            }
            gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        } else if std::mem::take(&mut self.has_new_stage) {
            take_focus(&self.coach);
            bring_up(&self.exhibit);
        }
    }
}
