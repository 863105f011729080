//! A problem and its key, in words.

use crate::answer::AnswerRow;
use pusch_grid_figure::explain::{why, why_lost, words};
use pusch_grid_rules::check::{Counting, Plan};
use pusch_grid_rules::edit::pattern_text;
use pusch_grid_rules::occasions::{Rv, Solved};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::settings::{Duplex, Scheme};
use pusch_grid_scenario::{Span, path};

/// All that a learner is told of a problem. It tells nothing of the answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    /// The cell, as homework would give it.
    pub cell: String,
    /// The numbers of the grant.
    pub grant: String,
    /// What the learner is to draw.
    pub task: &'static str,
}

/// States a problem whose answer goes in one row.
pub fn statement(problem: &Solved, row: AnswerRow) -> Statement {
    let task = match (row, problem.plan().scheme) {
        (AnswerRow::Nominal, _) => "First, draw the nominal repetitions.",
        (AnswerRow::Actual, Scheme::TypeB) => {
            "Draw each actual repetition that the phone sends, and give it its RV."
        }
        (AnswerRow::Actual, _) => "Draw each repetition that the phone sends, and give it its RV.",
    };
    Statement { cell: cell(problem), grant: grant(problem), task }
}

fn cell(problem: &Solved) -> String {
    let cell = &problem.checked().cell;
    let spacing = format!("{}\u{a0}kHz", cell.numerology.scs_khz());
    let pattern = pattern_text(&problem.checked().document, path!("cell.tdd"));
    if cell.duplex == Duplex::Tdd && !pattern.is_empty() {
        format!("The TDD pattern is {pattern}, at {spacing}.")
    } else {
        format!("The cell uses {}, at {spacing}.", cell.duplex.label())
    }
}

/// A grant's scheme and its main numbers, in one sentence.
pub(crate) fn grant_numbers(plan: &Plan) -> String {
    let (first, scheme, k) = (plan.first, plan.scheme.label(), plan.k);
    let (slot, start, length) = (first.slot, first.start, first.length);
    let sentence = format!(
        "A {scheme} grant starts in slot {slot} at symbol S = {start}, with L = {length} and K = {k}."
    );
    sentence.replace(" = ", "\u{a0}=\u{a0}")
}

fn grant(problem: &Solved) -> String {
    let plan = problem.plan();
    let mut sentences = vec![grant_numbers(plan)];
    if plan.scheme != Scheme::TypeB {
        let slots = if plan.counting == Counting::Available { "available" } else { "consecutive" };
        sentences.push(format!("K counts {slots} slots."));
    }
    if let Some(period) = plan.period_symbols() {
        sentences.push(format!("The grant's period is {}.", words::count(period, "symbol")));
    }
    sentences.push(match plan.configured {
        Some(_) => format!("The RVs go {}.", words::rv_order(problem)),
        None => format!("The first RV is RV{}.", problem.rv_sequence()[0]),
    });
    sentences.join(" ")
}

/// One line of a problem's key: a repetition, or a nominal repetition that is wholly lost.
#[derive(Clone, Debug, PartialEq)]
pub struct KeyRow {
    /// Where it lies.
    pub symbols: Span<Symbol>,
    /// None for a lost nominal repetition, which takes no RV step.
    pub rv: Option<Rv>,
    /// Why it is as it is, in a few words.
    pub why: String,
}

/// The right answer with its reasons, in time order.
pub fn key(problem: &Solved) -> Vec<KeyRow> {
    let occasions = problem.occasions().iter().map(|occasion| KeyRow {
        symbols: occasion.symbols,
        rv: Some(occasion.rv),
        why: why(problem, occasion),
    });
    let lost = problem.nominals().iter().filter_map(|nominal| {
        Some(KeyRow { symbols: nominal.symbols, rv: None, why: why_lost(problem, nominal)? })
    });
    let mut rows: Vec<_> = occasions.chain(lost).collect();
    rows.sort_by_key(|row| row.symbols.start);
    rows
}
