//! Moves and lengthens the grant, keeping the fields that depend on each other in step.

use crate::occasions::Solved;
use crate::spec::allocation::suits_mapping_a;
use crate::spec::time::Symbol;
use pusch_grid_scenario::settings::{MappingType, Scheme};
use pusch_grid_scenario::{Document, Slot, SymbolIndex, limits, path};

/// Moves the grant later by some symbols, or earlier.
pub fn move_grant(document: &mut Document, solved: &Solved, symbols: i32) {
    let numerology = solved.numerology();
    let first = solved.plan.first;
    let start = (numerology.symbol(solved.settings().pusch.slot, first.start) + symbols).max(Symbol(0));
    // An allocation that must stay in one slot goes to the slot that holds its middle.
    let slot = numerology.slot_of(if solved.plan.scheme == Scheme::TypeB {
        start
    } else {
        start + first.length / 2
    });
    place_grant(document, solved, slot, SymbolIndex(start - numerology.first_symbol(slot)), first.length);
}

/// Adds some symbols to L, or takes them away.
pub fn lengthen_grant(document: &mut Document, solved: &Solved, symbols: i32) {
    let first = solved.plan.first;
    place_grant(document, solved, solved.settings().pusch.slot, first.start, first.length + symbols);
}

/// Sets slot, S and L, held within what the scheme allows. A SLIV or table row that no longer fits goes.
pub(super) fn place_grant(
    document: &mut Document,
    solved: &Solved,
    slot: Slot,
    start: SymbolIndex,
    length: i32,
) {
    let plan = &solved.plan;
    let symbols = solved.numerology().symbols_per_slot();
    if slot != solved.settings().pusch.slot {
        document.set(path!("pusch.slot"), slot.clamp(Slot(0), Slot(limits::LAST_SLOT)));
    }
    let mut start = start.clamp(SymbolIndex(0), SymbolIndex(symbols - 1));
    let mut length = length.clamp(1, symbols);
    // Within a slot, whichever of the two is being changed gives way.
    if plan.scheme != Scheme::TypeB && length == plan.first.length {
        start = start.min(SymbolIndex(symbols - length));
    } else if plan.scheme != Scheme::TypeB {
        length = length.min(solved.numerology().room_from(start));
    }
    if plan.multi_pusch.is_empty() && (start != plan.first.start || length != plan.first.length) {
        set_allocation(document, start, length);
    }
}

/// Gives S and L directly, in place of a SLIV or a table row.
pub(crate) fn set_allocation(document: &mut Document, start: SymbolIndex, length: i32) {
    document.set(path!("pusch.S"), start);
    document.set(path!("pusch.L"), length);
    document.remove(path!("pusch.sliv"));
    document.remove(path!("pusch.row"));
    let is_mapping_a = MappingType::named(document.get(path!("pusch.mappingType"))) == Some(MappingType::A);
    if is_mapping_a && !suits_mapping_a(start, length) {
        document.remove(path!("pusch.mappingType"));
    }
}
