//! The folded groups of fields. Each shows a one-line summary, and only the fields that apply.

mod cell;
mod field;
mod grant;
mod inputs;
mod pusch;
mod special;

pub use field::{Field, Form, Kind, field};
pub use special::text_view;

use super::{Message, Send};
use crate::editor::State;
use pusch_grid::occasions::Solved;
use web_sys::Element;
use yew::prelude::*;

pub struct Group {
    id: &'static str,
    title: &'static str,
    /// Empty if nothing in the group is set.
    summary: fn(&Solved) -> Vec<String>,
    fields: &'static [Field],
}

const FIRST: [&Group; 4] = [&cell::TDD, &cell::SSB, &cell::INVALID, &grant::GRANT];
const MORE: [&Group; 8] = [
    &pusch::ALLOCATION,
    &grant::EVENTS,
    &pusch::CONTROL,
    &pusch::BEAMS,
    &pusch::TRANSPORT,
    &pusch::RING,
    &grant::RULES,
    &special::TEXT,
];

/// The entries whose condition holds, for a summary.
fn those<const N: usize>(entries: [(bool, &str); N]) -> Vec<String> {
    entries.into_iter().filter(|(holds, _)| *holds).map(|(_, entry)| entry.to_owned()).collect()
}

pub fn groups(state: &State, open: &[&'static str], to: &Send) -> Html {
    let (document, dispatch) = (state.edited(), to.reform(Message::Edit));
    let form = Form::new(state, &document, &dispatch);
    let fold = |id: &'static str, title: &'static str, summary: String, content: &dyn Fn() -> Html| {
        let ontoggle = to.reform(move |event: Event| {
            Message::Fold(id, event.target_unchecked_into::<Element>().has_attribute("open"))
        });
        html! {
            <details open={open.contains(&id)} {ontoggle}>
                <summary><span>{ title }</span><small>{ summary }</small></summary>
                { open.contains(&id).then(content) }
            </details>
        }
    };
    let summary = |group: &Group| (group.summary)(state.solved()).join(", ");
    let group = |group: &Group| {
        let summary =
            Some(summary(group)).filter(|summary| !summary.is_empty()).unwrap_or_else(|| "none".to_owned());
        fold(group.id, group.title, summary, &|| form.fields("", group.fields))
    };
    let in_use = [&grant::EVENTS, &pusch::CONTROL, &pusch::BEAMS, &pusch::TRANSPORT]
        .map(summary)
        .into_iter()
        .filter(|summary| !summary.is_empty());
    let in_use = Some(in_use.collect::<Vec<_>>().join(", ")).filter(|all| !all.is_empty());
    let more = in_use.unwrap_or_else(|| "events, UCI, hopping, rules, text".to_owned());
    html! {
        <div class="groups">
            { for FIRST.map(group) }
            { fold("more", "More", more, &|| MORE.into_iter().map(group).collect()) }
        </div>
    }
}
