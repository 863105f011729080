//! The Figure view: the paper as it will be saved, edited in place.

use super::explore;
use super::form::Folds;
use super::message::ToPage;
use crate::editor::State;
use yew::prelude::*;

pub fn view(state: &State, folds: &Folds, to: &ToPage) -> Html {
    html! { <section class="card settings" aria-label="Settings">{ explore::settings(state, folds, to) }</section> }
}
