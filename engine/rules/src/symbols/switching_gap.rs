//! numberOfInvalidSymbolsForDL-UL-Switching (TS 38.214 6.1.2.1): symbols after each run of downlink.

use super::cause::Cause;
use super::paint::{brush_on, direction_of};
use super::slot::SlotState;
use crate::check::CheckedCell;
use crate::spec::ceil_div;
use crate::spec::tdd::Direction::Downlink;
use crate::spec::time::Symbol;
use pusch_grid_scenario::Span;

pub(super) fn mark(cell: &CheckedCell, slot: &mut SlotState) {
    let Some(reference_symbols) = cell.switching_gap else { return };
    let pusch = cell.numerology;
    let normal_symbols = reference_symbols << (pusch.mu - cell.formats.reference.mu);
    let length = ceil_div((normal_symbols * pusch.symbols_per_slot()).into(), 14) as i32;
    // A run that ends before the slot can still reach into it.
    for first in Span::new(slot.symbols().start - length - 1, slot.symbols().end).iter() {
        if let Some(gap) = gap_from(cell, first, reference_symbols, length) {
            slot.mark(gap, Cause::SwitchingGap);
        }
    }
}

/// The gap that starts in symbol `first`, if a run of downlink ends there.
fn gap_from(
    cell: &CheckedCell,
    first: Symbol,
    reference_symbols: i32,
    painted_length: i32,
) -> Option<Span<Symbol>> {
    let pusch = cell.numerology;
    let is_configured_downlink = |symbol| cell.formats.of(symbol, pusch) == Downlink;
    let is_downlink = |symbol| match brush_on(cell, symbol).and_then(direction_of) {
        Some(painted) => painted == Downlink,
        None => is_configured_downlink(symbol),
    };
    let follows_downlink = is_downlink(first - 1);
    let follows_configured_downlink = is_configured_downlink(first - 1);
    let is_run_painted_over = follows_configured_downlink && !follows_downlink;
    if is_downlink(first) || is_run_painted_over {
        return None;
    }
    let follows_painted_run = follows_downlink && !follows_configured_downlink;
    // With the extended prefix a configured run ends inside a symbol, so its gap is measured in time.
    match configured_run_end(cell, first) {
        Some(end) if !follows_painted_run => {
            Some(pusch.overlapping(cell.formats.reference.time_of(Span::sized(end, reference_symbols))))
        }
        _ => follows_downlink.then(|| Span::sized(first, painted_length)),
    }
}

/// The reference symbol that follows a configured run of downlink, if one starts within a PUSCH symbol.
fn configured_run_end(cell: &CheckedCell, symbol: Symbol) -> Option<Symbol> {
    let formats = &cell.formats;
    let time = cell.numerology.time_of(Span::one(symbol));
    formats.reference.overlapping(time).iter().find(|&reference| {
        formats.of_reference(reference - 1) == Downlink
            && formats.of_reference(reference) != Downlink
            && time.contains(formats.reference.start(reference))
    })
}
