//! `pusch.transport` of a UE that has π/2-BPSK (TS 38.214 6.1.4.1). For any other, a DCI picks nearly all of
//! it.

use super::bwp::{Bwp, Scheduler};
use super::frequency::EXAMPLE_BLOCKS;
use crate::gather::Field;
use crate::report::Choice;
use pusch_grid_scenario::{Result, path};

pub fn write(bwp: &Bwp, scheduler: Scheduler, choice: &mut Choice) -> Result<()> {
    let Some(pi2_bpsk) = bwp.get(Field::Pi2Bpsk) else { return Ok(()) };
    // A configured grant has its own precoder and table. DCI 0_0 follows Msg3, whose precoder is not read.
    let (precoder, table) = match (scheduler.grant, scheduler.dci) {
        (Some(grant), _) => (grant.find("transformPrecoder"), grant.find("mcs-TableTransformPrecoder")),
        (None, Some(_)) => (bwp.get(Field::TransformPrecoder), bwp.get(Field::PrecodedMcsTable)),
        (None, None) => return Ok(()),
    };
    let precoding = path!("pusch.transport.transformPrecoding");
    match precoder {
        Some(precoder) if precoder.one_of(&["enabled", "disabled"])? == 1 => {
            choice.ignore(pi2_bpsk, "π/2-BPSK needs transform precoding, which is disabled for this grant");
            return Ok(());
        }
        Some(precoder) => choice.take(precoding, true, precoder),
        None => choice.assume(precoding, true, "π/2-BPSK needs it; msg3-transformPrecoder decides"),
    }
    choice.take(path!("pusch.transport.pi2Bpsk"), true, pi2_bpsk);
    if let Some(table) = table {
        let names = ["qam256", "qam64LowSE"];
        choice.take(path!("pusch.transport.mcsTable"), names[table.one_of(&names)?], table);
    }
    match scheduler.type_1().and_then(|grant| grant.find("mcsAndTBS")) {
        Some(mcs) => choice.take_int(path!("pusch.transport.mcs"), mcs)?,
        None => choice.assume(path!("pusch.transport.mcs"), 0, "the gNB picks it; the lowest is drawn"),
    }
    if !choice.scenario.has(path!("pusch.hopping")) {
        choice.assume(path!("pusch.transport.prbs"), EXAMPLE_BLOCKS, "the gNB picks the resource blocks");
    }
    Ok(())
}
