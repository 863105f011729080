//! Sets a field of the form, and whatever else must follow for the scenario to stay computable.

use super::grant::set_allocation;
use super::offers::{USUAL_PRBS, displaced_by};
use super::release::fit_to_release;
use super::{is_switch, set, switch};
use crate::occasions::Solved;
use crate::spec::ssb::CaseRules;
use pusch_grid_scenario::settings::{Ssb, SsbCase};
use pusch_grid_scenario::{Document, Lenient, Path, Value, path};

/// Changing one of these needs S and L to be there as they are now, in case it takes their source away.
const ALLOCATING: [&Path; 5] =
    [path!("pusch.S"), path!("pusch.L"), path!("pusch.sliv"), path!("pusch.row"), path!("pusch.multiPusch")];

/// Sets a field, or removes it with null. `solved` is the last result that could be computed.
pub fn set_field(document: &mut Document, solved: &Solved, field: &Path, value: Value) {
    let is_set = !value.is_null();
    let states_allocation = document.has(path!("pusch.S")) && document.has(path!("pusch.L"));
    if ALLOCATING.contains(&field) && !states_allocation {
        set_allocation(document, solved.plan.first.start, solved.plan.first.length);
    }
    if is_set {
        displaced_by(field).iter().for_each(|displaced| set(document, displaced, Value::Null));
    }
    set(document, field, value.clone());

    let has_transport = document.has(path!("pusch.transport"));
    if is_switch(field) {
        switch(document, solved, field, value, &[]);
    } else if field == path!("release") {
        fit_to_release(document, solved);
    } else if field == path!("pusch.occ") || field == path!("pusch.occ.length") {
        fit_to_occ(document, solved);
    } else if field == path!("pusch.hopping") && !is_set && has_transport {
        document
            .set(path!("pusch.transport.prbs"), solved.plan.coding.map_or(USUAL_PRBS, |coding| coding.prbs));
    } else if *field == field.parent().join(path!(Ssb, "case")) {
        fit_bitmap_to_case(document, &field.parent());
    }
}

/// Raises K to whole groups of the cover code, and keeps the code among those of its length.
fn fit_to_occ(document: &mut Document, solved: &Solved) {
    let length = path!("pusch.occ.length");
    let Some(length) = length.numbers().number_in(document.get(length)) else { return };
    if document.get(path!("pusch.occ.index")).whole_number() >= Some(length) {
        document.set(path!("pusch.occ.index"), length - 1);
    }
    if solved.plan.k % length != 0 {
        document.set(path!("pusch.K"), (solved.plan.k / length + 1) * length);
    }
}

/// Pads or cuts the bitmap of an SSB object to a length that its case has.
fn fit_bitmap_to_case(document: &mut Document, ssb: &Path) {
    let Some(case) = SsbCase::named(document.get(&ssb.join(path!(Ssb, "case")))) else { return };
    let field = ssb.join(path!(Ssb, "positionsInBurst"));
    let bits = document.get(&field).spelling().replace(' ', "");
    if !case.bitmap_lengths().contains(&bits.len()) {
        let fitted: String = bits.chars().chain(std::iter::repeat('0')).take(case.longest_bitmap()).collect();
        document.set(&field, fitted);
    }
}
