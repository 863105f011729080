//! Findings on where the allocations lie.

use super::fact::{Fact, Finding};
use crate::check::{Allocation, allocation_table};
use crate::clause;
use crate::occasions::Solved;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{MappingType, Scheme, Settings};

pub(super) fn multi_pusch(solved: &Solved, found: &mut Vec<Finding>) {
    let numerology = solved.numerology();
    let pairs = || solved.plan.multi_pusch.windows(2);
    let field = path!("pusch.multiPusch");
    let has_extended_k2 = solved.settings().pusch.multi_pusch.iter().any(|entry| entry.slot_offset.is_some());
    let leaves_gap = |pair: &[Allocation]| {
        pair[0].first_symbol(numerology) + pair[0].length < pair[1].first_symbol(numerology)
    };
    if let Some(before) = pairs().position(leaves_gap).filter(|_| !has_extended_k2) {
        found.push(Finding::warning(&field.at(before + 1), Fact::GapInRow(before + 1), clause::TIME_DOMAIN));
    }
    if let Some(pair) =
        pairs().find(|pair| pair[0].slot == pair[1].slot).filter(|_| numerology.scs_khz() >= 480)
    {
        found.push(Finding::warning(field, Fact::SeveralPuschsInSlot(pair[0].slot), clause::TIME_DOMAIN));
    }
}

/// TS 38.213 8.3 counts slots only for a UE that has asked for repetition.
pub(super) fn plain_msg3(solved: &Solved, found: &mut Vec<Finding>) {
    if let Some(run) = solved.skipped.first().filter(|_| solved.plan.is_plain_msg3()) {
        found.push(Finding::warning(path!("pusch.slot"), Fact::PlainMsg3Moved(run.slots.end), clause::MSG3));
    }
}

pub(super) fn mapping_type(solved: &Solved, found: &mut Vec<Finding>) {
    let pusch = &solved.settings().pusch;
    let of_row = || allocation_table(pusch, solved.numerology()).get(pusch.row? as usize - 1)?.mapping;
    let states_a = pusch.mapping_type.or_else(of_row) == Some(MappingType::A);
    if states_a && pusch.scheme != Scheme::TypeB && solved.plan.first.mapping == MappingType::B {
        found.push(Finding::warning(
            path!("pusch.mappingType"),
            Fact::MappingAMidSlot,
            clause::VALID_ALLOCATIONS,
        ));
    }
}

/// k2 of an allocation ends at 32. Only extendedK2 of a multi-PUSCH row, and the offsets of a CSI report, go
/// on.
pub(super) fn k2(solved: &Solved, found: &mut Vec<Finding>) {
    const LONGEST_K2: i32 = 32;
    let Settings { grant, pusch, .. } = solved.settings();
    let mut given = Vec::new();
    if solved.plan.multi_pusch.is_empty() && solved.plan.has_transport_block {
        given.push((path!("grant.dci.k2").clone(), grant.dci.as_ref().and_then(|dci| dci.k2)));
    }
    for (index, row) in pusch.allocation_list.iter().enumerate() {
        given.push((path!("pusch.allocationList[].k2").at(index), row.k2));
    }
    for (field, k2) in given {
        if let Some(k2) = k2.filter(|&k2| k2 > LONGEST_K2) {
            found.push(Finding::warning(&field, Fact::K2NeedsMultiPusch(k2), clause::RRC));
        }
    }
}
