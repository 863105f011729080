//! The field in which a note's words are typed, on the figure.

use super::Dispatch;
use crate::browser::{consume, focus_within, value_of};
use crate::editor::{Action, Draft};
use crate::elements::send_if;
use pusch_grid_scenario::path;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub index: usize,
    pub text: String,
    pub dispatch: Dispatch,
}

#[component]
pub fn NoteField(props: &Props) -> Html {
    let input = use_node_ref();
    let opened = input.clone();
    use_effect_with(props.index, move |_| {
        if let Some(input) = opened.cast::<HtmlInputElement>() {
            let _ = input.focus();
            input.select();
        }
    });
    let field = path!("figure.notes[].text").at(props.index);
    let oninput = props.dispatch.reform(move |event: InputEvent| {
        let text = value_of(&event);
        Action::Type(Draft { field: field.clone(), text: text.clone() }, text.into())
    });
    let onkeydown = send_if(&props.dispatch, |event: KeyboardEvent| {
        // Enter also ends a composition of Chinese or Korean letters.
        let closes = matches!(event.key().as_str(), "Enter" | "Escape") && !event.is_composing();
        closes.then(|| {
            consume(&event);
            focus_within(
                event.target_unchecked_into::<Element>().closest(".viewport").ok().flatten(),
                ".picture",
            );
            Action::CloseNote
        })
    });
    // The figure takes the focus for a moment at the end of a tap; a press on it closes the field anyway.
    let onblur = send_if(&props.dispatch, |event: FocusEvent| {
        let next = event.related_target().map(wasm_bindgen::JsCast::unchecked_into::<Element>);
        next.is_none_or(|next| next.class_name() != "picture").then_some(Action::CloseNote)
    });
    html! {
        <input ref={input} aria-label="Words on the figure" placeholder="Type, then Enter" autocomplete="off" value={props.text.clone()} {oninput} {onkeydown} {onblur} />
    }
}
