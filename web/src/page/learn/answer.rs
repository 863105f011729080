//! The learner's answer as a list to complete, and the feedback on it.

use crate::elements::{send, sign_button, toggle};
use pusch_grid_figure::drawing::Target;
use pusch_grid_figure::explain::{Subject, words};
use pusch_grid_learn::feedback::Mistake;
use pusch_grid_learn::practice::{Answer, Drawn};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_rules::symbols::Causes;
use yew::prelude::*;

pub fn rows(answer: &Answer, numerology: Numerology, on_change: &Callback<Answer>) -> Html {
    let rows = answer.0.iter().enumerate().map(|(index, drawn)| {
        let replaced = |by: Option<Drawn>| {
            let mut changed = answer.clone();
            changed.0.splice(index..=index, by);
            send(on_change, changed)
        };
        let name = format!("#{index}: {}", words::symbols(drawn.symbols, numerology));
        let rvs = (0..4).map(|rv| toggle(format!("RV{rv}"), drawn.rv == Some(rv), replaced(Some(Drawn { rv: Some(rv), ..drawn.clone() }))));
        html! {
            <div class="drawn" role="group" aria-label={name.clone()}>
                <span>{ name }</span>
                <div class="cluster lengths">
                    { for rvs }
                    { toggle("Omitted", drawn.is_omitted, replaced(Some(Drawn { is_omitted: !drawn.is_omitted, ..drawn.clone() }))) }
                    { sign_button("×", "Remove", true, replaced(None)) }
                </div>
            </div>
        }
    });
    html! { <div>{ for rows }</div> }
}

pub fn verdict(mistakes: &[Mistake]) -> Html {
    if mistakes.is_empty() {
        return html! { <div class="verdict right"><p><strong>{ "✓ Right. " }</strong>{ "That is just what the UE sends." }</p></div> };
    }
    let named = mistakes.iter().map(|mistake| {
        let [name, rule] = mistake.words();
        html! { <p><strong>{ format!("✗ {name}. ") }</strong>{ rule }</p> }
    });
    html! { <div class="verdict wrong">{ for named }</div> }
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
            format!(
                "{place}: {} {}",
                symbol.direction.name(),
                words::causes(symbol.causes.without(Causes::DOWNLINK))
            )
        }
        Subject::Nominal(number) => format!("Nominal {number}: {place}"),
        _ => format!("Drawn: {place}"),
    }
}
