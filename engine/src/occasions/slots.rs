//! Repetition Type A and TBoMS: finds the slots (TS 38.214 6.1.2.1 and 6.1.2.3).

use super::{Nominal, Occasion, Omission, Skipped, Solved};
use crate::check::Allocation;
use crate::error::{Error, Result};
use crate::limits;
use crate::symbols::Causes;

/// Walks from a bundle's first slot through those that are counted.
pub(super) struct SlotCounter {
    period: i32,
    /// The allocation in the next slot to look at.
    next: Allocation,
}

impl SlotCounter {
    pub(super) fn new(solved: &Solved, period: i32) -> Self {
        let (numerology, start) = (solved.numerology(), solved.bundle_start(period));
        let next = Allocation {
            slot: numerology.slot_of(start),
            start: numerology.index_of(start),
            ..solved.plan.first
        };
        Self { period, next }
    }

    /// The allocation of occasion `number`; slots passed over are added to `solved.skipped`.
    pub(super) fn next(&mut self, solved: &mut Solved, number: i32) -> Result<Allocation> {
        if let Some(&allocation) = solved.plan.multi_pusch.get(number as usize) {
            return Ok(allocation);
        }
        if let Some(candidates) = solved.plan.candidates() {
            let symbol = solved.bundle_start(self.period)
                + solved
                    .numerology()
                    .symbol(number / candidates.per_slot, number % candidates.per_slot * self.next.length);
            let numerology = solved.numerology();
            return Ok(Allocation {
                slot: numerology.slot_of(symbol),
                start: numerology.index_of(symbol),
                ..self.next
            });
        }
        let (from, mut causes) = (self.next.slot, Causes::NONE);
        let mut last_paint = from;
        loop {
            let blocking = solved.grid.causes(symbols(solved, self.next)).among(solved.effects.skips);
            if !blocking.any() {
                break;
            }
            causes = causes.with(blocking);
            self.step(solved, &mut last_paint, number)?;
        }
        if self.next.slot > from {
            solved.skipped.push(Skipped {
                period: self.period,
                slots: from..self.next.slot,
                start: self.next.start,
                causes,
            });
        }
        let found = self.next;
        self.next.slot += 1;
        Ok(found)
    }

    /// Moves past a blocked slot. After a whole unpainted cycle of them, only paint can open another.
    fn step(&mut self, solved: &mut Solved, last_paint: &mut i32, counted: i32) -> Result<()> {
        let (cell, slot) = (&solved.checked.cell, self.next.slot);
        solved.searched_slots += 1;
        if solved.searched_slots > limits::SEARCHED_SLOTS {
            let allowed =
                format!("fewer periods or repetitions, within {} skipped slots", limits::SEARCHED_SLOTS);
            return Err(Error::new("grant.periods", solved.plan.periods(), allowed));
        }
        // Paint reaches a slot to either side, through the half-duplex guard.
        let next_paint = cell.paint.next_after(slot - 2);
        if next_paint.is_some_and(|painted| painted <= slot + 1) {
            *last_paint = slot;
        }
        self.next.slot = match next_paint {
            _ if slot - *last_paint <= cell.cycle_slots() => slot + 1,
            Some(painted) => painted - 1,
            None => return Err(self.none_available(solved, counted)),
        };
        Ok(())
    }

    fn none_available(&self, solved: &Solved, counted: i32) -> Error {
        let Allocation { start, length, .. } = self.next;
        let slots = match counted {
            0 => "no available slot".to_owned(),
            _ => format!("only {counted} available of the {} slots needed", solved.plan.n * solved.plan.k),
        };
        let found = format!("{slots}: S {start} and L {length} meet downlink or an SSB in every other slot");
        let found = if counted == 0 { found.replace("other ", "") } else { found };
        Error::new("pusch.L", found, "an allocation that fits the uplink or flexible symbols of some slot")
    }
}

/// An allocation's symbols, as far as its slot goes.
fn symbols(solved: &Solved, allocation: Allocation) -> std::ops::Range<i32> {
    let slot = solved.numerology().slot_symbols(allocation.slot);
    slot.start + allocation.start..slot.end.min(slot.start + allocation.start + allocation.length)
}

pub(super) fn occasion(
    solved: &Solved,
    period: i32,
    number: i32,
    allocation: Allocation,
) -> (Nominal, Occasion) {
    let nominal = Nominal { period, number, symbols: symbols(solved, allocation) };
    let mut occasion = Occasion::new(&nominal, nominal.symbols.clone(), allocation.mapping);
    // A period shorter than a slot can start a bundle too late in it (TS 38.214 6.1.2.3.1).
    if occasion.length() < allocation.length {
        occasion.omit(Omission::TooShort);
    }
    (nominal, occasion)
}
