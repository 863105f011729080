//! The folded groups of fields. Each shows a one-line summary, and only the fields that apply.

mod fields;
mod inputs;
mod special;
mod text;

pub use fields::Form;
pub use text::text_view;

use super::message::{Message, ToPage};
use super::receiver::Receiver;
use crate::board::Shared;
use crate::editor::{Action, Gesture, State};
use pusch_grid_figure::explain::summary;
use pusch_grid_scenario::settings::Group;
use web_sys::Element;
use yew::prelude::*;

const FIRST: [Group; 4] = [Group::Tdd, Group::Ssb, Group::InvalidSymbols, Group::Grant];
/// Under "More", which names those that are in use.
const OPTIONAL: [Group; 5] = [Group::Events, Group::Control, Group::Beams, Group::Coverage, Group::Transport];

pub fn groups(state: &State, open: &[&'static str], to: &ToPage) -> Html {
    let document = state.edited();
    let dispatch = to.reform(Message::Edit);
    let form = Form::new(state, &document, &dispatch);
    let fold = |id: &'static str, title: &'static str, summary: &str, content: &dyn Fn() -> Html| {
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
    let summary_of = |groups: &[Group], if_empty: &str| {
        let entries: Vec<_> = groups.iter().flat_map(|&group| summary(state.solved(), group)).collect();
        if entries.is_empty() { if_empty.to_owned() } else { entries.join(", ") }
    };
    let group = |group: Group| {
        fold(group.name(), group.label(), &summary_of(&[group], "none"), &|| form.group(group))
    };
    let more = || {
        html! {
            <>
                { group(Group::Allocation) }
                { for OPTIONAL.into_iter().filter(|&each| form.context.has_group(each)).map(group) }
                { fold("receiver", "Receiver", "what each RV adds", &|| alone(html! { <Receiver study={Shared(state.study.clone())} focus={state.focus} on_point={dispatch.reform(|target| Action::Gesture(Gesture::Point(target)))} /> })) }
                { group(Group::Rules) }
                { fold("text", "Scenario as text", "JSON", &|| alone(text_view(state, &dispatch, "scenario-text"))) }
            </>
        }
    };
    html! {
        <div class="groups">
            { for FIRST.map(group) }
            { fold("more", "More", &summary_of(&OPTIONAL, "events, UCI, hopping, rules, text"), &more) }
        </div>
    }
}

fn alone(content: Html) -> Html {
    html! { <div class="fields"><div class="whole">{ content }</div></div> }
}
