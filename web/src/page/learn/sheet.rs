//! A sheet of problems to print, with blank lanes to draw in, and its key on a page of its own.

use super::marker::key_table;
use super::verdict::scroll_to_top;
use super::{overlay, storage};
use crate::board::{Board, Mode, Shared};
use crate::elements::{alert, button, sign_button};
use crate::page::header::route_link;
use crate::page::message::ToPage;
use crate::page::route::Route;
use pusch_grid_figure::drawing::{Options, Scene};
use pusch_grid_learn::answer::{Answer, AnswerRow};
use pusch_grid_learn::exercise::{self, exercise, statement};
use pusch_grid_learn::practice::{LEVELS, problem};
use pusch_grid_learn::stored::{SheetProblem, Work};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Lane, Style};
use std::rc::Rc;
use yew::prelude::*;

/// Three slots fit one row of this width, which the stylesheet scales to the paper.
const FIGURE_WIDTH: i32 = 860;
/// How many problems a sheet gets when it is started from Practice.
const FIRST_PROBLEMS: usize = 4;
/// A level has enough different problems that one of so many seeds is new to any sheet.
const SEARCHED_SEEDS: u32 = 200;

/// Puts a problem on the sheet, unless it is there already.
pub fn add(problem: SheetProblem) {
    storage::change(|work: &mut Work| {
        if !work.sheet.contains(&problem) {
            work.sheet.push(problem);
        }
    });
}

/// Puts a practice problem on the sheet. An empty sheet gets the next few too.
pub fn add_practice(level: usize, seed: u32) {
    let work = storage::load::<Work>();
    if work.sheet.is_empty() {
        (0..FIRST_PROBLEMS).for_each(|_| add_new(level, seed));
    } else {
        seeded(level, seed, &work).into_iter().for_each(add);
    }
}

/// Puts on the sheet the first problem of a level, from a seed on, that it does not have yet.
fn add_new(level: usize, first_seed: u32) {
    let work = storage::load::<Work>();
    let mut problems =
        (0..SEARCHED_SEEDS).filter_map(|more| seeded(level, first_seed.wrapping_add(more), &work));
    let is_new = |problem: &SheetProblem| work.sheet.iter().all(|other| other.scenario != problem.scenario);
    problems.find(is_new).into_iter().for_each(add);
}

fn seeded(level: usize, seed: u32, work: &Work) -> Option<SheetProblem> {
    let scenario = problem(level, seed)?.checked().document.clone();
    Some(SheetProblem { scenario, asks_nominals: work.asks_nominals })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub to: ToPage,
}

#[component]
pub fn Sheet(props: &Props) -> Html {
    use_effect_with((), |()| scroll_to_top());
    let redraw = use_force_update();
    let problems = storage::load::<Work>().sheet;
    let then_redraw = |change: Box<dyn Fn()>| {
        let redraw = redraw.clone();
        Callback::from(move |_| {
            change();
            redraw.force_update();
        })
    };
    let adders = (1..).zip(LEVELS).map(|(level, name)| {
        let onclick = then_redraw(Box::new(move || add_new(level, 1)));
        let label = format!("Add one of level {level}");
        html! { <button type="button" title={name} {onclick}>{ label }</button> }
    });
    let posed = (1..).zip(&problems).map(|(number, problem): (usize, _)| {
        let removed = problem.clone();
        let remove = then_redraw(Box::new(move || {
            storage::change(|work: &mut Work| work.sheet.retain(|other| *other != removed));
        }));
        html! {
            <section>
                <div class="title-row">
                    <h3>{ format!("Problem {number}") }</h3>
                    { sign_button("×", "Remove this problem", true, remove) }
                </div>
                <Problem problem={problem.clone()} />
            </section>
        }
    });
    let keys = (1..).zip(&problems).map(|(number, problem): (usize, _)| {
        let heading = format!("Key to problem {number}");
        html! { <section><h3>{ heading }</h3><Key problem={problem.clone()} /></section> }
    });
    let print = Callback::from(|_| drop(gloo::utils::window().print()));
    html! {
        <article class="teaching handout">
            <div class="title-row"><h2>{ "The printed sheet" }</h2></div>
            <div class="cluster">
                { button("Print", !problems.is_empty(), print) }
                { for adders }
                { route_link(Route::SetExercise, false, &props.to, "Add the scenario from Explore".into()) }
            </div>
            if problems.is_empty() {
                <p>{ "The sheet is empty. Add practice problems, or a scenario of your own." }</p>
            } else {
                <div class="leaf pusch-grid" data-theme="light">
                    <div class="title-row">
                        <h2>{ "PUSCH repetition" }</h2><p class="student">{ "Name" }</p>
                    </div>
                    { for posed }
                </div>
                <div class="leaf pusch-grid" data-theme="light"><h2>{ "Key" }</h2>{ for keys }</div>
            }
        </article>
    }
}

#[derive(PartialEq, Properties)]
pub struct ProblemProps {
    pub problem: SheetProblem,
}

/// The study that a stored problem asks about; none if the stored text is no longer a problem.
fn study_of(problem: &SheetProblem) -> Option<Rc<Study>> {
    let study = Study::from_document(problem.scenario.clone()).ok()?;
    Some(Rc::new(exercise(&study).ok()?.problem))
}

/// A problem as it is printed: the question, the statement, and a figure with ruled, blank lanes.
#[component]
pub fn Problem(props: &ProblemProps) -> Html {
    let Some(study) = study_of(&props.problem) else {
        return alert(Some("This problem cannot be opened.".to_owned()));
    };
    let asks_nominals = props.problem.asks_nominals;
    let row = if asks_nominals { AnswerRow::Nominal } else { AnswerRow::Actual };
    let first = statement(study.base(), row);
    let second = asks_nominals.then(|| statement(study.base(), AnswerRow::Actual).task);
    let blank_lanes: &[Lane] = if asks_nominals { &[Lane::Nominal, Lane::Actual] } else { &[Lane::Actual] };
    html! {
        <>
            if let Some(question) = &study.base().settings().title { <p class="question">{ question }</p> }
            <p>{ first.cell }{ " " }<strong>{ first.grant }</strong>{ " " }{ first.task }{ " " }{ second }</p>
            { figure(&study, exercise::scene(&study, row, &Answer::default()), blank_lanes) }
        </>
    }
}

#[component]
fn Key(props: &ProblemProps) -> Html {
    let Some(study) = study_of(&props.problem) else { return Html::default() };
    let scene = Scene::of(&study).without_words().without_details();
    html! { <>{ figure(&study, scene, &[]) }{ key_table(study.base()) }</> }
}

/// A figure in the colours of paper, whatever the screen's are.
fn figure(study: &Rc<Study>, scene: Scene, blank_lanes: &'static [Lane]) -> Html {
    let options = Options { width: FIGURE_WIDTH, fills_width: false, ..exercise::options(study) };
    let overlay = Callback::from(move |figure| {
        let ruled = blank_lanes.iter().map(|&lane| overlay::ruled(&figure, lane));
        html! { <>{ for ruled }{ overlay::slot_lines(&figure) }</> }
    });
    html! {
        <Board
            study={Shared(study.clone())} scene={Rc::new(scene)}
            {options} {overlay} mode={Mode::Picture} style={Style::Colour}
        />
    }
}
