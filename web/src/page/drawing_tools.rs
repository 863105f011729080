//! The tools that edit repetitions by hand and put words on the figure.

use crate::browser::value_of;
use crate::controls::Dispatch;
use crate::editor::{Action, Mark, State, Tool};
use crate::elements::{button, send, toggle};
use pusch_grid_figure::explain::words;
use pusch_grid_rules::edit::Redraw;
use pusch_grid_rules::occasions::Occasion;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{Brush, NoteKind, Status};
use yew::prelude::*;

pub fn is_open(state: &State) -> bool {
    matches!(state.tool, Tool::Redraw | Tool::Place(Mark::Note(_)))
}

/// The button that shows and hides the rest.
pub fn opener(state: &State, dispatch: &Dispatch) -> Html {
    let tool = if is_open(state) { Tool::Paint(Brush::Invalid) } else { Tool::Redraw };
    toggle("Draw", is_open(state), send(dispatch, Action::Pick(tool)))
}

/// They lie under the figure, so that their coming does not move it.
pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let is_drawn = state.redrawn().is_drawn();
    let back = is_drawn.then(|| button("Back to the rule", true, send(dispatch, Action::BackToRule)));
    let hint = |text: &'static str| html! { <p class="hint" role="status">{ text }</p> };
    let placing = matches!(state.tool, Tool::Place(_))
        .then(|| hint("Now press or drag on the figure, where it belongs."));
    if !is_open(state) {
        return html! { if is_drawn || placing.is_some() { <div class="drawing-tools">{ placing }{ back }</div> } };
    }
    let pick = |label: &'static str, tool: Tool| {
        toggle(label, state.tool == tool, send(dispatch, Action::Pick(tool)))
    };
    let notes = NoteKind::ALL.iter().rev().map(|&kind| pick(kind.label(), Tool::Place(Mark::Note(kind))));
    let rest = match (placing, state.picked_occasion()) {
        (Some(placing), _) => placing,
        (None, Some((_, occasion))) => occasion_tools(state, dispatch, occasion),
        (None, None) => hint(
            "Press a repetition to change it, or drag it or its ends. Drag on an empty place to add one.",
        ),
    };
    html! {
        <div class="drawing-tools" role="group" aria-label="Draw">
            <div class="cluster whole">
                <div class="cluster joined">{ pick("Edit repetitions", Tool::Redraw) }{ for notes }</div>
                { (state.tool == Tool::Redraw).then(|| button("Add one", true, send(dispatch, Action::AddOccasion))) }
                { back }
            </div>
            <div class="cluster whole">{ rest }</div>
        </div>
    }
}

fn occasion_tools(state: &State, dispatch: &Dispatch, occasion: &Occasion) -> Html {
    let solved = state.redrawn();
    let change = |change: Redraw| send(dispatch, Action::Redraw(change));
    let split = state.split_point();
    let has_next = solved.occasions.last().is_some_and(|last| !std::ptr::eq(last, occasion));
    let (status, other) = if occasion.is_sent() { ("Omit", Status::Omitted) } else { ("Send", Status::Sent) };
    let rvs = path!("drawn[].rv")
        .numbers()
        .all()
        .into_iter()
        .map(|rv| toggle(format!("RV{rv}"), occasion.rv.value() == Some(rv), change(Redraw::Rv(rv))));
    let name = solved.label_of(occasion).unwrap_or_default().to_owned();
    let oninput = dispatch.reform(|event: InputEvent| Action::Redraw(Redraw::Name(value_of(&event))));
    html! {
        <div class="cluster" role="group" aria-label={words::capitalised(&words::occasion(solved, occasion))}>
            { button("Split", split.is_some(), change(Redraw::Split(split.unwrap_or(occasion.symbols.start)))) }
            { button("Join with next", has_next, change(Redraw::JoinNext)) }
            { button(status, true, change(Redraw::Status(other))) }
            { button("Remove", true, change(Redraw::Remove)) }
            <div class="cluster joined">{ for rvs }</div>
            <input aria-label="Name of the repetition" placeholder="Name" autocomplete="off" value={name} {oninput} onblur={dispatch.reform(|_| Action::Leave)} />
        </div>
    }
}
