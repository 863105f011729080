//! Judges an answer piece by piece.

use super::Mistake;
use crate::answer::{Answer, Guess};
use crate::marks::runs;
use pusch_grid_rules::occasions::{Omission, Solved};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Scheme;

/// What is wrong with one piece of the actual row, if anything is.
pub(super) fn fault(problem: &Solved, answer: &Answer, guess: &Guess) -> Option<Mistake> {
    let Some(occasion) = problem.occasions().iter().find(|occasion| occasion.symbols == guess.symbols) else {
        return Some(match problem.plan().scheme {
            Scheme::TypeB => type_b_misplacement(problem, answer, guess.symbols),
            _ => type_a_misplacement(problem, guess.symbols),
        });
    };
    match (occasion.omitted, guess.is_omitted) {
        (None, true) => Some(Mistake::OmitsWrongly),
        (Some(Omission::SingleSymbol), false) => Some(Mistake::SingleSymbolKept),
        (Some(Omission::Blocked(_)), false) => Some(Mistake::SendsBlocked),
        (Some(_), false) => Some(Mistake::SendsOmitted),
        // An omitted repetition needs no RV, but one that it is given must be right.
        (Some(_), true) if guess.rv.is_none() => None,
        (None, false) if guess.rv.is_none() => Some(Mistake::RvMissing),
        _ => (guess.rv != occasion.rv.value()).then_some(Mistake::WrongRv),
    }
}

/// Why no actual repetition lies on just these symbols.
fn type_b_misplacement(problem: &Solved, answer: &Answer, symbols: Span<Symbol>) -> Mistake {
    let around = problem.occasions().iter().find(|occasion| occasion.symbols.covers(symbols));
    if let Some(around) = around {
        let pieces = answer.0.iter().filter(|guess| around.symbols.overlaps(guess.symbols)).count();
        if pieces > 1 { Mistake::CutsTooOften } else { Mistake::LeavesSymbols }
    } else if problem.nominals().iter().all(|nominal| nominal.symbols.end <= symbols.start) {
        Mistake::Postponed
    } else if problem.grid().causes(symbols).meets(problem.effects().invalid(problem.plan(), 0)) {
        Mistake::UsesInvalid
    } else if problem.numerology().slots_of(symbols).len() > 1 {
        Mistake::CrossesSlot
    } else {
        Mistake::CrossesNominal
    }
}

/// Why no repetition of Type A lies on just these symbols.
fn type_a_misplacement(problem: &Solved, symbols: Span<Symbol>) -> Mistake {
    let first = problem.plan().first;
    if problem.numerology().index_of(symbols.start) == first.start && symbols.len() == first.length {
        Mistake::SlotNotCounted
    } else {
        Mistake::NotSameSymbols
    }
}

/// What is wrong with one piece of the nominal row, if anything is.
pub(super) fn nominal_fault(problem: &Solved, symbols: Span<Symbol>) -> Option<Mistake> {
    let first = problem.bundle_start(0);
    let length = problem.plan().first.length;
    let is_an_actual = problem.occasions().iter().any(|occasion| occasion.symbols == symbols);
    if problem.nominals().iter().any(|nominal| nominal.symbols == symbols) {
        None
    } else if is_an_actual {
        Some(Mistake::NominalCut)
    } else if symbols.len() != length {
        Some(Mistake::NominalLength)
    } else if symbols.start > first && (symbols.start - first) % length == 0 {
        // It lies where a further nominal repetition would.
        Some(Mistake::NominalCount)
    } else {
        Some(Mistake::NominalStart)
    }
}

/// The parts of the repetitions that are due on which nothing is drawn. Each repetition has its own.
pub(super) fn left_out(due: impl Iterator<Item = Span<Symbol>>, answer: &Answer) -> Vec<Span<Symbol>> {
    due.flat_map(|symbols| runs(symbols.iter().filter(|&symbol| answer.at(symbol).is_none()))).collect()
}
