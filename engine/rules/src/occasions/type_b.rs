//! Repetition Type B: cuts a nominal repetition into actual ones (TS 38.214 6.1.2.1).

use super::reasons::{Edge, Omission};
use super::solved::Solved;
use super::types::{Bundle, Nominal, Occasion};
use crate::spec::time::Symbol;
use crate::symbols::{Cause, Causes};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{MappingType, Scheme};

/// Each longest run of usable symbols of one type, inside the nominal repetition and inside one slot.
pub(super) fn split(solved: &Solved, nominal: &Nominal) -> Vec<Occasion> {
    let numerology = solved.numerology();
    let invalid = solved.effects.invalid(&solved.plan, nominal.period);
    let causes = |symbol: Symbol| solved.grid.symbol(symbol).causes.among(invalid);
    let is_sbfd = |symbol: Symbol| solved.grid.symbol(symbol).is_sbfd;
    let splits_at_slots = !solved.settings().rules.cross_slot_boundary;

    let mut actuals = Vec::new();
    let mut rest = nominal.symbols;
    // Each turn takes the next usable symbol, and all that follow it until something ends the run.
    while let Some(start) = rest.iter().find(|&symbol| !causes(symbol).any()) {
        let ends_run = |&symbol: &Symbol| {
            causes(symbol).any()
                || is_sbfd(symbol) != is_sbfd(start)
                || (splits_at_slots && numerology.slot_of(symbol) != numerology.slot_of(start))
        };
        let end = Span::new(start, rest.end).iter().find(ends_run).unwrap_or(rest.end);
        rest.start = end;
        let mut actual = Occasion::new(nominal, Span::new(start, end), MappingType::B);
        actual.starts = edge(Span::new(nominal.symbols.start, start).iter().rev().map(causes));
        actual.ends = edge(rest.iter().map(causes));
        // A usable symbol beyond an edge lies in another slot, or else is of the other type.
        for (edge, beyond) in [(&mut actual.starts, start - 1), (&mut actual.ends, end)] {
            if *edge == Edge::SlotBoundary && is_sbfd(beyond) != is_sbfd(start) {
                *edge = Edge::TypeChange;
            }
        }
        actuals.push(actual);
    }
    actuals
}

impl Solved {
    /// Whether every symbol of a nominal repetition is invalid, so that the rule gives it no occasion.
    pub fn is_lost(&self, nominal: &Nominal) -> bool {
        let invalid = self.effects.invalid(&self.plan, nominal.period);
        !self.is_drawn()
            && nominal.symbols.iter().all(|symbol| self.grid.symbol(symbol).causes.meets(invalid))
    }

    /// Whether a single symbol of a nominal repetition has joined a neighbour, under `rules.joinOrphan`.
    pub fn gives_symbol_away(&self, nominal: &Nominal) -> bool {
        let near = Span::new(nominal.symbols.start - 2 * self.plan.first.length, nominal.symbols.end);
        self.occasions_starting_in(near).any(|(_, other)| {
            let is_neighbour = other.period == nominal.period && other.nominal != nominal.number;
            is_neighbour && other.symbols.overlaps(nominal.symbols)
        })
    }

    /// The fewest symbols with which an actual repetition is sent.
    pub fn shortest_actual(&self) -> i32 {
        let rules = &self.settings().rules;
        let least = if rules.keep_single_symbol && rules.min_actual_length == 2 {
            1
        } else {
            rules.min_actual_length
        };
        least.min(self.plan.first.length)
    }
}

pub(super) fn omit_if_short(solved: &Solved, actual: &mut Occasion) {
    if solved.plan.scheme == Scheme::TypeB && actual.length() < solved.shortest_actual() {
        actual.omit(if actual.length() == 1 { Omission::SingleSymbol } else { Omission::BelowMinimum });
    }
}

/// TS 37.213 4.3.2: in a gNB's occupancy, what is left of a nominal repetition after the idle time is
/// dropped.
pub(super) fn omit_after_idle(solved: &Solved, actual: &mut Occasion) {
    let splits_at_idle = solved.effects.invalid(&solved.plan, actual.period).has(Cause::IdlePeriod);
    if !splits_at_idle || !solved.checked.cell.gnb_initiates {
        return;
    }
    let nominal_start = solved.bundle_start(actual.period) + actual.nominal * solved.plan.first.length;
    if solved.grid.causes(Span::new(nominal_start, actual.symbols.start)).has(Cause::IdlePeriod) {
        actual.omit(Omission::AfterIdle);
    }
}

/// The `joinOrphan` switch: the one repetition that two make, if one of them is a single symbol that may
/// join.
///
/// Whatever cut a single symbol off lies on its other side, so it never has two neighbours to choose from.
pub(super) fn joined(solved: &Solved, before: &Occasion, after: &Occasion) -> Option<Occasion> {
    let numerology = solved.numerology();
    let touch_in_a_slot = before.symbols.end == after.symbols.start
        && numerology.slot_of(before.symbols.last()) == numerology.slot_of(after.symbols.start);
    if !solved.settings().rules.join_orphan || solved.shortest_actual() == 1 || !touch_in_a_slot {
        return None;
    }
    let symbols = Span::new(before.symbols.start, after.symbols.end);
    // No repetition has both symbol types.
    solved.grid.symbol_type(symbols)?;
    let host = match (before.length(), after.length()) {
        (2.., 1) => Occasion { ends: Edge::Joined, ..before.clone() },
        (1, 2..) => Occasion { starts: Edge::Joined, ..after.clone() },
        _ => return None,
    };
    Some(Occasion { symbols, omitted: None, further_omissions: Vec::new(), cut: None, ..host })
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
