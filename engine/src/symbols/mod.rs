//! What each symbol is, and why. Whether a cause stops a PUSCH is decided by the next stage.

mod cause;
mod configured;
mod guard;
mod other_cells;
mod switching_gap;

pub use cause::{Cause, Causes};
pub use other_cells::{NeighbourSymbol, neighbour_slot};

use crate::check::CheckedCell;
use crate::scenario::{Brush, Duplex};
use crate::spec::tdd::Direction;
use crate::spec::time::{Numerology, Periodic, Tc, intersection};
use std::cell::{RefCell, RefMut};
use std::ops::Range;

/// Every source of causes, in the order that they are applied.
const SOURCES: &[fn(&CheckedCell, &mut Slot)] = &[
    configured::direction,
    configured::ssbs,
    configured::coreset0,
    configured::invalid_pattern,
    configured::idle_periods,
    other_cells::mark,
    paint,
    switching_gap::mark,
    guard::mark,
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Symbol {
    pub direction: Direction,
    pub causes: Causes,
    pub paint: Option<Brush>,
}

/// The symbols of one slot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slot {
    number: i32,
    numerology: Numerology,
    symbols: [Symbol; 14],
}

impl Slot {
    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols[..self.numerology.symbols_per_slot() as usize]
    }

    fn range(&self) -> Range<i32> {
        self.numerology.slot_symbols(self.number)
    }

    fn span(&self) -> Range<Tc> {
        self.numerology.span(self.range())
    }

    /// The symbols of `range` that lie in this slot, with their through numbers.
    fn within(&mut self, range: Range<i32>) -> impl Iterator<Item = (i32, &mut Symbol)> {
        let shared = intersection(&range, &self.range());
        self.range().zip(&mut self.symbols).filter(move |(number, _)| shared.contains(number))
    }

    fn mark(&mut self, range: Range<i32>, cause: Cause) {
        self.within(range).for_each(|(_, symbol)| symbol.causes |= cause);
    }

    /// Marks every symbol that shares time with something periodic.
    fn mark_overlapping(&mut self, periodic: &Periodic, cause: Cause) {
        for (_, span) in periodic.within(self.span()) {
            self.mark(self.numerology.overlapping(span), cause);
        }
    }
}

fn paint_on(cell: &CheckedCell, symbol: i32) -> Option<Brush> {
    cell.paint.slot(cell.numerology.slot_of(symbol))[cell.numerology.index_of(symbol) as usize]
}

/// The direction that a brush sets, if it sets one.
fn painted_direction(brush: Option<Brush>) -> Option<Direction> {
    match brush? {
        Brush::Downlink => Some(Direction::Downlink),
        Brush::Uplink => Some(Direction::Uplink),
        Brush::Flexible => Some(Direction::Flexible),
        Brush::Ssb | Brush::Invalid => None,
    }
}

fn paint(cell: &CheckedCell, slot: &mut Slot) {
    const CLEARED: Causes =
        Causes::DOWNLINK.with(Causes::OWN_SSBS).with(Causes::of(&[Cause::Coreset0, Cause::InvalidPattern]));
    for (symbol, brush) in slot.symbols.iter_mut().zip(cell.paint.slot(slot.number)) {
        symbol.paint = brush;
        if let Some(direction) = painted_direction(brush) {
            symbol.causes = symbol.causes.without(CLEARED);
            // A paired or supplementary carrier is uplink throughout.
            if cell.duplex == Duplex::Tdd {
                symbol.direction = direction;
            }
        }
        match brush {
            Some(Brush::Downlink) if cell.duplex == Duplex::Tdd => symbol.causes |= Cause::Downlink,
            Some(Brush::Ssb) => symbol.causes |= Cause::Ssb,
            Some(Brush::Invalid) => symbol.causes |= Cause::Painted,
            _ => {}
        }
    }
}

const RECENT_SLOTS: i32 = 256;

/// A cell's symbols, worked out a slot at a time as they are asked for.
#[derive(Debug)]
pub struct Grid {
    pub cell: CheckedCell,
    /// Recent slots, each at its number modulo the length.
    recent: RefCell<Vec<Option<Box<Slot>>>>,
}

impl Grid {
    pub fn new(cell: CheckedCell) -> Self {
        Self { cell, recent: RefCell::new(vec![None; RECENT_SLOTS as usize]) }
    }

    pub fn slot(&self, number: i32) -> Slot {
        *self.worked_out(number)
    }

    fn worked_out(&self, number: i32) -> RefMut<'_, Slot> {
        RefMut::map(self.recent.borrow_mut(), |recent| {
            let place = &mut recent[number.rem_euclid(RECENT_SLOTS) as usize];
            place.take_if(|slot| slot.number != number);
            &mut **place.get_or_insert_with(|| {
                let mut slot =
                    Box::new(Slot { number, numerology: self.cell.numerology, symbols: Default::default() });
                SOURCES.iter().for_each(|source| source(&self.cell, &mut slot));
                slot
            })
        })
    }

    /// A symbol by its through number.
    pub fn symbol(&self, number: i32) -> Symbol {
        let numerology = self.cell.numerology;
        self.worked_out(numerology.slot_of(number)).symbols[numerology.index_of(number) as usize]
    }

    /// Every cause on any of some symbols.
    pub fn causes(&self, symbols: Range<i32>) -> Causes {
        symbols.fold(Causes::NONE, |all, symbol| all.with(self.symbol(symbol).causes))
    }
}
