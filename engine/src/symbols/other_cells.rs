//! Half-duplex TDD carrier aggregation: the last invalid-symbol bullet of TS 38.214 6.1.2.1.

use super::{Cause, Causes, Slot};
use crate::check::{CheckedCell, Neighbour};
use crate::spec::tdd::Direction;
use crate::spec::time::Numerology;

/// A symbol of another serving cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NeighbourSymbol {
    pub direction: Direction,
    pub has_ssb: bool,
    pub has_configured_reception: bool,
    /// What it does to the same symbol of the PUSCH's cell.
    pub causes: Causes,
}

pub fn neighbour_slot(neighbour: &Neighbour, numerology: Numerology, slot: i32) -> Vec<NeighbourSymbol> {
    let range = numerology.slot_symbols(slot);
    let mut blocks = Vec::new();
    for (burst, counts) in &neighbour.bursts {
        let found = burst.blocks.within(numerology.span(range.clone()));
        blocks.extend(found.into_iter().map(|(_, span)| (numerology.overlapping(span), *counts)));
    }
    let reception = &neighbour.configured_reception;
    let symbols = range.map(|symbol| {
        let direction = neighbour.formats.of(symbol, numerology, true);
        let has_configured_reception =
            !reception.is_empty() && reception[symbol.rem_euclid(reception.len() as i32) as usize];
        let mut here = blocks.iter().filter(|(block, _)| block.contains(&symbol)).peekable();
        let has_ssb = here.peek().is_some();
        let mut causes = Causes::NONE;
        if here.any(|&(_, counts)| counts) {
            causes |= Cause::OtherCellSsb;
        }
        if neighbour.is_reference && (direction == Direction::Downlink || has_configured_reception) {
            causes |= Cause::ReferenceCellDownlink;
        }
        NeighbourSymbol { direction, has_ssb, has_configured_reception, causes }
    });
    symbols.collect()
}

pub(super) fn mark(cell: &CheckedCell, slot: &mut Slot) {
    for neighbour in &cell.neighbours {
        for (symbol, other) in
            slot.symbols.iter_mut().zip(neighbour_slot(neighbour, cell.numerology, slot.number))
        {
            symbol.causes = symbol.causes.with(other.causes);
        }
    }
}
