//! An occasion's fate in brief: a code for programs, and a few words for a table row.

use super::words;
use pusch_grid_rules::occasions::{Edge, Occasion, Omission, Solved};
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::settings::EventKind;

/// The `reason` of an omitted occasion in a result.
pub fn reason_code(solved: &Solved, omission: Omission) -> &'static str {
    match omission {
        Omission::SingleSymbol => "single-symbol",
        Omission::BelowMinimum => "too-short",
        Omission::ByHand => "drawn",
        Omission::Blocked(causes) if causes.meets(Causes::DOWNLINK) => "downlink",
        Omission::Blocked(causes) if causes.meets(Causes::OWN_SSBS) => "ssb",
        Omission::Blocked(causes) if causes.meets(Causes::GUARDS) => "guard",
        Omission::Blocked(_) => "other-cell",
        Omission::SymbolType(mismatch) => mismatch.name(),
        Omission::TooShort => "slot-end",
        Omission::PeriodEnd => "period-end",
        Omission::RepeatedPucch => "repeated-pucch",
        Omission::SplitCsi => "split-csi",
        Omission::SlotLimit => "slot-limit",
        Omission::NoData => "no-data",
        Omission::WithGroup(_) => "occ-group",
        Omission::Event(index) => event_code(solved.settings().events[index].kind),
    }
}

pub(super) fn event_code(kind: EventKind) -> &'static str {
    match kind {
        EventKind::DynamicDownlink => "dynamic-downlink",
        EventKind::CellDrx => "cell-drx",
        EventKind::HalfDuplex => "half-duplex",
        EventKind::SameHarqGrant => "same-harq-grant",
        EventKind::DfiAck => "dfi-ack",
        one_word => one_word.name(),
    }
}

/// A few words for a table row.
pub fn why(solved: &Solved, occasion: &Occasion) -> String {
    let event = |index: usize| words::event(solved.settings().events[index].kind).phrase;
    let reason = match occasion.omitted {
        Some(Omission::SingleSymbol) => "a single symbol".to_owned(),
        Some(Omission::BelowMinimum) => format!("shorter than {} symbols", solved.shortest_actual()),
        Some(Omission::ByHand) => "drawn so by hand".to_owned(),
        Some(Omission::Blocked(causes)) => format!("overlaps {}", words::causes(causes)),
        Some(Omission::SymbolType(mismatch)) => mismatch.label().to_owned(),
        Some(Omission::TooShort) => "fewer than L symbols left in the slot".to_owned(),
        Some(Omission::PeriodEnd) => "ends after the period".to_owned(),
        Some(Omission::Event(index)) => event(index).to_owned(),
        Some(Omission::RepeatedPucch) => "overlaps a repeated PUCCH".to_owned(),
        Some(Omission::SplitCsi) => "a CSI report cannot be split".to_owned(),
        Some(Omission::WithGroup(_)) => "with the rest of its cover code group".to_owned(),
        Some(Omission::SlotLimit) => "past the limit for the slot".to_owned(),
        Some(Omission::NoData) => return "Unused: no block to send".to_owned(),
        None if occasion.drawn.is_some() => return "Drawn by hand".to_owned(),
        None => {
            let cut = occasion.cut.map(|cut| format!("cut short by {}", event(cut.event)));
            let parts: Vec<_> = [start(occasion), end(occasion), cut].into_iter().flatten().collect();
            return if parts.is_empty() { "Whole".to_owned() } else { words::capitalised(&parts.join("; ")) };
        }
    };
    format!("Omitted: {reason}")
}

pub(super) fn start(occasion: &Occasion) -> Option<String> {
    match occasion.starts {
        Edge::Nominal => None,
        Edge::SlotBoundary => Some(format!("carries on nominal {} in the next slot", occasion.nominal)),
        Edge::Joined => Some(format!("takes in the last symbol of nominal {}", occasion.nominal - 1)),
        Edge::TypeChange => Some("starts where the symbol type changes".to_owned()),
        Edge::Invalid(causes) => Some(format!("starts after {}", words::causes(causes))),
    }
}

pub(super) fn end(occasion: &Occasion) -> Option<String> {
    match occasion.ends {
        Edge::Nominal => None,
        Edge::SlotBoundary => Some("ends at the slot boundary".to_owned()),
        Edge::Joined => Some(format!("takes in the first symbol of nominal {}", occasion.nominal + 1)),
        Edge::TypeChange => Some("ends where the symbol type changes".to_owned()),
        Edge::Invalid(causes) => Some(format!("ends before {}", words::causes(causes))),
    }
}
