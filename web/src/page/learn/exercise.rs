//! A teacher's own exercise: where its link is made, and what that link opens.

use super::marker::Marker;
use super::practice::last_problem;
use super::sheet;
use super::verdict::scroll_to_top;
use crate::board::Shared;
use crate::browser::value_of;
use crate::editor::Action;
use crate::elements::{alert, button, send};
use crate::page::address;
use crate::page::dialogs::copy_button;
use crate::page::header::route_link;
use crate::page::message::{Message, ToPage};
use crate::page::route::Route;
use pusch_grid_learn::exercise::{Refusal, exercise, has_nominal_row};
use pusch_grid_learn::stored::{Drawing, ScenarioKey, SheetProblem};
use pusch_grid_scenario::spell::join;
use pusch_grid_scenario::text::link;
use pusch_grid_scenario::{limits, path};
use std::rc::Rc;
use yew::prelude::*;

const NO_SECRET: &str = "The link hides the answer, but does not keep it secret: \
    a student can press “Show the answer”, or open the scenario in Explore.";

fn cannot_ask(refusal: &Refusal) -> Html {
    alert(Some(format!(
        "The marker cannot ask about {}. It asks where the repetitions of one Type A or Type B grant lie, \
         and which RV each has.",
        join(&refusal.obstacles, "or")
    )))
}

#[derive(PartialEq, Properties)]
pub struct ExerciseProps {
    pub study: Shared,
    pub asks_nominals: bool,
    pub to: ToPage,
}

/// What a student sees of an exercise.
#[component]
pub fn Exercise(props: &ExerciseProps) -> Html {
    let &ExerciseProps { ref study, asks_nominals, ref to } = props;
    let made = use_memo(study.clone(), |study| exercise(&study.0).map(|made| Shared(Rc::new(made.problem))));
    let problem = match &*made {
        Ok(problem) => problem.clone(),
        Err(refusal) => {
            let explore = route_link(Route::Explore, false, to, "See it in Explore, with its answer".into());
            return html! {
                <article class="teaching">
                    <h2>{ "Exercise" }</h2>{ cannot_ask(refusal) }<p>{ explore }</p>
                </article>
            };
        }
    };
    let heading = html! { <h2>{ "Exercise" }</h2> };
    let key = ScenarioKey::of(problem.0.document());
    let blank = Drawing { exercise: Some(key), ..Drawing::default() };
    let onward = ("More practice", send(to, Message::Go(last_problem())));
    html! { <><Marker key={format!("{key:?}")} {problem} {blank} {asks_nominals} {heading} {onward} /></> }
}

#[derive(PartialEq, Properties)]
pub struct SetProps {
    pub study: Shared,
    pub to: ToPage,
}

/// Where a teacher words the question and gets the link.
#[component]
pub fn SetExercise(props: &SetProps) -> Html {
    let SetProps { study, to } = props;
    use_effect_with((), |()| scroll_to_top());
    let question = use_state_eq(String::new);
    let asks_nominals = use_state_eq(|| false);
    let made = use_memo(study.clone(), |study| exercise(&study.0));
    let to_sheet = route_link(Route::Sheet, false, to, "Open the printed sheet".into());
    let heading = html! { <div class="title-row"><h2>{ "Set this as an exercise" }</h2>{ to_sheet }</div> };
    let made = match &*made {
        Ok(made) => made,
        Err(refusal) => {
            return html! { <article class="teaching">{ heading }{ refused(refusal, to) }</article> };
        }
    };

    // The question takes the place of the title, which might tell the answer.
    let mut scenario = made.problem.document().versioned();
    scenario.remove(path!("title"));
    if !question.trim().is_empty() {
        scenario.set(path!("title"), question.trim());
    }
    let can_ask_nominals = has_nominal_row(made.problem.base());
    let problem = SheetProblem { scenario, asks_nominals: *asks_nominals && can_ask_nominals };
    let on_question = Callback::from({
        let question = question.setter();
        move |event: InputEvent| question.set(value_of(&event))
    });
    let on_nominals = Callback::from({
        let asks_nominals = asks_nominals.clone();
        move |_| asks_nominals.set(!*asks_nominals)
    });
    html! {
        <article class="teaching setting">
            { heading }
            <div class="stack">
                <label class="field">
                    <span class="name">{ "Your question (optional)" }</span>
                    <textarea
                        rows="3" maxlength={limits::TEXT_CHARS.to_string()} value={(*question).clone()}
                        placeholder="Homework 3, question 1" oninput={on_question}
                    />
                </label>
                if can_ask_nominals {
                    <label class="check">
                        <input type="checkbox" checked={*asks_nominals} onchange={on_nominals} />
                        { "Students draw the nominal row too" }
                    </label>
                }
                if !made.left_out.is_empty() {
                    <p role="note">{ left_out(&made.left_out) }</p>
                }
                { hand_out(&problem, to) }
            </div>
            <section class="leaf pusch-grid student-view" data-theme="light" aria-label="What students see">
                <h3>{ "What students see" }</h3>
                <sheet::Problem {problem} />
            </section>
        </article>
    }
}

fn left_out(names: &[&str]) -> String {
    format!(
        "The marker cannot ask about {}, so the exercise leaves that out. The answer stays the same.",
        join(names, "or")
    )
}

/// Why there is no link, and the ways on.
fn refused(refusal: &Refusal, to: &ToPage) -> Html {
    let leave_out = refusal.without_them.clone().map(|plain| {
        button(
            "Leave that out, which changes the answer",
            true,
            send(to, Message::Edit(Action::Replace(plain))),
        )
    });
    html! {
        <>
            { cannot_ask(refusal) }
            <div class="cluster">
                { leave_out }
                { route_link(Route::Explore, false, to, "Change the scenario in Explore".into()) }
            </div>
        </>
    }
}

/// The link, and the other ways to give a problem to students.
fn hand_out(problem: &SheetProblem, to: &ToPage) -> Html {
    let route = Route::Exercise { asks_nominals: problem.asks_nominals };
    let address = format!("{}#{}&{}", address::page(), link::short(&problem.scenario), route.parameters());
    let copied = address.clone();
    let problem = problem.clone();
    let add_to_sheet = to.reform(move |_| {
        sheet::add(problem.clone());
        Message::Go(Route::Sheet)
    });
    html! {
        <>
            <label class="field">
                <span class="name">{ "Link to the exercise" }</span>
                <textarea readonly=true rows="5" value={address.clone()} />
            </label>
            <div class="cluster">
                { copy_button("Copy link", move || copied.clone()) }
                { button("Add to the printed sheet", true, add_to_sheet) }
                <a href={address} target="_blank" rel="noopener">{ "Try it as a student" }</a>
            </div>
            <p class="hint">{ NO_SECRET }</p>
        </>
    }
}
