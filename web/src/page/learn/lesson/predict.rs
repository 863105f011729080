//! The first half of a lesson: the question, and then the result with the prediction laid over it.

use super::{Move, Sitting};
use crate::board::{Board, Mode, Shared};
use crate::controls;
use crate::editor::Gesture;
use crate::elements::{button, send, send_if};
use crate::page::learn::overlay;
use crate::page::learn::race::RaceTrack;
use crate::page::learn::verdict::{self, Tone};
use crate::page::receiver::Receiver;
use crate::page::terms::prose;
use pusch_grid_learn::course::{Choice, Exhibit};
use pusch_grid_learn::receiver::Snr;
use yew::prelude::*;

/// Here the lesson's four repetitions get through with the RV cycle, and not with RV0 alone.
const TELLING_SNR: Snr = Snr(-5.0);

fn predicted(sitting: &Sitting) -> Option<&Choice> {
    sitting.lesson.question.choices.get(sitting.attempt.prediction?)
}

pub fn exhibit(sitting: &Sitting, moves: &Callback<Move>) -> Html {
    let lesson = &sitting.lesson;
    let predicted = predicted(sitting);
    let is_revealed = predicted.is_some();
    let is_mistaken = predicted.is_some_and(|choice| choice.mistake.is_some());
    let frame = Shared(sitting.asked.clone());
    if lesson.question.shows == Exhibit::Race {
        return html! { <RaceTrack study={frame} {is_revealed} {is_mistaken} /> };
    }
    let (study, veil, mode, kind) = if is_revealed {
        (frame.clone(), Default::default(), Mode::Exercise, if is_mistaken { "wrong" } else { "right" })
    } else {
        (Shared(sitting.known.clone()), sitting.veil.clone(), Mode::Picture, "preview")
    };
    let laid = predicted.or(sitting.previewed.and_then(|choice| lesson.question.choices.get(choice)));
    let pieces = laid.map(Choice::pieces).unwrap_or_default();
    let overlay = Callback::from(
        move |figure| html! { <>{ overlay::slot_lines(&figure) }{ overlay::laid_over(&figure, &pieces, kind, ["You say", "You"]) }</> },
    );
    let on_gesture = send_if(moves, |gesture| match gesture {
        Gesture::Point(target) => Some(Move::Inspect(target)),
        Gesture::Press(hit) => hit.target.map(Move::Inspect),
        _ => None,
    });
    let focus = sitting.inspected;
    html! {
        <>
            <Board study={study.clone()} {frame} {veil} {mode} {overlay} {focus} {on_gesture} />
            if lesson.question.shows == Exhibit::Receiver {
                <Receiver {study} {focus} snr={TELLING_SNR} on_point={moves.reform(Move::Inspect)} />
            } else if is_revealed {
                { controls::explanation(&sitting.asked, focus, prose) }
            }
        </>
    }
}

pub fn coach(sitting: &Sitting, moves: &Callback<Move>) -> Html {
    let question = &sitting.lesson.question;
    let predicted = predicted(sitting);
    let choices = question.choices.iter().enumerate().map(|(index, choice)| {
        html! {
            <button
                type="button"
                onclick={send(moves, Move::Predict(Some(index)))}
                onmouseenter={send(moves, Move::Preview(Some(index)))}
                onmouseleave={send(moves, Move::Preview(None))}
                onfocus={moves.reform(move |_| Move::Preview(Some(index)))}
                onblur={moves.reform(|_| Move::Preview(None))}
            >{ &choice.label }</button>
        }
    });
    let verdict = predicted.map(|choice| match &choice.mistake {
        None => verdict::view(Tone::Right, "Right.", prose(&question.because)),
        Some(mistake) => verdict::view(
            Tone::Wrong,
            "Not so.",
            html! { <>{ prose(mistake) }<span class="because">{ prose(&question.because) }</span></> },
        ),
    });
    html! {
        <>
            <p class={classes!("ask", predicted.map(|_| "answered"))}>{ prose(&question.asks) }</p>
            <div role="status">{ verdict }</div>
            if predicted.is_some() {
                <div class="cluster">
                    <button type="button" class="primary" onclick={send(moves, Move::ShowTask)}>{ "Now try it" }</button>
                    { button("Ask again", true, send(moves, Move::Predict(None))) }
                </div>
            } else {
                <div class="choices">{ for choices }</div>
            }
        </>
    }
}
