//! The allocation as a row of one of the tables, with its K2.

use super::{Remarks, k_offset, named};
use pusch_grid_rules::check::{Allocation, Checked};
use pusch_grid_rules::spec::allocation::{j, sliv};
use pusch_grid_scenario::settings::Scheme;
use pusch_grid_scenario::{Path, path};
use serde_json::{Value, json};

/// The most that `k2` can give; beyond it there is extendedK2, in multi-PUSCH rows.
const LARGEST_K2: i32 = 32;

/// A list of Release 15, whose row has no number of repetitions.
pub fn plain(checked: &Checked, remarks: &mut Remarks) -> Value {
    let Allocation { start, length, .. } = checked.plan.first;
    let k2 = k2(checked, remarks);
    let mapping = mapping_type(checked.plan.first);
    json!([{"k2": k2, "mappingType": mapping, "startSymbolAndLength": sliv(start, length)}])
}

/// A list of Release 16.
pub fn repeated(checked: &Checked, remarks: &mut Remarks) -> Value {
    let plan = &checked.plan;
    let mut row = match plan.scheme {
        Scheme::TypeB => json!({"startSymbol-r16": plan.first.start.0, "length-r16": plan.first.length}),
        _ => within_slot(plan.first),
    };
    if plan.k > 16 || plan.scheme == Scheme::Tboms {
        row["numberOfRepetitionsExt-r17"] = named("n", plan.k);
    } else {
        row["numberOfRepetitions-r16"] = named("n", plan.k);
    }
    if plan.scheme == Scheme::Tboms {
        row["numberOfSlotsTBoMS-r17"] = named("n", plan.n);
    }
    if let Some(occ) = &checked.settings.pusch.occ {
        row["occ-Length-r19"] = named("n", occ.length);
        remarks.carry(path!("pusch.occ.index"), &occ.index.into());
    }
    json!([{"k2-r16": k2(checked, remarks), "puschAllocationList-r16": [row]}])
}

/// A multi-PUSCH list. Each PUSCH has an extendedK2 if the scenario gives any of them a slot.
pub fn multiple(checked: &Checked, remarks: &mut Remarks) -> Value {
    let plan = &checked.plan;
    let mut puschs: Vec<_> = plan.multi_pusch.iter().copied().map(within_slot).collect();
    if checked.settings.pusch.multi_pusch.iter().all(|pusch| pusch.slot_offset.is_none()) {
        return json!([{"k2-r16": k2(checked, remarks), "puschAllocationList-r16": puschs}]);
    }
    let span = plan.multi_pusch.last().map_or(0, |last| last.slot - plan.first.slot);
    let room = path!("grant.dci.k2").numbers().bounds().1 - span;
    let first = plan.scheduling.map_or(j(checked.cell.numerology), |dci| dci.k2).min(room);
    for (entry, pusch) in puschs.iter_mut().zip(&plan.multi_pusch) {
        entry["extendedK2-r17"] = (first + (pusch.slot - plan.first.slot)).max(0).into();
    }
    carry_dci(checked, Some(first), remarks);
    json!([{"puschAllocationList-r16": puschs}])
}

pub fn mapping_type(allocation: Allocation) -> String {
    ["type", allocation.mapping.name()].concat()
}

fn within_slot(allocation: Allocation) -> Value {
    let sliv = sliv(allocation.start, allocation.length);
    json!({"mappingType-r16": mapping_type(allocation), "startSymbolAndLength-r16": sliv})
}

fn k2(checked: &Checked, remarks: &mut Remarks) -> Option<i32> {
    let k2 = checked.plan.scheduling.map(|dci| dci.k2).filter(|&k2| k2 <= LARGEST_K2);
    carry_dci(checked, k2, remarks);
    k2
}

/// Carries the DCI, unless the row's K2 says all of it.
fn carry_dci(checked: &Checked, written_k2: Option<i32>, remarks: &mut Remarks) {
    let is_default =
        |field: &Path, value: i32| field.field().is_some_and(|field| field.default_value() == value);
    let dci = checked.plan.scheduling;
    let is_plain = dci.is_none_or(|dci| {
        is_default(path!("grant.dci.start"), dci.start.0) && is_default(path!("grant.dci.length"), dci.length)
    });
    if !is_plain || dci.map(|dci| dci.k2) != written_k2 {
        let mut value: Value =
            dci.map(|dci| json!({"k2": dci.k2, "start": dci.start.0, "length": dci.length})).into();
        if let Some(offset) = k_offset(checked) {
            value["kOffset"] = offset.into();
        }
        remarks.carry(path!("grant.dci"), &value);
    }
}
