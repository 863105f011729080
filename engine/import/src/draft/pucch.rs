//! `pucch` and `otherPucchs`, from pucch-Config (TS 38.213 9.2.1, 9.2.6).
//!
//! A configuration gives the symbols of each resource. Only a DCI says which resource is used, and in which
//! slot. So the PUCCHs come in a choice of their own, in which each meets the PUSCH.

use crate::report::Choice;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Pucch;
use pusch_grid_scenario::{Path, Result, Slot, path};

const FORMATS: [&str; 5] = ["format0", "format1", "format2", "format3", "format4"];
const SLOTS: Enumeration = Enumeration::whole("n", &[2, 4, 8]);
/// `pucch` and the seven of `otherPucchs`.
const MOST: usize = 8;

/// The fields of a PUCCH-Resource that say when it is sent.
#[derive(Clone, Copy)]
struct Resource<'a> {
    id: Option<i64>,
    /// Its index in `FORMATS`.
    format: usize,
    length: Node<'a>,
    start: Node<'a>,
    slots: Option<Node<'a>>,
}

impl Resource<'_> {
    /// Equal for resources that differ only in frequency or code.
    fn timing(self) -> [Option<i64>; 3] {
        [
            self.start.number(),
            self.length.number(),
            self.slots.and_then(|slots| slots.enumerated(&SLOTS).ok()),
        ]
    }
}

/// The resources for HARQ-ACK, one for each timing. Notations nest them differently, but keep their order.
fn resources(config: Node<'_>) -> Vec<Resource<'_>> {
    let mut all: Vec<Resource> = Vec::new();
    let mut slots_of_format = [None; FORMATS.len()];
    let (mut id, mut format, mut length) = (None, 0, None);
    for field in config.all() {
        if let Some(index) = FORMATS.iter().position(|name| field.is(name)) {
            format = index;
        } else if field.is("pucch-ResourceId") {
            id = field.number();
        } else if field.is("nrofSymbols") {
            length = Some(field);
        } else if field.is("nrofSlots") {
            slots_of_format[format] = Some(field);
        } else if let (true, Some(length)) = (field.is("startingSymbolIndex"), length) {
            all.push(Resource { id, format, length, start: field, slots: None });
        }
    }
    // The resources outside the sets carry SR and CSI.
    let sets = config.all().filter(|field| field.is("resourceList"));
    let in_sets: Vec<_> = sets.flat_map(Node::values).filter_map(Node::number).take(256).collect();
    let mut distinct: Vec<Resource> = Vec::new();
    for resource in all {
        let resource = Resource { slots: slots_of_format[resource.format], ..resource };
        let is_for_ack = in_sets.is_empty() || resource.id.is_some_and(|id| in_sets.contains(&id));
        let is_new = distinct.iter().all(|known| known.timing() != resource.timing());
        if is_for_ack && is_new && distinct.len() < MOST {
            distinct.push(resource);
        }
    }
    distinct
}

/// A copy of `plain` with one PUCCH in each slot that its PUSCH is sent in, for as long as there are
/// resources. None if no resource can be drawn.
pub fn beside(plain: &Choice, config: Node) -> Option<Choice> {
    let study = Study::from_document(plain.scenario.clone()).ok()?;
    let solved = study.base();
    let mut slots: Vec<Slot> =
        solved.sent().map(|sent| solved.numerology().slot_of(sent.symbols.start)).collect();
    slots.dedup();
    let mut choice = plain.clone();
    let mut drawn = 0;
    for resource in resources(config) {
        let field = if drawn == 0 { path!("pucch").clone() } else { path!("otherPucchs").at(drawn - 1) };
        let mut with_it = choice.clone();
        let is_written = !slots.is_empty() && write(resource, &field, slots[0], &mut with_it).is_ok();
        if is_written && Study::from_document(with_it.scenario.clone()).is_ok() {
            // A repeated PUCCH takes the slots after its first too.
            let taken = resource.timing()[2].unwrap_or(1) as usize;
            slots.drain(..taken.min(slots.len()));
            choice = with_it;
            drawn += 1;
        } else {
            choice.ignore(resource.start, "no slot of this PUSCH is left that suits this PUCCH resource");
        }
    }
    choice.label += ", with PUCCHs";
    (drawn > 0).then_some(choice)
}

fn write(resource: Resource, field: &Path, slot: Slot, choice: &mut Choice) -> Result<()> {
    if field != path!("pucch") {
        choice.scenario.push(path!("otherPucchs"), serde_json::json!({}));
    }
    let reason = "a DCI picks the slot and the resource; here it meets the PUSCH";
    choice.assume(&field.join(path!(Pucch, "slot")), slot, reason);
    choice.take_int(&field.join(path!(Pucch, "start")), resource.start)?;
    choice.take_int(&field.join(path!(Pucch, "length")), resource.length)?;
    if let Some(slots) = resource.slots {
        choice.take(&field.join(path!(Pucch, "slots")), slots.enumerated(&SLOTS)?, slots);
    }
    Ok(())
}
