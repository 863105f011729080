//! `pusch.srsSets`: repetition towards two TRPs (TS 38.214 6.1.2.1, 6.1.2.3).

use super::bwp::{Bwp, Scheduler};
use crate::gather::Field;
use crate::report::Choice;
use pusch_grid_scenario::settings::{SrsIndicator, SrsMapping};
use pusch_grid_scenario::{Result, path};

/// Two sets show by their list, or by mappingPattern, which RRC has only where there are two.
pub fn write(bwp: &Bwp, scheduler: Scheduler, choice: &mut Choice) -> Result<()> {
    let (sets, mapping, rv_offset) = match scheduler.grant {
        Some(grant) => (None, grant.find("mappingPattern"), grant.find("sequenceOffsetForRV")),
        // DCI 0_0 cannot pick a second set.
        None if scheduler.dci.is_none() => return Ok(()),
        None => (bwp.get(Field::SrsSets), bwp.get(Field::SrsMapping), bwp.get(Field::SrsRvOffset)),
    };
    let field = path!("pusch.srsSets.mapping");
    match (mapping, sets.or(rv_offset)) {
        (Some(mapping), _) => {
            let index = mapping.one_of(&["cyclicMapping", "sequentialMapping"])?;
            choice.take(field, SrsMapping::ALL[index], mapping);
        }
        (None, Some(_)) => {
            choice.assume(
                field,
                SrsMapping::Cyclic,
                "there are two SRS resource sets, and no mappingPattern was found",
            );
        }
        (None, None) => return Ok(()),
    }
    if let Some(offset) = rv_offset {
        choice.take_int(path!("pusch.srsSets.rvOffset"), offset)?;
    }
    if scheduler.type_1().is_none() {
        let reason = "a DCI picks one set or both, and their order";
        choice.assume(path!("pusch.srsSets.indicator"), SrsIndicator::FirstSetFirst, reason);
    }
    Ok(())
}
