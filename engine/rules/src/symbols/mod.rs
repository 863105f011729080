//! What each symbol is, and why. Whether a cause stops a PUSCH is decided by the next stage.

mod cause;
mod configured;
mod guard;
mod other_cells;
mod paint;
mod slot;
mod switching_gap;

pub use cause::{Cause, Causes};
pub use other_cells::{NeighbourSymbol, neighbour_slot};
pub use slot::{SlotState, SymbolState};

use crate::check::CheckedCell;
use crate::spec::time::Symbol;
use pusch_grid_scenario::settings::SymbolType;
use pusch_grid_scenario::{Slot, Span};
use std::cell::RefCell;

/// Every source of causes, in the order that they are applied. Paint lies over the configuration, and the gap
/// and the guard follow from both.
const SOURCES: &[fn(&CheckedCell, &mut SlotState)] = &[
    configured::direction,
    configured::ssbs,
    configured::coreset0,
    configured::invalid_pattern,
    configured::idle_periods,
    configured::measurement_gaps,
    other_cells::mark,
    paint::apply,
    switching_gap::mark,
    guard::mark,
];

const RECENT_SLOTS: i32 = 256;

/// A cell's symbols, worked out a slot at a time as they are asked for.
#[derive(Debug)]
pub struct Grid {
    /// The cell that they are of.
    pub cell: CheckedCell,
    /// Recent slots, each at its number modulo the length, so that a long search takes no more memory.
    recent: RefCell<Vec<Option<Box<SlotState>>>>,
}

impl Grid {
    /// With nothing worked out yet.
    pub fn new(cell: CheckedCell) -> Self {
        Self { cell, recent: RefCell::new(vec![None; RECENT_SLOTS as usize]) }
    }

    /// What each symbol of a slot is.
    pub fn slot(&self, slot: Slot) -> SlotState {
        self.read(slot, |state| *state)
    }

    /// What a symbol is.
    pub fn symbol(&self, symbol: Symbol) -> SymbolState {
        let numerology = self.cell.numerology;
        self.read(numerology.slot_of(symbol), |state| state.at(numerology.index_of(symbol)))
    }

    /// Every cause on any of some symbols.
    pub fn causes(&self, symbols: Span<Symbol>) -> Causes {
        symbols.iter().fold(Causes::NONE, |all, symbol| all.with(self.symbol(symbol).causes))
    }

    /// The type that some symbols share; none if they have both.
    pub fn symbol_type(&self, symbols: Span<Symbol>) -> Option<SymbolType> {
        let is_sbfd = |symbol| self.symbol(symbol).is_sbfd;
        if !self.cell.has_sbfd || !symbols.iter().any(is_sbfd) {
            return Some(SymbolType::NonSbfd);
        }
        symbols.iter().all(is_sbfd).then_some(SymbolType::Sbfd)
    }

    fn read<T>(&self, slot: Slot, read: impl FnOnce(&SlotState) -> T) -> T {
        let mut recent = self.recent.borrow_mut();
        let place = &mut recent[slot.0.rem_euclid(RECENT_SLOTS) as usize];
        place.take_if(|kept| kept.slot != slot);
        read(place.get_or_insert_with(|| Box::new(self.work_out(slot))))
    }

    fn work_out(&self, slot: Slot) -> SlotState {
        let mut state = SlotState::new(slot, self.cell.numerology);
        for source in SOURCES {
            source(&self.cell, &mut state);
        }
        state
    }
}
