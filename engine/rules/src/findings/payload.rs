//! Findings on what the PUSCH carries, and where in frequency.

use super::fact::{Fact, Finding, Occasions};
use crate::clause;
use crate::occasions::{Occasion, Payload, Solved};
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{HoppingMode, MappingType, Scheme};

pub(super) fn csi(solved: &Solved, found: &mut Vec<Finding>) {
    let plan = &solved.plan;
    if solved.settings().pusch.csi.is_none() || plan.scheme != Scheme::TypeB {
        return;
    }
    let is_whole =
        |nominal| solved.occasions_of(nominal).any(|(_, actual)| actual.length() == plan.first.length);
    if !plan.has_transport_block && !plan.is_later_csi_report && !solved.nominals.iter().all(is_whole) {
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

pub(super) fn hopping(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(([_, rb_start], hopping)) = solved.hop_starts().zip(solved.settings().pusch.hopping.as_ref())
    else {
        return;
    };
    if rb_start + hopping.rb_count > hopping.bwp_size {
        let fact = Fact::HopPastBwp { rb_start, bwp_size: hopping.bwp_size };
        found.push(Finding::warning(path!("pusch.hopping.rbOffset"), fact, clause::HOPPING));
    }
    if hopping.mode == HoppingMode::InterSlot && solved.plan.scheme == Scheme::TypeA && solved.plan.k == 1 {
        found.push(Finding::warning(
            path!("pusch.hopping.mode"),
            Fact::InterSlotHoppingInOneSlot,
            clause::HOPPING,
        ));
    }
}

pub(super) fn dmrs(solved: &Solved, found: &mut Vec<Finding>) {
    let plan = &solved.plan;
    let Some(coding) = plan.coding else { return };
    if let Some(short) = Occasions::sent_where(solved, |occasion| occasion.payload.is_none()) {
        found.push(Finding::error(path!("pusch.transport"), Fact::TooShortForDmrs(short), clause::DMRS));
    } else if plan.has_transport_block && solved.block.is_none() {
        found.push(Finding::error(path!("pusch.transport"), Fact::NoRoomForBlock, clause::BLOCK_SIZE));
    }
    if plan.first.mapping == MappingType::A
        && coding.dmrs.additional_position == 3
        && coding.dmrs.type_a_position == 3
    {
        found.push(Finding::error(
            path!("pusch.transport.dmrsAdditionalPosition"),
            Fact::ThirdDmrsPosition,
            clause::DMRS,
        ));
    }
}

pub(super) fn code_rate(solved: &Solved, found: &mut Vec<Finding>) {
    let is_too_short = |occasion: &Occasion| occasion.payload.as_ref().is_some_and(Payload::is_too_short);
    if let Some(short) = Occasions::sent_where(solved, is_too_short) {
        found.push(Finding::warning(
            path!("pusch.transport.mcs"),
            Fact::RateAboveOne(short),
            clause::BLOCK_SIZE,
        ));
    }
}
