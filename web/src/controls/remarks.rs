//! What the editor has to say under the figure: an error with its mends, and what an edit has adapted.

use super::{Dispatch, wording};
use crate::board::Shared;
use crate::editor::{Action, Mend, State};
use crate::elements::{button, send};
use pusch_grid_rules::edit;
use pusch_grid_rules::study::Study;
use yew::prelude::*;

/// The error if there is one, and else what the last edit did besides what was asked.
pub fn remarks(state: &State, dispatch: &Dispatch) -> Html {
    // The region is always there, so that a screen reader hears what comes into it.
    html! {
        <div class="remarks">
            { error(state, dispatch) }
            <div role="status">{ case(state, dispatch) }{ report(state, dispatch) }</div>
        </div>
    }
}

fn remark(text: Html, buttons: Html) -> Html {
    html! { <div class="remark">{ text }{ buttons }</div> }
}

fn error(state: &State, dispatch: &Dispatch) -> Html {
    let Some(error) = &state.error else { return Html::default() };
    let mend = state.mend.as_ref().map(|mend| {
        let action = match mend {
            Mend::Instead(change) => Action::Change(change.clone()),
            Mend::Repair(document, _) => Action::Replace(document.clone()),
        };
        button(wording::mend_label(mend), true, send(dispatch, action))
    });
    let text = format!("This is the last good figure. {}", error.in_words());
    let keep = button("Keep this figure", true, send(dispatch, Action::Discard));
    remark(
        html! { <p class="fault" role="alert">{ text }</p> },
        html! { <div class="cluster">{ mend.unwrap_or_default() }{ keep }</div> },
    )
}

fn case(state: &State, dispatch: &Dispatch) -> Html {
    if state.case.is_none() {
        return Html::default();
    }
    let buttons = html! {
        <div class="cluster">
            { button("Keep this case", true, send(dispatch, Action::KeepCase)) }
            { button("Back to my scenario", true, send(dispatch, Action::Discard)) }
        </div>
    };
    remark(
        html! { <p>{ "You are looking at a case of the sweep. Your settings are unchanged." }</p> },
        buttons,
    )
}

fn report(state: &State, dispatch: &Dispatch) -> Html {
    let Some(told) = state.told.as_ref().filter(|_| state.case.is_none()) else { return Html::default() };
    let adaptations = wording::adaptations(told, &state.study);
    let not_following = told.report.not_following.iter().map(|own| {
        let follow = button("Make it follow", true, send(dispatch, Action::Follow(own.clone())));
        remark(html! { <p>{ wording::not_following(own, &state.study) }</p> }, follow)
    });
    html! {
        <>
            if !adaptations.is_empty() { { remark(html! { <p>{ adaptations }</p> }, Html::default()) } }
            { for not_following }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct NothingSentProps {
    pub study: Shared,
    pub dispatch: Dispatch,
}

/// Says when a grant sends nothing, and offers a way to make it send.
#[component]
pub fn NothingSent(props: &NothingSentProps) -> Html {
    let mend = use_memo(props.study.clone(), |study| mend_for_silence(&study.0));
    let Some((text, label, action)) = (*mend).clone() else { return Html::default() };
    remark(html! { <p role="status">{ text }</p> }, button(label, true, send(&props.dispatch, action)))
}

/// What to say, the label of the button, and what the button does.
fn mend_for_silence(study: &Study) -> Option<(String, String, Action)> {
    let Some(placement) = edit::placement(study) else {
        let change = edit::unblocking(study)?;
        let text = if study.is_comparison() { "A variant sends nothing." } else { "Nothing is sent." };
        return Some((text.to_owned(), wording::unblocking_label(&change), Action::Change(change)));
    };
    let text = match placement.variant {
        Some(index) => format!("Nothing is sent in “{}”.", study.panels[index].label),
        None => "Nothing is sent.".to_owned(),
    };
    Some((text, wording::placement_label(&placement), Action::Replace(placement.document)))
}
