//! The figure as a guest: inside `<pusch-grid>` or an iframe. It touches no address, storage or key outside
//! itself.

use crate::board::Mode;
use crate::controls;
use crate::editor::{Action, State};
use crate::elements::{alert, button, send, send_if};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::text::link;
use pusch_grid_scenario::{Document, Error};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    /// A new one starts the widget afresh.
    pub scenario: Rc<Result<Document, Error>>,
    pub is_interactive: bool,
    /// `light` or `dark`; anything else follows the system.
    pub theme: String,
    /// The address of the full page, or nothing.
    pub page: String,
    /// Told of each finished edit that can be computed.
    pub on_change: Callback<Rc<Study>>,
}

pub struct Widget {
    editor: Result<State, Error>,
    /// The document that the host last heard of.
    reported: Document,
}

impl Component for Widget {
    type Message = Action;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let study = (*context.props().scenario).clone().and_then(Study::from_document);
        let reported = study.as_ref().map(|study| study.document().clone()).unwrap_or_default();
        let editor = study.map(|study| State::new(study).unfocused());
        Self { editor, reported }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if !Rc::ptr_eq(&context.props().scenario, &old.scenario) {
            let opened = self.editor.as_ref().map_or(0, |state| state.opened);
            *self = Component::create(context);
            // So that the board forgets where the last scenario was panned to.
            self.editor.iter_mut().for_each(|state| state.opened = opened + 1);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        let Ok(state) = &mut self.editor else { return false };
        state.apply(action);
        if !state.is_dragging() && *state.study.document() != self.reported {
            self.reported = state.study.document().clone();
            context.props().on_change.emit(state.study.clone());
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let theme = ["light", "dark"].into_iter().find(|theme| *theme == props.theme);
        let dispatch = context.link().callback(|action| action);
        let content = match &self.editor {
            Ok(state) => content(state, &dispatch, props, theme),
            Err(error) => alert(Some(format!("PUSCH Grid cannot draw this scenario. {error}"))),
        };
        let onkeydown =
            props.is_interactive.then(|| send_if(&dispatch, |event| controls::history_keys(&event)));
        html! { <div class="pusch-grid widget" data-theme={theme} {onkeydown}>{ content }</div> }
    }
}

fn content(state: &State, dispatch: &controls::Dispatch, props: &Props, theme: Option<&str>) -> Html {
    let style = theme.map(|theme| if theme == "dark" { Style::Dark } else { Style::Colour });
    let mut mode = Mode::Still;
    let mut tools = Html::default();
    let mut main_controls = Html::default();
    if props.is_interactive
        && let Ok(first) = &*props.scenario
    {
        let reset = button("Reset", state.document != *first, send(dispatch, Action::Open(first.clone())));
        mode = Mode::Edit;
        let history = controls::history_buttons(state, dispatch);
        tools = html! { <>{ controls::tools(state, dispatch) }{ history }{ reset }</> };
        let grant = controls::grant_controls(state, dispatch, &[]);
        main_controls = html! { <div class="controls">{ grant }{ controls::totals(state) }</div> };
    }
    // The glue hands over only addresses of pages, with no fragment.
    let page =
        (!props.page.is_empty()).then(|| format!("{}#{}", props.page, link::plain(state.study.document())));
    html! {
        <>
            { main_controls }
            { controls::editor_board(state, dispatch, controls::Host::Guest { mode, style }, tools) }
            { controls::explanation(&state.study, state.focus, |text| text.into()) }
            if let Some(href) = page {
                <p class="onward"><a {href} target="_blank" rel="noopener">{ "Open in PUSCH Grid" }</a></p>
            }
        </>
    }
}
