//! Brushes, undo and redo.

use super::Dispatch;
use crate::browser::consume;
use crate::editor::{Action, State, Tool};
use crate::elements::{button, pressed, send};
use pusch_grid_scenario::settings::Brush;
use yew::prelude::*;

/// A tool's button. A phone shows only the short form of its label.
fn tool_button(
    state: &State,
    dispatch: &Dispatch,
    tool: Tool,
    name: Option<&'static str>,
    label: &'static str,
) -> Html {
    let short = match tool {
        Tool::Paint(Brush::Downlink) => Some("DL"),
        Tool::Paint(Brush::Uplink) => Some("UL"),
        Tool::Paint(Brush::Flexible) => Some("Flex"),
        _ => None,
    };
    html! {
        <button
            type="button"
            data-brush={name}
            data-short={short}
            aria-label={short.map(|_| label)}
            aria-pressed={pressed(state.tool == tool)}
            onclick={send(dispatch, Action::Pick(tool))}
        >
            <span>{ label }</span>
        </button>
    }
}

/// Inspect, every brush that the scenario has a use for, and the eraser.
pub fn tools(state: &State, dispatch: &Dispatch) -> Html {
    let offered = Brush::ALL.iter().filter(|&&brush| state.solved().checked().cell.offers(brush));
    let brushes = offered
        .map(|&brush| tool_button(state, dispatch, Tool::Paint(brush), Some(brush.name()), brush.label()));
    html! {
        <div class="cluster brushes" role="group" aria-label="Tool">
            { tool_button(state, dispatch, Tool::Inspect, None, "Inspect") }
            { for brushes }
            { tool_button(state, dispatch, Tool::Erase, Some("erase"), "Erase") }
        </div>
    }
}

pub fn history_buttons(state: &State, dispatch: &Dispatch) -> Html {
    html! {
        <div class="cluster joined">
            { button("Undo", state.can_undo(), send(dispatch, Action::Undo)) }
            { button("Redo", state.can_redo(), send(dispatch, Action::Redo)) }
        </div>
    }
}

/// The action of Ctrl+Z, Ctrl+Shift+Z or Ctrl+Y, with the key taken.
pub fn history_keys(event: &KeyboardEvent) -> Option<Action> {
    if !event.ctrl_key() && !event.meta_key() {
        return None;
    }
    let action = match event.key().as_str() {
        "z" | "Z" if !event.shift_key() => Action::Undo,
        "z" | "Z" | "y" | "Y" => Action::Redo,
        _ => return None,
    };
    consume(event);
    Some(action)
}
