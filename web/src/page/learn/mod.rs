//! For students: the course, practice, and stepping through a scenario.

mod answer;
mod course;
mod lesson;
mod practice;
mod progress;
mod steps;

use super::header::route_link;
use super::message::ToPage;
use super::route::Route;
use crate::board::Shared;
use crate::editor::State;
use yew::prelude::*;

pub fn view(route: &Route, state: &State, to: &ToPage) -> Html {
    let (tab, content) = match route {
        &Route::Practice { level, seed } => {
            (1, html! { <practice::Practice key={route.parameters()} {level} {seed} to={to.clone()} /> })
        }
        Route::Lesson(id) => (0, html! { <course::Course id={id.clone()} to={to.clone()} /> }),
        _ => (2, html! { <steps::Steps study={Shared(state.study.clone())} /> }),
    };
    let tabs = [
        ("Course", Route::Lesson(String::new())),
        ("Practice", Route::Practice { level: 1, seed: 1 }),
        ("Step through", Route::Steps),
    ];
    html! {
        <>
            <nav class="tabs" aria-label="Ways to learn">
                { for tabs.into_iter().enumerate().map(|(index, (label, route))| route_link(route, index == tab, to, label.into())) }
            </nav>
            <div class="stack">{ content }</div>
        </>
    }
}
