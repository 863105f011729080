//! Findings on the DM-RS, the MCS and the transport block.

use super::fact::{Fact, Finding, Occasions};
use crate::clause;
use crate::occasions::{Occasion, Payload, Solved};
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{GrantKind, MappingType, Scheme};

/// A RAR's MCS field and msgA-MCS have four bits.
const HIGHEST_SHORT_MCS: i32 = 15;

pub(super) fn dmrs(solved: &Solved, found: &mut Vec<Finding>) {
    let plan = &solved.plan;
    let Some(coding) = plan.coding else { return };
    if let Some(short) = Occasions::sent_where(solved, |occasion| occasion.payload.is_none()) {
        found.push(Finding::error(path!("pusch.transport"), Fact::TooShortForDmrs(short), clause::DMRS));
    } else if plan.has_transport_block && solved.block.is_none() {
        found.push(Finding::error(path!("pusch.transport"), Fact::NoRoomForBlock, clause::BLOCK_SIZE));
    }
    if solved.occasions.iter().any(|occasion| occasion.mapping == MappingType::A)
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

/// What the scheme, the grant or the waveform cannot have.
pub(super) fn limits(solved: &Solved, found: &mut Vec<Finding>) {
    let plan = &solved.plan;
    let Some((coding, transport)) = plan.coding.zip(solved.settings().pusch.transport.as_ref()) else {
        return;
    };
    let mcs = path!("pusch.transport.mcs");
    if let Some(block) = solved.block.filter(|block| plan.n > 1 && block.count > 1) {
        found.push(Finding::warning(mcs, Fact::SeveralCodeBlocks(block.count), clause::CODE_BLOCKS));
    }
    if transport.transform_precoding && !has_only_factors_2_3_5(coding.prbs) {
        let fact = Fact::PrbsNotForPrecoding(coding.prbs);
        found.push(Finding::warning(path!("pusch.transport.prbs"), fact, clause::TRANSFORM_PRECODING));
    }
    if transport.mcs > HIGHEST_SHORT_MCS {
        let fact = Fact::McsAbove(HIGHEST_SHORT_MCS);
        match plan.kind {
            GrantKind::Rar if plan.is_plain_msg3() => found.push(Finding::warning(mcs, fact, clause::RAR)),
            GrantKind::MsgA => found.push(Finding::warning(mcs, fact, clause::RRC)),
            _ => {}
        }
    }
    // With a transport block this is refused.
    if coding.layers > 1 && plan.scheme == Scheme::TypeA && plan.k > 1 && !plan.has_transport_block {
        found.push(Finding::warning(
            path!("pusch.transport.layers"),
            Fact::RepetitionWithLayers,
            clause::TIME_DOMAIN,
        ));
    }
}

fn has_only_factors_2_3_5(mut number: i32) -> bool {
    for factor in [2, 3, 5] {
        while number % factor == 0 {
            number /= factor;
        }
    }
    number == 1
}
