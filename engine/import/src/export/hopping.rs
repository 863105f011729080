//! `pusch.hopping`, which RRC spreads over the bandwidth part, pusch-Config and the configured grant.

use super::{Remarks, is_type_1};
use crate::riv::{self, Blocks};
use pusch_grid_rules::check::Checked;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{GrantKind, Hopping, HoppingMode};
use serde_json::Value;

/// The scenario's hopping, if RRC can give its mode and offset.
pub fn of(checked: &Checked) -> Option<&Hopping> {
    checked.settings.pusch.hopping.as_ref().filter(|hopping| match checked.plan.kind {
        GrantKind::Dynamic | GrantKind::Configured => {
            hopping.rb_offset > 0 && hopping.mode != HoppingMode::Off
        }
        GrantKind::MsgA => msg_a_bits(hopping).is_some(),
        GrantKind::Rar | GrantKind::TcRnti => false,
    })
}

/// msgA-HoppingBits.
pub fn msg_a_bits(hopping: &Hopping) -> Option<Value> {
    const MOST_BLOCKS: i32 = 32;
    let index = riv::random_access_offsets(hopping.bwp_size)
        .iter()
        .position(|&offset| offset == hopping.rb_offset)?;
    (hopping.mode == HoppingMode::IntraSlot && hopping.rb_count <= MOST_BLOCKS)
        .then(|| format!("'{index:02b}'B").into())
}

/// locationAndBandwidth of a bandwidth part at the start of its carrier.
pub fn location(checked: &Checked) -> Option<i32> {
    checked
        .settings
        .pusch
        .hopping
        .as_ref()
        .map(|hopping| Blocks { start: 0, count: hopping.bwp_size }.riv(riv::widest()))
}

/// frequencyDomainAllocation.
pub fn allocation(hopping: &Hopping) -> Value {
    let blocks = Blocks { start: hopping.rb_start, count: hopping.rb_count };
    format!("'{:018b}'B", blocks.riv(hopping.bwp_size)).into()
}

/// Carries what a DCI or RAR picks.
pub fn carry_rest(checked: &Checked, remarks: &mut Remarks) {
    let Some(hopping) = &checked.settings.pusch.hopping else { return };
    if of(checked).is_none() {
        remarks.carry(path!("pusch.hopping"), checked.document.get(path!("pusch.hopping")));
    } else if !is_type_1(&checked.plan) && checked.plan.kind != GrantKind::MsgA {
        remarks.carry(path!("pusch.hopping.rbStart"), &hopping.rb_start.into());
        remarks.carry(path!("pusch.hopping.rbCount"), &hopping.rb_count.into());
    }
}
