//! Where each PUCCH lies (TS 38.213 9.2.6).

use super::solved::Solved;
use super::types::Occasion;
use crate::check::{Checked, Placed};
use crate::spec::time::Symbol;
use crate::symbols::{Cause, Causes, Grid};
use pusch_grid_scenario::settings::{Duplex, Pucch};
use pusch_grid_scenario::{Slot, Span};

/// A PUCCH in one slot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PucchTransmission {
    /// The index of its PUCCH among those of the scenario.
    pub entry: usize,
    /// Where it lies.
    pub symbols: Span<Symbol>,
    /// It is one of several slots, and so is never multiplexed on the PUSCH.
    pub is_repeated: bool,
    /// The causes on its symbols that keep it from being sent by itself.
    pub closed_by: Causes,
}

impl Solved {
    /// For each PUCCH that has one: the symbol before which no repetition may start that is to take its UCI.
    pub fn uci_deadlines(&self) -> impl Iterator<Item = Span<Symbol>> {
        self.settings().pucchs().filter_map(|pucch| Some(pucch.ready.as_ref()?.symbols(self.numerology())))
    }

    /// TS 38.213 9.2.6: a repeated PUCCH takes priority over what it overlaps.
    pub(super) fn meets_repeated_pucch(&self, occasion: &Occasion) -> bool {
        self.pucchs.iter().any(|pucch| pucch.is_repeated && pucch.symbols.overlaps(occasion.symbols))
    }
}

/// Those of every PUCCH, one PUCCH after the other.
pub(super) fn transmissions(checked: &Checked, grid: &Grid) -> Vec<PucchTransmission> {
    let mut closing = Causes::DOWNLINK.with(Causes::OCCUPANCY).with(Causes::of(&[Cause::MeasurementGap]));
    if !grid.cell.duplex.is_full_duplex() {
        closing = closing.with(Causes::OWN_SSBS);
    }
    let mut all = Vec::new();
    for (entry, pucch) in checked.settings.pucchs().enumerate() {
        for symbols in symbols_of(pucch, checked, grid) {
            let closed_by = grid.causes(symbols).among(closing);
            all.push(PucchTransmission { entry, symbols, is_repeated: pucch.slots > 1, closed_by });
        }
    }
    all
}

/// A repeated PUCCH in TDD passes over slots where it would meet downlink, an SSB or the wrong symbol type.
fn symbols_of(pucch: &Pucch, checked: &Checked, grid: &Grid) -> Vec<Span<Symbol>> {
    let cell = &grid.cell;
    let in_slot = |slot: Slot| Span::sized(cell.numerology.symbol(slot, pucch.start), pucch.length);
    let skips = pucch.slots > 1 && cell.duplex == Duplex::Tdd;
    let is_free = |&symbols: &Span<Symbol>| {
        let is_blocked = grid.causes(symbols).meets(Causes::DOWNLINK.with(Causes::OWN_SSBS));
        !skips || (!is_blocked && grid.symbol_type(symbols).is_some())
    };
    let searched = Span::sized(pucch.slot, pucch.slots * cell.cycle_slots());
    let mut free = searched.iter().map(in_slot).filter(is_free).peekable();
    let first_type = free.peek().and_then(|&first| grid.symbol_type(first));
    let takes_both = checked.context.uses_both_symbol_types();
    free.filter(|&symbols| takes_both || grid.symbol_type(symbols) == first_type)
        .take(pucch.slots as usize)
        .collect()
}
