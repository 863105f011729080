//! The marker: a learner draws the repetitions of a problem and picks their RVs, then is shown how it went.

mod coach;
mod pieces;
mod workings;

pub use pieces::key_table;

use super::overlay::{self, Laid};
use super::room::use_room;
use super::storage;
use super::verdict::{bring_up, scroll_to_top};
use crate::board::{Board, Mode, Shared};
use crate::editor::Gesture;
use crate::elements::send_if;
use crate::page::terms::prose;
use pusch_grid_figure::drawing::{Figure, Options, Scene, Target};
use pusch_grid_learn::answer::AnswerRow;
use pusch_grid_learn::exercise::{self, solution, statement};
use pusch_grid_learn::stored::{Drawing, Work};
use pusch_grid_scenario::settings::Lane;
use std::rc::Rc;
use workings::{AnswerAction, Workings};
use yew::prelude::*;

/// The marker keeps to the problem that it starts with, so its parent gives each problem a key.
#[derive(PartialEq, Properties)]
pub struct Props {
    pub problem: Shared,
    /// A blank drawing, which names the problem in stored work.
    pub blank: Drawing,
    /// The nominal row is asked for first.
    pub asks_nominals: bool,
    /// One element: the heading, with any buttons beside it.
    pub heading: Html,
    /// Shown under the statement.
    #[prop_or_default]
    pub options: Html,
    /// The words and the handler of the button that follows a right answer.
    pub onward: (&'static str, Callback<MouseEvent>),
    /// The problem has been solved with no look at its answer.
    #[prop_or_default]
    pub on_solved: Callback<()>,
}

pub struct Marker {
    workings: Workings,
    exhibit: NodeRef,
}

impl Component for Marker {
    type Message = AnswerAction;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let props = context.props();
        let drawing = storage::load::<Work>().drawing(props.blank.clone());
        storage::change(|work: &mut Work| work.keep(drawing.clone()));
        let workings = Workings::new(props.problem.0.clone(), drawing, props.asks_nominals);
        Self { workings, exhibit: NodeRef::default() }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let props = context.props();
        if props.asks_nominals != old.asks_nominals {
            // The marks and the answer in sight were those of the other row.
            let drawing = Drawing { is_checked: false, is_revealed: false, ..self.workings.drawing.clone() };
            self.workings = Workings::new(props.problem.0.clone(), drawing, props.asks_nominals);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, action: AnswerAction) -> bool {
        let workings = &mut self.workings;
        if matches!(action, AnswerAction::Check | AnswerAction::Reveal(true)) {
            bring_up(&self.exhibit);
        }
        let before = workings.drawing.clone();
        workings.apply(action);
        if workings.drawing != before {
            storage::change(|work: &mut Work| work.keep(workings.drawing.clone()));
            if workings.row == AnswerRow::Actual && workings.is_right() && !workings.drawing.was_revealed {
                context.props().on_solved.emit(());
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let workings = &self.workings;
        let act = context.link().callback(|action| action);
        let onkeydown = send_if(&act, |event| AnswerAction::of_key(&event));
        let statement = statement(workings.problem.base(), workings.row);
        let scene = Rc::new(exercise::scene(&workings.problem, workings.row, workings.answer()));
        html! {
            <article class="bench practice pinned" {onkeydown}>
                { props.heading.clone() }
                <div class="intro">
                    if let Some(question) = &workings.problem.base().settings().title {
                        <p class="question">{ question }</p>
                    }
                    <p class="assignment">
                        { prose(&statement.cell) }{ " " }<strong>{ prose(&statement.grant) }</strong>
                        { " " }{ prose(statement.task) }
                    </p>
                    { props.options.clone() }
                </div>
                <div class="exhibit" ref={&self.exhibit}>
                    <AnswerBoard
                        problem={Shared(workings.problem.clone())} scene={scene.clone()}
                        overlay={marked(workings)} focus={workings.focus}
                        on_gesture={act.reform(AnswerAction::Gesture)}
                    />
                    <p class="unseen" aria-live="polite">{ pieces::position(workings, &scene) }</p>
                    { pieces::notes(workings) }
                </div>
                <div class="coach">{ coach::view(workings, &act, &props.onward) }</div>
            </article>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        if is_first {
            scroll_to_top();
        }
    }
}

#[derive(PartialEq, Properties)]
struct BoardProps {
    problem: Shared,
    scene: Rc<Scene>,
    overlay: Callback<Figure, Html>,
    focus: Option<Target>,
    on_gesture: Callback<Gesture>,
}

/// The figure to draw on, as wide as the room that it has.
#[component]
fn AnswerBoard(props: &BoardProps) -> Html {
    let frame = use_node_ref();
    let options = Options { width: use_room(&frame).width, ..exercise::options(&props.problem.0) };
    html! {
        <div ref={frame}>
            <Board
                study={props.problem.clone()} scene={props.scene.clone()}
                {options} mode={Mode::Exercise} overlay={props.overlay.clone()} focus={props.focus}
                on_gesture={props.on_gesture.clone()}
            />
        </div>
    }
}

/// The piece that is picked, the right answer if it is asked for, and the ticks and crosses.
fn marked(workings: &Workings) -> Callback<Figure, Html> {
    let answer = workings.answer();
    let lane = if workings.row == AnswerRow::Nominal { Lane::Nominal } else { Lane::Actual };
    let marks = workings.review_of_pieces().map_or(Vec::new(), |review| review.marks(answer));
    let is_revealed = workings.drawing.is_revealed;
    let solution = is_revealed.then(|| solution(workings.problem.base(), workings.row));
    let picked = if is_revealed { None } else { answer.0.get(workings.picked).map(|guess| guess.symbols) };
    let is_blank = answer.0.is_empty() && !is_revealed;
    Callback::from(move |figure| {
        html! {
            <>
                { if is_blank { overlay::invitation(&figure, lane) } else { overlay::slot_lines(&figure) } }
                { picked.map(|symbols| overlay::picked(&figure, lane, symbols)) }
                { solution.as_ref().map(|pieces| overlay::laid_over(&figure, lane, pieces, Laid::Answer)) }
                { overlay::marks(&figure, lane, &marks) }
            </>
        }
    })
}
