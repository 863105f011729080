//! What is said of each piece: the marker's notes, the key, and the place of the keyboard.

use super::workings::Workings;
use pusch_grid_figure::drawing::Scene;
use pusch_grid_figure::explain::{Subject, words};
use pusch_grid_learn::answer::AnswerRow;
use pusch_grid_learn::exercise::key;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::Span;
use yew::prelude::*;

const NO_RV: &str = "–";

/// One line of a table about pieces.
struct Line {
    symbols: Span<Symbol>,
    rv: String,
    note: Html,
}

fn table(problem: &Solved, caption: &'static str, last_heading: &'static str, lines: Vec<Line>) -> Html {
    let rows = lines.into_iter().map(|Line { symbols, rv, note }| {
        let place = words::capitalised(&words::symbols(symbols, problem.numerology()));
        html! { <tr><td>{ place }</td><td>{ rv }</td><td>{ note }</td></tr> }
    });
    let headings = ["Where", "RV", last_heading].map(|heading| html! { <th scope="col">{ heading }</th> });
    html! {
        <table class="pieces">
            <caption>{ caption }</caption>
            <thead><tr>{ for headings }</tr></thead>
            <tbody>{ for rows }</tbody>
        </table>
    }
}

/// The right answer in the actual row, with its reasons.
pub fn key_table(problem: &Solved) -> Html {
    let lines = key(problem).into_iter().map(|row| Line {
        symbols: row.symbols,
        rv: row.rv.map_or(NO_RV, words::rv).to_owned(),
        note: row.why.into(),
    });
    table(problem, "The answer", "Why", lines.collect())
}

/// The key once it is shown; or else the verdict on each piece; or else how to draw.
pub fn notes(workings: &Workings) -> Html {
    let problem = workings.problem.base();
    let is_actual = workings.row == AnswerRow::Actual;
    if workings.drawing.is_revealed && is_actual {
        return key_table(problem);
    }
    let Some(review) = workings.review_of_pieces() else {
        return html! {
            <p class="hint">
                if is_actual { { "A repetition that is omitted need not be drawn. " } }
                { "By keyboard: on a symbol, hold Shift and use the left and right arrows." }
                if is_actual { { " Then press 0, 1, 2 or 3." } }
            </p>
        };
    };
    let wrong = |note: &str| html! { <span class="wrong">{ format!("✗ {note}") }</span> };
    let drawn = workings.answer().0.iter().zip(&review.faults).map(|(guess, fault)| Line {
        symbols: guess.symbols,
        rv: guess.rv.map_or(NO_RV.to_owned(), |rv| rv.to_string()),
        note: fault.map_or(html! { <span class="right">{ "✓ Right" }</span> }, |fault| wrong(fault.name())),
    });
    let missed = if is_actual { "Sent, but not drawn" } else { "Granted, but not drawn" };
    let left_out =
        review.left_out.iter().map(|&symbols| Line { symbols, rv: NO_RV.to_owned(), note: wrong(missed) });
    let mut lines: Vec<_> = drawn.chain(left_out).collect();
    lines.sort_by_cached_key(|line| line.symbols.start);
    table(problem, "Your answer", "Verdict", lines)
}

/// Where the keyboard is, for a screen reader. It is read off the scene, which has nothing of the answer.
pub fn position(workings: &Workings, scene: &Scene) -> String {
    let Some(subject) = workings.focus.map(|target| target.subject) else { return String::new() };
    let Some(symbols) = scene.strips[0].symbols_of(subject) else { return String::new() };
    let problem = workings.problem.base();
    let place = words::symbols(symbols, problem.numerology());
    match subject {
        Subject::Symbol(number) => {
            let symbol = problem.grid().symbol(number);
            let causes = words::causes(symbol.causes.without(Causes::DOWNLINK));
            format!("{place}: {} {causes}", symbol.direction.name())
        }
        Subject::Nominal(number) => format!("Nominal {number}: {place}"),
        Subject::Occasion(_) => format!("Drawn: {place}"),
        _ => place,
    }
}
