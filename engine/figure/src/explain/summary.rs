//! What each group of the form has set, in a few words.

use super::words;
use pusch_grid_rules::check::{Counting, Plan};
use pusch_grid_rules::edit::{own_sliv, pattern_text};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{Duplex, GrantKind, Group, Rules};

/// One entry for each thing that is set in a group.
pub fn summary(solved: &Solved, group: Group) -> Vec<String> {
    let settings = solved.settings();
    let cell = &solved.checked().cell;
    let plan = solved.plan();
    let when = |holds: bool, entry: &str| holds.then(|| entry.to_owned());
    let entries = match group {
        Group::Tdd => vec![
            Some(frame(solved)),
            Some(format!("{} kHz", cell.numerology.scs_khz())),
            when(cell.has_sbfd, "SBFD"),
        ],
        Group::Ssb => vec![
            cell.ssb.as_ref().map(|burst| {
                format!("case {}, {}", burst.case.name(), words::count(burst.indices.len() as i32, "SSB"))
            }),
            when(cell.coreset0.is_some(), "CORESET#0"),
            when(cell.ncd_ssb.is_some() || cell.additional_pci_ssb.is_some(), "further SSBs"),
        ],
        Group::InvalidSymbols => vec![
            cell.switching_gap.map(|gap| format!("gap of {gap}")),
            when(cell.pattern.is_some(), "pattern"),
            when(cell.idle.is_some(), "idle periods"),
            when(!cell.neighbours.is_empty(), "other cells"),
        ],
        Group::Grant => vec![
            Some(grant_kind(plan)),
            when(plan.periods() > 1, &words::count(plan.periods(), "period")),
            when(plan.counting == Counting::Available, "available slots"),
        ],
        Group::Allocation => vec![Some(allocation(solved))],
        Group::Events => {
            vec![
                when(!settings.events.is_empty(), &words::count(settings.events.len() as i32, "event")),
                when(cell.measurement_gap.is_some(), "measurement gaps"),
            ]
        }
        Group::Control => {
            let pucchs = settings.pucchs().count() as i32;
            vec![
                when(settings.pusch.csi.is_some(), "CSI"),
                when(pucchs == 1, "PUCCH"),
                when(pucchs > 1, &words::count(pucchs, "PUCCH")),
            ]
        }
        Group::Beams => {
            vec![
                when(settings.pusch.srs_sets.is_some(), "two SRS sets"),
                when(settings.pusch.hopping_mode().is_some(), "hopping"),
            ]
        }
        Group::Coverage => {
            vec![when(settings.pusch.bundling.is_some(), "bundling"), when(plan.occ.is_some(), "cover code")]
        }
        Group::Transport => vec![solved.block().map(|block| format!("{} bits", block.transport_bits))],
        Group::Rules => vec![Some(match Rules::departures(&solved.checked().document).len() {
            0 => words::release(solved),
            count => format!("{count} off the baseline"),
        })],
        Group::Figure => Vec::new(),
    };
    entries.into_iter().flatten().collect()
}

fn frame(solved: &Solved) -> String {
    let duplex = solved.checked().cell.duplex;
    if duplex != Duplex::Tdd {
        return duplex.label().to_owned();
    }
    let pattern = pattern_text(&solved.checked().document, path!("cell.tdd"));
    if pattern.is_empty() { "all flexible".to_owned() } else { pattern }
}

fn grant_kind(plan: &Plan) -> String {
    match plan.configured {
        Some(configured) => format!("configured, Type {}", if configured.is_type_1 { 1 } else { 2 }),
        None if plan.kind == GrantKind::Dynamic => "dynamic".to_owned(),
        None => plan.kind.label().to_owned(),
    }
}

fn allocation(solved: &Solved) -> String {
    match solved.plan().multi_pusch.len() {
        0 => own_sliv(solved).map_or("crosses the slot".to_owned(), |sliv| format!("SLIV {sliv}")),
        count => format!("{count} PUSCHs"),
    }
}
