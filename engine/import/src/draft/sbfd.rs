//! Subband full duplex: `cell.ulSubband` and `pusch.sbfd` (TS 38.214 6.1.2.1a, 6.1.2.2, 6.3.3).

use super::bwp::{Bwp, Scheduler};
use super::frequency;
use crate::gather::{Dci, Field, Known, SCS_KHZ};
use crate::report::Choice;
use crate::riv::{self, Blocks};
use crate::tree::Node;
use pusch_grid_scenario::settings::SymbolType;
use pusch_grid_scenario::{Result, path};

const LOCATION: &str = "ul-subbandlocationAndBandwidth";

/// Sets `cell.ulSubband`. The usable blocks are those in both the subband and the bandwidth part. Each is
/// counted from offsetToCarrier.
pub fn subband(known: &Known, bwp: i32, scs_khz: i64, choice: &mut Choice) -> Result<()> {
    let mut lists: Vec<_> = known.settings.all(0, Field::Subbands).collect();
    lists.sort_by_key(|list| list.place.index);
    let Some(first) = lists.first().and_then(|list| list.node.find(LOCATION)) else { return Ok(()) };
    if !has_symbols(choice) {
        choice.ignore(first, "no SBFD symbols were found in the TDD pattern");
        return Ok(());
    }
    let Some(location) = lists.iter().find_map(|list| location_at(list.node, scs_khz)) else {
        choice.ignore(first, "this subband is on a carrier of another spacing");
        return Ok(());
    };
    let subband = Blocks::of_riv(location.int(0, riv::count(riv::widest()) - 1)?, riv::widest());
    let part = frequency::blocks(known, bwp)?.map(|(blocks, _)| blocks);
    if part.is_none() {
        choice.assumed.push(
            "the bandwidth part starts with its carrier: the importer found no locationAndBandwidth"
                .to_owned(),
        );
    }
    let part = part.unwrap_or(Blocks { start: 0, count: riv::widest() });
    let start = subband.start.max(part.start);
    let end = (subband.start + subband.count).min(part.start + part.count);
    if end <= start {
        return Err(location.refuse("a subband that overlaps the bandwidth part"));
    }
    choice.take(path!("cell.ulSubband.rbStart"), start - part.start, location);
    choice.take(path!("cell.ulSubband.rbCount"), end - start, location);
    Ok(())
}

/// The subband of the carrier with this spacing. A fragment may not say which carrier it is of.
fn location_at(list: Node<'_>, scs_khz: i64) -> Option<Node<'_>> {
    let carriers = list.records(&["subcarrierSpacing"]);
    if carriers.is_empty() {
        return list.find(LOCATION);
    }
    let has_spacing = |carrier: &Node| {
        carrier.child("subcarrierSpacing").is_some_and(|khz| khz.enumerated(&SCS_KHZ) == Ok(scs_khz))
    };
    carriers.into_iter().find(has_spacing)?.find(LOCATION)
}

pub fn has_symbols(choice: &Choice) -> bool {
    choice.scenario.has(path!("cell.tdd.pattern1.sbfd"))
        || choice.scenario.has(path!("cell.tdd.pattern2.sbfd"))
}

pub fn write(bwp: &Bwp, scheduler: Scheduler, choice: &mut Choice) -> Result<()> {
    if let Some(both_types) = bwp.get(Field::SbfdConfiguration2) {
        choice.take(path!("pusch.sbfd.configuration"), 2, both_types);
    }
    if let Some(offset) = frequency::sbfd_offset(bwp, scheduler) {
        choice.take_int(path!("pusch.sbfd.rbOffset"), offset)?;
    }
    let hop = path!("pusch.sbfd.hopOffset");
    let Some(grant) = scheduler.type_1() else {
        let list = bwp.get(Field::SbfdHoppingOffsets(scheduler.dci.unwrap_or(Dci::Format0_1)));
        return list.map_or(Ok(()), |list| frequency::take_first_offset(hop, list, choice));
    };
    if let Some(valid) = grant.find("symbolType") {
        let types = [SymbolType::Sbfd, SymbolType::NonSbfd];
        choice.take(
            path!("pusch.sbfd.symbolType"),
            types[valid.one_of(&types.map(SymbolType::name))?],
            valid,
        );
    }
    grant.find("frequencyHoppingOffset-SBFD").map_or(Ok(()), |offset| choice.take_int(hop, offset))
}
