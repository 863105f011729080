//! Causes that come straight from the cell's configuration, before any paint.

use super::{Cause, Slot};
use crate::check::CheckedCell;
use crate::scenario::Duplex;
use crate::spec::ssb::Burst;
use crate::spec::tdd::Direction;

/// TS 38.213 11.1.
pub(super) fn direction(cell: &CheckedCell, slot: &mut Slot) {
    for (number, symbol) in slot.within(slot.range()) {
        let direction = |dedicated| cell.formats.of(number, cell.numerology, dedicated);
        symbol.direction = if cell.duplex == Duplex::Tdd { direction(true) } else { Direction::Uplink };
        if symbol.direction == Direction::Downlink {
            let is_common = direction(false) == Direction::Downlink;
            symbol.causes |= if is_common { Cause::Downlink } else { Cause::DedicatedDownlink };
        }
    }
}

/// The cell's bursts, each with the causes for its symbols and for its half-duplex guard.
pub(super) fn bursts(cell: &CheckedCell) -> impl Iterator<Item = (&Burst, Cause, Cause)> {
    let kinds = [
        (&cell.ssb, Cause::Ssb, Cause::Guard),
        (&cell.ncd_ssb, Cause::NcdSsb, Cause::NcdGuard),
        (&cell.additional_pci_ssb, Cause::AdditionalPciSsb, Cause::AdditionalPciGuard),
    ];
    kinds.into_iter().filter_map(|(burst, block, guard)| Some((burst.as_ref()?, block, guard)))
}

pub(super) fn ssbs(cell: &CheckedCell, slot: &mut Slot) {
    for (burst, cause, _) in bursts(cell) {
        slot.mark_overlapping(&burst.blocks, cause);
    }
}

pub(super) fn coreset0(cell: &CheckedCell, slot: &mut Slot) {
    if let Some(monitoring) = &cell.coreset0 {
        slot.mark_overlapping(&monitoring.occasions, Cause::Coreset0);
    }
}

/// TS 38.214 6.1.2.1. Reading: a pattern that does not divide 40 ms starts again every 40 ms.
pub(super) fn invalid_pattern(cell: &CheckedCell, slot: &mut Slot) {
    let Some(pattern) = &cell.pattern else { return };
    let position = slot.number.rem_euclid(40 * cell.numerology.slots_per_ms());
    if pattern.units[(position / pattern.slots_per_unit) as usize % pattern.units.len()] {
        let first_bit = position % pattern.slots_per_unit * cell.numerology.symbols_per_slot();
        for ((_, symbol), &bit) in slot.within(slot.range()).zip(&pattern.bits[first_bit as usize..]) {
            if bit {
                symbol.causes |= Cause::InvalidPattern;
            }
        }
    }
}

pub(super) fn idle_periods(cell: &CheckedCell, slot: &mut Slot) {
    if let Some(idle) = &cell.idle {
        slot.mark_overlapping(idle, Cause::IdlePeriod);
    }
}
