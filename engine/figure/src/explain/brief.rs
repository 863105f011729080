//! An occasion's fate in a few words, for a table row.

use super::{omission, words};
use pusch_grid_rules::occasions::{Edge, Occasion, Omission, Solved};

/// A few words for a table row.
pub fn why(solved: &Solved, occasion: &Occasion) -> String {
    if let Some(omitted) = occasion.omitted {
        let fate = if omitted == Omission::NoData { "Unused" } else { "Omitted" };
        return format!("{fate}: {}", omission::wording(solved, omitted).brief);
    }
    let mut parts = if occasion.drawn.is_some() { vec!["drawn by hand".to_owned()] } else { edges(occasion) };
    if let Some(cut) = occasion.cut {
        parts.push(format!("cut short by {}", words::event(solved.settings().events[cut.event].kind).phrase));
    }
    if parts.is_empty() { "Whole".to_owned() } else { words::capitalised(&parts.join("; ")) }
}

/// Why it starts and why it ends where it does; nothing for an end that is its nominal repetition's.
pub(super) fn edges(occasion: &Occasion) -> Vec<String> {
    [start(occasion), end(occasion)].into_iter().flatten().collect()
}

fn start(occasion: &Occasion) -> Option<String> {
    match occasion.starts {
        Edge::Nominal => None,
        Edge::SlotBoundary => Some(format!("carries on nominal {} in the next slot", occasion.nominal)),
        Edge::Joined => Some(format!("takes in the last symbol of nominal {}", occasion.nominal - 1)),
        Edge::TypeChange => Some("starts where the symbol type changes".to_owned()),
        Edge::Invalid(causes) => Some(format!("starts after {}", words::causes(causes))),
    }
}

fn end(occasion: &Occasion) -> Option<String> {
    match occasion.ends {
        Edge::Nominal => None,
        Edge::SlotBoundary => Some("ends at the slot boundary".to_owned()),
        Edge::Joined => Some(format!("takes in the first symbol of nominal {}", occasion.nominal + 1)),
        Edge::TypeChange => Some("ends where the symbol type changes".to_owned()),
        Edge::Invalid(causes) => Some(format!("ends before {}", words::causes(causes))),
    }
}
