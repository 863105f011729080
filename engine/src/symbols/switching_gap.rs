//! numberOfInvalidSymbolsForDL-UL-Switching (TS 38.214 6.1.2.1): symbols after each run of downlink.

use super::{Cause, Slot, paint_on, painted_direction};
use crate::check::CheckedCell;
use crate::spec::ceil_div;
use crate::spec::tdd::Direction::{self, Downlink};
use std::ops::Range;

pub(super) fn mark(cell: &CheckedCell, slot: &mut Slot) {
    if cell.switching_gap == 0 {
        return;
    }
    let pusch = cell.numerology;
    let normal_symbols = cell.switching_gap << (pusch.mu - cell.formats.reference.mu);
    let length = ceil_div((normal_symbols * pusch.symbols_per_slot()).into(), 14) as i32;
    // A run that ends before the slot can still reach into it.
    for first in slot.range().start - length - 1..slot.range().end {
        if let Some(gap) = gap_from(cell, first, length) {
            slot.mark(gap, Cause::SwitchingGap);
        }
    }
}

/// The gap that starts in symbol `first`, if a run of downlink ends there.
fn gap_from(cell: &CheckedCell, first: i32, painted_length: i32) -> Option<Range<i32>> {
    let (pusch, formats) = (cell.numerology, &cell.formats);
    let configured = |symbol| formats.of(symbol, pusch, true) == Downlink;
    let painted =
        |symbol| painted_direction(paint_on(cell, symbol)).map(|direction: Direction| direction == Downlink);
    let downlink = |symbol| painted(symbol).unwrap_or_else(|| configured(symbol));
    if downlink(first) || (configured(first - 1) && !downlink(first - 1)) {
        return None;
    }
    // With the extended prefix a configured run ends inside a symbol, so its gap is measured in time.
    let (reference, span) = (formats.reference, pusch.span(first..first + 1));
    let ends_run = |&symbol: &i32| {
        formats.at(symbol - 1) == Downlink
            && formats.at(symbol) != Downlink
            && span.contains(&reference.start(symbol))
    };
    match reference.overlapping(span.clone()).find(ends_run) {
        Some(end) if configured(first - 1) || !downlink(first - 1) => {
            Some(pusch.overlapping(reference.span(end..end + cell.switching_gap)))
        }
        _ => downlink(first - 1).then_some(first..first + painted_length),
    }
}
