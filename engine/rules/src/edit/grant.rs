//! Moves the grant and switches its kind, keeping the fields that depend on each other in step.

use super::set;
use crate::check::Plan;
use crate::occasions::Solved;
use crate::spec::allocation::suits_mapping_a;
use crate::spec::time::Symbol;
use pusch_grid_scenario::settings::{Context, GrantKind, MappingType, Scheme};
use pusch_grid_scenario::{Document, Lenient, Path, Slot, SymbolIndex, Value, limits, path};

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

/// Sets slot, S and L, held within what the scheme allows. A SLIV or table row that no longer fits is dropped.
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
pub(super) fn set_allocation(document: &mut Document, start: SymbolIndex, length: i32) {
    document.set(path!("pusch.S"), start);
    document.set(path!("pusch.L"), length);
    document.remove(path!("pusch.sliv"));
    document.remove(path!("pusch.row"));
    let is_mapping_a = MappingType::named(document.get(path!("pusch.mappingType"))) == Some(MappingType::A);
    if is_mapping_a && !suits_mapping_a(start, length) {
        document.remove(path!("pusch.mappingType"));
    }
}

/// After a change of scheme or grant, moves the others' values to the nearest that are allowed.
pub(super) fn fit_to_scheme(document: &mut Document, solved: &Solved, changed: &Path) {
    let Context { mut scheme, mut kind, .. } = Context::of(document);
    if kind.is_random_access() && scheme != Scheme::TypeA {
        if changed == path!("grant.kind") {
            scheme = Scheme::TypeA;
            document.set(path!("pusch.scheme"), scheme);
        } else {
            kind = GrantKind::Dynamic;
            set(document, path!("grant.kind"), Value::Null);
        }
    }
    let first = solved.plan.first;
    let numerology = solved.numerology();
    let has_allocation =
        [path!("pusch.S"), path!("pusch.sliv"), path!("pusch.row")].iter().any(|field| document.has(field));
    if scheme != Scheme::TypeB && first.length > numerology.room_from(first.start) {
        set_allocation(document, SymbolIndex(numerology.symbols_per_slot() - first.length), first.length);
    } else if !has_allocation {
        set_allocation(document, first.start, first.length);
    }
    let mut n = 1;
    if scheme == Scheme::Tboms {
        n = document.get(path!("pusch.N")).whole_number().filter(|&n| n > 1).unwrap_or(Plan::TBOMS_SLOTS[0]);
        document.set(path!("pusch.N"), n);
        document.remove(path!("pusch.csi.transportBlock"));
        if changed != path!("grant.type") && document.get(path!("grant.type")).whole_number() == Some(1) {
            set(document, path!("grant.type"), Value::Null);
        }
    }
    let context = Context::of(document);
    let mut allowed = Plan::allowed_k(scheme, kind, n);
    allowed.retain(|&k| context.allows_at(path!("pusch.K"), k));
    if let Some(k) = document.get(path!("pusch.K")).whole_number().filter(|k| !allowed.contains(k)) {
        document.set(path!("pusch.K"), allowed.into_iter().rfind(|&other| other < k).unwrap_or(1));
    }
}
