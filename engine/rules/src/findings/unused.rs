//! Findings on what is set but has no effect.

use super::cell::bursts;
use super::fact::{Fact, Finding};
use crate::check::Placed;
use crate::clause;
use crate::occasions::{NoEffect, Solved};
use pusch_grid_scenario::settings::{Brush, Conditional, Duplex, Scheme};
use pusch_grid_scenario::{Path, path};

pub(super) fn events(solved: &Solved, found: &mut Vec<Finding>) {
    for (index, event) in solved.settings().events.iter().enumerate() {
        let Some(why) = solved.why_no_effect(index) else { continue };
        let symbols = event.symbols(solved.numerology());
        // A slot format elsewhere is nothing out of the ordinary.
        if why == NoEffect::ScheduledByDci
            && !solved.sent().any(|occasion| occasion.symbols.overlaps(symbols))
        {
            continue;
        }
        let fact = Fact::EventWithoutEffect { event: index, why };
        found.push(Finding::note(&path!("events").at(index), fact, clause::of_event(event.kind)));
    }
}

pub(super) fn ignored_fields(solved: &Solved, found: &mut Vec<Finding>) {
    for Conditional { path, condition, .. } in &solved.checked.ignored {
        found.push(if path == path!("pusch.csi.transportBlock") && !solved.plan.has_transport_block {
            Finding::warning(path, Fact::SemiPersistentCsiWithData, clause::CSI)
        } else {
            Finding::note(path, Fact::Unused { when: condition.when }, clause::of_field(path))
        });
    }
}

/// What marks symbols in the figure, but does not stop this PUSCH.
pub(super) fn drawn_only(solved: &Solved, found: &mut Vec<Finding>) {
    let cell = &solved.checked.cell;
    let is_type_b = solved.plan.scheme == Scheme::TypeB;
    let mut note = |field: &Path, fact, clause| found.push(Finding::note(field, fact, clause));
    // CORESET#0 also ends a window, and is no place for a configured grant in SBFD symbols.
    let coreset0_counts =
        solved.settings().pusch.bundling.is_some() || (cell.has_sbfd && solved.plan.configured.is_some());
    let for_type_b = [
        (path!("cell.coreset0"), cell.coreset0.is_some() && !coreset0_counts),
        (path!("cell.switchingGap"), cell.switching_gap.is_some()),
        (path!("cell.invalidSymbolPattern"), cell.pattern.is_some()),
    ];
    for (field, is_set) in for_type_b {
        if is_set && !is_type_b {
            note(field, Fact::ForTypeBOnly, clause::TIME_DOMAIN);
        }
    }
    if cell.duplex.is_full_duplex() {
        bursts(cell).for_each(|(field, _)| note(field, Fact::SsbInFullDuplex, clause::of_field(field)));
    }
    if !is_type_b && cell.paint.uses(Brush::Invalid) {
        note(path!("paint"), Fact::InvalidPaintOutsideTypeB, clause::TIME_DOMAIN);
    }
    if cell.duplex != Duplex::Tdd && (cell.paint.uses(Brush::Downlink) || cell.paint.uses(Brush::Flexible)) {
        note(path!("paint"), Fact::DirectionPaintOutsideTdd, clause::SLOT_CONFIGURATION);
    }
}
