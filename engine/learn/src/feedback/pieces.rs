//! Judges an answer piece by piece.

use super::Mistake;
use crate::practice::{Answer, Drawn};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;

/// What is wrong with one piece of an answer, if anything is.
pub(super) fn fault(problem: &Solved, answer: &Answer, drawn: &Drawn) -> Option<Mistake> {
    let Some(occasion) = problem.occasions.iter().find(|occasion| occasion.symbols == drawn.symbols) else {
        return Some(misplacement(problem, answer, drawn.symbols));
    };
    if occasion.is_sent() == drawn.is_omitted {
        Some(if drawn.is_omitted { Mistake::OmitsWrongly } else { Mistake::SingleSymbolKept })
    } else if drawn.rv.is_none() {
        occasion.is_sent().then_some(Mistake::RvMissing)
    } else {
        (drawn.rv != occasion.rv.value()).then_some(Mistake::WrongRv)
    }
}

/// Why no actual repetition lies on just these symbols.
fn misplacement(problem: &Solved, answer: &Answer, symbols: Span<Symbol>) -> Mistake {
    let around = problem.occasions.iter().find(|occasion| occasion.symbols.covers(symbols));
    if let Some(around) = around {
        let pieces = answer.0.iter().filter(|drawn| around.symbols.overlaps(drawn.symbols)).count();
        if pieces > 1 { Mistake::CutsTooOften } else { Mistake::LeavesSymbols }
    } else if problem.nominals.iter().all(|nominal| nominal.symbols.end <= symbols.start) {
        Mistake::Postponed
    } else if problem.grid.causes(symbols).meets(problem.effects.invalid(&problem.plan, 0)) {
        Mistake::UsesInvalid
    } else if problem.numerology().slots_of(symbols).len() > 1 {
        Mistake::CrossesSlot
    } else {
        Mistake::CrossesNominal
    }
}

/// The runs of symbols that are sent, but on which nothing is drawn.
pub(super) fn left_out(problem: &Solved, answer: &Answer) -> Vec<Span<Symbol>> {
    let due = problem.sent().flat_map(|occasion| occasion.symbols.iter());
    crate::marks::runs(due.filter(|&symbol| !answer.0.iter().any(|drawn| drawn.symbols.contains(symbol))))
}
