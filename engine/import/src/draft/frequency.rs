//! `pusch.hopping` (TS 38.214 6.3).

use super::bwp::{Bwp, Scheduler};
use crate::gather::{Dci, Fact, Field, Key, Known, Origin};
use crate::report::Choice;
use crate::riv::{self, Blocks};
use crate::tree::Node;
use pusch_grid_scenario::settings::HoppingMode;
use pusch_grid_scenario::{Lenient, Path, Result, path};

/// Drawn where a DCI picks the resource blocks.
pub const EXAMPLE_BLOCKS: i32 = 4;

/// The resource blocks of a bandwidth part within its carrier, if the file has its locationAndBandwidth.
pub fn blocks<'a>(known: &Known<'a>, bwp: i32) -> Result<Option<(Blocks, Origin<'a>)>> {
    let generic = known.settings.get(bwp, Field::Bwp);
    let location = match generic.and_then(|generic| generic.find("locationAndBandwidth")) {
        Some(node) => Some(Fact::read(node.int(0, riv::count(riv::widest()) - 1)?, node)),
        None if bwp == 0 => known.facts.get(Key::UplinkLocation),
        None => None,
    };
    Ok(location.map(|location| (Blocks::of_riv(location.value as i32, riv::widest()), location.origin)))
}

impl Bwp<'_> {
    /// Sets `pusch.hopping.bwpSize`, and gives it.
    pub fn write_size(&self, choice: &mut Choice) -> Result<i32> {
        let carrier = self.known.facts.value(Key::CarrierBlocks).filter(|&blocks| blocks > 0);
        let size = match (blocks(self.known, self.id)?, carrier) {
            (Some((blocks, origin)), _) => Fact { value: blocks.count.into(), origin },
            (None, Some(blocks)) => {
                Fact::assumed(blocks, "the importer found no locationAndBandwidth; this is the carrier's")
            }
            (None, None) => Fact::assumed(riv::widest().into(), "the importer found no locationAndBandwidth"),
        };
        choice.set_fact(path!("pusch.hopping.bwpSize"), size);
        Ok(size.value as i32)
    }
}

pub fn write(bwp: &Bwp, scheduler: Scheduler, is_type_b: bool, choice: &mut Choice) -> Result<()> {
    let allocation = match scheduler.grant {
        Some(grant) => grant.find("resourceAllocation"),
        // DCI 0_0 always has allocation type 1.
        None => scheduler.dci.and_then(|dci| bwp.get(Field::ResourceAllocation(dci))),
    };
    let is_type_0 = allocation.is_some_and(|allocation| allocation.says("resourceAllocationType0"));
    let lacks_offset = scheduler.type_1().is_some_and(|grant| grant.find("frequencyHoppingOffset").is_none());
    match mode_field(bwp, scheduler, is_type_b) {
        Some(mode) if is_type_0 => choice.ignore(mode, "a PUSCH of resource allocation type 0 does not hop"),
        Some(mode) if lacks_offset => {
            choice.ignore(mode, "a Type 1 grant hops only with a frequencyHoppingOffset")
        }
        Some(mode) => return write_hopping(bwp, scheduler, mode, is_type_b, choice),
        None => {}
    }
    // Without hopping, the blocks matter only for how they lie in an uplink subband.
    let is_placed = scheduler.type_1().is_some_and(|grant| grant.find("frequencyDomainAllocation").is_some())
        || sbfd_offset(bwp, scheduler).is_some();
    if is_placed && !is_type_0 && choice.scenario.has(path!("cell.ulSubband")) {
        choice.assume(
            path!("pusch.hopping.mode"),
            HoppingMode::Off,
            "the blocks are drawn for the uplink subband",
        );
        write_blocks(bwp, scheduler, bwp.write_size(choice)?, choice)?;
    }
    Ok(())
}

fn write_hopping(
    bwp: &Bwp,
    scheduler: Scheduler,
    mode: Node,
    is_type_b: bool,
    choice: &mut Choice,
) -> Result<()> {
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
    let field = path!("pusch.hopping.rbOffset");
    let list = bwp.get(Field::HoppingOffsets(scheduler.dci.unwrap_or(Dci::Format0_1)));
    match (scheduler.type_1(), list) {
        (Some(grant), _) => choice.take_int(field, grant.need("frequencyHoppingOffset")?)?,
        (None, Some(list)) => take_first_offset(field, list, choice)?,
        (None, None) => choice.assume(field, size / 2, "the importer found no frequencyHoppingOffsetLists"),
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

/// Sets the resource blocks. A Type 1 grant has its RIV in the lowest bits of frequencyDomainAllocation
/// (6.1.2.3).
fn write_blocks(bwp: &Bwp, scheduler: Scheduler, size: i32, choice: &mut Choice) -> Result<()> {
    let allocation = scheduler.type_1().and_then(|grant| grant.find("frequencyDomainAllocation"));
    let is_size_known = blocks(bwp.known, bwp.id).is_ok_and(|blocks| blocks.is_some());
    let (Some(allocation), true) = (allocation, is_size_known) else {
        let reason = if scheduler.type_1().is_some() {
            "frequencyDomainAllocation, or the size that it counts in, was not found"
        } else {
            "a DCI picks the resource blocks, and whether the PUSCH hops"
        };
        let of_subband = |field| choice.scenario.get(field).whole_number();
        let start = of_subband(path!("cell.ulSubband.rbStart")).unwrap_or(0);
        let room = of_subband(path!("cell.ulSubband.rbCount")).unwrap_or(size);
        choice.assume(path!("pusch.hopping.rbStart"), start, reason);
        choice.assume(path!("pusch.hopping.rbCount"), EXAMPLE_BLOCKS.min(room), reason);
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

pub fn take_first_offset(field: &Path, list: Node, choice: &mut Choice) -> Result<()> {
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

/// sbfd-Config2-PUSCH-RB-Offset, of which a Type 1 grant has its own.
pub fn sbfd_offset<'a>(bwp: &Bwp<'a>, scheduler: Scheduler<'a>) -> Option<Node<'a>> {
    match scheduler.type_1() {
        Some(grant) => grant.find("sbfd-Config2-PUSCH-RB-Offset"),
        None => bwp.get(Field::SbfdRbOffset),
    }
}
