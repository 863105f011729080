//! Links, and scenario files.

use super::parts::{save_button, snippet};
use crate::editor::State;
use crate::elements::{button, send};
use crate::page::message::{Dialog, Message, ToPage};
use crate::page::route::Route;
use crate::page::{address, files, form};
use pusch_grid_figure::svg;
use pusch_grid_scenario::text::link;
use yew::prelude::*;

pub fn view(state: &State, route: &Route, to: &ToPage) -> Html {
    let document = state.study.document().versioned();
    // Someone who is sent a figure from its paper should see that paper.
    let view = if *route == Route::Figure { format!("&{}", route.parameters()) } else { String::new() };
    let short = format!("{}#{}{view}", address::page(), link::short(&document));
    let name = files::file_name(&svg::title(&state.study), "json");
    let reach = if address::is_local_file() {
        html! {
            <p class="remark" role="status">
                { "This page was opened from a file, so the link works only on this computer. " }
                { "To give the figure to someone else, save it as a file." }
            </p>
        }
    } else {
        html! { <p class="hint">{ "The link holds the whole scenario. Nothing is stored on a server." }</p> }
    };
    html! {
        <>
            { snippet("Short link", short) }
            { reach }
            <div class="cluster">
                { save_button("Save as a file", name, "application/json", move || document.pretty()) }
                { button("Embed", true, send(to, Message::Show(Some(Dialog::Embed)))) }
                { button("Set this as an exercise", true, send(to, Message::Go(Route::SetExercise))) }
            </div>
            <h3>{ "Scenario as text" }</h3>
            { form::text_view(state, &to.reform(Message::Edit), "shared-text") }
        </>
    }
}
