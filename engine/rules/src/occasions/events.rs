//! Omissions that come later. They never split or count again: the occasion keeps its slot and RV step.

use super::breaks::BreakCause;
use super::reasons::{GroupCause, Omission};
use super::solve_plan;
use super::solved::Solved;
use super::types::{Bundle, Cut, Occasion};
use super::windows::Break;
use crate::check::{Checked, Placed};
use crate::difference::is_same_result;
use crate::spec::tdd::Direction;
use crate::spec::time::Symbol;
use crate::symbols::SymbolState;
use pusch_grid_scenario::settings::EventKind::{
    self, Cancellation, CellDrx, Daps, DfiAck, DynamicDownlink, HalfDuplex, Priority, SameHarqGrant, Sfi,
};
use pusch_grid_scenario::settings::{Duplex, Event, Scheme};
use pusch_grid_scenario::{Span, path};
use std::sync::Arc;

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

    /// The breaks in DM-RS bundling that an event causes.
    pub fn broken_by(&self, event: usize) -> impl Iterator<Item = &Break> {
        let is_own =
            move |each: &&Break| matches!(each.cause, BreakCause::Event { index, .. } if index == event);
        self.windows.breaks.iter().filter(is_own)
    }

    /// Why an event changes nothing, if it does not.
    pub fn why_no_effect(&self, index: usize) -> Option<NoEffect> {
        if self.hit_by(index).next().is_some() || !self.is_same_without(index) {
            return None;
        }
        if self.is_drawn() {
            return Some(NoEffect::Drawn);
        }
        let event = &self.settings().events[index];
        let period = self.period_at(event.symbols(self.numerology()).start);
        Some(self.event_barrier(event.kind, period).unwrap_or(NoEffect::MeetsNothing))
    }

    /// Tries it out, since an event can also end a window, or move the start of a block.
    fn is_same_without(&self, index: usize) -> bool {
        let mut checked = Checked::clone(&self.checked);
        // One of no length meets nothing, and lets the later events keep their indices.
        let event = &mut checked.settings.events[index];
        *event = Event { kind: Cancellation, length: 0, ..*event };
        let without = solve_plan(Arc::new(checked), self.grid.clone(), self.plan.clone());
        without.is_ok_and(|without| is_same_result(self, &without))
    }
}

/// TS 38.213 11.1 and 11.1.1: a DCI can turn flexible symbols to downlink. In SBFD ones an SFI is ignored.
pub(super) fn turns_any(solved: &Solved, kind: EventKind, symbols: Span<Symbol>) -> bool {
    let can_turn = |state: SymbolState| {
        if state.is_sbfd { kind == DynamicDownlink } else { state.direction == Direction::Flexible }
    };
    symbols.iter().any(|symbol| can_turn(solved.grid.symbol(symbol)))
}

pub(super) fn applicable(solved: &Solved, period: i32) -> impl Iterator<Item = (usize, &Event)> {
    let events = solved.settings().events.iter().enumerate();
    events.filter(move |(_, event)| solved.event_barrier(event.kind, period).is_none())
}

/// Omits an occasion that an event overlaps, or cuts it short.
pub(super) fn apply(solved: &Solved, occasion: &mut Occasion, takes_harq_ack: bool) {
    for (index, event) in applicable(solved, occasion.period) {
        let hit = event.symbols(solved.numerology()).shared_with(occasion.symbols);
        if hit.is_empty() {
            continue;
        }
        match event.kind {
            SameHarqGrant | DfiAck => {}
            // TS 38.213 9.
            CellDrx if takes_harq_ack => {}
            Sfi | DynamicDownlink => {
                if turns_any(solved, event.kind, hit) {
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
        let first_lost = match event.kind {
            SameHarqGrant => bundle.occasions.iter().position(|occasion| occasion.symbols.overlaps(symbols)),
            DfiAck => first_stopped_by_ack(solved, bundle, symbols),
            _ => None,
        };
        if let Some(first_lost) = first_lost {
            for occasion in &mut bundle.occasions[first_lost..] {
                occasion.omit(Omission::Event(index));
            }
        }
    }
}

/// TS 38.214 6.1: an ACK stops what starts N2 symbols or more after its DCI.
fn first_stopped_by_ack(solved: &Solved, bundle: &Bundle, dci: Span<Symbol>) -> Option<usize> {
    // Reading: the ACK is for the bundle under way.
    let has_begun = bundle.occasions.first()?.symbols.start < dci.end;
    if solved.period_at(dci.start) != bundle.period || !has_begun {
        return None;
    }
    let mut occasions = bundle.occasions.iter();
    occasions.position(|occasion| solved.checked.has_time_to_prepare(occasion.symbols.start - dci.end))
}
