//! One lesson: a few sentences, a prediction, the rule, and then one thing to do on the live figure.

mod exhibit;
mod predict;
mod sitting;
mod task;
mod text;

use super::clicker::{self, Turn};
use super::storage;
use super::verdict::{bring_up, take_focus};
use crate::controls;
use crate::elements::{button, fault, send, send_if, toggle};
use pusch_grid_learn::course::{Lesson, Verdict};
use pusch_grid_learn::stored::{Attempt, Work};
use pusch_grid_scenario::Error;
use sitting::{LessonAction, Sitting};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lesson: Rc<Lesson>,
    pub heading: String,
    /// The link to what comes next.
    pub onward: Html,
    /// Before a class the lesson starts afresh, a clicker turns its pages, and no work is stored.
    pub is_presented: bool,
    pub on_done: Callback<()>,
    /// The clicker has gone past the lesson's start or its end.
    pub on_leave: Callback<Turn>,
    pub on_present: Callback<MouseEvent>,
}

pub struct LessonView {
    sitting: Result<Sitting, Error>,
    /// The buttons have been replaced since the last drawing, so the focus needs a new place.
    has_new_stage: bool,
    heading: NodeRef,
    exhibit: NodeRef,
    coach: NodeRef,
}

impl Component for LessonView {
    type Message = LessonAction;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let Props { lesson, is_presented, .. } = context.props();
        let mut attempt = Attempt::default();
        if !is_presented {
            storage::change(|work: &mut Work| {
                work.lesson.clone_from(&lesson.id);
                attempt = work.attempts.get(&lesson.id).cloned().unwrap_or_default();
            });
        }
        Self {
            sitting: Sitting::resume(lesson.clone(), attempt),
            has_new_stage: false,
            heading: NodeRef::default(),
            exhibit: NodeRef::default(),
            coach: NodeRef::default(),
        }
    }

    fn update(&mut self, context: &Context<Self>, action: LessonAction) -> bool {
        let props = context.props();
        let Ok(sitting) = &mut self.sitting else { return false };
        let before = sitting.attempt.clone();
        sitting.apply(action);
        let attempt = &sitting.attempt;
        if attempt.is_on_task != before.is_on_task || attempt.prediction != before.prediction {
            self.has_new_stage = true;
        }
        if *attempt != before && !props.is_presented {
            storage::change(|work: &mut Work| {
                work.attempts.insert(props.lesson.id.clone(), attempt.clone());
            });
            if sitting.verdict() == Some(Verdict::Done) {
                props.on_done.emit(());
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let sitting = match &self.sitting {
            Ok(sitting) => sitting,
            Err(error) => return fault(Some(error)),
        };
        let act = context.link().callback(|action| action);
        let is_on_task = sitting.attempt.is_on_task;
        let coach = if is_on_task {
            task::coach(sitting, &props.onward, &act)
        } else {
            predict::coach(sitting, &act)
        };
        let class = classes!(
            "bench",
            "lesson",
            sitting.is_revealed().then_some("pinned"),
            sitting.exhibit().has_receiver().then_some("crowded")
        );
        let undo = send_if(&act, |event| controls::history_keys(&event).map(LessonAction::Edit));
        let paragraphs =
            props.lesson.text.iter().map(|each| html! { <p>{ text::view(each, sitting, &act) }</p> });
        html! {
            <article
                {class}
                onkeydown={is_on_task.then_some(undo)}
            >
                <h2 ref={&self.heading} tabindex="-1">{ &props.heading }</h2>
                <div class="intro">{ for paragraphs }</div>
                <div class="exhibit" ref={&self.exhibit}>
                    { exhibit::view(sitting, props.is_presented, &act) }
                </div>
                <div class="coach" ref={&self.coach} tabindex="-1" role="group" aria-label="Exercise">
                    <div class="stages">
                        { toggle("Predict", !is_on_task, send(&act, LessonAction::ShowQuestion)) }
                        { toggle("Try it", is_on_task, send(&act, LessonAction::ShowTask)) }
                        if !props.is_presented {
                            <span>{ button("Present", true, props.on_present.clone()) }</span>
                        }
                    </div>
                    { coach }
                </div>
                if props.is_presented { { turning(sitting, &act, &props.on_leave) } }
            </article>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if is_first {
            if gloo::utils::document().active_element() == Some(gloo::utils::body().into()) {
                take_focus(&self.heading);
            }
        } else if self.has_new_stage {
            self.has_new_stage = false;
            take_focus(&self.coach);
            if !context.props().is_presented {
                bring_up(&self.exhibit);
            }
        }
    }
}

/// Turns from the question to its answer, to the task, and out of the lesson; and back.
fn turning(sitting: &Sitting, act: &Callback<LessonAction>, on_leave: &Callback<Turn>) -> Html {
    let right = sitting.lesson.question.right_choice();
    let (back, forward) = match (sitting.attempt.is_on_task, sitting.attempt.prediction) {
        (false, None) => (None, Some(LessonAction::Predict(right))),
        (false, Some(_)) => (Some(LessonAction::Predict(None)), Some(LessonAction::ShowTask)),
        (true, _) => (Some(LessonAction::ShowQuestion), None),
    };
    let (act, on_leave) = (act.clone(), on_leave.clone());
    let on_turn = Callback::from(move |turn| match if turn == Turn::Back { &back } else { &forward } {
        Some(action) => act.emit(action.clone()),
        None => on_leave.emit(turn),
    });
    clicker::with_buttons(on_turn)
}
