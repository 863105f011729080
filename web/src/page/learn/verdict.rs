//! A verdict, and keeping it in sight of what it is about.

use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Right,
    Wrong,
    NotYet,
}

pub fn view(tone: Tone, headline: &str, content: Html) -> Html {
    let (class, sign) = match tone {
        Tone::Right => ("verdict right", "✓"),
        Tone::Wrong => ("verdict wrong", "✗"),
        Tone::NotYet => ("verdict not-yet", "→"),
    };
    html! {
        <p {class}>
            <strong><span aria-hidden="true">{ sign }{ " " }</span>{ headline }</strong>{ " " }{ content }
        </p>
    }
}

/// Moves the keyboard's focus to an element, since the button that had it has just left the page.
pub fn take_focus(element: &NodeRef) {
    let _ = element.cast::<HtmlElement>().map(|element| element.focus());
}

/// On a phone, scrolls the figure to above the panel that holds the verdict. On a wider screen the
/// stylesheet's scroll margin keeps the page still.
pub fn bring_up(exhibit: &NodeRef) {
    if let Some(exhibit) = exhibit.cast::<Element>() {
        exhibit.scroll_into_view();
    }
}

/// A view that has just been opened is read from its top.
pub fn scroll_to_top() {
    gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
}
