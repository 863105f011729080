//! The folded groups of fields. Each shows a one-line summary, and only the fields that apply.

mod fields;
mod inputs;
mod search;
pub(super) mod select;
mod special;
mod text;

pub use fields::Form;
pub use text::text_view;

use super::message::{Message, ToPage};
use crate::browser::value_of;
use crate::editor::State;
use pusch_grid_figure::explain::summary;
use pusch_grid_scenario::settings::Group;
use web_sys::Element;
use yew::prelude::*;

const FIRST: [Group; 6] =
    [Group::Tdd, Group::Ssb, Group::InvalidSymbols, Group::Grant, Group::Beams, Group::Rules];
/// The groups under "More". Its summary names those of them that are in use.
const OPTIONAL: [Group; 4] = [Group::Events, Group::Control, Group::Coverage, Group::Transport];

/// Which settings are in sight.
#[derive(Default)]
pub struct Folds {
    /// The ids of the groups that are open.
    pub open: Vec<&'static str>,
    /// While it has a letter, the settings that it finds stand in place of the groups.
    pub query: String,
}

/// The search for a setting, and under it the groups or what the search finds.
pub fn groups(state: &State, folds: &Folds, to: &ToPage) -> Html {
    let document = state.edited();
    let dispatch = to.reform(Message::Edit);
    let form = Form::new(state, &document, &dispatch);
    let fold = |id: &'static str, title: &'static str, summary: &str, content: &dyn Fn() -> Html| {
        let ontoggle = to.reform(move |event: Event| {
            Message::Fold(id, event.target_unchecked_into::<Element>().has_attribute("open"))
        });
        html! {
            <details open={folds.open.contains(&id)} {ontoggle}>
                <summary><span>{ title }</span><small>{ summary }</small></summary>
                if folds.open.contains(&id) { { content() } }
            </details>
        }
    };
    let summary_of = |groups: &[Group], if_empty: &str| {
        let entries: Vec<_> = groups.iter().flat_map(|&group| summary(state.solved(), group)).collect();
        if entries.is_empty() { if_empty.to_owned() } else { entries.join(", ") }
    };
    let group = |group: Group| {
        fold(group.name(), group.label(), &summary_of(&[group], "none"), &|| form.group(group))
    };
    let text = || {
        let view = text_view(state, &dispatch, "scenario-text");
        html! { <div class="fields">{ fields::whole(view) }</div> }
    };
    let more = || {
        let optional = OPTIONAL.into_iter().filter(|&each| form.context.has_group(each));
        html! {
            <>
                { group(Group::Allocation) }
                { for optional.map(group) }
                { fold("text", "Scenario as text", "JSON", &text) }
            </>
        }
    };
    const PROMPT: &str = "Find a setting or an RRC name";
    let oninput = to.reform(|event: InputEvent| Message::Find(value_of(&event)));
    html! {
        <div class="groups">
            <input
                type="search"
                aria-label={PROMPT}
                placeholder={PROMPT}
                autocomplete="off"
                spellcheck="false"
                value={folds.query.clone()}
                {oninput}
            />
            if folds.query.contains(char::is_alphanumeric) {
                { form.found(folds.query.trim()) }
            } else {
                { for FIRST.map(group) }
                { fold("more", "More", &summary_of(&OPTIONAL, "events, UCI, bundling, code rate"), &more) }
            }
        </div>
    }
}
