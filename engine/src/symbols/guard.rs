//! The time that a half-duplex UE needs to turn round, before and after an SSB (TS 38.213 17.2).
//!
//! Reading: there is no timing advance.

use super::configured::bursts;
use super::{Cause, Slot, paint_on};
use crate::check::CheckedCell;
use crate::scenario::{Brush, Duplex};
use crate::spec::time::{Tc, intersection};
use std::ops::Range;

/// N_Tx-Rx and N_Rx-Tx: TS 38.211 Table 4.3.2-3.
const TURN_FR1: Tc = 25_600;
const TURN_FR2: Tc = 13_792;

pub(super) fn mark(cell: &CheckedCell, slot: &mut Slot) {
    if cell.duplex != Duplex::HalfDuplexFdd {
        return;
    }
    let numerology = cell.numerology;
    let is_fr2 = bursts(cell).next().map_or(numerology.scs_khz() > 60, |(burst, ..)| burst.case.is_fr2());
    let turn = if is_fr2 { TURN_FR2 } else { TURN_FR1 };
    let widen = |span: Range<Tc>| span.start - turn..span.end + turn;
    let near = widen(slot.span());
    let mut guard = |received: Range<Tc>, block: Cause, cause: Cause| {
        for (_, symbol) in slot.within(numerology.overlapping(widen(received))) {
            if !symbol.causes.has(block) {
                symbol.causes |= cause;
            }
        }
    };
    for (burst, block, cause) in bursts(cell) {
        for (_, span) in burst.blocks.within(near.clone()) {
            // What is painted over is no longer SSB, and needs no guard.
            let kept = numerology
                .overlapping(span.clone())
                .filter(|&symbol| !paint_on(cell, symbol).is_some_and(Brush::sets_direction));
            for symbol in kept {
                guard(intersection(&span, &numerology.span(symbol..symbol + 1)), block, cause);
            }
        }
    }
    for symbol in numerology.overlapping(near).filter(|&symbol| paint_on(cell, symbol) == Some(Brush::Ssb)) {
        guard(numerology.span(symbol..symbol + 1), Cause::Ssb, Cause::Guard);
    }
}
