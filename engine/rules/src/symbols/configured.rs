//! Causes that come straight from the cell's configuration, before any paint.

use super::cause::Cause;
use super::slot::SlotState;
use crate::check::CheckedCell;
use crate::spec::ssb::Burst;
use crate::spec::tdd::Direction;
use crate::spec::time::Tc;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Duplex;

/// TS 38.213 11.1.
pub(super) fn direction(cell: &CheckedCell, slot: &mut SlotState) {
    for (symbol, state) in slot.each_mut() {
        state.direction = if cell.duplex == Duplex::Tdd {
            cell.formats.of(symbol, cell.numerology)
        } else {
            Direction::Uplink
        };
        state.is_sbfd = cell.has_sbfd && cell.formats.is_sbfd(symbol, cell.numerology);
        if state.direction == Direction::Downlink && !state.is_sbfd {
            let is_common = cell.formats.common_of(symbol, cell.numerology) == Direction::Downlink;
            state.causes |= if is_common { Cause::Downlink } else { Cause::DedicatedDownlink };
        }
    }
}

/// One kind of the cell's own SSBs.
pub(super) struct OwnBurst<'a> {
    pub burst: &'a Burst,
    /// The cause on its symbols.
    pub block: Cause,
    /// The cause on its half-duplex guard.
    pub guard: Cause,
}

pub(super) fn bursts(cell: &CheckedCell) -> impl Iterator<Item = OwnBurst<'_>> {
    let kinds = [
        (&cell.ssb, Cause::Ssb, Cause::Guard),
        (&cell.ncd_ssb, Cause::NcdSsb, Cause::NcdGuard),
        (&cell.additional_pci_ssb, Cause::AdditionalPciSsb, Cause::AdditionalPciGuard),
    ];
    kinds
        .into_iter()
        .filter_map(|(burst, block, guard)| Some(OwnBurst { burst: burst.as_ref()?, block, guard }))
}

pub(super) fn ssbs(cell: &CheckedCell, slot: &mut SlotState) {
    for own in bursts(cell) {
        slot.mark_overlapping(&own.burst.blocks, own.block);
    }
}

pub(super) fn coreset0(cell: &CheckedCell, slot: &mut SlotState) {
    if let Some(monitoring) = &cell.coreset0 {
        slot.mark_overlapping(&monitoring.occasions, Cause::Coreset0);
    }
}

/// TS 38.214 6.1.2.1. Reading: a pattern that does not divide 40 ms starts again every 40 ms.
pub(super) fn invalid_pattern(cell: &CheckedCell, slot: &mut SlotState) {
    let Some(pattern) = &cell.pattern else { return };
    let slots_in = slot.slot.0.rem_euclid(40 * cell.numerology.slots_per_ms());
    let unit = (slots_in / pattern.slots_per_unit) as usize % pattern.units.len();
    if pattern.units[unit] {
        let first_bit = slots_in % pattern.slots_per_unit * cell.numerology.symbols_per_slot();
        for ((_, state), &is_invalid) in slot.each_mut().zip(&pattern.bits[first_bit as usize..]) {
            if is_invalid {
                state.causes |= Cause::InvalidPattern;
            }
        }
    }
}

/// TS 37.213 4.3.1.1: a period ends in idle time, and one that the gNB initiates starts with its downlink.
pub(super) fn idle_periods(cell: &CheckedCell, slot: &mut SlotState) {
    let Some(idle) = &cell.idle else { return };
    slot.mark_overlapping(idle, Cause::IdlePeriod);
    if cell.gnb_initiates {
        let from_just_before = Span::new(slot.time().start - Tc(1), slot.time().end);
        for each in idle.within(from_just_before) {
            slot.mark(Span::one(cell.numerology.symbol_at(each.time.end)), Cause::GnbPeriodStart);
        }
    }
}

/// Reading: a gap takes just the symbols that it overlaps.
pub(super) fn measurement_gaps(cell: &CheckedCell, slot: &mut SlotState) {
    if let Some(gaps) = &cell.measurement_gap {
        slot.mark_overlapping(gaps, Cause::MeasurementGap);
    }
}
