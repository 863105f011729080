//! What stands round a problem's figure: the buttons for a piece, the verdict, and the notes on each piece.

use super::sheet::{Move, Sheet};
use crate::elements::{button, pressed, send, sign_button, toggle};
use crate::page::learn::verdict::{self, Tone};
use pusch_grid_figure::drawing::Target;
use pusch_grid_figure::explain::{Subject, why, words};
use pusch_grid_learn::feedback::Review;
use pusch_grid_learn::practice::Drawn;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::symbols::Causes;
use yew::prelude::*;

/// More would crowd out the figure on a phone; the notes on each piece have them all.
const NAMED_MISTAKES: usize = 2;

pub fn coach(sheet: &Sheet, moves: &Callback<Move>, next_problem: Callback<MouseEvent>) -> Html {
    let is_solved = sheet.review.as_ref().is_some_and(Review::is_right);
    let is_revealed = sheet.drawing.is_revealed;
    let (label, onclick) =
        if is_solved { ("Next problem", next_problem) } else { ("Check", send(moves, Move::Check)) };
    html! {
        <>
            if let Some(drawn) = sheet.drawing.answer.0.get(sheet.picked) {
                { picker(sheet, drawn, moves) }
            } else {
                <p class="picker-panel">{ "Drag from a repetition's first symbol to its last. Its RV buttons then appear here." }</p>
            }
            <div class="cluster">
                <button type="button" class="primary" {onclick}>{ label }</button>
                { button(if is_revealed { "Hide the answer" } else { "Show the answer" }, true, send(moves, Move::Reveal(!is_revealed))) }
            </div>
            <div role="status">{ sheet.review.as_ref().map(said_of) }</div>
        </>
    }
}

fn picker(sheet: &Sheet, drawn: &Drawn, moves: &Callback<Move>) -> Html {
    let index = sheet.picked;
    let place = words::capitalised(&words::symbols(drawn.symbols, sheet.problem.base().numerology()));
    let rvs = (0..4).map(|rv| {
        html! { <button type="button" class={format!("rv{rv}")} aria-pressed={pressed(drawn.rv == Some(rv))} onclick={send(moves, Move::GiveRv(rv))}>{ format!("RV{rv}") }</button> }
    });
    html! {
        <div class="picker-panel" role="group" aria-label="The repetition that is picked">
            <div>
                { sign_button("‹", "Earlier repetition", index > 0, send(moves, Move::Pick(index.saturating_sub(1)))) }
                <strong aria-live="polite">{ place }</strong>
                { sign_button("›", "Later repetition", index + 1 < sheet.drawing.answer.0.len(), send(moves, Move::Pick(index + 1))) }
            </div>
            <div>
                { for rvs }
                { toggle("Omit", drawn.is_omitted, send(moves, Move::ToggleOmitted)) }
                { sign_button("×", "Remove", true, send(moves, Move::Remove)) }
            </div>
        </div>
    }
}

fn said_of(review: &Review) -> Html {
    if review.is_right() {
        return verdict::view(Tone::Right, "Right.", "That is just what the phone sends.".into());
    }
    if review.faults.is_empty() {
        return verdict::view(
            Tone::NotYet,
            "Nothing to check yet.",
            "Draw a repetition on the figure first.".into(),
        );
    }
    let named = review.mistakes.iter().take(NAMED_MISTAKES).map(|mistake| {
        let [name, rule] = mistake.words();
        verdict::view(Tone::Wrong, &format!("{name}."), rule.into())
    });
    named.collect()
}

fn table(
    caption: &'static str,
    last_heading: &'static str,
    rows: impl Iterator<Item = (String, String, Html)>,
) -> Html {
    let rows = rows.map(|(place, rv, note)| html! { <tr><td>{ words::capitalised(&place) }</td><td>{ rv }</td><td>{ note }</td></tr> });
    html! {
        <table class="pieces">
            <caption>{ caption }</caption>
            <thead><tr><th scope="col">{ "Where" }</th><th scope="col">{ "RV" }</th><th scope="col">{ last_heading }</th></tr></thead>
            <tbody>{ for rows }</tbody>
        </table>
    }
}

/// The answer with its reasons once it is shown, or else what is said of each piece.
pub fn piece_by_piece(sheet: &Sheet) -> Html {
    let problem = sheet.problem.base();
    let place = |symbols| words::symbols(symbols, problem.numerology());
    if sheet.drawing.is_revealed {
        let rows = problem.occasions.iter().map(|occasion| {
            (place(occasion.symbols), words::rv(occasion.rv).to_owned(), why(problem, occasion).into())
        });
        return table("The answer", "Why", rows);
    }
    let Some(review) = sheet.review_of_pieces() else {
        return html! {
            <p class="hint">
                { "A repetition that is omitted need not be drawn. By keyboard: on a symbol, hold Shift and use the left and right arrows; then press 0, 1, 2 or 3." }
            </p>
        };
    };
    let wrong = |note: &str| html! { <span class="wrong">{ format!("✗ {note}") }</span> };
    let drawn = sheet.drawing.answer.0.iter().zip(&review.faults).map(|(drawn, fault)| {
        let note = fault
            .map_or(html! { <span class="right">{ "✓ Right" }</span> }, |fault| wrong(fault.words()[0]));
        (drawn.symbols, drawn.rv.map_or("–".to_owned(), |rv| rv.to_string()), note)
    });
    let left_out =
        review.left_out.iter().map(|&symbols| (symbols, "–".to_owned(), wrong("Sent, but not drawn")));
    let mut rows: Vec<_> = drawn.chain(left_out).collect();
    rows.sort_by_key(|(symbols, ..)| symbols.start);
    table("Your answer", "Verdict", rows.into_iter().map(|(symbols, rv, note)| (place(symbols), rv, note)))
}

/// Where the keyboard is, for a screen reader, with nothing of the answer given away.
pub fn position(solved: &Solved, focus: Option<Target>) -> String {
    let Some((subject, symbols)) =
        focus.and_then(|target| Some((target.subject, target.subject.symbols(solved)?)))
    else {
        return String::new();
    };
    let place = words::symbols(symbols, solved.numerology());
    match subject {
        Subject::Symbol(number) => {
            let symbol = solved.grid.symbol(number);
            let causes = words::causes(symbol.causes.without(Causes::DOWNLINK));
            format!("{place}: {} {causes}", symbol.direction.name())
        }
        Subject::Nominal(number) => format!("Nominal {number}: {place}"),
        _ => format!("Drawn: {place}"),
    }
}
