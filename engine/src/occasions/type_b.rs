//! Repetition Type B: cuts a nominal repetition into actual ones (TS 38.214 6.1.2.1).

use super::{Bundle, Edge, Nominal, Occasion, Omission, Solved};
use crate::scenario::{Departure, MappingType, OptionalNumber, Scheme};
use crate::symbols::Causes;

/// Each longest run of usable symbols inside the nominal repetition and inside one slot.
pub(super) fn split(solved: &Solved, nominal: &Nominal) -> Vec<Occasion> {
    let numerology = solved.numerology();
    let invalid = solved.effects.invalid(&solved.plan, nominal.period);
    let causes = |symbol: i32| solved.grid.symbol(symbol).causes.among(invalid);
    // All causes in the stretch of invalid symbols that an actual repetition meets at one end.
    let edge = |outward: &mut dyn Iterator<Item = i32>| {
        let mut beyond = outward.map(causes).peekable();
        match beyond.peek() {
            None => Edge::Nominal,
            Some(next) if !next.any() => Edge::SlotBoundary,
            Some(_) => {
                Edge::Invalid(beyond.take_while(|causes| causes.any()).fold(Causes::NONE, Causes::with))
            }
        }
    };
    let keeps_single =
        solved.plan.first.length == 1 || solved.settings().rules.departs(Departure::KeepSingleSymbol);

    let mut actuals = Vec::new();
    let mut next = nominal.symbols.start;
    while let Some(start) = (next..nominal.symbols.end).find(|&symbol| !causes(symbol).any()) {
        let limit = nominal.symbols.end.min(numerology.slot_symbols(numerology.slot_of(start)).end);
        next = (start..limit).find(|&symbol| causes(symbol).any()).unwrap_or(limit);
        let mut actual = Occasion::new(nominal, start..next, MappingType::B);
        actual.starts = edge(&mut (nominal.symbols.start..start).rev());
        actual.ends = edge(&mut (next..nominal.symbols.end));
        if actual.length() == 1 && !keeps_single {
            actual.omit(Omission::SingleSymbol);
        }
        actuals.push(actual);
    }
    actuals
}

/// The `maxActualPerSlot` switch. Reading: the repetitions past the limit are omitted.
pub(super) fn omit_past_slot_limit(solved: &Solved, bundle: &mut Bundle) {
    let limit = solved.settings().rules.max_actual_per_slot.number();
    let Some(limit) = limit.filter(|_| solved.plan.scheme == Scheme::TypeB) else { return };
    let slot_of = |occasion: &Occasion| solved.numerology().slot_of(occasion.symbols.start);
    // With a short period, bundles share a slot.
    let mut sent: Vec<_> = solved.occasions.iter().filter(|earlier| earlier.is_sent()).map(slot_of).collect();
    for occasion in bundle.occasions.iter_mut().filter(|occasion| occasion.is_sent()) {
        let slot = slot_of(occasion);
        if sent.iter().rev().take_while(|&&other| other == slot).count() as i32 >= limit {
            occasion.omit(Omission::SlotLimit);
        } else {
            sent.push(slot);
        }
    }
}
