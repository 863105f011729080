//! Comparing variants: which one the fields edit, and how they differ.

mod search;
mod sweep;

use super::message::{Dialog, Message, ToPage};
use super::results::plain_table;
use crate::board::Shared;
use crate::browser::value_of;
use crate::controls::{Dispatch, typed_text};
use crate::editor::{Action, Draft, State};
use crate::elements::{button, send, send_all, sign_button, toggle};
use pusch_grid_figure::compare;
use pusch_grid_figure::explain::words;
use pusch_grid_rules::edit;
use pusch_grid_rules::study::default_label;
use pusch_grid_scenario::settings::RELEASES;
use pusch_grid_scenario::{Document, Lenient, Path, Value, limits, path};
use yew::prelude::*;

/// The label of every field that some overrides set, or take away.
fn changed_fields(value: &Value, path: &Path, found: &mut Vec<String>) {
    let label = path.field().map(|field| field.label);
    match (value, label) {
        (Value::Object(fields), _) if !fields.is_empty() && path != path!("paint") => {
            fields.iter().for_each(|(key, value)| changed_fields(value, &path.key(key), found))
        }
        (_, None) => {}
        (Value::Number(number), Some(label)) => found.push(format!("{label}: {number}")),
        (Value::Null | Value::Bool(false), Some(label)) => found.push(format!("{label}: off")),
        (_, Some(label)) => found.push(label.to_owned()),
    }
}

/// Sends an edit of the document that adds a variant, and picks the new variant.
fn adding(state: &State, dispatch: &Dispatch, add: impl Fn(&mut Document)) -> Callback<MouseEvent> {
    let mut document = state.document.clone();
    add(&mut document);
    let last = document.variant_count().checked_sub(1);
    send_all(dispatch, vec![Action::Replace(document), Action::Select(last)])
}

/// The ways to start a comparison.
fn invitation(state: &State, to: &ToPage) -> Html {
    const RELEASE_QUESTION: &str = "What did a release change for this cell?";
    let dispatch = to.reform(Message::Edit);
    let releases = RELEASES[1..].iter().map(|&release| {
        let (study, dispatch) = (state.study.clone(), dispatch.clone());
        let onclick = dispatch.reform(move |_| {
            let mut document = study.document().clone();
            edit::compare_releases(&mut document, study.base(), release);
            Action::Replace(document)
        });
        let name = format!("Release {release}");
        html! { <button type="button" aria-label={name} {onclick}>{ release }</button> }
    });
    let start = adding(state, &dispatch, edit::add_variant);
    html! {
        <div class="variants" role="group" aria-label="Variants">
            <p>
                { "Draw today's rule beside a proposal. " }
                { "Each variant changes any fields or rule switches of this scenario." }
            </p>
            <div class="cluster">
                <button type="button" class="primary" onclick={start}>{ "Start a comparison" }</button>
                { button("See examples", true, send(to, Message::Show(Some(Dialog::Examples)))) }
            </div>
            <div class="control" role="group" aria-label={RELEASE_QUESTION}>
                <span class="name">{ RELEASE_QUESTION }</span>
                <div class="cluster">{ for releases }</div>
            </div>
        </div>
    }
}

/// The choice of the variant that edits go to, and that variant's own controls.
pub fn variants(state: &State, to: &ToPage) -> Html {
    let dispatch = to.reform(Message::Edit);
    let variants = state.document.get(path!("variants")).items();
    if variants.is_empty() {
        return invitation(state, to);
    }
    let add = adding(state, &dispatch, edit::add_variant);
    let all = toggle("All variants", state.variant.is_none(), send(&dispatch, Action::Select(None)));
    let label = |index: usize| {
        Some(state.document.get(&path!("variants[].label").at(index)).spelling().into_owned())
            .filter(|label| !label.is_empty())
            .unwrap_or_else(|| default_label(index))
    };
    let choices = (0..variants.len()).map(|index| {
        toggle(label(index), state.variant == Some(index), send(&dispatch, Action::Select(Some(index))))
    });
    html! {
        <div class="variants" role="group" aria-label="Variants">
            <div class="control" role="group" aria-label="Settings and paint go to">
                <span class="name">{ "Settings and paint go to" }</span>
                <div class="cluster">
                    { all }
                    { for choices }
                    { button("Add a variant", variants.len() < limits::VARIANTS, add) }
                </div>
            </div>
            if let Some(index) = state.variant { { selected(state, &dispatch, index) } }
        </div>
    }
}

fn selected(state: &State, dispatch: &Dispatch, index: usize) -> Html {
    let set = path!("variants[].set").at(index);
    let mut changes = Vec::new();
    changed_fields(state.document.get(&set), Path::ROOT, &mut changes);
    let mut without = state.document.clone();
    edit::remove_variant(&mut without, index);
    let text_field = |id: &'static str, name: &'static str, field: Path, placeholder: String| {
        let value = state.document.get(&field).spelling().into_owned();
        let oninput = dispatch.reform(move |event: InputEvent| {
            let text = value_of(&event);
            let value = typed_text(&text);
            Action::Type(Draft { field: field.clone(), text }, value)
        });
        let onblur = dispatch.reform(|_| Action::Leave);
        html! {
            <div class="field">
                <label class="name" for={id}>{ name }</label>
                <input {id} {value} {placeholder} autocomplete="off" {oninput} {onblur} />
            </div>
        }
    };
    let mark = words::departures(state.solved()).map(|ours| {
        text_field("variant-mark", "Rule in a few words", path!("variants[].ruleMark").at(index), ours)
    });
    let summary = if changes.is_empty() {
        "This variant is like the others so far. Change a setting or a rule, paint, or draw.".to_owned()
    } else {
        format!("Changed in this variant: {}.", changes.join("; "))
    };
    let label =
        text_field("variant-label", "Label", path!("variants[].label").at(index), default_label(index));
    let has_room = state.document.variant_count() < limits::VARIANTS;
    let duplicate = adding(state, dispatch, |document| edit::duplicate_variant(document, index));
    let clear = send(dispatch, Action::Set(set, Value::Null));
    let remove = send(dispatch, Action::Replace(without));
    html! {
        <>
            <div class="fields">{ label }{ mark.unwrap_or_default() }</div>
            <p class="hint">{ summary }</p>
            <div class="cluster">
                { button("Clear its changes", !changes.is_empty(), clear) }
                { sign_button("Duplicate", "Duplicate this variant", has_room, duplicate) }
                { sign_button("Remove", "Remove this variant", true, remove) }
            </div>
        </>
    }
}

/// The summary of the study that is `shown`, and the search and the sweep over the user's `own`.
pub fn outcome(shown: &Shared, own: &Shared, dispatch: &Dispatch) -> Html {
    let is_comparison = shown.0.is_comparison();
    let sentences = if is_comparison { compare::summary(&shown.0) } else { Vec::new() };
    html! {
        <div class="comparison">
            if is_comparison {
                <div class="differences">
                    <div class="summary">
                        { for sentences.into_iter().map(|sentence| html! { <p>{ sentence }</p> }) }
                    </div>
                    { plain_table(&compare::table(&shown.0), "Summary") }
                    <search::TellingCase study={own.clone()} dispatch={dispatch.clone()} />
                </div>
            }
            <sweep::Plots study={own.clone()} dispatch={dispatch.clone()} />
        </div>
    }
}
