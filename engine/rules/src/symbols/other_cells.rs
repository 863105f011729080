//! Half-duplex TDD carrier aggregation: the last invalid-symbol bullet of TS 38.214 6.1.2.1.

use super::cause::{Cause, Causes};
use super::slot::SlotState;
use crate::check::{CheckedCell, Neighbour, NeighbourBurst};
use crate::spec::tdd::Direction;
use crate::spec::time::{Numerology, Symbol};
use pusch_grid_scenario::{Slot, Span};

/// A symbol of another serving cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NeighbourSymbol {
    /// Its direction in that cell.
    pub direction: Direction,
    /// That cell sends an SSB in it.
    pub has_ssb: bool,
    /// The UE is configured to receive in it.
    pub has_configured_reception: bool,
    /// What it does to the same symbol of the PUSCH's cell.
    pub causes: Causes,
}

/// Each symbol of a slot of another serving cell.
pub fn neighbour_slot(neighbour: &Neighbour, numerology: Numerology, slot: Slot) -> Vec<NeighbourSymbol> {
    let symbols = numerology.slot_symbols(slot);
    let mut blocks: Vec<(Span<Symbol>, &NeighbourBurst)> = Vec::new();
    for burst in &neighbour.bursts {
        let here = burst.blocks.within(numerology.time_of(symbols));
        blocks.extend(here.map(|block| (numerology.overlapping(block.time), burst)));
    }
    let reception = &neighbour.configured_reception;
    let each = symbols.iter().map(|symbol| {
        let direction = neighbour.formats.of(symbol, numerology);
        let has_configured_reception =
            !reception.is_empty() && reception[symbol.0.rem_euclid(reception.len() as i32) as usize];
        let bursts_here =
            || blocks.iter().filter(|(block, _)| block.contains(symbol)).map(|(_, burst)| burst);
        let mut causes = Causes::NONE;
        if bursts_here().any(|burst| burst.collides) {
            causes |= Cause::OtherCellSsb;
        }
        if neighbour.is_reference && (direction == Direction::Downlink || has_configured_reception) {
            causes |= Cause::ReferenceCellDownlink;
        }
        NeighbourSymbol {
            direction,
            has_ssb: bursts_here().next().is_some(),
            has_configured_reception,
            causes,
        }
    });
    each.collect()
}

pub(super) fn mark(cell: &CheckedCell, slot: &mut SlotState) {
    for neighbour in &cell.neighbours {
        let others = neighbour_slot(neighbour, cell.numerology, slot.slot);
        for ((_, state), other) in slot.each_mut().zip(others) {
            state.causes = state.causes.with(other.causes);
        }
    }
}
