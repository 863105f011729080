//! For students: the course, practice, and stepping through a scenario.

#[allow(dead_code)]
pub mod beside;
mod course;
mod lesson;
mod overlay;
mod practice;
mod progress;
mod race;
mod steps;
mod storage;
mod verdict;
mod work;

use super::header::route_link;
use super::message::ToPage;
use super::route::Route;
use crate::board::Shared;
use crate::editor::State;
use pusch_grid_learn::practice::LEVELS;
use yew::prelude::*;

/// The problem that was last open, or else the first.
fn last_problem() -> Route {
    let last = work::Work::load().drawings.pop();
    let (level, seed) = last.map_or((1, 1), |drawing| (drawing.level, drawing.seed));
    Route::Practice { level: level.clamp(1, LEVELS.len()), seed }
}

pub fn view(route: &Route, state: &State, to: &ToPage) -> Html {
    let mut practice = last_problem();
    let (tab, content) = match route {
        &Route::Practice { level, seed } => {
            practice = route.clone();
            (1, html! { <practice::Practice key={route.parameters()} {level} {seed} to={to.clone()} /> })
        }
        Route::Lesson(id) => (0, html! { <course::Course id={id.clone()} to={to.clone()} /> }),
        _ => (2, html! { <steps::Steps study={Shared(state.study.clone())} /> }),
    };
    let tabs =
        [("Course", Route::Lesson(String::new())), ("Practice", practice), ("Step through", Route::Steps)];
    html! {
        <div class="learn">
            <nav class="ways" aria-label="Ways to learn">
                { for tabs.into_iter().enumerate().map(|(index, (label, route))| route_link(route, index == tab, to, label.into())) }
            </nav>
            { content }
        </div>
    }
}
