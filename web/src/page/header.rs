//! The bar at the top, and the notice under it.

use super::form;
use super::message::{Dialog, Message, Notice, ToPage};
use super::route::{Presented, Route};
use crate::editor::State;
use crate::elements::{alert, button, send, send_if, sign_button};
use pusch_grid_rules::edit;
use yew::prelude::*;

const NEW: &str = "A blank cell, with every symbol flexible. Paint on it or set a TDD pattern. \
    Undo brings the last scenario back.";

/// A link to a route that a plain click follows without losing the scenario.
pub fn route_link(route: Route, is_current: bool, to: &ToPage, content: Html) -> Html {
    let href = format!("#{}", route.parameters());
    let onclick = send_if(to, move |event: MouseEvent| {
        // With one of these keys, the browser opens the link in another tab or window.
        if event.ctrl_key() || event.meta_key() || event.shift_key() {
            return None;
        }
        event.prevent_default();
        Some(Message::Go(route.clone()))
    });
    html! { <a {href} aria-current={is_current.then_some("page")} {onclick}>{ content }</a> }
}

pub fn view(route: &Route, to: &ToPage) -> Html {
    let is_learning = !matches!(route, Route::Explore | Route::Compare | Route::Figure);
    let show = |dialog: Dialog| send(to, Message::Show(Some(dialog)));
    let presented = if *route == Route::Steps { Presented::Steps } else { Presented::Scenario };
    html! {
        <header>
            <h1>{ "PUSCH Grid" }</h1>
            <nav aria-label="Views">
                { route_link(Route::Explore, *route == Route::Explore, to, "Explore".into()) }
                { route_link(Route::Compare, *route == Route::Compare, to, "Compare".into()) }
                { route_link(Route::Figure, *route == Route::Figure, to, "Figure".into()) }
                { route_link(Route::Lesson(String::new()), is_learning, to, "Learn".into()) }
            </nav>
            if !route.is_task() {
                <div class="cluster actions">
                    { button("New", true, send(to, Message::OpenOurs(edit::blank(), NEW.to_owned()))) }
                    { button("Examples", true, show(Dialog::Examples)) }
                    { button("Open", true, show(Dialog::Open)) }
                    { button("Present", true, send(to, Message::Go(Route::Present(presented)))) }
                    { button("Share", true, show(Dialog::Share)) }
                </div>
            }
        </header>
    }
}

pub fn notice(notice: Option<&Notice>, state: &State, to: &ToPage) -> Html {
    let content = match notice {
        None => return Html::default(),
        Some(Notice::About(text) | Notice::Task(text)) => {
            html! { <p role="status">{ super::terms::prose(text) }</p> }
        }
        Some(Notice::Problem(text)) => alert(Some(text.clone())),
        Some(Notice::Broken(source)) => {
            let verdict = match state.error {
                Some(_) => format!(
                    "This {source} is broken, so the figure below is not its figure. \
                     Its text is kept here, to mend or to copy."
                ),
                None => format!("The {source} is mended."),
            };
            let text = form::text_view(state, &to.reform(Message::Edit), "broken-text");
            html! { <div><p role="alert"><strong>{ verdict }</strong></p>{ text }</div> }
        }
    };
    let dismiss = sign_button("×", "Dismiss", true, send(to, Message::Notify(None)));
    html! { <section class="card notice" aria-label="Notice">{ content }{ dismiss }</section> }
}
