//! The sentence for each finding.

use super::{marks, words};
use pusch_grid_rules::findings::{Fact, Finding, Occasions};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::spell::{decimal, join};

/// What a finding on this result says.
pub fn message(solved: &Solved, finding: &Finding) -> String {
    let numerology = solved.numerology();
    let ignored = |why: &str| format!("{} is kept but ignored: it {why}.", finding.field);
    match finding.fact {
        Fact::SsbOnUplink { ssb, symbol } => {
            format!("SSB {ssb} lies on uplink {}; a UE does not expect that.", words::symbols(Span::one(symbol), numerology))
        }
        Fact::PaintedSsbOnUplink(slot) => {
            format!("An SSB is painted on an uplink symbol of slot {slot}; a UE does not expect that.")
        }
        Fact::Coreset0Unpaired { case, khz } => format!("No table pairs SSB case {} with a CORESET#0 at {khz} kHz.", case.name()),

        Fact::NothingSent => "Nothing is sent: every repetition is lost or omitted.".to_owned(),
        Fact::NothingOfRowSent => {
            "Nothing is sent; a UE expects at least one PUSCH of the row to avoid downlink and SSBs.".to_owned()
        }
        Fact::TooManyInSlot { slot, count, limit } => {
            format!("Slot {slot} holds {count} actual repetitions; this UE can send {limit} in a slot.")
        }
        Fact::LongerThanPeriod { bundle, period_symbols } => format!(
            "The repetitions{} last longer than the period of {period_symbols} symbols; a UE does not expect that.",
            words::of_period(solved, bundle)
        ),
        Fact::PeriodNotInRrc { period_symbols, ref short, longest_ms } => {
            let periods = short.iter().map(i32::to_string).chain([format!("whole slots up to {longest_ms} ms")]);
            format!("RRC cannot signal a period of {period_symbols} symbols: it has {}.", join(periods, "and"))
        }
        Fact::NoStartAfterArrival => {
            "No occasion in the drawn periods may start a block after the data arrives; draw more periods.".to_owned()
        }
        Fact::DciBeforeSlot0 => "The DCI lies before slot 0 and is not drawn.".to_owned(),
        Fact::DciOnUplink(symbols) => {
            format!("With this K2 the grant would be received on uplink: {}.", words::symbols(symbols, numerology))
        }
        Fact::TooSoonAfterDci { gap, n2_half_symbols } => format!(
            "The PUSCH starts {} after the DCI; the UE needs at least N2 = {}.",
            words::count(gap, "symbol"),
            decimal(n2_half_symbols * 500)
        ),

        Fact::CsiAloneIsSplit => {
            "With no transport block, a UE expects each nominal repetition to be one whole actual repetition.".to_owned()
        }
        Fact::CsiOnSingleSymbol => {
            "The CSI report rides on the first actual repetition, which a UE does not expect to be a single symbol.".to_owned()
        }
        Fact::UciMissesTimeline => marks::UCI_MISSES_TIMELINE.to_owned(),
        Fact::UciOnSingleSymbols => marks::UCI_ON_SINGLE_SYMBOLS.to_owned(),
        Fact::UciLost(occasion) => marks::uci_lost(solved, occasion),
        Fact::QPrimeNeedsCoding => "Q′ needs an MCS and a number of PRBs.".to_owned(),
        Fact::HopPastBwp { rb_start, bwp_size } => {
            format!("The second hop starts at resource block {rb_start} and runs past the BWP of {bwp_size}.")
        }
        Fact::InterSlotHoppingInOneSlot => "Inter-slot hopping is meant for a PUSCH of several slots.".to_owned(),
        Fact::TooShortForDmrs(occasions) => format!("{} is too short for this DM-RS configuration.", named(solved, occasions)),
        Fact::NoRoomForBlock => "DM-RS and overhead leave no room for a transport block.".to_owned(),
        Fact::ThirdDmrsPosition => "dmrs-AdditionalPosition 3 needs dmrs-TypeA-Position 2.".to_owned(),
        Fact::RateAboveOne(occasions) => {
            format!("{} has a code rate above 1 and cannot be decoded alone.", named(solved, occasions))
        }

        Fact::EventWithoutEffect { event, why } => {
            let event = &solved.settings().events[event];
            format!("{} in slot {} has no effect: {}.", event.kind.label(), event.slot, marks::no_effect(solved, event.kind, why))
        }
        Fact::Unused { when } => ignored(&format!("is used only {when}")),
        Fact::ForTypeBOnly => ignored("counts for Type B alone"),
        Fact::SsbInFullDuplex => ignored("does not stop a full-duplex UE"),
        Fact::InvalidPaintOutsideTypeB => ignored("marks invalid symbols, which count for Type B alone"),
        Fact::DirectionPaintOutsideTdd => ignored("sets directions, which only TDD has"),
    }
}

/// Names the first of some occasions, and counts the rest.
fn named(solved: &Solved, Occasions { first, more }: Occasions) -> String {
    let first = words::capitalised(&words::occasion(solved, &solved.occasions[first]));
    if more == 0 { first } else { format!("{first} (and {more} more)") }
}
