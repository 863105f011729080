//! `pusch.bundling` (TS 38.214 6.1.7) and `pusch.occ` (6.1.2.1, 6.1.2.3).

use super::bwp::{Bwp, Scheduler};
use crate::gather::Field;
use crate::report::Choice;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_scenario::{Result, path};
use serde_json::json;

const OCC_LENGTH: Enumeration = Enumeration::of_field("n", "pusch.occ.length");
const INTERVAL: Enumeration = Enumeration::of_field("s", "pusch.hopping.interval");

pub fn bundling(bwp: &Bwp, scheduler: Scheduler, choice: &mut Choice) -> Result<()> {
    let is_by_dci_0_0 = scheduler.dci.is_none() && scheduler.grant.is_none();
    if is_by_dci_0_0 {
        return Ok(());
    }
    let Some(config) = bwp.get(Field::Bundling) else { return Ok(()) };
    let Some(enabled) = config.find("pusch-DMRS-Bundling") else { return Ok(()) };
    choice.take(path!("pusch.bundling"), json!({}), enabled);
    match config.find("pusch-TimeDomainWindowLength") {
        Some(slots) => choice.take_int(path!("pusch.bundling.windowSlots"), slots)?,
        None => choice
            .assumed
            .push("the window is the longest that any UE keeps: the importer found no length".to_owned()),
    }
    if let Some(restart) = config.find("pusch-WindowRestart") {
        choice.take(path!("pusch.bundling.restart"), true, restart);
    }
    match config.find("pusch-FrequencyHoppingInterval") {
        Some(slots) if choice.scenario.has(path!("pusch.hopping")) => {
            choice.take(path!("pusch.hopping.interval"), slots.enumerated(&INTERVAL)?, slots);
        }
        Some(slots) => choice.ignore(slots, "this grant does not hop"),
        None => {}
    }
    Ok(())
}

/// `length` is the occ-Length of a row.
pub fn occ_of_row(length: Node, choice: &mut Choice) -> Result<()> {
    choice.take(path!("pusch.occ.length"), length.enumerated(&OCC_LENGTH)?, length);
    choice.assume(path!("pusch.occ.index"), 0, "the DCI's antenna port field picks the code");
    Ok(())
}

/// `grant` is rrc-ConfiguredUplinkGrant, whose CHOICE names the length and holds the index.
pub fn occ_of_type_1(grant: Node, choice: &mut Choice) -> Result<()> {
    let Some(code) = grant.find("occ-LengthAndSequenceIndex") else { return Ok(()) };
    let chosen =
        OCC_LENGTH.values.iter().find_map(|&length| Some((length, code.find(&format!("length{length}"))?)));
    let (length, index) = chosen.ok_or_else(|| code.refuse("length2 or length4 with its index"))?;
    choice.take(path!("pusch.occ.length"), length, index);
    choice.take_int(path!("pusch.occ.index"), index)
}
