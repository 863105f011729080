//! Fits a scenario to a field that has just been changed.
//!
//! First come the consequences that a user expects even where the scenario could be computed without them,
//! such as the period that follows the spacing. Whatever is still at odds is left to [`repair`].

use super::grant::set_allocation;
use super::memory::Memory;
use super::mend::first_slot_that_sends;
use super::repair::repair;
use super::{set, spacing};
use crate::check::Checked;
use crate::occasions::Solved;
use pusch_grid_scenario::settings::{Context, Duplex, Scheme, Settings};
use pusch_grid_scenario::{Document, Lenient, Path, Result, Value, path};

/// The ways to give S and L, each with the fields that it makes redundant.
const ALLOCATIONS: [(&Path, &[&Path]); 5] = [
    (path!("pusch.S"), &[path!("pusch.sliv"), path!("pusch.row")]),
    (path!("pusch.L"), &[path!("pusch.sliv"), path!("pusch.row")]),
    (path!("pusch.sliv"), &[path!("pusch.S"), path!("pusch.L"), path!("pusch.row")]),
    (
        path!("pusch.row"),
        &[path!("pusch.S"), path!("pusch.L"), path!("pusch.sliv"), path!("pusch.mappingType")],
    ),
    (path!("pusch.multiPusch"), &[]),
];

/// Pairs of fields that say the same thing. When the first is set, the second is set aside.
pub(super) const RIVALS: [(&Path, &Path); 6] = [
    (path!("pusch.K"), path!("grant.msg3")),
    (path!("pusch.aggregationFactor"), path!("pusch.K")),
    (path!("grant.repK"), path!("pusch.K")),
    (path!("pusch.hopping"), path!("pusch.transport.prbs")),
    (path!("cell.coreset0.symbols"), path!("cell.coreset0.controlResourceSetZero")),
    (path!("cell.coreset0.controlResourceSetZero"), path!("cell.coreset0.symbols")),
];

/// Sets a field, or removes it with null, and adapts the rest of one scenario as far as it can be.
///
/// `solved` is the last result that could be computed. For an edit that can be told of and taken back, see
/// [`apply`](super::apply).
pub fn set_field(document: &mut Document, solved: &Solved, field: &Path, value: Value) {
    let origin = document.clone();
    set_as_asked(document, solved, field, value);
    if let Ok(adapted) = adapt(&origin, document.clone(), solved, Some(field), &Memory::default()) {
        *document = adapted;
    }
}

/// Sets a field. One that gives the allocation takes the place of the other ways to give it.
pub(super) fn set_as_asked(document: &mut Document, solved: &Solved, field: &Path, value: Value) {
    if let Some((_, redundant)) = ALLOCATIONS.iter().find(|(way, _)| *way == field) {
        // S and L are spelled out first, in case this takes their source away.
        if !document.has(path!("pusch.S")) || !document.has(path!("pusch.L")) {
            set_allocation(document, solved.plan.first.start, solved.plan.first.length);
        }
        if !value.is_null() {
            redundant.iter().for_each(|other| document.remove(other));
        }
    }
    set(document, field, value);
}

/// Makes `wanted`, which was `origin` before the change, computable. The field `chosen` stays as it is.
///
/// # Errors
/// If no change to the other fields allows it.
pub(super) fn adapt(
    origin: &Document,
    mut wanted: Document,
    solved: &Solved,
    chosen: Option<&Path>,
    memory: &Memory,
) -> Result<Document> {
    if let Some(chosen) = chosen {
        refuse_if_out_of_range(&wanted, chosen)?;
        set_rivals_aside(&mut wanted, chosen);
    }
    spacing::adapt(origin, &mut wanted, chosen);

    let [before, now] = [origin, &wanted].map(Context::of);
    if before.scheme == Scheme::Tboms && now.scheme != Scheme::Tboms {
        wanted.remove(path!("pusch.N"));
    }
    if before.duplex == Duplex::Tdd && now.duplex != Duplex::Tdd {
        memory.demonstration.remove_from(&mut wanted);
    }
    let (mut adapted, result) = repair(wanted, solved, chosen)?;

    // A grant that the user has not moved should not end up in downlink.
    let is_new_pattern = chosen.is_some_and(|chosen| chosen.is_within(path!("cell.tdd")));
    let is_new_spacing = chosen.is_some() && result.numerology() != solved.numerology();
    let follows_uplink = (is_new_spacing && solved.sent().next().is_some())
        || (is_new_pattern && memory.demonstration.has_placed_grant(&adapted));
    if follows_uplink
        && result.sent().next().is_none()
        && let Some(slot) = first_slot_that_sends(&result)
    {
        adapted.set(path!("pusch.slot"), slot);
    }
    Ok(adapted)
}

/// A value that its field can never have is the user's to mend, not ours to replace.
fn refuse_if_out_of_range(wanted: &Document, chosen: &Path) -> Result<()> {
    match Settings::read(wanted) {
        // The check knows more of what is allowed here than the reader does.
        Err(error) if error.field().is_within(chosen) => Checked::new(wanted.clone()).map(drop),
        _ => Ok(()),
    }
}

fn set_rivals_aside(document: &mut Document, chosen: &Path) {
    if !document.has(chosen) {
        return;
    }
    for (_, rival) in RIVALS.iter().filter(|(field, _)| *field == chosen) {
        set(document, rival, Value::Null);
    }
    // Only one of the other cells can be the reference cell.
    let flags = path!("cell.halfDuplexCa.cells[].reference");
    let count = document.get(path!("cell.halfDuplexCa.cells")).items().len();
    let flags: Vec<_> = (0..count).map(|index| flags.at(index)).collect();
    if flags.contains(chosen) {
        flags.iter().filter(|&flag| flag != chosen).for_each(|flag| document.remove(flag));
    }
}
