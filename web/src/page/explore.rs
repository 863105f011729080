//! The main view: few controls, the figure, the reasons, and everything else folded.

use super::header::route_link;
use super::message::{Message, ToPage};
use super::results::{Results, findings};
use super::route::Route;
use super::{compare, form, terms};
use crate::board::{Mode, Shared};
use crate::controls;
use crate::editor::State;
use pusch_grid_scenario::settings::Brush;
use yew::prelude::*;

const HINT: &str = "Press or drag on the symbols. Drag a repetition to move the grant.";

pub fn view(state: &State, route: &Route, open_groups: &[&'static str], to: &ToPage) -> Html {
    let dispatch = to.reform(Message::Edit);
    let tools = html! { <>{ controls::tools(state, &dispatch, Brush::ALL, HINT) }{ controls::history_buttons(state, &dispatch) }</> };
    let is_comparing = *route == Route::Compare || state.study.is_comparison();
    html! {
        <>
            { is_comparing.then(|| compare::variants(state, to)) }
            <section class="card controls" aria-label="Grant">{ controls::grant_controls(state, &dispatch, &[]) }{ controls::totals(state) }</section>
            <section class={classes!("card", (!open_groups.is_empty()).then_some("over-form"))} aria-label="Figure">
                { controls::editor_board(state, &dispatch, Mode::Edit, None, tools) }
                { findings(state) }
            </section>
            <div class="columns">
                <div class={classes!("stack", state.error.as_ref().map(|_| "stale"))}>
                    { is_comparing.then(|| compare::outcome(state, &dispatch)) }
                    <section class="card" aria-label="Occasions">
                        <Results study={Shared(state.study.clone())} focus={state.focus} dispatch={dispatch.clone()} />
                        <p class="onward">{ route_link(Route::Steps, false, to, "Step through how the UE works this out".into()) }</p>
                    </section>
                </div>
                <section class="card side" aria-label="Explanation and settings">
                    { controls::explanation(&state.study, state.focus, terms::prose) }
                    { form::groups(state, open_groups, to) }
                </section>
            </div>
        </>
    }
}
