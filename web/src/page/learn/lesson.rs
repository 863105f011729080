//! One lesson: a few sentences, and one thing to do on the live grid.

use crate::board::{Mode, Shared};
use crate::controls;
use crate::editor::{Action, Gesture, State, Tool};
use crate::elements::{button, fault, send, send_if};
use crate::page::receiver::Receiver;
use crate::page::terms;
use pusch_grid_figure::drawing::{Hit, Hook};
use pusch_grid_learn::course::Lesson;
use pusch_grid_rules::study::Study;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub number: usize,
    pub lesson: Lesson,
    /// The link to what comes next.
    pub onward: Html,
    pub on_done: Callback<()>,
}

pub struct Exercise {
    editor: Result<State, pusch_grid_scenario::Error>,
    /// It stays done while the learner plays on.
    is_done: bool,
    heading: NodeRef,
}

impl Component for Exercise {
    type Message = Action;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let lesson = &context.props().lesson;
        let editor = Study::from_document(lesson.scenario.clone()).map(|study| {
            let mut state = State::new(study).unfocused();
            // No brush must not mean the eraser, which would delete a mark that is to be dragged.
            if let Some(&brush) = lesson.brushes.first() {
                state.apply(Action::Pick(Tool::Paint(brush)));
            }
            state
        });
        Self { editor, is_done: false, heading: NodeRef::default() }
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        let Ok(state) = &mut self.editor else { return false };
        let paints = matches!(action, Action::Gesture(Gesture::Press(Hit { hook: Hook::Cell { .. }, .. })));
        if paints && context.props().lesson.brushes.is_empty() {
            return false;
        }
        self.is_done &= !matches!(action, Action::Open(_));
        state.apply(action);
        if !self.is_done
            && !state.is_dragging()
            && state.error.is_none()
            && context.props().lesson.is_done(&state.study)
        {
            self.is_done = true;
            context.props().on_done.emit(());
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { number, lesson, onward, .. } = context.props();
        let state = match &self.editor {
            Ok(state) => state,
            Err(error) => return fault(Some(error)),
        };
        let dispatch = context.link().callback(|action| action);
        let tools = html! {
            <>
                { (!lesson.controls.is_empty()).then(|| controls::grant_controls(state, &dispatch, &lesson.controls)) }
                { controls::tools(state, &dispatch, &lesson.brushes, "") }
                <div class="cluster">
                    { button("Undo", state.can_undo(), send(&dispatch, Action::Undo)) }
                    { button("Start again", state.document != lesson.scenario, send(&dispatch, Action::Open(lesson.scenario.clone()))) }
                </div>
            </>
        };
        html! {
            <article class="card lesson" onkeydown={send_if(&dispatch, |event| controls::history_keys(&event))}>
                <h2 ref={&self.heading} tabindex="-1">{ format!("{number}. {}", lesson.title) }</h2>
                { for lesson.text.iter().map(|paragraph| html! { <p class="reading">{ terms::prose(paragraph) }</p> }) }
                <div class="assignment">
                    <p><strong>{ "Your turn. " }</strong>{ &lesson.task }</p>
                    <details><summary>{ "Hint" }</summary><p>{ &lesson.hint }</p></details>
                </div>
                { controls::editor_board(state, &dispatch, Mode::Exercise, None, tools) }
                <div role="status" class={self.is_done.then_some("verdict right")}>
                    if self.is_done { <p><strong>{ "✓ Done. " }</strong>{ terms::prose(&lesson.done) }</p>{ onward.clone() } }
                </div>
                if lesson.shows_ring { <Receiver study={Shared(state.study.clone())} focus={state.focus} on_point={dispatch.reform(|target| Action::Gesture(Gesture::Point(target)))} /> }
                { controls::explanation(&state.study, state.focus, terms::prose) }
            </article>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        // "Next" has just left the page, and the keyboard's focus with it.
        if is_first && gloo::utils::document().active_element() == Some(gloo::utils::body().into()) {
            let _ = self.heading.cast::<web_sys::HtmlElement>().map(|heading| heading.focus());
        }
    }
}
