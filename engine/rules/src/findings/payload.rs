//! Findings on the CSI and UCI that the PUSCH carries.

use super::fact::{Fact, Finding};
use crate::clause;
use crate::occasions::{Nominal, Occasion, Solved};
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{CsiReport, Scheme};

pub(super) fn csi(solved: &Solved, found: &mut Vec<Finding>) {
    let plan = &solved.plan;
    let report = path!("pusch.csi.report");
    if solved.settings().pusch.csi.is_some() && plan.csi_report.is_none() {
        found.push(Finding::warning(report, Fact::SemiPersistentCsiInRow, clause::CSI));
    }
    if plan.scheme == Scheme::Tboms && !plan.has_transport_block {
        found.push(Finding::warning(report, Fact::SemiPersistentCsiWithData, clause::CSI));
    }
    let is_reported = solved.occasions.iter().any(|occasion| occasion.carries_csi);
    let has_other_finding =
        plan.scheme == Scheme::TypeB && solved.occasions.first().is_some_and(is_single_symbol);
    if plan.csi_report == Some(CsiReport::Aperiodic) && !is_reported && !has_other_finding {
        found.push(Finding::warning(path!("pusch.csi"), Fact::CsiLost, clause::TIME_DOMAIN));
    }
    if plan.csi_report.is_none() || plan.scheme != Scheme::TypeB {
        return;
    }
    let is_whole = |nominal: &Nominal| {
        solved.occasions_of(nominal).any(|(_, actual)| actual.symbols.covers(nominal.symbols))
    };
    if !plan.has_transport_block && !plan.is_later_csi_report() && !solved.nominals.iter().all(is_whole) {
        found.push(Finding::error(path!("pusch.csi"), Fact::CsiAloneIsSplit, clause::TIME_DOMAIN));
    }
    if plan.has_transport_block && solved.occasions.first().is_some_and(is_single_symbol) {
        found.push(Finding::error(path!("pusch.csi"), Fact::CsiOnSingleSymbol, clause::TIME_DOMAIN));
    }
}

fn is_single_symbol(occasion: &Occasion) -> bool {
    occasion.length() == 1
}

pub(super) fn uci(solved: &Solved, found: &mut Vec<Finding>) {
    let mut needs_coding = false;
    for uci in solved.ucis.iter().filter(|uci| uci.overlaps) {
        let Some(entry) = uci.pucch else { continue };
        let field = &solved.settings().pucch_field(entry);
        match uci.occasion {
            None if uci.misses_timeline => {
                found.push(Finding::error(field, Fact::UciMissesTimeline, clause::TIMELINE));
            }
            None => found.push(Finding::error(field, Fact::UciOnSingleSymbols, clause::UCI)),
            Some(index) if !solved.occasions[index].is_sent() => {
                found.push(Finding::warning(field, Fact::UciLost(index), clause::UCI));
            }
            Some(index) if solved.uci_on(index) != Some(uci) => {
                found.push(Finding::error(field, Fact::SeveralHarqAcks(index), clause::UCI));
            }
            Some(_) => needs_coding = solved.plan.coding.is_none(),
        }
    }
    if needs_coding {
        found.push(Finding::note(path!("pusch.transport"), Fact::QPrimeNeedsCoding, clause::Q_PRIME));
    }
}

/// At most one finding of each kind for a PUCCH, however many slots it has.
pub(super) fn pucchs(solved: &Solved, found: &mut Vec<Finding>) {
    for own in solved.pucchs.chunk_by(|a, b| a.entry == b.entry) {
        let entry = own[0].entry;
        let field = &solved.settings().pucch_field(entry);
        let earlier = solved.pucchs.iter().filter(|other| other.entry < entry);
        let mut shared =
            earlier.flat_map(|other| own.iter().map(|each| each.symbols.shared_with(other.symbols)));
        if let Some(symbols) = shared.find(|symbols| !symbols.is_empty()) {
            found.push(Finding::warning(field, Fact::PucchsOverlap(symbols), clause::TIMELINE));
        }
        let is_multiplexed = solved.ucis.iter().any(|uci| uci.pucch == Some(entry) && uci.overlaps);
        if !is_multiplexed
            && let Some((closed, cause)) = own.iter().find_map(|each| Some((each, each.closed_by.first()?)))
        {
            let fact =
                Fact::PucchNotSent(solved.numerology().slot_of(closed.symbols.start), closed.closed_by);
            found.push(Finding::warning(field, fact, clause::of_cause(cause)));
        }
    }
}
