//! Lists to pick from. An option that no other change could make possible is disabled, with its reason.

use crate::board::Shared;
use gloo::timers::callback::Timeout;
use pusch_grid_rules::edit::{self, Change};
use pusch_grid_scenario::{Document, Path, Value};
use std::rc::Rc;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

/// Trying every option takes a while, so it waits for this long a pause in the editing.
const PAUSE_MS: u32 = 200;

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub id: String,
    pub labels: Vec<String>,
    pub chosen: usize,
    #[prop_or_default]
    pub is_invalid: bool,
    /// For each option, why it cannot be picked.
    #[prop_or_default]
    pub refusals: Rc<Vec<Option<String>>>,
    pub on_pick: Callback<usize>,
}

/// A select whose choice follows the scenario.
#[component]
pub fn Select(props: &SelectProps) -> Html {
    let select = use_node_ref();
    let element = select.clone();
    let chosen = props.chosen as i32;
    // The `selected` attribute stops counting once a user has picked.
    use_effect(move || {
        if let Some(select) = element.cast::<HtmlSelectElement>() {
            select.set_selected_index(chosen);
        }
    });
    let onchange = props
        .on_pick
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize);
    let options = props.labels.iter().enumerate().map(|(index, label)| match props.refusals.get(index) {
        Some(Some(reason)) => html! { <option disabled=true>{ format!("{label} ({reason})") }</option> },
        _ => html! { <option>{ label }</option> },
    });
    let invalid = props.is_invalid.then_some("true");
    html! {
        <select ref={select} id={props.id.clone()} aria-invalid={invalid} {onchange}>
            { for options }
        </select>
    }
}

#[derive(PartialEq, Properties)]
pub struct FieldSelectProps {
    pub study: Shared,
    pub variant: Option<usize>,
    /// The options are tried again only when this changes.
    pub settings: Rc<Document>,
    pub field: Path,
    pub values: Vec<Value>,
    pub labels: Vec<String>,
    pub chosen: usize,
    pub is_invalid: bool,
    pub on_pick: Callback<Change>,
}

/// The select for a field of the scenario.
#[component]
pub fn FieldSelect(props: &FieldSelectProps) -> Html {
    let settled = use_state_eq(|| props.settings.clone());
    let setter = settled.setter();
    use_effect_with(props.settings.clone(), move |settings| {
        let settings = settings.clone();
        let pause = Timeout::new(PAUSE_MS, move || setter.set(settings));
        move || drop(pause)
    });
    let changes: Vec<_> =
        props.values.iter().map(|value| Change::Set(props.field.clone(), value.clone())).collect();
    let refusals = use_memo(((*settled).clone(), props.variant, changes.clone()), |(_, variant, changes)| {
        let refusals = changes.iter().map(|change| edit::refusal(&props.study.0, *variant, change));
        Vec::from_iter(refusals.map(|refusal| Some(format!("allowed here: {}", refusal?.allowed()))))
    });
    let on_pick = props.on_pick.reform(move |index: usize| changes[index.min(changes.len() - 1)].clone());
    let &FieldSelectProps { chosen, is_invalid, .. } = props;
    let id = props.field.to_string();
    html! { <Select {id} labels={props.labels.clone()} {chosen} {is_invalid} {refusals} {on_pick} /> }
}
