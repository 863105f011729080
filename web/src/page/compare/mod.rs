//! Comparing variants: which one the fields edit, and how they differ.

mod sweep;

use super::message::{Dialog, Message, ToPage};
use super::results::plain_table;
use crate::board::Shared;
use crate::browser::value_of;
use crate::controls::{Dispatch, typed_text};
use crate::editor::{Action, Draft, State};
use crate::elements::{button, send, send_all, sign_button, toggle};
use pusch_grid_figure::compare;
use pusch_grid_rules::edit;
use pusch_grid_rules::study::default_label;
use pusch_grid_scenario::{Lenient, Path, Value, limits, path};
use yew::prelude::*;

/// The path of every value in some overrides.
fn leaves(value: &Value, path: &Path, found: &mut Vec<String>) {
    match value {
        Value::Object(fields) if !fields.is_empty() => {
            fields.iter().for_each(|(key, value)| leaves(value, &path.key(key), found))
        }
        Value::Null if path == Path::ROOT => {}
        Value::Null => found.push(format!("no {path}")),
        _ => found.push(format!("{path} = {value}")),
    }
}

pub fn variants(state: &State, to: &ToPage) -> Html {
    let dispatch = to.reform(Message::Edit);
    let variants = state.document.get(path!("variants")).items();
    let add = {
        let mut document = state.document.clone();
        edit::add_variant(&mut document);
        let last = document.get(path!("variants")).items().len() - 1;
        send_all(&dispatch, vec![Action::Replace(document), Action::Select(Some(last))])
    };
    if variants.is_empty() {
        return html! {
            <section class="card invitation" aria-label="Variants">
                <p>{ "Draw today's rule beside a proposal. Each variant changes any fields or rule switches of this scenario." }</p>
                <div class="cluster">
                    <button type="button" class="primary" onclick={add}>{ "Start a comparison" }</button>
                    { button("See examples", true, send(to, Message::Show(Some(Dialog::Examples)))) }
                </div>
            </section>
        };
    }
    let label = |index: usize| {
        Some(state.document.get(&path!("variants[].label").at(index)).spelling().into_owned())
            .filter(|label| !label.is_empty())
            .unwrap_or_else(|| default_label(index))
    };
    let choices = (0..variants.len()).map(|index| {
        toggle(label(index), state.variant == Some(index), send(&dispatch, Action::Select(Some(index))))
    });
    html! {
        <section class="card controls" aria-label="Variants">
            <div class="control" role="group" aria-label="The fields below edit">
                <span class="name">{ "The fields below edit" }</span>
                <div class="cluster">
                    { toggle("All variants", state.variant.is_none(), send(&dispatch, Action::Select(None))) }
                    { for choices }
                    { button("Add a variant", variants.len() < limits::VARIANTS, add) }
                </div>
            </div>
            { state.variant.map(|index| selected(state, &dispatch, index)) }
        </section>
    }
}

fn selected(state: &State, dispatch: &Dispatch, index: usize) -> Html {
    let label = path!("variants[].label").at(index);
    let set = path!("variants[].set").at(index);
    let mut changes = Vec::new();
    leaves(state.document.get(&set), Path::ROOT, &mut changes);
    let mut without = state.document.clone();
    edit::remove_variant(&mut without, index);
    let value = state.document.get(&label).spelling().into_owned();
    let oninput = dispatch.reform(move |event: InputEvent| {
        let text = value_of(&event);
        let value = typed_text(&text);
        Action::Type(Draft { field: label.clone(), text }, value)
    });
    let summary = if changes.is_empty() {
        "It is like the base so far. Change a field, or a rule switch under More. Paint always goes to all variants.".to_owned()
    } else {
        format!("It sets {}.", changes.join(", "))
    };
    html! {
        <>
            <div class="control">
                <label class="name" for="variant-label">{ "Label" }</label>
                <div class="cluster">
                    <input id="variant-label" {value} placeholder={default_label(index)} {oninput} onblur={dispatch.reform(|_| Action::Leave)} />
                    { button("Clear its changes", !changes.is_empty(), send(dispatch, Action::Set(set, Value::Null))) }
                    { sign_button("Remove", "Remove this variant", true, send(dispatch, Action::Replace(without))) }
                </div>
            </div>
            <p class="hint whole">{ summary }</p>
        </>
    }
}

/// The summary of a comparison, and the sweep.
pub fn outcome(state: &State, dispatch: &Dispatch) -> Html {
    let study = &state.study;
    html! {
        <section class="card" aria-label="Comparison">
            if study.is_comparison() {
                <div class="summary">{ for compare::summary(study).into_iter().map(|sentence| html! { <p>{ sentence }</p> }) }</div>
                { plain_table(&compare::table(study), "Summary") }
            }
            <sweep::Plots study={Shared(study.clone())} dispatch={dispatch.clone()} />
        </section>
    }
}
