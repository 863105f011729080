//! Which occasion takes the HARQ-ACK of a single-slot PUCCH that overlaps the PUSCH (TS 38.213 9).

use super::q_prime::{self, QPrime};
use super::reasons::{GroupCause, Omission};
use super::solved::Solved;
use super::types::Occasion;
use crate::check::Placed;
use crate::spec::time::Symbol;
use crate::symbols::Cause;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{EventKind, Pucch, Scheme};

/// What becomes of a single-slot PUCCH's HARQ-ACK, or UCI that a drawing puts on an occasion.
#[derive(Clone, Debug, PartialEq)]
pub struct Uci {
    /// The index of its PUCCH among those of the scenario; none if a drawing has UCI and no PUCCH.
    pub pucch: Option<usize>,
    /// Whether the PUCCH overlaps an occasion that is still there when UCI is multiplexed.
    pub overlaps: bool,
    /// An overlapped occasion starts too early for the timeline.
    pub misses_timeline: bool,
    /// The occasion that takes the UCI. If it is omitted afterwards, the UCI is lost with it.
    pub occasion: Option<usize>,
    /// The drawing, and not the rule, has put it there.
    pub is_by_hand: bool,
    /// What it takes of that occasion.
    pub q_prime: Option<QPrime>,
}

impl Solved {
    /// The HARQ-ACK that an occasion takes, if it takes one. Of several, which a UE does not expect, the
    /// first.
    pub fn uci_on(&self, occasion: usize) -> Option<&Uci> {
        self.ucis.iter().find(|uci| self.rides_on(uci, occasion))
    }

    /// Whether some UCI is multiplexed on an occasion: the one that takes it, or another of its cover code
    /// group.
    pub fn rides_on(&self, uci: &Uci, occasion: usize) -> bool {
        let Some((taker, own)) = uci.occasion.zip(self.occasions.get(occasion)) else { return false };
        let is_of_group = self.occasions.get(taker).is_some_and(|taker| own.shares_group(taker));
        taker == occasion || (is_of_group && own.is_sent() && !uci.is_by_hand)
    }
}

/// A PUCCH that is not repeated, and so can be multiplexed.
#[derive(Clone, Copy)]
struct SingleSlot<'a> {
    entry: usize,
    pucch: &'a Pucch,
    symbols: Span<Symbol>,
}

fn single_slots(solved: &Solved) -> impl Iterator<Item = SingleSlot<'_>> {
    let transmissions = solved.pucchs.iter().filter(|each| !each.is_repeated);
    transmissions.filter_map(|each| {
        let pucch = solved.settings().pucchs().nth(each.entry)?;
        Some(SingleSlot { entry: each.entry, pucch, symbols: each.symbols })
    })
}

impl SingleSlot<'_> {
    fn is_in_time(self, solved: &Solved, occasion: &Occasion) -> bool {
        // TS 38.213 9: under a cover code the timeline runs to the start of the group.
        let start = occasion.cover.map_or(occasion.symbols.start, |cover| cover.group_start);
        self.pucch.ready.as_ref().is_none_or(|at| start >= at.symbols(solved.numerology()).start)
    }

    /// Whether an occasion's place and length let it take the HARQ-ACK.
    fn suits(self, solved: &Solved, occasion: &Occasion) -> bool {
        self.symbols.overlaps(occasion.symbols)
            && self.is_in_time(solved, occasion)
            && (occasion.length() > 1 || solved.plan.scheme != Scheme::TypeB)
    }
}

/// While a bundle is laid out: whether an occasion is the first of all that suits some PUCCH.
pub(super) fn is_first_to_take(solved: &Solved, earlier_in_bundle: &[Occasion], occasion: &Occasion) -> bool {
    single_slots(solved).any(|pucch| {
        let mut earlier = solved.occasions.iter().chain(earlier_in_bundle);
        pucch.suits(solved, occasion) && !earlier.any(|earlier| pucch.suits(solved, earlier))
    })
}

/// The cover code groups of a bundle that take a HARQ-ACK.
pub(super) fn groups_that_take(solved: &Solved, bundle: &[Occasion]) -> Vec<i32> {
    let takers =
        (0..bundle.len()).filter(|&index| is_first_to_take(solved, &bundle[..index], &bundle[index]));
    takers.filter_map(|index| Some(bundle[index].cover?.group)).collect()
}

/// TS 38.213 9: UCI is multiplexed before slot formats, priorities and cancellations omit anything.
///
/// Reading: an occasion of the invalid symbol type, or in a measurement gap, is gone before that.
fn comes_after_multiplexing(solved: &Solved, omission: Omission) -> bool {
    match omission {
        Omission::SingleSymbol | Omission::AfterIdle | Omission::WithGroup(GroupCause::HalfDuplex(_)) => true,
        Omission::Blocked(causes) => !causes.has(Cause::MeasurementGap),
        Omission::Event(index) | Omission::WithGroup(GroupCause::Event(index)) => !matches!(
            solved.settings().events[index].kind,
            EventKind::SameHarqGrant | EventKind::DfiAck | EventKind::CellDrx
        ),
        _ => false,
    }
}

pub(super) fn multiplex(solved: &Solved) -> Vec<Uci> {
    let mut ucis = placed_by_hand(solved);
    for pucch in single_slots(solved) {
        if ucis.iter().all(|uci| uci.pucch != Some(pucch.entry)) {
            ucis.push(placed_by_rule(solved, pucch));
        }
    }
    ucis
}

/// A drawn UCI mark stands for the nearest PUCCH, whose HARQ-ACK the rule then does not place.
fn placed_by_hand(solved: &Solved) -> Vec<Uci> {
    let mut ucis = Vec::new();
    for (index, occasion) in solved.occasions.iter().enumerate() {
        if uci_mark(solved, occasion) != Some(true) {
            continue;
        }
        let distance = |pucch: &SingleSlot| {
            (pucch.symbols.start - occasion.symbols.last()).max(occasion.symbols.start - pucch.symbols.last())
        };
        let nearest = single_slots(solved).min_by_key(distance);
        ucis.push(Uci {
            pucch: nearest.map(|pucch| pucch.entry),
            overlaps: true,
            misses_timeline: false,
            occasion: Some(index),
            is_by_hand: true,
            q_prime: nearest.and_then(|nearest| q_prime_if_sent(solved, nearest, occasion)),
        });
    }
    ucis
}

fn uci_mark(solved: &Solved, occasion: &Occasion) -> Option<bool> {
    solved.entry_of(occasion)?.uci
}

fn placed_by_rule(solved: &Solved, pucch: SingleSlot) -> Uci {
    let is_there = |occasion: &Occasion| {
        occasion.omissions().all(|why| comes_after_multiplexing(solved, why))
            && uci_mark(solved, occasion) != Some(false)
    };
    let overlapped = || {
        let occasions = solved.occasions.iter().enumerate();
        occasions.filter(|(_, occasion)| occasion.symbols.overlaps(pucch.symbols) && is_there(occasion))
    };
    let misses_timeline = overlapped().any(|(_, occasion)| !pucch.is_in_time(solved, occasion));
    // The baseline expects every overlapped repetition to meet the timeline, and has no rule otherwise.
    let is_defined = !misses_timeline || solved.settings().rules.uci_on_first_in_time;
    let taker = overlapped().find(|(_, occasion)| is_defined && pucch.suits(solved, occasion));
    // It rides on all of a cover code group, so it is not lost while any of that is sent.
    let taker =
        taker.map(|taker| solved.group_of(taker.1).find(|(_, member)| member.is_sent()).unwrap_or(taker));
    Uci {
        pucch: Some(pucch.entry),
        overlaps: overlapped().next().is_some(),
        misses_timeline,
        occasion: taker.map(|(index, _)| index),
        is_by_hand: false,
        q_prime: taker.and_then(|(_, occasion)| q_prime_if_sent(solved, pucch, occasion)),
    }
}

fn q_prime_if_sent(solved: &Solved, pucch: SingleSlot, occasion: &Occasion) -> Option<QPrime> {
    if occasion.is_sent() { q_prime::of(solved, pucch.pucch, occasion) } else { None }
}
