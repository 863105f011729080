//! The second half of a lesson: one thing to do, with a word on every attempt, and hints in stages.

use super::sitting::{LessonAction, Sitting};
use crate::controls;
use crate::editor::Action;
use crate::elements::{button, send, toggle};
use crate::page::learn::verdict::{self, Tone};
use crate::page::receiver::snr_slider;
use crate::page::terms::prose;
use pusch_grid_learn::course::{Exhibit, Switch, Verdict};
use pusch_grid_rules::occasions::Solved;
use yew::prelude::*;

const HOW_TO_PAINT: &str = "Press or drag on the row of symbols. Press a painted symbol to clear it.";

pub fn coach(sitting: &Sitting, onward: &Html, act: &Callback<LessonAction>) -> Html {
    let task = &sitting.lesson.task;
    let editor = &sitting.editor;
    let dispatch = act.reform(LessonAction::Edit);
    let verdict = sitting.verdict();
    let is_done = verdict == Some(Verdict::Done);
    let said = verdict.map(|verdict| match verdict {
        Verdict::Done => verdict::view(Tone::Right, "Done.", prose(&task.done)),
        Verdict::NotYet(reply, _) => verdict::view(Tone::NotYet, "Not yet.", prose(reply)),
    });
    let given = if is_done { 0 } else { sitting.attempt.hints.min(task.hints.len()) };
    let hint_button = button(
        hint_label(task.hints.len(), given),
        given < task.hints.len(),
        send(act, LessonAction::AskHint),
    );
    let can_restart = sitting.is_touched() || given > 0;
    html! {
        <>
            <p class="ask">{ prose(&task.asks) }</p>
            if task.brush.is_some() { <p class="hint">{ HOW_TO_PAINT }</p> }
            <div class="means">
                if !task.controls.is_empty() {
                    { controls::grant_controls(editor, &dispatch, &task.controls) }
                }
                { for task.switches.iter().map(|each| switch(each, editor.solved(), &dispatch)) }
                if task.shows == Exhibit::Receiver {
                    { snr_slider(sitting.snr(), act.reform(LessonAction::Tune)) }
                }
            </div>
            { controls::remarks(editor, &dispatch) }
            <div role="status">{ said }{ hint(&task.hints, given) }</div>
            <div class="cluster closing">
                if is_done { { onward.clone() } } else { { hint_button } }
                { button("Start again", can_restart, send(act, LessonAction::StartAgain)) }
            </div>
        </>
    }
}

/// The latest of the hints that have been given.
fn hint(hints: &[String], given: usize) -> Html {
    let Some(latest) = given.checked_sub(1).map(|index| &hints[index]) else { return Html::default() };
    let name = if given == hints.len() { "Solution. ".to_owned() } else { format!("Hint {given}. ") };
    html! { <p class="given-hint"><strong>{ name }</strong>{ prose(latest) }</p> }
}

fn hint_label(count: usize, given: usize) -> &'static str {
    if given + 1 >= count {
        "Show the solution"
    } else if given == 0 {
        "Hint"
    } else {
        "Another hint"
    }
}

fn switch(switch: &Switch, solved: &Solved, dispatch: &Callback<Action>) -> Html {
    let settings = switch.settings.iter().map(|setting| {
        let changed = setting.made_in(&solved.checked().document);
        toggle(setting.label.clone(), setting.is_made_in(solved), send(dispatch, Action::Replace(changed)))
    });
    html! {
        <div class="control" role="group" aria-label={switch.name.clone()}>
            <span class="name">{ &switch.name }</span>
            <div class="cluster">{ for settings }</div>
        </div>
    }
}
