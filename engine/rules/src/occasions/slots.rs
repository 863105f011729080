//! Repetition Type A and TBoMS: finds the slots (TS 38.214 6.1.2.1 and 6.1.2.3).

use super::reasons::Omission;
use super::solved::Solved;
use super::types::{Nominal, Occasion, Skipped};
use crate::check::{Allocation, Counting};
use crate::spec::time::Symbol;
use crate::symbols::Causes;
use pusch_grid_scenario::{Error, Result, Slot, Span, limits, path};
use std::collections::BTreeSet;

/// Walks from a bundle's first slot through those that are counted.
pub(super) struct SlotCounter {
    period: i32,
    /// The allocation in the next slot to look at.
    next: Allocation,
}

impl SlotCounter {
    pub(super) fn new(solved: &Solved, period: i32) -> Self {
        Self { period, next: solved.plan.first.moved_to(solved.bundle_start(period), solved.numerology()) }
    }

    /// The allocation of occasion `number`; slots passed over are added to `solved.skipped`.
    pub(super) fn next(&mut self, solved: &mut Solved, number: i32) -> Result<Allocation> {
        if let Some(&allocation) = solved.plan.multi_pusch.get(number as usize) {
            return Ok(allocation);
        }
        if let Some(candidates) = solved.plan.candidates() {
            let numerology = solved.numerology();
            let slots_later = number / candidates.per_slot;
            let symbols_later =
                slots_later * numerology.symbols_per_slot() + number % candidates.per_slot * self.next.length;
            return Ok(self.next.moved_to(solved.bundle_start(self.period) + symbols_later, numerology));
        }
        // Any other grant takes the next slot that nothing keeps from being counted.
        let counts_available = solved.plan.counting == Counting::Available;
        let from = self.next.slot;
        let mut causes = Causes::NONE;
        let mut mismatches = BTreeSet::new();
        let mut last_paint = from;
        loop {
            let blocking = solved.grid.causes(symbols(solved, self.next)).among(solved.effects.skips);
            if blocking.any() {
                causes = causes.with(blocking);
            } else if let Some(mismatch) =
                solved.mismatch(symbols(solved, self.next)).filter(|_| counts_available)
            {
                mismatches.insert(mismatch);
            } else {
                break;
            }
            self.step(solved, &mut last_paint, number)?;
        }
        let found = self.next;
        if found.slot > from {
            solved.skipped.push(Skipped {
                period: self.period,
                slots: Span::new(from, found.slot),
                start: found.start,
                causes,
                mismatches,
            });
        }
        self.next.slot += 1;
        Ok(found)
    }

    /// Moves past a blocked slot. After a whole unpainted cycle of them, only paint can open another.
    fn step(&mut self, solved: &mut Solved, last_paint: &mut Slot, counted: i32) -> Result<()> {
        let cell = &solved.checked.cell;
        let slot = self.next.slot;
        solved.searched_slots += 1;
        if solved.searched_slots > limits::SEARCHED_SLOTS {
            let allowed =
                format!("fewer periods or repetitions, within {} skipped slots", limits::SEARCHED_SLOTS);
            return Err(Error::new(path!("grant.periods"), solved.plan.periods(), allowed));
        }
        // Paint reaches a slot to either side, through the half-duplex guard.
        let next_paint = cell.paint.first_from(slot - 1);
        if next_paint.is_some_and(|painted| painted <= slot + 1) {
            *last_paint = slot;
        }
        if slot - *last_paint <= cell.cycle_slots() {
            self.next.slot += 1;
        } else {
            self.next.slot = next_paint.ok_or_else(|| self.none_available(solved, counted))? - 1;
        }
        Ok(())
    }

    fn none_available(&self, solved: &Solved, counted: i32) -> Error {
        let Allocation { start, length, .. } = self.next;
        let needed = solved.plan.n * solved.plan.k;
        let obstacles = if solved.checked.cell.has_sbfd {
            "downlink, an SSB or the wrong symbol type"
        } else {
            "downlink or an SSB"
        };
        let blocked = format!("S {start} and L {length} meet {obstacles}");
        let found = if counted == 0 {
            format!("no available slot: {blocked} in every slot")
        } else {
            format!("only {counted} available of the {needed} slots needed: {blocked} in every other slot")
        };
        Error::new(
            path!("pusch.L"),
            found,
            "an allocation that fits the uplink or flexible symbols of some slot",
        )
    }
}

/// An allocation's symbols, as far as its slot goes.
fn symbols(solved: &Solved, allocation: Allocation) -> Span<Symbol> {
    let numerology = solved.numerology();
    Span::sized(allocation.first_symbol(numerology), allocation.length)
        .shared_with(numerology.slot_symbols(allocation.slot))
}

pub(super) fn occasion(
    solved: &Solved,
    period: i32,
    number: i32,
    allocation: Allocation,
) -> (Nominal, Occasion) {
    let nominal = Nominal { period, number, symbols: symbols(solved, allocation) };
    let mut occasion = Occasion::new(&nominal, nominal.symbols, allocation.mapping);
    // A period shorter than a slot can start a bundle too late in it (TS 38.214 6.1.2.3.1).
    if occasion.length() < allocation.length {
        occasion.omit(Omission::TooShort);
    }
    (nominal, occasion)
}
