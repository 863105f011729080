//! A PUCCH that overlaps the PUSCH (TS 38.213 9 and 9.2.6), and Q′ (TS 38.212 6.3.2.4.1.1).

use super::payload::dmrs_symbols;
use super::{Occasion, Omission, Solved};
use crate::scenario::{Departure, Duplex, EventKind, OptionalNumber, Pucch, Scheme, Settings};
use crate::spec::ceil_div;
use crate::spec::time::overlap;
use crate::symbols::{Causes, Grid};
use std::ops::Range;

/// What becomes of a single-slot PUCCH's HARQ-ACK.
#[derive(Clone, Debug, PartialEq)]
pub struct Uci {
    /// Whether the PUCCH overlaps an occasion that is still there when UCI is multiplexed.
    pub overlaps: bool,
    /// An overlapped occasion starts too early for the timeline.
    pub misses_timeline: bool,
    /// The occasion that takes the UCI. If it is omitted afterwards, the UCI is lost with it.
    pub occasion: Option<usize>,
    pub q_prime: Option<QPrime>,
}

/// The term of the minimum that sets Q′.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Limit {
    BetaOffset,
    Scaling,
    ActualRepetition,
}

/// Coded modulation symbols for HARQ-ACK, per layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct QPrime {
    pub symbols: i64,
    pub limit: Limit,
}

impl Solved {
    pub fn pucch_is_repeated(&self) -> bool {
        self.settings().pucch.as_ref().is_some_and(|pucch| pucch.slots.or_default(1) > 1)
    }
}

/// A repeated PUCCH in TDD passes over slots where it would meet downlink or an SSB.
pub(super) fn pucch_transmissions(settings: &Settings, grid: &Grid) -> Vec<Range<i32>> {
    let Some(pucch) = &settings.pucch else { return Vec::new() };
    let (cell, count) = (&grid.cell, pucch.slots.or_default(1));
    let in_slot = |slot: i32| {
        let start = cell.numerology.symbol(slot, *pucch.start);
        start..start + *pucch.length
    };
    let skips = count > 1 && cell.duplex == Duplex::Tdd;
    let is_free = |symbols: &Range<i32>| {
        !skips || !grid.causes(symbols.clone()).among(Causes::DOWNLINK.with(Causes::OWN_SSBS)).any()
    };
    let slots = *pucch.slot..*pucch.slot + count * cell.cycle_slots();
    slots.map(in_slot).filter(is_free).take(count as usize).collect()
}

/// The PUCCH and its symbols, unless it is repeated.
fn single_slot(solved: &Solved) -> Option<(&Pucch, &Range<i32>)> {
    solved.settings().pucch.as_ref().zip(solved.pucch.first()).filter(|_| !solved.pucch_is_repeated())
}

fn is_in_time(solved: &Solved, pucch: &Pucch, occasion: &Occasion) -> bool {
    pucch.ready.as_ref().is_none_or(|at| occasion.symbols.start >= at.through_number(solved.numerology()))
}

/// Whether an occasion's place and length let it take the HARQ-ACK.
pub(super) fn can_take(solved: &Solved, occasion: &Occasion) -> bool {
    single_slot(solved).is_some_and(|(pucch, symbols)| {
        overlap(symbols, &occasion.symbols)
            && is_in_time(solved, pucch, occasion)
            && (occasion.length() > 1 || solved.plan.scheme != Scheme::TypeB)
    })
}

/// TS 38.213 9: UCI is multiplexed before slot formats, priorities and cancellations omit anything.
fn is_there(solved: &Solved, occasion: &Occasion) -> bool {
    let is_dropped_later = match occasion.omitted {
        None | Some(Omission::SingleSymbol) => return true,
        Some(Omission::Blocked(_)) => true,
        Some(Omission::Event(index)) => !matches!(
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
        occasions.filter(|(_, occasion)| overlap(&occasion.symbols, symbols) && is_there(solved, occasion))
    };
    let misses_timeline = overlapped().any(|(_, occasion)| !is_in_time(solved, pucch, occasion));
    // The baseline expects every overlapped repetition to meet the timeline, and has no rule otherwise.
    let is_defined = !misses_timeline || solved.settings().rules.departs(Departure::UciOnFirstInTime);
    let carrier = overlapped().find(|(_, occasion)| is_defined && can_take(solved, occasion));
    let sent = carrier.filter(|(_, occasion)| occasion.is_sent());
    solved.uci = Some(Uci {
        overlaps: overlapped().next().is_some(),
        misses_timeline,
        occasion: carrier.map(|(index, _)| index),
        q_prime: sent.and_then(|(_, occasion)| q_prime(solved, pucch, occasion)),
    });
}

fn q_prime(solved: &Solved, pucch: &Pucch, occasion: &Occasion) -> Option<QPrime> {
    let (settings, plan, link) = (solved.settings(), &solved.plan, solved.plan.link?);
    // Resource elements outside DM-RS symbols: all of them, and those after the first DM-RS.
    let elements = |length: i32| {
        let dmrs = dmrs_symbols(settings, link, occasion.mapping, length)?;
        let from = |first: i32| {
            (first..length).filter(|l| !dmrs.contains(l)).count() as i64 * 12 * i64::from(link.prbs)
        };
        Some((from(0), from(dmrs[0])))
    };
    let (actual, actual_after_dmrs) = elements(occasion.length())?;
    let from_nominal = plan.scheme == Scheme::TypeB
        && plan.has_transport_block
        && !settings.rules.departs(Departure::QPrimeFromActual);
    let (basis, scaled) = match from_nominal {
        true => elements(plan.first.length).map(|(nominal, _)| (nominal, nominal))?,
        false => (actual, actual_after_dmrs),
    };
    let bits = pucch.bits.or_default(2);
    // TS 38.212 6.3.1.2.1.
    let crc = match bits {
        ..12 => 0,
        12..20 => 6,
        _ => 11,
    };
    let weighted = i64::from(bits + crc) * i64::from(pucch.beta_offset.or_default(20_000));
    let wanted = if plan.has_transport_block {
        let block = super::payload::block_of(solved, link, occasion)?;
        ceil_div(weighted * basis * i64::from(plan.n), 1000 * block.count * block.padded_block_bits())
    } else {
        ceil_div(weighted * 2048, 1000 * i64::from(link.mcs.rate_2048 * link.mcs.modulation_order))
    };
    let terms = [
        (wanted, Limit::BetaOffset),
        (ceil_div(i64::from(pucch.scaling.or_default(1000)) * scaled, 1000), Limit::Scaling),
        (actual, Limit::ActualRepetition),
    ];
    terms.into_iter().min_by_key(|&(symbols, _)| symbols).map(|(symbols, limit)| QPrime { symbols, limit })
}
