//! The controls that the page, the lessons and the element share.

mod grant;
mod remarks;
mod tools;
mod wording;

pub use grant::{grant_controls, totals};
pub use remarks::remarks;
pub use tools::{history_buttons, history_keys, tools};

use crate::board::{Board, Mode, Pointing, Shared};
use crate::editor::{Action, State, Tool};
use pusch_grid_figure::drawing::Target;
use pusch_grid_figure::explain::{Explanation, explain};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::{Lenient, Value, decimal_value};
use remarks::NothingSent;
use yew::prelude::*;

pub type Dispatch = Callback<Action>;

/// Typed text as a field's value: a number if it is one, and nothing if it is blank. Any other text stays
/// text, for the engine to refuse.
pub fn typed_number(text: &str) -> Value {
    Value::from(text).thousandths().map_or_else(|| typed_text(text.trim()), decimal_value)
}

/// Typed text as a field's value: nothing if it is empty.
pub fn typed_text(text: &str) -> Value {
    if text.is_empty() { Value::Null } else { text.into() }
}

/// Where the figure of an editor stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Host {
    /// On the full page, where it grows with the window.
    Page,
    /// In someone else's document. With no style it follows the system's.
    Guest { mode: Mode, style: Option<Style> },
}

/// The figure of an editor and the remarks under it. It is marked while it is not that of the fields.
pub fn editor_board(state: &State, dispatch: &Dispatch, host: Host, tools: Html) -> Html {
    let (mode, style) = match host {
        Host::Page => (Mode::Edit, None),
        Host::Guest { mode, style } => (mode, style),
    };
    let grows = host == Host::Page;
    let on_gesture = dispatch.reform(Action::Gesture);
    let only_asks = state.tool == Tool::Inspect || state.case.is_some();
    let pointing = if only_asks { Pointing::Inspect } else { Pointing::Edit };
    let is_settled =
        mode == Mode::Edit && state.error.is_none() && state.case.is_none() && !state.is_dragging();
    html! {
        <div class="editor" data-stale={state.error.as_ref().map(|_| "")}>
            <Board
                study={Shared(state.shown().clone())}
                focus={state.focus}
                picked={state.variant}
                opened={state.opened}
                {grows}
                holds_still={state.is_by_hand}
                {mode} {pointing} {style} {tools} {on_gesture}
            />
            { remarks(state, dispatch) }
            if is_settled { <NothingSent study={Shared(state.study.clone())} dispatch={dispatch.clone()} /> }
        </div>
    }
}

/// Explains what is pointed at. `prose` draws running text, so that a page can mark terms in it.
pub fn explanation(study: &Study, focus: Option<Target>, prose: fn(&str) -> Html) -> Html {
    let panel = focus.and_then(|target| study.panels.get(target.panel));
    let found = panel.zip(focus).and_then(|(panel, target)| explain(&panel.solved, target.subject));
    let Explanation { title, text, clauses, readings } = found.unwrap_or_else(|| Explanation {
        text: "Point at a symbol or a repetition to see why it is as it is.".to_owned(),
        ..Explanation::default()
    });
    let label = match panel {
        Some(panel) if study.is_comparison() && !title.is_empty() => format!("{}: ", panel.label),
        _ => String::new(),
    };
    let clauses: Vec<_> = clauses.iter().map(|clause| clause.replace(' ', "\u{a0}")).collect();
    let readings =
        if readings.is_empty() { String::new() } else { format!("Our reading: {}", readings.join(" ")) };
    html! {
        <div class="explanation" aria-live="polite" aria-atomic="true">
            <p><strong>{ label + &title }</strong></p>
            <p>{ prose(&text) }{ " " }<small>{ clauses.join(" · ") }</small></p>
            <p><small>{ readings }</small></p>
        </div>
    }
}
