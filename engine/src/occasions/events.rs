//! Omissions that come later. They never split or count again: the occasion keeps its slot and RV step.

use super::{Bundle, Occasion, Omission, Solved};
use crate::scenario::{Departure, Duplex, Event, EventKind, Scheme};
use crate::spec::tdd::Direction;
use crate::spec::time::{intersection, overlap};

/// Whether a kind of event can touch a bundle, or else what it needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reach {
    Applies,
    NeedsTdd,
    NeedsHalfDuplex,
    NeedsConfiguredGrant,
    NeedsTypeA,
    /// The UE does not expect an SFI against what a DCI has scheduled (TS 38.213 11.1.1).
    ScheduledByDci,
    /// Cell DRX spares a PUSCH that has a PDCCH of its own (TS 38.213 9).
    HasPdcch,
    SwitchedOff,
}

pub fn reach(solved: &Solved, kind: EventKind, period: i32) -> Reach {
    use EventKind::{Cancellation, CellDrx, Daps, DfiAck, DynamicDownlink, HalfDuplex, Priority, Sfi};
    let (plan, duplex) = (&solved.plan, solved.checked.cell.duplex);
    match kind {
        Daps if solved.settings().rules.departs(Departure::NoDapsOmission) => Reach::SwitchedOff,
        Priority | Cancellation | Daps => Reach::Applies,
        Sfi | DynamicDownlink if duplex != Duplex::Tdd => Reach::NeedsTdd,
        HalfDuplex if duplex != Duplex::HalfDuplexFdd => Reach::NeedsHalfDuplex,
        Sfi | DynamicDownlink | HalfDuplex | CellDrx if solved.is_later_csi_report() => Reach::Applies,
        Sfi if plan.follows_dci(period) => Reach::ScheduledByDci,
        _ if plan.configured.is_none() => Reach::NeedsConfiguredGrant,
        CellDrx if plan.follows_dci(period) => Reach::HasPdcch,
        DfiAck if plan.scheme != Scheme::TypeA => Reach::NeedsTypeA,
        _ => Reach::Applies,
    }
}

fn applicable(solved: &Solved, period: i32) -> impl Iterator<Item = (usize, &Event)> {
    let events = solved.settings().events.iter().enumerate();
    events.filter(move |(_, event)| reach(solved, event.kind, period) == Reach::Applies)
}

/// Omits an occasion that an event overlaps, or cuts it short.
pub(super) fn apply(solved: &Solved, occasion: &mut Occasion, takes_harq_ack: bool) {
    for (index, event) in applicable(solved, occasion.period) {
        let mut hit = intersection(&event.symbols(solved.numerology()), &occasion.symbols);
        if hit.is_empty() || !occasion.is_sent() {
            continue;
        }
        match event.kind {
            EventKind::SameHarqGrant | EventKind::DfiAck => {}
            // TS 38.213 9.
            EventKind::CellDrx if takes_harq_ack => {}
            // TS 38.213 11.1 and 11.1.1: a DCI can turn only flexible symbols.
            EventKind::Sfi | EventKind::DynamicDownlink => {
                if hit.any(|symbol| solved.grid.symbol(symbol).direction == Direction::Flexible) {
                    occasion.omit(Omission::Event(index));
                }
            }
            // TS 38.213 11.2A: from the earliest indicated symbol to the repetition's end.
            EventKind::Cancellation if hit.start > occasion.symbols.start => {
                if hit.start < occasion.sent_symbols().end {
                    occasion.cut = Some((index, hit.start));
                }
            }
            _ => occasion.omit(Omission::Event(index)),
        }
    }
}

/// Ends a configured bundle at a dynamic grant for its HARQ process, or at an ACK (TS 38.214 6.1.2.3).
pub(super) fn end_early(solved: &Solved, bundle: &mut Bundle) {
    for (index, event) in applicable(solved, bundle.period) {
        let symbols = event.symbols(solved.numerology());
        let mut occasions = bundle.occasions.iter();
        let first_lost = match event.kind {
            EventKind::SameHarqGrant => occasions.position(|occasion| overlap(&occasion.symbols, &symbols)),
            // Reading: the ACK is for the bundle under way, and stops what starts after the DCI has ended.
            EventKind::DfiAck if solved.period_at(symbols.start) == bundle.period => occasions
                .position(|occasion| occasion.symbols.start >= symbols.end)
                .filter(|&first| first > 0),
            _ => None,
        };
        for occasion in bundle.occasions.iter_mut().skip(first_lost.unwrap_or(usize::MAX)) {
            occasion.omit(Omission::Event(index));
        }
    }
}
