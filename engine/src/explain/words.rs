//! Names and short phrases for causes, events, rule switches and quantities.

use super::clause;
use crate::occasions::{Occasion, Rv, Solved, Totals};
use crate::scenario::{Departure, EventKind, OptionalNumber, Rules, Scheme};
use crate::spec::time::{Numerology, Tc, microseconds};
use crate::symbols::{Cause, Causes};
use crate::text::{decimal, join};
use std::ops::Range;

/// How a cause or an event is drawn, named and cited.
pub struct Term {
    /// What its symbols or box are labelled with.
    pub letter: &'static str,
    /// Its entry in a legend.
    pub label: &'static str,
    /// Its name inside a sentence.
    pub phrase: &'static str,
    pub clause: &'static str,
}

pub fn cause(cause: Cause) -> Term {
    use clause::{CORESET0, HALF_DUPLEX, IDLE_PERIOD, SLOT_CONFIGURATION, SSB, TIME_DOMAIN};
    let (letter, label, phrase, clause) = match cause {
        Cause::Ssb => ("S", "SSB", "an SSB", SSB),
        Cause::NcdSsb => ("N", "non-cell-defining SSB", "a non-cell-defining SSB", SSB),
        Cause::AdditionalPciSsb => ("A", "additional-PCI SSB", "an additional-PCI SSB", SSB),
        Cause::Coreset0 => ("C", "CORESET#0", "CORESET#0", CORESET0),
        Cause::Downlink => ("D", "downlink", "downlink", SLOT_CONFIGURATION),
        Cause::DedicatedDownlink => ("D", "downlink", "dedicated downlink", SLOT_CONFIGURATION),
        Cause::Painted => ("X", "invalid symbol", "invalid symbols", TIME_DOMAIN),
        Cause::SwitchingGap => ("G", "switching gap", "the switching gap", TIME_DOMAIN),
        Cause::Guard | Cause::NcdGuard | Cause::AdditionalPciGuard => {
            ("H", "half-duplex guard", "the half-duplex guard", HALF_DUPLEX)
        }
        Cause::InvalidPattern => ("P", "invalid symbol pattern", "the invalid symbol pattern", TIME_DOMAIN),
        Cause::IdlePeriod => ("I", "idle period", "an idle period", IDLE_PERIOD),
        Cause::OtherCellSsb => ("O", "another cell's SSB", "another cell's SSB", TIME_DOMAIN),
        Cause::ReferenceCellDownlink => {
            ("R", "reference cell receives", "reception on the reference cell", TIME_DOMAIN)
        }
    };
    Term { letter, label, phrase, clause }
}

pub fn event(kind: EventKind) -> Term {
    use clause::{CANCELLATION, CELL_DRX, CONFIGURED_GRANT, DAPS, HALF_DUPLEX, SFI, SLOT_CONFIGURATION, UCI};
    let (letter, label, phrase, clause) = match kind {
        EventKind::Priority => ("HP", "Higher priority", "a transmission of higher priority", UCI),
        EventKind::Cancellation => ("CI", "Cancellation", "a cancellation indication", CANCELLATION),
        EventKind::Sfi => ("SFI", "SFI: not uplink", "an SFI that does not give uplink", SFI),
        EventKind::DynamicDownlink => ("DL", "Dynamic downlink", "a scheduled downlink", SLOT_CONFIGURATION),
        EventKind::Daps => ("HO", "DAPS handover", "a transmission to the DAPS target cell", DAPS),
        EventKind::CellDrx => ("DRX", "Cell DRX", "a non-active time of cell DRX", CELL_DRX),
        EventKind::HalfDuplex => {
            ("HD", "Half-duplex collision", "a reception scheduled for the half-duplex UE", HALF_DUPLEX)
        }
        EventKind::SameHarqGrant => {
            ("DG", "Grant, same HARQ", "a dynamic grant for the same HARQ process", CONFIGURED_GRANT)
        }
        EventKind::DfiAck => ("ACK", "ACK in DFI", "an ACK in DFI", CONFIGURED_GRANT),
    };
    Term { letter, label, phrase, clause }
}

/// The rule that a switch puts in place of the baseline.
pub fn departure(departure: Departure) -> &'static str {
    match departure {
        Departure::MaxActualPerSlot => "a limit on actual repetitions in a slot",
        Departure::HopInRbgs => "hops in whole resource block groups",
        Departure::NoSwitchingGap => "no switching-gap parameter",
        Departure::QPrimeFromActual => "Q′ from the actual length",
        Departure::UciOnFirstInTime => "UCI on the first repetition in time",
        Departure::No0303StartInLastNominal => "no 0303 start in the last nominal",
        Departure::NoHalfDuplexGuard => "no half-duplex guard (v17.1.0)",
        Departure::NoNcdSsbInSlotCounting => "slot counting ignores non-cell-defining SSBs (v17.1.0)",
        Departure::GuardOmitsDynamic => "the guard omits dynamic occasions",
        Departure::NoDapsOmission => "no DAPS omission (v17.1.0)",
        Departure::NoAdditionalPciSsb => "additional-PCI SSBs stay valid (v17.1.0)",
        Departure::KeepSingleSymbol => "single symbols are sent",
        Departure::RvPerNominal => "one RV step per nominal repetition",
        Departure::RvSkipsOmitted => "omitted repetitions take no RV step",
        Departure::Postpone => "lost repetitions are postponed",
    }
}

/// What a figure says on its face when its rules are not the baseline.
pub fn departures(rules: &Rules) -> Option<String> {
    let named = rules.departures().into_iter().map(|switch| match switch {
        Departure::MaxActualPerSlot => {
            format!("at most {} actual repetitions in a slot", rules.max_actual_per_slot.or_default(0))
        }
        Departure::HopInRbgs => {
            format!("hops in groups of {} resource blocks", rules.hop_in_rbgs.or_default(0))
        }
        other => departure(other).to_owned(),
    });
    let named: Vec<_> = named.collect();
    (!named.is_empty()).then(|| format!("Not the Release 18 rule: {}.", named.join("; ")))
}

pub fn causes(causes: Causes) -> String {
    let mut phrases: Vec<_> = causes.iter().map(|each| cause(each).phrase.to_owned()).collect();
    phrases.dedup();
    join(&phrases, "and")
}

pub fn scheme(scheme: Scheme) -> &'static str {
    ["Type B", "Type A", "TBoMS"][scheme as usize]
}

/// `1 slot`, `2 slots`.
pub fn count(number: i32, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

pub fn milliseconds(time: Tc) -> String {
    format!("{} ms", decimal(microseconds(time)))
}

/// `7–9`, or `7` alone.
pub fn range(range: &Range<i32>) -> String {
    if range.len() == 1 { range.start.to_string() } else { format!("{}–{}", range.start, range.end - 1) }
}

/// The places within their slot of symbols that share one.
pub fn indices(symbols: &Range<i32>, numerology: Numerology) -> String {
    let first = numerology.index_of(symbols.start);
    range(&(first..first + symbols.end - symbols.start))
}

/// `symbols 7–9 of slot 3`, or both ends if they lie in different slots.
pub fn symbols(symbols: &Range<i32>, numerology: Numerology) -> String {
    let (slot, last) = (numerology.slot_of(symbols.start), symbols.end - 1);
    if numerology.slot_of(last) == slot {
        let plural = if symbols.len() == 1 { "" } else { "s" };
        return format!("symbol{plural} {} of slot {slot}", indices(symbols, numerology));
    }
    let (first_index, last_index) = (numerology.index_of(symbols.start), numerology.index_of(last));
    format!("symbol {first_index} of slot {slot} to symbol {last_index} of slot {}", numerology.slot_of(last))
}

pub fn capitalised(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

pub fn rv(rv: Rv) -> String {
    match rv {
        Rv::Is(value) => value.to_string(),
        Rv::UeChooses => "any".to_owned(),
        Rv::Pending => "?".to_owned(),
    }
}

/// `actual repetition 3`, with its period where there are several.
pub fn occasion(solved: &Solved, occasion: &Occasion) -> String {
    let noun = match solved.plan.scheme {
        Scheme::TypeB => "actual repetition",
        _ if solved.plan.multi_pusch.is_empty() => "occasion",
        _ => "PUSCH",
    };
    format!("{noun} {}{}", occasion.number, of_period(solved, occasion.period))
}

pub fn of_period(solved: &Solved, period: i32) -> String {
    if solved.plan.periods() > 1 { format!(" of period {period}") } else { String::new() }
}

/// The totals in two lines: what is sent, then symbols and time.
pub fn totals(solved: &Solved) -> [String; 2] {
    let Totals { nominal, actual, sent, skipped_slots, nominal_symbols, used_symbols, duration, .. } =
        solved.totals();
    let counts = match (solved.plan.scheme, skipped_slots) {
        (Scheme::TypeB, _) => format!("{nominal} nominal → {actual} actual, {sent} sent"),
        (_, 0) => format!("{}, {sent} sent", count(actual, "occasion")),
        _ => format!("{}, {sent} sent, {} skipped", count(actual, "occasion"), count(skipped_slots, "slot")),
    };
    let time = duration.map_or(String::new(), |time| format!(" · {} first to last", milliseconds(time)));
    [
        counts,
        format!(
            "{used_symbols} of {nominal_symbols} symbols used, {} lost{time}",
            nominal_symbols - used_symbols
        ),
    ]
}
