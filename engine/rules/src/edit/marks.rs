//! Paints symbols, and places what lies on the grid besides the PUSCH.

use super::set;
use crate::occasions::Solved;
use crate::spec::time::{Numerology, Symbol};
use pusch_grid_scenario::settings::{Brush, Event, EventKind, Paint};
use pusch_grid_scenario::{Document, Path, Span, SymbolIndex, Value, path};
use serde_json::json;

/// The paint that a document has on a symbol.
pub fn paint_at(document: &Document, numerology: Numerology, symbol: Symbol) -> Option<Brush> {
    let letters = document.get(&path!("paint").key(numerology.slot_of(symbol)));
    Paint::read_slot(letters)?[numerology.index_of(symbol).0 as usize]
}

/// Paints a symbol, or clears it.
pub fn paint(document: &mut Document, numerology: Numerology, symbol: Symbol, brush: Option<Brush>) {
    let field = path!("paint").key(numerology.slot_of(symbol));
    let mut brushes = Paint::read_slot(document.get(&field)).unwrap_or_default();
    brushes[numerology.index_of(symbol).0 as usize] = brush;
    let brushes = &brushes[..numerology.symbols_per_slot() as usize];
    let letters: String = brushes.iter().map(|brush| brush.map_or('.', Brush::letter)).collect();
    set(document, &field, if brushes.iter().any(Option::is_some) { letters.into() } else { Value::Null });
}

/// Moves the event, PUCCH, note or drawn repetition at `mark` to some symbols. They all name their place
/// with the same three fields.
pub fn place(document: &mut Document, numerology: Numerology, mark: &Path, symbols: Span<Symbol>) {
    document.set(&mark.join(path!(Event, "slot")), numerology.slot_of(symbols.start));
    document.set(&mark.join(path!(Event, "start")), numerology.index_of(symbols.start));
    document.set(&mark.join(path!(Event, "length")), symbols.len());
}

/// Adds an event on some symbols.
pub fn add_event(document: &mut Document, numerology: Numerology, kind: EventKind, symbols: Span<Symbol>) {
    let event = document.push(path!("events"), json!({}));
    document.set(&event.join(path!(Event, "kind")), kind);
    place(document, numerology, &event, symbols);
}

/// Lets the data arrive at a symbol.
pub fn place_arrival(document: &mut Document, numerology: Numerology, symbol: Symbol) {
    document.set(path!("grant.dataArrival.slot"), numerology.slot_of(symbol));
    document.set(path!("grant.dataArrival.symbol"), numerology.index_of(symbol));
}

/// Moves the DCI to a symbol, by changing K2.
pub fn place_dci(document: &mut Document, solved: &Solved, symbol: Symbol) {
    let Some((dci, symbols)) = solved.plan.scheduling.zip(solved.scheduling_symbols()) else { return };
    let numerology = solved.numerology();
    let slots_earlier = numerology.slot_of(symbols.start) - numerology.slot_of(symbol);
    let (least, most) = path!("grant.dci.k2").numbers().bounds();
    let latest_start = SymbolIndex(numerology.symbols_per_slot() - dci.length);
    document.set(path!("grant.dci.k2"), (dci.k2 + slots_earlier).clamp(least, most));
    document.set(path!("grant.dci.start"), numerology.index_of(symbol).min(latest_start));
}
