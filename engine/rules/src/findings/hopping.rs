//! Findings on frequency hopping.

use super::fact::{Fact, Finding};
use crate::clause;
use crate::occasions::Solved;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{Duplex, HoppingMode, Scheme};

/// The values of pusch-FrequencyHoppingInterval that unpaired spectrum has.
const TDD_INTERVALS: [i32; 5] = [2, 4, 5, 10, 20];

pub(super) fn second_hop(solved: &Solved, found: &mut Vec<Finding>) {
    let Some(([_, rb_start], hopping)) = solved.hop_starts().zip(solved.settings().pusch.hopping.as_ref())
    else {
        return;
    };
    let hops_in_bwp = hopping.mode != HoppingMode::Off
        && (solved.valid_type.is_none() || !solved.sent().all(|occasion| solved.is_in_sbfd(occasion)));
    if hops_in_bwp && rb_start + hopping.rb_count > hopping.bwp_size {
        let fact = Fact::HopPastBwp { rb_start, bwp_size: hopping.bwp_size };
        found.push(Finding::warning(path!("pusch.hopping.rbOffset"), fact, clause::HOPPING));
    }
}

pub(super) fn mode(solved: &Solved, found: &mut Vec<Finding>) {
    let plan = &solved.plan;
    let Some(hopping) = &solved.settings().pusch.hopping else { return };
    let mode = path!("pusch.hopping.mode");
    if hopping.mode == HoppingMode::InterSlot && plan.scheme == Scheme::TypeA && plan.k == 1 {
        found.push(Finding::warning(mode, Fact::InterSlotHoppingInOneSlot, clause::HOPPING_TYPE_A));
    }
    if hopping.mode == HoppingMode::IntraSlot && plan.kind.is_msg3() && plan.k > 1 {
        found.push(Finding::warning(mode, Fact::RepeatedMsg3HopsInSlot, clause::HOPPING_TYPE_A));
    }
    if let Some(interval) = hopping.interval
        && solved.checked.cell.duplex == Duplex::Tdd
        && !TDD_INTERVALS.contains(&interval)
    {
        found.push(Finding::warning(
            path!("pusch.hopping.interval"),
            Fact::IntervalNotInTdd(interval),
            clause::RRC,
        ));
    }
}

pub(super) fn in_sbfd(solved: &Solved, found: &mut Vec<Finding>) {
    let would_hop = solved.settings().pusch.hopping_mode().is_some() && solved.has_sbfd_hop_offset();
    let lacks_subband = solved.checked.cell.subband.is_none();
    if would_hop && lacks_subband && solved.occasions.iter().any(|occasion| solved.is_in_sbfd(occasion)) {
        found.push(Finding::warning(
            path!("cell.ulSubband"),
            Fact::SbfdHopNeedsSubband,
            clause::SBFD_HOPPING,
        ));
    }
}
