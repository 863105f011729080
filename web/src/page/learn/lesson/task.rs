//! The second half of a lesson: one thing to do, with a word on every attempt.

use super::{Move, Sitting};
use crate::board::{Board, Mode, Shared};
use crate::controls;
use crate::editor::{Action, Gesture};
use crate::elements::{button, send, toggle};
use crate::page::learn::overlay;
use crate::page::learn::race::RaceTrack;
use crate::page::learn::verdict::{self, Tone};
use crate::page::receiver::{Receiver, snr_slider};
use crate::page::terms::prose;
use pusch_grid_learn::course::{Exhibit, Switch, Verdict, without_code_rates};
use pusch_grid_learn::marks::reference_signals;
use pusch_grid_learn::receiver::Snr;
use pusch_grid_scenario::Document;
use std::rc::Rc;
use yew::prelude::*;

pub fn exhibit(sitting: &Sitting, moves: &Callback<Move>) -> Html {
    let lesson = &sitting.lesson;
    let editor = &sitting.editor;
    let study = Shared(editor.study.clone());
    if lesson.task.shows == Exhibit::Race {
        return html! { <RaceTrack {study} is_revealed=true is_mistaken=true /> };
    }
    let marks = match sitting.verdict() {
        Some(Verdict::NotYet(_, marks)) if !editor.is_dragging() => marks,
        _ => Vec::new(),
    };
    let signals = reference_signals(editor.solved());
    let overlay = Callback::from(move |figure| {
        html! {
            <>
                { overlay::slot_lines(&figure) }
                { overlay::laid_over(&figure, &signals, "signals", ["DM-RS", ""]) }
                { overlay::marks(&figure, &marks) }
            </>
        }
    });
    let plain = Shared(Rc::new(without_code_rates(&editor.study)));
    let on_gesture = moves.reform(|gesture| Move::Edit(Action::Gesture(gesture)));
    let class = classes!(lesson.task.brush.map(|_| "paints"), lesson.task.moves_grant().then_some("drags"));
    html! {
        <>
            <div {class} data-stale={editor.error.as_ref().map(|_| "")}>
                <Board study={plain.clone()} mode={Mode::Exercise} {overlay} focus={editor.focus} on_gesture={on_gesture.clone()} />
            </div>
            if lesson.task.shows == Exhibit::Receiver {
                <Receiver {study} focus={editor.focus} snr={Snr(sitting.attempt.snr)} on_point={on_gesture.reform(Gesture::Point)} />
            } else {
                { controls::explanation(&plain.0, editor.focus, prose) }
            }
        </>
    }
}

fn switch(switch: &Switch, document: &Document, dispatch: &Callback<Action>) -> Html {
    let settings = switch.settings.iter().map(|setting| {
        let changed = setting.made_in(document);
        toggle(setting.label.clone(), changed == *document, send(dispatch, Action::Replace(changed)))
    });
    html! {
        <div class="control" role="group" aria-label={switch.name.clone()}>
            <span class="name">{ &switch.name }</span>
            <div class="cluster">{ for settings }</div>
        </div>
    }
}

pub fn coach(sitting: &Sitting, onward: &Html, moves: &Callback<Move>) -> Html {
    let lesson = &sitting.lesson;
    let task = &lesson.task;
    let editor = &sitting.editor;
    let dispatch = moves.reform(Move::Edit);
    let verdict = sitting.verdict();
    let said = verdict.as_ref().map(|verdict| match verdict {
        Verdict::Done => verdict::view(Tone::Right, "Done.", prose(&task.done)),
        Verdict::NotYet(reply, _) => verdict::view(Tone::NotYet, "Not yet.", prose(reply)),
    });
    html! {
        <>
            <p class="ask">{ prose(&task.asks) }</p>
            <div class="means">
                if !task.controls.is_empty() { { controls::grant_controls(editor, &dispatch, &task.controls) } }
                { for task.switches.iter().map(|each| switch(each, &editor.document, &dispatch)) }
                if lesson.task.shows == Exhibit::Receiver { { snr_slider(Snr(sitting.attempt.snr), moves.reform(Move::Tune)) } }
            </div>
            <div role="status">{ said }</div>
            <div class="cluster closing">
                if verdict == Some(Verdict::Done) {
                    { onward.clone() }
                } else {
                    <details><summary>{ "Hint" }</summary><p>{ &task.hint }</p></details>
                }
                { button("Start again", sitting.is_touched(), send(moves, Move::StartAgain)) }
            </div>
        </>
    }
}
