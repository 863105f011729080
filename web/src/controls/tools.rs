//! Brushes, undo and redo.

use super::Dispatch;
use crate::browser::consume;
use crate::editor::{Action, State, Tool};
use crate::elements::{button, pressed, send};
use pusch_grid_scenario::settings::Brush;
use yew::prelude::*;

/// Some brushes and the eraser, then a hint.
pub fn tools(state: &State, dispatch: &Dispatch, brushes: &[Brush], hint: &'static str) -> Html {
    let offered = brushes.iter().filter(|&&brush| state.solved().checked.cell.offers(brush));
    let painting = offered.map(|&brush| (Tool::Paint(brush), brush.name(), brush.label()));
    let buttons = painting.chain([(Tool::Erase, "erase", "Erase")]).map(|(tool, name, label)| {
        html! { <button type="button" data-brush={name} aria-pressed={pressed(state.tool == tool)} onclick={send(dispatch, Action::Pick(tool))}>{ label }</button> }
    });
    let placing =
        matches!(state.tool, Tool::Place(_)).then_some("Now press or drag on the symbols to place it.");
    html! {
        <>
            if !brushes.is_empty() { <div class="cluster brushes" role="group" aria-label="Paint">{ for buttons }</div> }
            <p class="hint" data-placing={placing.map(|_| "")}>{ placing.unwrap_or(hint) }</p>
        </>
    }
}

pub fn history_buttons(state: &State, dispatch: &Dispatch) -> Html {
    html! {
        <div class="cluster">
            { button("Undo", state.can_undo(), send(dispatch, Action::Undo)) }
            { button("Redo", state.can_redo(), send(dispatch, Action::Redo)) }
        </div>
    }
}

/// The action of Ctrl+Z, Ctrl+Shift+Z or Ctrl+Y, with the key taken.
pub fn history_keys(event: &KeyboardEvent) -> Option<Action> {
    let action = match event.key().as_str() {
        _ if !event.ctrl_key() && !event.meta_key() => return None,
        "z" | "Z" if !event.shift_key() => Action::Undo,
        "z" | "Z" | "y" | "Y" => Action::Redo,
        _ => return None,
    };
    consume(event);
    Some(action)
}
