//! Groups like changes, so that each reason is told once and even a long grant takes few steps.

use super::change::Change;
use pusch_grid_rules::occasions::{BreakCause, Edge, Omission, RvReason, Solved};
use pusch_grid_rules::symbols::Causes;
use std::mem::{Discriminant, discriminant};

/// What a change has in common with those that it teaches nothing new about.
#[derive(Clone, Debug, PartialEq)]
enum Kind {
    /// The change always has a step to itself.
    Single,
    /// The first nominal repetition, which shows the formula.
    FirstNominal,
    Nominal {
        is_in_later_period: bool,
    },
    Skip(Causes),
    /// Where each piece of a nominal repetition starts and ends. A lost one has no piece.
    Cut(Vec<(Edge, Edge)>),
    Omit(Omission),
    /// The first RV, which shows the order.
    FirstRv,
    Rv {
        reason: Discriminant<RvReason>,
        is_omitted: bool,
    },
    MayStart,
    Unused,
    Pucch(usize),
    NominalWindow,
    ActualWindow(Option<Discriminant<BreakCause>>),
}

fn kind(solved: &Solved, change: Change) -> Kind {
    match change {
        Change::Nominal(0) => Kind::FirstNominal,
        Change::Nominal(index) => Kind::Nominal { is_in_later_period: solved.nominals()[index].period > 0 },
        Change::Skip(index) => Kind::Skip(solved.skipped()[index].causes),
        Change::Cut(index) => {
            let pieces = solved.occasions_of(&solved.nominals()[index]);
            Kind::Cut(pieces.map(|(_, piece)| (piece.starts, piece.ends)).collect())
        }
        Change::Omit(index) => solved.occasions()[index].omitted.map_or(Kind::Single, Kind::Omit),
        Change::Count(0) => Kind::FirstRv,
        Change::Count(index) => {
            let occasion = &solved.occasions()[index];
            let is_omitted = occasion.omitted.is_some_and(|why| why != Omission::NoData);
            Kind::Rv { reason: discriminant(&occasion.rv_reason), is_omitted }
        }
        Change::MayStart(_) => Kind::MayStart,
        Change::Unused(_) => Kind::Unused,
        Change::Pucch(index) => Kind::Pucch(solved.pucchs()[index].entry),
        Change::NominalWindow(_) => Kind::NominalWindow,
        Change::ActualWindow(index) => {
            Kind::ActualWindow(solved.ending_break(index).map(|ending| discriminant(&ending.cause)))
        }
        _ => Kind::Single,
    }
}

/// The changes of each step. A change joins the step before it if that step is about just its kind, or if
/// both only go on with kinds that earlier steps of the stage have told.
pub(super) fn group(solved: &Solved, changes: &[Change]) -> Vec<Vec<Change>> {
    let mut groups: Vec<Vec<Change>> = Vec::new();
    let mut told: Vec<Kind> = Vec::new();
    // The kind that the last group tells for the first time; none if that group only goes on.
    let mut news: Option<Kind> = None;
    for &change in changes {
        let kind = kind(solved, change);
        let is_told = kind != Kind::Single && told.contains(&kind);
        let joins = is_told && news.as_ref().is_none_or(|news| *news == kind);
        match groups.last_mut() {
            Some(last) if joins && goes_with(solved, last[0], change) => last.push(change),
            _ => {
                groups.push(vec![change]);
                news = (!is_told).then(|| kind.clone());
            }
        }
        if !is_told {
            told.push(kind);
        }
    }
    groups
}

/// Whether one sentence can sum up both changes.
fn goes_with(solved: &Solved, first: Change, other: Change) -> bool {
    let counts_slots = matches!(first, Change::Nominal(_) | Change::Skip(_));
    first.stage(solved) == other.stage(solved)
        && (counts_slots || discriminant(&first) == discriminant(&other))
}
