//! For students and teachers: the course, practice, exercises, stepping through, and the lecture hall.

pub mod beside;
mod clicker;
mod course;
mod exercise;
mod lesson;
mod marker;
mod overlay;
mod practice;
mod present;
mod race;
mod recap;
mod room;
mod sheet;
mod steps;
mod storage;
mod verdict;

use super::header::route_link;
use super::message::ToPage;
use super::route::Route;
use crate::board::Shared;
use crate::editor::State;
use pusch_grid_learn::stored::{Progress, Work};
use yew::prelude::*;

const UNREADABLE: &str = "Some course work in this browser is damaged, or comes from a newer PUSCH Grid. \
    It is left as it is, and what you do now is kept beside it.";

/// The view of any route but Explore's and the figure's.
pub fn view(route: &Route, state: &State, to: &ToPage) -> Html {
    let study = Shared(state.study.clone());
    let to = to.clone();
    let content = match *route {
        Route::Present(ref presented) => return present::view(presented, state, &to),
        // The page says that the link is broken. The last good scenario is not the teacher's exercise.
        Route::Exercise { .. } if state.error.is_some() => return Html::default(),
        // With no tabs, since Step through would tell the answer.
        Route::Exercise { asks_nominals } => {
            return html! { <div class="learn"><exercise::Exercise {study} {asks_nominals} {to} /></div> };
        }
        Route::Lesson(ref id) => {
            html! { <course::Course id={id.clone()} is_presented=false to={to.clone()} /> }
        }
        Route::Practice { level, seed } => html! { <practice::Practice {level} {seed} to={to.clone()} /> },
        Route::SetExercise => html! { <exercise::SetExercise {study} to={to.clone()} /> },
        Route::Sheet => html! { <sheet::Sheet to={to.clone()} /> },
        _ => html! { <steps::Steps {study} /> },
    };
    let is_unreadable = storage::is_unreadable::<Work>() || storage::is_unreadable::<Progress>();
    html! {
        <div class="learn">
            { tabs(route, &to) }
            { content }
            if is_unreadable { <p class="hint whole" role="note">{ UNREADABLE }</p> }
        </div>
    }
}

fn tabs(route: &Route, to: &ToPage) -> Html {
    let is_practising = matches!(route, Route::Practice { .. });
    let problem = if is_practising { route.clone() } else { practice::last_problem() };
    let tab =
        |label: &'static str, target: Route, is_current| route_link(target, is_current, to, label.into());
    html! {
        <nav class="ways" aria-label="Ways to learn">
            { tab("Course", Route::Lesson(String::new()), matches!(route, Route::Lesson(_))) }
            { tab("Practice", problem, is_practising) }
            { tab("Step through", Route::Steps, *route == Route::Steps) }
            { tab("For teachers", Route::SetExercise, matches!(route, Route::SetExercise | Route::Sheet)) }
        </nav>
    }
}
