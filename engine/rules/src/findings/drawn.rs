//! Findings on repetitions that are drawn by hand.

use super::fact::{Fact, Finding, Occasions};
use crate::clause;
use crate::occasions::{Occasion, Solved};
use pusch_grid_scenario::path;

pub(super) fn boxes(solved: &Solved, found: &mut Vec<Finding>) {
    // The one so far that ends last.
    let mut furthest: Option<usize> = None;
    for (index, occasion) in solved.occasions.iter().enumerate().filter(|(_, occasion)| occasion.is_sent()) {
        let Some(entry) = occasion.drawn else { continue };
        let field = path!("drawn").at(entry);
        let causes = solved.closing_causes(occasion);
        if let Some(cause) = causes.first() {
            let fact = Fact::DrawnOnInvalid { occasion: index, causes };
            found.push(Finding::warning(&field, fact, clause::of_cause(cause)));
        } else if let Some(mismatch) = solved.mismatch(occasion.symbols) {
            found.push(Finding::warning(&field, Fact::DrawnOnWrongType(index, mismatch), clause::SBFD));
        }
        let end_of = |other: usize| solved.occasions[other].symbols.end;
        if let Some(other) = furthest.filter(|&other| end_of(other) > occasion.symbols.start) {
            found.push(Finding::warning(
                &field,
                Fact::DrawnOverlap { occasion: index, other },
                clause::TIME_DOMAIN,
            ));
        }
        if furthest.is_none_or(|other| end_of(other) < occasion.symbols.end) {
            furthest = Some(index);
        }
    }
}

pub(super) fn before_grant(solved: &Solved, found: &mut Vec<Finding>) {
    let is_early = |occasion: &Occasion| occasion.symbols.start < solved.bundle_start(0);
    if let Some(early) = Occasions::sent_where(solved, is_early)
        && let Some(entry) = solved.occasions[early.first].drawn
    {
        let fact = Fact::DrawnBeforeGrant(early);
        found.push(Finding::warning(&path!("drawn").at(entry), fact, clause::TIME_DOMAIN));
    }
}

pub(super) fn windows(solved: &Solved, found: &mut Vec<Finding>) {
    let settings = solved.settings();
    let mut entries = settings.drawn.iter().flatten();
    if let Some(entry) = entries.position(|entry| entry.opens_window.is_some())
        && settings.pusch.bundling.is_none()
    {
        let field = path!("drawn[].opensWindow").at(entry);
        found.push(Finding::note(&field, Fact::DrawnWindowNeedsBundling, clause::BUNDLING));
    }
}
