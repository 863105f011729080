//! Findings on the CSI and UCI that the PUSCH carries.

use super::fact::{Fact, Finding};
use crate::clause;
use crate::occasions::{Nominal, Solved};
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::Scheme;

pub(super) fn csi(solved: &Solved, found: &mut Vec<Finding>) {
    let plan = &solved.plan;
    let report = path!("pusch.csi.report");
    if solved.settings().pusch.csi.is_some() && plan.csi_report.is_none() {
        found.push(Finding::warning(report, Fact::SemiPersistentCsiInRow, clause::CSI));
    }
    if plan.scheme == Scheme::Tboms && !plan.has_transport_block {
        found.push(Finding::warning(report, Fact::SemiPersistentCsiWithData, clause::CSI));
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
    if plan.has_transport_block && solved.occasions.first().is_some_and(|first| first.length() == 1) {
        found.push(Finding::error(path!("pusch.csi"), Fact::CsiOnSingleSymbol, clause::TIME_DOMAIN));
    }
}

pub(super) fn uci(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(uci) = solved.uci.as_ref().filter(|uci| uci.overlaps) else { return };
    found.push(match uci.occasion {
        None if uci.misses_timeline => {
            Finding::error(path!("pucch"), Fact::UciMissesTimeline, clause::TIMELINE)
        }
        None => Finding::error(path!("pucch"), Fact::UciOnSingleSymbols, clause::UCI),
        Some(index) if !solved.occasions[index].is_sent() => {
            Finding::warning(path!("pucch"), Fact::UciLost(index), clause::UCI)
        }
        Some(_) if solved.plan.coding.is_none() => {
            Finding::note(path!("pusch.transport"), Fact::QPrimeNeedsCoding, clause::Q_PRIME)
        }
        Some(_) => return,
    });
}
