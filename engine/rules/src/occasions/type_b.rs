//! Repetition Type B: cuts a nominal repetition into actual ones (TS 38.214 6.1.2.1).

use super::solved::Solved;
use super::types::{Bundle, Edge, Nominal, Occasion, Omission};
use crate::spec::time::Symbol;
use crate::symbols::Causes;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{MappingType, Scheme};

/// Each longest run of usable symbols inside the nominal repetition and inside one slot.
pub(super) fn split(solved: &Solved, nominal: &Nominal) -> Vec<Occasion> {
    let numerology = solved.numerology();
    let invalid = solved.effects.invalid(&solved.plan, nominal.period);
    let causes = |symbol: Symbol| solved.grid.symbol(symbol).causes.among(invalid);
    let keeps_single = solved.plan.first.length == 1 || solved.settings().rules.keep_single_symbol;

    let mut actuals = Vec::new();
    let mut rest = nominal.symbols;
    while let Some(start) = rest.iter().find(|&symbol| !causes(symbol).any()) {
        let in_slot =
            Span::new(start, rest.end).shared_with(numerology.slot_symbols(numerology.slot_of(start)));
        let end = in_slot.iter().find(|&symbol| causes(symbol).any()).unwrap_or(in_slot.end);
        rest.start = end;
        let mut actual = Occasion::new(nominal, Span::new(start, end), MappingType::B);
        actual.starts = edge(Span::new(nominal.symbols.start, start).iter().rev().map(causes));
        actual.ends = edge(rest.iter().map(causes));
        if actual.length() == 1 && !keeps_single {
            actual.omit(Omission::SingleSymbol);
        }
        actuals.push(actual);
    }
    actuals
}

/// What an actual repetition meets at one end, from the causes on the rest of its nominal, going outwards.
fn edge(beyond: impl Iterator<Item = Causes>) -> Edge {
    let mut beyond = beyond.peekable();
    match beyond.peek() {
        None => Edge::Nominal,
        Some(next) if !next.any() => Edge::SlotBoundary,
        Some(_) => Edge::Invalid(beyond.take_while(|causes| causes.any()).fold(Causes::NONE, Causes::with)),
    }
}

/// The `maxActualPerSlot` switch. Reading: the repetitions past the limit are omitted.
pub(super) fn omit_past_slot_limit(solved: &Solved, bundle: &mut Bundle) {
    let limit = solved.settings().rules.max_actual_per_slot;
    let Some(limit) = limit.filter(|_| solved.plan.scheme == Scheme::TypeB) else { return };
    let slot_of = |occasion: &Occasion| solved.numerology().slot_of(occasion.symbols.start);
    // With a short period, bundles share a slot.
    let mut sent: Vec<_> = solved.sent().map(slot_of).collect();
    for occasion in bundle.occasions.iter_mut().filter(|occasion| occasion.is_sent()) {
        let slot = slot_of(occasion);
        if sent.iter().rev().take_while(|&&other| other == slot).count() as i32 >= limit {
            occasion.omit(Omission::SlotLimit);
        } else {
            sent.push(slot);
        }
    }
}
