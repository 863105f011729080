//! A PUCCH that overlaps the PUSCH (TS 38.213 9 and 9.2.6), and Q′ (TS 38.212 6.3.2.4.1.1).

use super::payload::block_of;
use super::solved::Solved;
use super::types::{GroupCause, Occasion, Omission, QPrime, QPrimeTerm, Uci};
use crate::check::Placed;
use crate::spec::ceil_div;
use crate::spec::time::Symbol;
use crate::symbols::{Causes, Grid};
use pusch_grid_scenario::settings::{Duplex, EventKind, Pucch, Scheme, Settings};
use pusch_grid_scenario::{Slot, Span};

impl Solved {
    /// Whether the PUCCH takes several slots, and so is never multiplexed.
    pub fn pucch_is_repeated(&self) -> bool {
        self.settings().pucch.as_ref().is_some_and(|pucch| pucch.slots > 1)
    }

    /// TS 38.213 9.2.6: a repeated PUCCH is sent in place of what it overlaps.
    pub(super) fn meets_repeated_pucch(&self, occasion: &Occasion) -> bool {
        self.pucch_is_repeated() && self.pucch.iter().any(|pucch| pucch.overlaps(occasion.symbols))
    }
}

/// A repeated PUCCH in TDD passes over slots where it would meet downlink, an SSB or the wrong symbol type.
pub(super) fn pucch_transmissions(settings: &Settings, grid: &Grid) -> Vec<Span<Symbol>> {
    let Some(pucch) = &settings.pucch else { return Vec::new() };
    let cell = &grid.cell;
    let in_slot = |slot: Slot| Span::sized(cell.numerology.symbol(slot, pucch.start), pucch.length);
    let skips = pucch.slots > 1 && cell.duplex == Duplex::Tdd;
    let is_free = |&symbols: &Span<Symbol>| {
        let is_blocked = grid.causes(symbols).meets(Causes::DOWNLINK.with(Causes::OWN_SSBS));
        !skips || (!is_blocked && grid.symbol_type(symbols).is_some())
    };
    let searched = Span::sized(pucch.slot, pucch.slots * cell.cycle_slots());
    let mut free = searched.iter().map(in_slot).filter(is_free).peekable();
    let first_type = free.peek().and_then(|&first| grid.symbol_type(first));
    let takes_both = settings.pusch.sbfd.as_ref().is_some_and(|sbfd| sbfd.configuration == 2);
    free.filter(|&symbols| takes_both || grid.symbol_type(symbols) == first_type)
        .take(pucch.slots as usize)
        .collect()
}

/// The PUCCH and its symbols, unless it is repeated.
fn single_slot(solved: &Solved) -> Option<(&Pucch, Span<Symbol>)> {
    solved
        .settings()
        .pucch
        .as_ref()
        .zip(solved.pucch.first().copied())
        .filter(|_| !solved.pucch_is_repeated())
}

fn is_in_time(solved: &Solved, pucch: &Pucch, occasion: &Occasion) -> bool {
    // TS 38.213 9: under a cover code the timeline runs to the start of the group.
    let start = occasion.cover.map_or(occasion.symbols.start, |cover| cover.group_start);
    pucch.ready.as_ref().is_none_or(|at| start >= at.symbols(solved.numerology()).start)
}

/// Whether an occasion's place and length let it take the HARQ-ACK.
pub(super) fn can_take(solved: &Solved, occasion: &Occasion) -> bool {
    single_slot(solved).is_some_and(|(pucch, symbols)| {
        symbols.overlaps(occasion.symbols)
            && is_in_time(solved, pucch, occasion)
            && (occasion.length() > 1 || solved.plan.scheme != Scheme::TypeB)
    })
}

/// The cover code group of a bundle that takes the HARQ-ACK, unless an earlier bundle has.
pub(super) fn group_that_takes(solved: &Solved, bundle: &[Occasion]) -> Option<i32> {
    let taker = bundle.iter().find(|occasion| can_take(solved, occasion))?;
    let is_taken = solved.occasions.iter().any(|earlier| can_take(solved, earlier));
    Some(taker.cover.filter(|_| !is_taken)?.group)
}

/// TS 38.213 9: UCI is multiplexed before slot formats, priorities and cancellations omit anything.
fn is_there(solved: &Solved, occasion: &Occasion) -> bool {
    let is_dropped_later = match occasion.omitted {
        None | Some(Omission::SingleSymbol) => return true,
        Some(Omission::Blocked(_) | Omission::WithGroup(GroupCause::HalfDuplex(_))) => true,
        Some(Omission::Event(index) | Omission::WithGroup(GroupCause::Event(index))) => !matches!(
            solved.settings().events[index].kind,
            EventKind::SameHarqGrant | EventKind::DfiAck | EventKind::CellDrx
        ),
        Some(_) => false,
    };
    let follows_start = |earlier: &Occasion| {
        earlier.period == occasion.period && earlier.number < occasion.number && earlier.is_sent()
    };
    is_dropped_later && (solved.arrival.is_none() || solved.occasions.iter().any(follows_start))
}

pub(super) fn multiplex(solved: &mut Solved) {
    let Some((pucch, symbols)) = single_slot(solved) else { return };
    let overlapped = || {
        let occasions = solved.occasions.iter().enumerate();
        occasions.filter(|(_, occasion)| occasion.symbols.overlaps(symbols) && is_there(solved, occasion))
    };
    let misses_timeline = overlapped().any(|(_, occasion)| !is_in_time(solved, pucch, occasion));
    // The baseline expects every overlapped repetition to meet the timeline, and has no rule otherwise.
    let is_defined = !misses_timeline || solved.settings().rules.uci_on_first_in_time;
    let taker = overlapped().find(|(_, occasion)| is_defined && can_take(solved, occasion));
    // It rides on all of a cover code group, so it is not lost while any of that is sent.
    let taker =
        taker.map(|taker| solved.group_of(taker.1).find(|(_, member)| member.is_sent()).unwrap_or(taker));
    let sent = taker.filter(|(_, occasion)| occasion.is_sent());
    solved.uci = Some(Uci {
        overlaps: overlapped().next().is_some(),
        misses_timeline,
        occasion: taker.map(|(index, _)| index),
        q_prime: sent.and_then(|(_, occasion)| q_prime(solved, pucch, occasion)),
    });
}

/// The resource elements of a PUSCH outside its DM-RS symbols.
#[derive(Clone, Copy)]
struct Elements {
    all: i64,
    after_first_dmrs: i64,
}

/// TS 38.212 6.3.1.2.1.
fn crc_bits(uci_bits: i32) -> i32 {
    match uci_bits {
        ..12 => 0,
        12..20 => 6,
        _ => 11,
    }
}

fn q_prime(solved: &Solved, pucch: &Pucch, occasion: &Occasion) -> Option<QPrime> {
    let plan = &solved.plan;
    let coding = plan.coding?;
    let elements = |length: i32| {
        let dmrs = coding.dmrs.symbols(occasion.mapping, length, occasion.hops_in_slot())?;
        let from = |first: i32| {
            (first..length).filter(|l| !dmrs.contains(l)).count() as i64 * 12 * i64::from(coding.prbs)
        };
        Some(Elements { all: from(0), after_first_dmrs: from(dmrs[0]) })
    };
    let actual = elements(occasion.length())?;
    let from_nominal = plan.scheme == Scheme::TypeB
        && plan.has_transport_block
        && solved.settings().rules.q_prime_from_nominal;
    let basis = if from_nominal { elements(plan.first.length)?.all } else { actual.all };
    let scaled = if from_nominal { basis } else { actual.after_first_dmrs };
    let weighted_bits =
        i64::from(pucch.bits + crc_bits(pucch.bits)) * i64::from(pucch.beta_offset_thousandths);
    let wanted = if plan.has_transport_block {
        let block = block_of(solved, coding, occasion)?;
        ceil_div(weighted_bits * basis * i64::from(plan.n), 1000 * block.count * block.padded_block_bits())
    } else {
        ceil_div(weighted_bits * 2048, 1000 * i64::from(coding.mcs.rate_2048 * coding.mcs.modulation_order))
    };
    let terms = [
        QPrime { symbols: wanted, term: QPrimeTerm::BetaOffset },
        QPrime {
            symbols: ceil_div(i64::from(pucch.scaling_thousandths) * scaled, 1000),
            term: QPrimeTerm::Scaling,
        },
        QPrime { symbols: actual.all, term: QPrimeTerm::ActualRepetition },
    ];
    terms.into_iter().min_by_key(|term| term.symbols)
}
