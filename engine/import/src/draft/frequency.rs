//! `pusch.hopping` (TS 38.214 6.3).

use super::bwp::{Bwp, Scheduler};
use crate::gather::{Dci, Fact, Field, Key, Origin};
use crate::report::Choice;
use crate::riv::{self, Blocks};
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_scenario::settings::HoppingMode;
use pusch_grid_scenario::{Result, path};

const INTERVAL: Enumeration = Enumeration::of_field("s", "pusch.hopping.interval");
/// Drawn where a DCI picks the resource blocks.
const EXAMPLE_BLOCKS: i32 = 4;

impl<'a> Bwp<'a> {
    /// Its resource blocks within the carrier, if the file has its locationAndBandwidth.
    pub fn blocks(&self) -> Result<Option<(Blocks, Origin<'a>)>> {
        let location = match self.get(Field::Bwp).and_then(|generic| generic.find("locationAndBandwidth")) {
            Some(node) => Some(Fact::read(node.int(0, riv::count(riv::widest()) - 1)?, node)),
            None => self.known.facts.get(Key::UplinkLocation).filter(|_| self.id == 0),
        };
        Ok(location.map(|location| (Blocks::of_riv(location.value as i32, riv::widest()), location.origin)))
    }

    /// Sets `pusch.hopping.bwpSize`, and gives it.
    pub fn write_size(&self, choice: &mut Choice) -> Result<i32> {
        let carrier = self.known.facts.value(Key::CarrierBlocks).filter(|&blocks| blocks > 0);
        let size = match (self.blocks()?, carrier) {
            (Some((blocks, origin)), _) => Fact { value: blocks.count.into(), origin },
            (None, Some(blocks)) => {
                Fact::assumed(blocks, "the file has no locationAndBandwidth; this is the carrier's")
            }
            (None, None) => Fact::assumed(riv::widest().into(), "the file has no locationAndBandwidth"),
        };
        choice.set_fact(path!("pusch.hopping.bwpSize"), size);
        Ok(size.value as i32)
    }
}

pub fn write(bwp: &Bwp, scheduler: Scheduler, is_type_b: bool, choice: &mut Choice) -> Result<()> {
    let Some(mode) = mode_field(bwp, scheduler, is_type_b) else { return Ok(()) };
    let format = scheduler.dci.unwrap_or(Dci::Format0_1);
    let allocation = match scheduler.grant {
        Some(grant) => grant.find("resourceAllocation"),
        // DCI 0_0 always has allocation type 1.
        None => scheduler.dci.and_then(|dci| bwp.get(Field::ResourceAllocation(dci))),
    };
    if allocation.is_some_and(|allocation| allocation.says("resourceAllocationType0")) {
        choice.ignore(mode, "a PUSCH of resource allocation type 0 does not hop");
        return Ok(());
    }
    let own_offset = scheduler.type_1().map(|grant| grant.find("frequencyHoppingOffset"));
    if matches!(own_offset, Some(None)) {
        choice.ignore(mode, "a Type 1 grant hops only with a frequencyHoppingOffset");
        return Ok(());
    }
    let modes = [
        if is_type_b { HoppingMode::InterRepetition } else { HoppingMode::IntraSlot },
        HoppingMode::InterSlot,
    ];
    // That of DCI 0_2 is a CHOICE of the repetition type.
    let value = mode.find("pusch-RepTypeA").or(mode.find("pusch-RepTypeB")).unwrap_or(mode);
    let chosen = modes[value.one_of(&modes.map(HoppingMode::name))?];
    choice.take(path!("pusch.hopping.mode"), chosen, mode);
    let size = bwp.write_size(choice)?;
    write_blocks(bwp, scheduler, size, choice)?;
    match own_offset.flatten() {
        Some(offset) => choice.take_int(path!("pusch.hopping.rbOffset"), offset)?,
        None => write_listed_offset(bwp.get(Field::HoppingOffsets(format)), size, choice)?,
    }
    let bundling = bwp.get(Field::Bundling).filter(|bundling| bundling.find("pusch-DMRS-Bundling").is_some());
    let interval = bundling.and_then(|bundling| bundling.find("pusch-FrequencyHoppingInterval"));
    if let Some(interval) = interval.filter(|_| chosen == HoppingMode::InterSlot) {
        choice.take(path!("pusch.hopping.interval"), interval.enumerated(&INTERVAL)?, interval);
    }
    Ok(())
}

/// The field that gives the mode: 6.3.1 for Type A and TBoMS, 6.3.2 for Type B.
fn mode_field<'a>(bwp: &Bwp<'a>, scheduler: Scheduler<'a>, is_type_b: bool) -> Option<Node<'a>> {
    match (scheduler.grant, scheduler.type_1(), scheduler.dci) {
        (Some(grant), ..) if !is_type_b => grant.find("frequencyHopping"),
        (_, Some(type_1), _) => type_1.find("frequencyHoppingPUSCH-RepTypeB"),
        (.., Some(dci)) if is_type_b || dci == Dci::Format0_2 => bwp.get(Field::HoppingOf(dci)),
        _ => bwp.get(Field::Hopping),
    }
}

/// A Type 1 grant has its RIV in the lowest bits of frequencyDomainAllocation (6.1.2.3).
fn write_blocks(bwp: &Bwp, scheduler: Scheduler, size: i32, choice: &mut Choice) -> Result<()> {
    let allocation = scheduler.type_1().and_then(|grant| grant.find("frequencyDomainAllocation"));
    let Some(allocation) = allocation.filter(|_| bwp.blocks().is_ok_and(|blocks| blocks.is_some())) else {
        let reason = if scheduler.type_1().is_some() {
            "the file lacks frequencyDomainAllocation, or the size that it counts in"
        } else {
            "a DCI picks the resource blocks, and whether the PUSCH hops"
        };
        choice.assume(path!("pusch.hopping.rbStart"), 0, reason);
        choice.assume(path!("pusch.hopping.rbCount"), EXAMPLE_BLOCKS.min(size), reason);
        return Ok(());
    };
    let bits = allocation.bits(18)?.bytes().fold(0, |bits, digit| bits << 1 | i32::from(digit == b'1'));
    let value = bits % (riv::count(size) as u32).next_power_of_two() as i32;
    if value >= riv::count(size) {
        return Err(allocation.refuse(format!("a run of resource blocks among {size}")));
    }
    let blocks = Blocks::of_riv(value, size);
    choice.take(path!("pusch.hopping.rbStart"), blocks.start, allocation);
    choice.take(path!("pusch.hopping.rbCount"), blocks.count, allocation);
    Ok(())
}

fn write_listed_offset(list: Option<Node>, size: i32, choice: &mut Choice) -> Result<()> {
    let field = path!("pusch.hopping.rbOffset");
    let Some(list) = list else {
        choice.assume(field, size / 2, "the file has no frequencyHoppingOffsetLists");
        return Ok(());
    };
    let mut offsets = list.values().filter(|offset| offset.number().is_some());
    let first = offsets.next().ok_or_else(|| list.refuse("1 to 4 offsets"))?;
    choice.take(field, first.int_for(field)?, list);
    if offsets.next().is_some() {
        choice
            .assumed
            .push(format!("a DCI picks among the offsets at line {}; the first is taken", list.line()));
    }
    Ok(())
}
