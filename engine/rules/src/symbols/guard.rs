//! The time that a half-duplex UE needs to turn round, before and after an SSB (TS 38.213 17.2).
//!
//! Reading: there is no timing advance.

use super::cause::Cause;
use super::configured::bursts;
use super::paint::brush_on;
use super::slot::SlotState;
use crate::check::CheckedCell;
use crate::spec::ssb::CaseRules;
use crate::spec::time::Tc;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Brush, Duplex};

/// N_Tx-Rx and N_Rx-Tx: TS 38.211 Table 4.3.2-3.
const TURN_FR1: Tc = Tc(25_600);
const TURN_FR2: Tc = Tc(13_792);

pub(super) fn mark(cell: &CheckedCell, slot: &mut SlotState) {
    if cell.duplex != Duplex::HalfDuplexFdd {
        return;
    }
    let numerology = cell.numerology;
    let is_fr2 = bursts(cell).next().map_or(numerology.scs_khz() > 60, |own| own.burst.case.is_fr2());
    let turn = if is_fr2 { TURN_FR2 } else { TURN_FR1 };
    let widened = |time: Span<Tc>| Span::new(time.start - turn, time.end + turn);
    let near = widened(slot.time());
    let mut mark_round = |received: Span<Tc>, block: Cause, guard: Cause| {
        for state in slot.among_mut(numerology.overlapping(widened(received))) {
            if !state.causes.has(block) {
                state.causes |= guard;
            }
        }
    };
    for own in bursts(cell) {
        for block in own.burst.blocks.within(near) {
            for symbol in numerology.overlapping(block.time).iter() {
                // What is painted over is no longer SSB, and needs no guard.
                if !brush_on(cell, symbol).is_some_and(Brush::sets_direction) {
                    mark_round(
                        block.time.shared_with(numerology.time_of(Span::one(symbol))),
                        own.block,
                        own.guard,
                    );
                }
            }
        }
    }
    for symbol in numerology.overlapping(near).iter() {
        if brush_on(cell, symbol) == Some(Brush::Ssb) {
            mark_round(numerology.time_of(Span::one(symbol)), Cause::Ssb, Cause::Guard);
        }
    }
}
