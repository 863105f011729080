//! The symbols of one slot, as the sources of causes mark them.

use super::cause::{Cause, Causes};
use crate::spec::tdd::Direction;
use crate::spec::time::{Numerology, Periodic, Symbol, Tc};
use pusch_grid_scenario::settings::Brush;
use pusch_grid_scenario::{Slot, Span, SymbolIndex};

/// What a symbol is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SymbolState {
    /// Its semi-static direction.
    pub direction: Direction,
    /// Its type is SBFD: it has an uplink subband, and its downlink is no cause.
    pub is_sbfd: bool,
    /// Everything that may close it to a PUSCH.
    pub causes: Causes,
    /// What it is painted as.
    pub paint: Option<Brush>,
}

/// What each symbol of one slot is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SlotState {
    pub(super) slot: Slot,
    numerology: Numerology,
    states: [SymbolState; 14],
}

impl SlotState {
    pub(super) fn new(slot: Slot, numerology: Numerology) -> Self {
        Self { slot, numerology, states: Default::default() }
    }

    /// Each symbol in turn.
    pub fn states(&self) -> &[SymbolState] {
        &self.states[..self.numerology.symbols_per_slot() as usize]
    }

    pub(super) fn at(&self, index: SymbolIndex) -> SymbolState {
        self.states[index.0 as usize]
    }

    pub(super) fn symbols(&self) -> Span<Symbol> {
        self.numerology.slot_symbols(self.slot)
    }

    pub(super) fn time(&self) -> Span<Tc> {
        self.numerology.time_of(self.symbols())
    }

    pub(super) fn each_mut(&mut self) -> impl Iterator<Item = (Symbol, &mut SymbolState)> {
        self.symbols().iter().zip(&mut self.states)
    }

    /// Those of some symbols that lie in this slot.
    pub(super) fn among_mut(&mut self, symbols: Span<Symbol>) -> impl Iterator<Item = &mut SymbolState> {
        self.each_mut().filter(move |(symbol, _)| symbols.contains(*symbol)).map(|(_, state)| state)
    }

    pub(super) fn mark(&mut self, symbols: Span<Symbol>, cause: Cause) {
        self.among_mut(symbols).for_each(|state| state.causes |= cause);
    }

    /// Marks every symbol that shares time with something periodic.
    pub(super) fn mark_overlapping(&mut self, periodic: &Periodic, cause: Cause) {
        for occurrence in periodic.within(self.time()) {
            self.mark(self.numerology.overlapping(occurrence.time), cause);
        }
    }
}
