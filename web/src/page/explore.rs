//! The main view: the figure with its explanation, the settings beside it, and the results below.

use super::findings::Findings;
use super::form::Folds;
use super::header::route_link;
use super::later::Later;
use super::message::{Message, ToPage};
use super::outcome::Outcome;
use super::printout::Printout;
use super::route::Route;
use super::{compare, form, learn, terms};
use crate::board::Shared;
use crate::controls;
use crate::editor::{Action, State, Tool};
use crate::elements::{button, send};
use pusch_grid_scenario::spell::count;
use pusch_grid_scenario::{Value, path};
use yew::prelude::*;

const PURPOSE: &str =
    "A 5G phone repeats its uplink data to get it through. See where each copy lands, and why. ";
const HINT: &str = "Point at anything to see why it is so. Pick a brush and press or drag on the symbols to \
    paint them. Drag a repetition to move the grant.";
const PLACING_HINT: &str = "Now press or drag on the figure, where it belongs.";
/// More findings than this are left to their tab.
const FINDINGS_BY_FIGURE: usize = 2;

/// One sentence on what this is, and the way in.
pub fn purpose(to: &ToPage) -> Html {
    html! {
        <p class="purpose">
            { terms::prose(PURPOSE) }
            { route_link(Route::Lesson(String::new()), false, to, "New to this? Start here".into()) }
        </p>
    }
}

/// The variants, the grant's main controls and the folded groups of fields.
pub fn settings(state: &State, folds: &Folds, to: &ToPage) -> Html {
    let grant = controls::grant_controls(state, &to.reform(Message::Edit), &[]);
    html! {
        <>
            if state.study.is_comparison() { { compare::variants(state, to) } }
            <div class="controls" role="group" aria-label="Grant">{ grant }</div>
            <div class="beside">{ learn::beside::button(state, to) }</div>
            { paint_count(state, to) }
            { form::groups(state, folds, to) }
        </>
    }
}

/// Paint may lie outside the window, where it would change a result unseen.
fn paint_count(state: &State, to: &ToPage) -> Html {
    let Some(painted) = state.paint_count() else { return Html::default() };
    let clear = Message::Edit(Action::Set(path!("paint").clone(), Value::Null));
    html! {
        <div class="heading paint-count">
            <span>{ count(painted as i32, "painted symbol") }</span>
            { button("Clear the paint", true, send(to, clear)) }
        </div>
    }
}

pub fn view(state: &State, route: &Route, folds: &Folds, to: &ToPage) -> Html {
    let dispatch = to.reform(Message::Edit);
    let tools = html! {
        <>
            { controls::tools(state, &dispatch) }
            { controls::history_buttons(state, &dispatch) }
        </>
    };
    let is_comparing = *route == Route::Compare || state.study.is_comparison();
    let study = Shared(state.shown().clone());
    let stale = state.error.is_some().then_some("stale");
    let own = Shared(state.study.clone());
    html! {
        <div class={classes!("workspace", state.study.is_comparison().then_some("compared"))}>
            <section class="card figure" aria-label="Figure">
                { controls::editor_board(state, &dispatch, controls::Host::Page, tools) }
                if matches!(state.tool, Tool::Place(_)) {
                    <p class="remark" role="status">{ PLACING_HINT }</p>
                }
                <div class="reasons" role="group" aria-label="Explanation" tabindex="0">
                    <div class={state.focus.is_none().then_some("unseen")}>
                        { controls::explanation(&study.0, state.focus, terms::prose) }
                    </div>
                    if state.focus.is_none() {
                        <p>{ terms::introduction(state.solved().plan().scheme) }</p>
                        <p class="hint">{ terms::prose(HINT) }</p>
                    }
                    <Later study={study.clone()}>
                        <Findings study={study.clone()} most={FINDINGS_BY_FIGURE} />
                    </Later>
                </div>
            </section>
            <section class="card settings" aria-label="Settings">
                if is_comparing && !state.study.is_comparison() { { compare::variants(state, to) } }
                { settings(state, folds, to) }
            </section>
            <section class={classes!("card", "outcome", stale)} aria-label="Results">
                <Later study={study.clone()}>
                    <Outcome
                        focus={state.focus}
                        totals={controls::totals(state)}
                        to={to.clone()}
                        {study} {own} {is_comparing}
                    />
                </Later>
            </section>
            <Printout study={Shared(state.shown().clone())} />
        </div>
    }
}
