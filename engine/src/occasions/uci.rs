//! A PUCCH that overlaps the PUSCH (TS 38.213 9 and 9.2.6), and Q′ (TS 38.212 6.3.2.4.1.1).

use super::payload::dmrs_symbols;
use super::{Occasion, Solved};
use crate::scenario::{Departure, Duplex, OptionalNumber, Pucch, Scheme, Settings};
use crate::spec::ceil_div;
use crate::spec::time::overlap;
use crate::symbols::{Causes, Grid};
use std::ops::Range;

/// What becomes of a single-slot PUCCH's HARQ-ACK.
#[derive(Clone, Debug, PartialEq)]
pub struct Uci {
    /// Whether the PUCCH overlaps an occasion that is sent, or would be but for its single symbol.
    pub overlaps: bool,
    /// An overlapped occasion starts too early for the timeline.
    pub misses_timeline: bool,
    /// The occasion that takes the UCI.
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

pub(super) fn multiplex(solved: &mut Solved) {
    let settings = solved.settings();
    let (Some(pucch), [symbols], false) = (&settings.pucch, &solved.pucch[..], solved.pucch_is_repeated())
    else {
        return;
    };
    let ready = pucch.ready.as_ref().map_or(0, |at| at.through_number(solved.numerology()));
    let is_there =
        |occasion: &Occasion| occasion.is_sent() || occasion.omitted == Some(super::Omission::SingleSymbol);
    let overlapped =
        || solved.occasions.iter().enumerate().filter(|(_, o)| is_there(o) && overlap(&o.symbols, symbols));
    let misses_timeline = overlapped().any(|(_, occasion)| occasion.symbols.start < ready);
    // The baseline expects every overlapped repetition to meet the timeline, and has no rule otherwise.
    let is_defined = !misses_timeline || settings.rules.departs(Departure::UciOnFirstInTime);
    let can_carry =
        |o: &Occasion| o.symbols.start >= ready && (o.length() > 1 || solved.plan.scheme != Scheme::TypeB);
    let carrier = overlapped().find(|(_, occasion)| is_defined && can_carry(occasion));
    solved.uci = Some(Uci {
        overlaps: overlapped().next().is_some(),
        misses_timeline,
        occasion: carrier.map(|(index, _)| index),
        q_prime: carrier.and_then(|(_, occasion)| q_prime(solved, pucch, occasion)),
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
