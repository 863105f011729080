//! The dialogs behind the buttons in the header.

mod embed;
mod examples;
mod import;
mod import_report;
pub(super) mod parts;
mod recent;
mod share;
mod thumbnail;

pub use parts::copy_button;

use super::message::{Dialog, HandedIn, Message, ToPage};
use super::route::Route;
use crate::editor::State;
use crate::elements::{alert, sign_button};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

pub fn view(dialog: &Dialog, state: &State, route: &Route, handed_in: &HandedIn, to: &ToPage) -> Html {
    let (title, content) = match dialog {
        Dialog::Examples => ("Examples", html! { <examples::Examples to={to.clone()} /> }),
        Dialog::Open => {
            let document = state.solved().checked().document.clone();
            let import =
                html! { <import::Import handed_in={handed_in.clone()} {document} to={to.clone()} /> };
            ("Open", html! { <>{ import }<recent::Recent to={to.clone()} /></> })
        }
        Dialog::Share => ("Share and keep", share::view(state, route, to)),
        Dialog::Embed => ("Embed this figure", embed::view(&state.study)),
    };
    let is_wide = *dialog == Dialog::Examples;
    let is_stale = state.error.is_some() && !matches!(dialog, Dialog::Examples | Dialog::Open);
    let warning = is_stale.then(|| "A field is invalid, so this is the last good scenario.".to_owned());
    let on_close = to.reform(|()| Message::Show(None));
    html! { <Frame key={title} {title} {is_wide} {on_close}>{ content }{ alert(warning) }</Frame> }
}

#[derive(PartialEq, Properties)]
struct FrameProps {
    title: &'static str,
    is_wide: bool,
    on_close: Callback<()>,
    children: Html,
}

/// A modal dialog: the browser traps the focus in it, closes it on Escape and gives the focus back.
#[component]
fn Frame(props: &FrameProps) -> Html {
    let dialog = use_node_ref();
    let opened = dialog.clone();
    let closed = dialog.clone();
    use_effect_with((), move |()| {
        let _ = opened.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    let close = Callback::from(move |_| {
        closed.cast::<HtmlDialogElement>().into_iter().for_each(|dialog| dialog.close())
    });
    let onclose = props.on_close.reform(|_| ());
    html! {
        <dialog ref={dialog} class={props.is_wide.then_some("wide")} aria-labelledby="dialog-title" {onclose}>
            <div class="heading">
                <h2 id="dialog-title">{ props.title }</h2>
                { sign_button("×", "Close", true, close) }
            </div>
            { props.children.clone() }
        </dialog>
    }
}
