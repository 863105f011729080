//! Findings on what is set but has no effect.

use super::cell::bursts;
use super::fact::{Fact, Finding};
use crate::clause;
use crate::occasions::{NoEffect, Solved};
use pusch_grid_scenario::settings::{Brush, Duplex, Scheme};
use pusch_grid_scenario::{Path, path};

pub(super) fn events(solved: &Solved, found: &mut Vec<Finding>) {
    for (index, event) in solved.settings().events.iter().enumerate() {
        let Some(why) = solved.why_no_effect(index) else { continue };
        let finding = if why == NoEffect::ScheduledByDci { Finding::warning } else { Finding::note };
        let fact = Fact::EventWithoutEffect { event: index, why };
        found.push(finding(&path!("events").at(index), fact, clause::of_event(event.kind)));
    }
}

pub(super) fn ignored_fields(solved: &Solved, found: &mut Vec<Finding>) {
    for ignored in &solved.checked.ignored {
        found.push(Finding::note(
            &ignored.path,
            Fact::Unused { when: ignored.condition.when },
            clause::TIME_DOMAIN,
        ));
    }
}

/// What marks symbols in the figure, but does not stop this PUSCH.
pub(super) fn drawn_only(solved: &Solved, found: &mut Vec<Finding>) {
    let cell = &solved.checked.cell;
    let is_type_b = solved.plan.scheme == Scheme::TypeB;
    let mut note = |field: &Path, fact| found.push(Finding::note(field, fact, clause::TIME_DOMAIN));
    let for_type_b = [
        (path!("cell.coreset0"), cell.coreset0.is_some()),
        (path!("cell.switchingGap"), cell.switching_gap.is_some()),
        (path!("cell.invalidSymbolPattern"), cell.pattern.is_some()),
        (path!("cell.channelOccupancy"), cell.idle.is_some()),
    ];
    for (field, is_set) in for_type_b {
        if is_set && !is_type_b {
            note(field, Fact::ForTypeBOnly);
        }
    }
    if cell.duplex.is_full_duplex() {
        bursts(cell).for_each(|(field, _)| note(field, Fact::SsbInFullDuplex));
    }
    if !is_type_b && cell.paint.uses(Brush::Invalid) {
        note(path!("paint"), Fact::InvalidPaintOutsideTypeB);
    }
    if cell.duplex != Duplex::Tdd && (cell.paint.uses(Brush::Downlink) || cell.paint.uses(Brush::Flexible)) {
        note(path!("paint"), Fact::DirectionPaintOutsideTdd);
    }
}
