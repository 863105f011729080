//! Subband full duplex, which RRC spreads over the pattern, the carrier, the bandwidth part and the grant.

use super::{Remarks, is_type_1};
use crate::riv::{self, Blocks};
use pusch_grid_rules::check::Checked;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{PuschSbfd, SbfdRun};
use serde_json::{Value, json};

pub fn write_run(run: &SbfdRun, pattern: &mut Value) {
    pattern["sbfd-StartingSlotIndex-r19"] = run.start_slot.into();
    pattern["sbfd-StartingSymbolIndex-r19"] = run.start_symbol.into();
    pattern["sbfd-EndingSlotIndex-r19"] = run.end_slot.into();
    pattern["sbfd-EndingSymbolIndex-r19"] = run.end_symbol.into();
}

/// SBFD-Subband-Allocation, for a bandwidth part at the start of its carrier.
pub fn subband(checked: &Checked) -> Option<Value> {
    let subband = checked.settings.cell.ul_subband.as_ref()?;
    let blocks =
        Blocks { start: subband.rb_start, count: subband.rb_count.min(riv::widest() - subband.rb_start) };
    Some(json!({"ul-subbandlocationAndBandwidth-r19": blocks.riv(riv::widest())}))
}

/// The settings, where the UE is connected and so has them from RRC.
fn dedicated(checked: &Checked) -> Option<&PuschSbfd> {
    if checked.plan.kind.is_random_access() { None } else { checked.settings.pusch.sbfd.as_ref() }
}

fn rb_offset(sbfd: &PuschSbfd) -> Value {
    (sbfd.rb_offset > 0).then_some(sbfd.rb_offset).into()
}

/// frequencyHoppingOffsetLists-SBFD.
pub fn hop_offsets(checked: &Checked) -> Value {
    if is_type_1(&checked.plan) {
        return Value::Null;
    }
    dedicated(checked).and_then(|sbfd| sbfd.hop_offset).map(|offset| vec![offset]).into()
}

/// Adds the fields of BWP-UplinkDedicated.
pub fn write_bwp(checked: &Checked, bwp: &mut Value, remarks: &mut Remarks) {
    if let Some(sbfd) = dedicated(checked) {
        bwp["sbfd-Config2-Transmission-r19"] = (sbfd.configuration == 2).then_some("enabled").into();
        if !is_type_1(&checked.plan) {
            bwp["sbfd-Config2-PUSCH-RB-Offset-r19"] = rb_offset(sbfd);
        }
    } else if checked.settings.pusch.sbfd.is_some() {
        remarks.carry(path!("pusch.sbfd"), checked.document.get(path!("pusch.sbfd")));
    }
}

/// Adds the fields of rrc-ConfiguredUplinkGrant.
pub fn write_type_1(checked: &Checked, grant: &mut Value) {
    if let Some(sbfd) = dedicated(checked) {
        grant["sbfd-Config2-PUSCH-RB-Offset-r19"] = rb_offset(sbfd);
        grant["symbolType-r19"] = sbfd.symbol_type.into();
        grant["frequencyHoppingOffset-SBFD-r19"] = sbfd.hop_offset.into();
    }
}
