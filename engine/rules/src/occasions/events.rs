//! Omissions that come later. They never split or count again: the occasion keeps its slot and RV step.

use super::solved::Solved;
use super::types::{Bundle, Cut, GroupCause, Occasion, Omission};
use crate::check::Placed;
use crate::spec::tdd::Direction;
use crate::symbols::SymbolState;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::EventKind::{
    self, Cancellation, CellDrx, Daps, DfiAck, DynamicDownlink, HalfDuplex, Priority, SameHarqGrant, Sfi,
};
use pusch_grid_scenario::settings::{Duplex, Event, Scheme};

/// Why an event changes nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NoEffect {
    /// It happens only in TDD.
    NeedsTdd,
    /// It happens only in half-duplex FDD.
    NeedsHalfDuplex,
    /// It does not stop what a DCI has scheduled.
    NeedsConfiguredGrant,
    /// It stops only Type A.
    NeedsTypeA,
    /// What a DCI has scheduled may use the symbols that an SFI leaves flexible (TS 38.213 11.1.1).
    ScheduledByDci,
    /// Cell DRX spares a PUSCH that has a PDCCH of its own (TS 38.213 9).
    HasPdcch,
    /// A rule switch ignores it.
    SwitchedOff,
    /// The repetitions are drawn by hand.
    Drawn,
    /// It applies, but meets nothing that it could stop.
    MeetsNothing,
}

impl Solved {
    /// The kinds of event that the release has.
    pub fn event_kinds(&self) -> impl Iterator<Item = EventKind> {
        EventKind::ALL
            .iter()
            .copied()
            .filter(|&kind| self.checked.context.allows_at(path!("events[].kind"), kind))
    }

    /// What keeps a kind of event from touching a bundle at all; none if it can.
    pub fn event_barrier(&self, kind: EventKind, period: i32) -> Option<NoEffect> {
        let plan = &self.plan;
        let duplex = self.checked.cell.duplex;
        match kind {
            _ if self.is_drawn() => Some(NoEffect::Drawn),
            Daps if !self.settings().rules.daps_omission => Some(NoEffect::SwitchedOff),
            Priority | Cancellation | Daps => None,
            Sfi | DynamicDownlink if duplex != Duplex::Tdd => Some(NoEffect::NeedsTdd),
            HalfDuplex if duplex != Duplex::HalfDuplexFdd => Some(NoEffect::NeedsHalfDuplex),
            Sfi | DynamicDownlink | HalfDuplex | CellDrx if plan.is_later_csi_report() => None,
            Sfi if plan.follows_dci(period) => Some(NoEffect::ScheduledByDci),
            _ if plan.configured.is_none() => Some(NoEffect::NeedsConfiguredGrant),
            CellDrx if plan.follows_dci(period) => Some(NoEffect::HasPdcch),
            DfiAck if plan.scheme != Scheme::TypeA => Some(NoEffect::NeedsTypeA),
            _ => None,
        }
    }

    /// The occasions that an event omits or cuts short.
    pub fn hit_by(&self, event: usize) -> impl Iterator<Item = &Occasion> {
        self.occasions.iter().filter(move |occasion| {
            occasion.omitted == Some(Omission::Event(event))
                || occasion.omitted == Some(Omission::WithGroup(GroupCause::Event(event)))
                || occasion.cut.is_some_and(|cut| cut.event == event)
        })
    }

    /// Why an event changes nothing, if it does not.
    pub fn why_no_effect(&self, index: usize) -> Option<NoEffect> {
        if self.hit_by(index).next().is_some() {
            return None;
        }
        let event = &self.settings().events[index];
        let period = self.period_at(event.symbols(self.numerology()).start);
        Some(self.event_barrier(event.kind, period).unwrap_or(NoEffect::MeetsNothing))
    }
}

pub(super) fn applicable(solved: &Solved, period: i32) -> impl Iterator<Item = (usize, &Event)> {
    let events = solved.settings().events.iter().enumerate();
    events.filter(move |(_, event)| solved.event_barrier(event.kind, period).is_none())
}

/// Omits an occasion that an event overlaps, or cuts it short.
pub(super) fn apply(solved: &Solved, occasion: &mut Occasion, takes_harq_ack: bool) {
    for (index, event) in applicable(solved, occasion.period) {
        let hit = event.symbols(solved.numerology()).shared_with(occasion.symbols);
        if hit.is_empty() || !occasion.is_sent() {
            continue;
        }
        match event.kind {
            SameHarqGrant | DfiAck => {}
            // TS 38.213 9.
            CellDrx if takes_harq_ack => {}
            // TS 38.213 11.1 and 11.1.1: a DCI can turn flexible symbols. In SBFD ones an SFI is ignored.
            Sfi | DynamicDownlink => {
                let can_turn = |state: SymbolState| {
                    if state.is_sbfd {
                        event.kind == DynamicDownlink
                    } else {
                        state.direction == Direction::Flexible
                    }
                };
                if hit.iter().any(|symbol| can_turn(solved.grid.symbol(symbol))) {
                    occasion.omit(Omission::Event(index));
                }
            }
            // TS 38.213 11.2A: from the earliest indicated symbol to the repetition's end.
            Cancellation if hit.start > occasion.symbols.start => {
                if hit.start < occasion.sent_symbols().end {
                    occasion.cut = Some(Cut { event: index, from: hit.start });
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
            SameHarqGrant => occasions.position(|occasion| occasion.symbols.overlaps(symbols)),
            // Reading: the ACK is for the bundle under way, and stops what starts after the DCI has ended.
            DfiAck if solved.period_at(symbols.start) == bundle.period => occasions
                .position(|occasion| occasion.symbols.start >= symbols.end)
                .filter(|&first| first > 0),
            _ => None,
        };
        if let Some(first_lost) = first_lost {
            bundle.occasions[first_lost..]
                .iter_mut()
                .for_each(|occasion| occasion.omit(Omission::Event(index)));
        }
    }
}
