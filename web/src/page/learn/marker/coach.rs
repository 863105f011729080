//! The marker's buttons, and its verdict on an answer as a whole.

use super::workings::{AnswerAction, Workings};
use crate::elements::{button, pressed, send, sign_button, toggle};
use crate::page::learn::verdict::{self, Tone};
use pusch_grid_figure::explain::words;
use pusch_grid_learn::answer::{AnswerRow, Guess};
use pusch_grid_learn::feedback::Review;
use yew::prelude::*;

/// More would crowd out the figure on a phone. The notes on each piece have them all.
const NAMED_MISTAKES: usize = 2;

pub fn view(
    workings: &Workings,
    act: &Callback<AnswerAction>,
    onward: &(&'static str, Callback<MouseEvent>),
) -> Html {
    let (label, onclick) = match (workings.is_right(), workings.row) {
        (false, _) => ("Check", send(act, AnswerAction::Check)),
        (true, AnswerRow::Nominal) => ("Now the actual row", send(act, AnswerAction::GoOn)),
        (true, AnswerRow::Actual) => onward.clone(),
    };
    let is_revealed = workings.drawing.is_revealed;
    let reveal = if is_revealed { "Hide the answer" } else { "Show the answer" };
    let how = match workings.row {
        AnswerRow::Nominal => "Drag from a nominal repetition's first symbol to its last.",
        AnswerRow::Actual => {
            "Drag from a repetition's first symbol to its last. Its RV buttons then appear here."
        }
    };
    html! {
        <>
            if let Some(guess) = workings.answer().0.get(workings.picked) {
                { picker(workings, guess, act) }
            } else {
                <p class="picker-panel">{ how }</p>
            }
            <div class="cluster">
                <button type="button" class="primary" {onclick}>{ label }</button>
                { button(reveal, true, send(act, AnswerAction::Reveal(!is_revealed))) }
            </div>
            <div role="status">{ workings.review.as_ref().map(|review| said_of(review, workings.row)) }</div>
        </>
    }
}

/// The buttons that pick a piece and change it.
fn picker(workings: &Workings, guess: &Guess, act: &Callback<AnswerAction>) -> Html {
    let index = workings.picked;
    let place = words::capitalised(&words::symbols(guess.symbols, workings.problem.base().numerology()));
    let pick = |index| send(act, AnswerAction::Pick(index));
    let has_later = index + 1 < workings.answer().0.len();
    let rvs = (0..4).map(|rv| {
        html! {
            <button
                type="button" class={format!("rv{rv}")} aria-pressed={pressed(guess.rv == Some(rv))}
                onclick={send(act, AnswerAction::GiveRv(rv))}
            >{ format!("RV{rv}") }</button>
        }
    });
    html! {
        <div class="picker-panel" role="group" aria-label="The repetition that is picked">
            <div>
                { sign_button("‹", "Earlier repetition", index > 0, pick(index.saturating_sub(1))) }
                <strong aria-live="polite">{ place }</strong>
                { sign_button("›", "Later repetition", has_later, pick(index + 1)) }
            </div>
            <div>
                if workings.row == AnswerRow::Actual {
                    { for rvs }
                    { toggle("Omit", guess.is_omitted, send(act, AnswerAction::ToggleOmitted)) }
                    { sign_button("×", "Remove", true, send(act, AnswerAction::Remove)) }
                } else {
                    { button("Remove", true, send(act, AnswerAction::Remove)) }
                }
            </div>
        </div>
    }
}

fn said_of(review: &Review, row: AnswerRow) -> Html {
    if review.is_right() {
        let praise = match row {
            AnswerRow::Nominal => "Those are the nominal repetitions that the grant lays out.",
            AnswerRow::Actual => "That is just what the phone sends.",
        };
        return verdict::view(Tone::Right, "Right.", praise.into());
    }
    if review.faults.is_empty() {
        let advice = "Draw a repetition on the figure first.";
        return verdict::view(Tone::NotYet, "Nothing to check yet.", advice.into());
    }
    let named = review.mistakes.iter().take(NAMED_MISTAKES);
    named
        .map(|mistake| verdict::view(Tone::Wrong, &format!("{}.", mistake.name()), mistake.rule().into()))
        .collect()
}
