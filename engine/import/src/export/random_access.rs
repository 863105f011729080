//! Msg3 and MsgA as fields of BWP-UplinkCommon.

use super::{Remarks, hopping, named, rows};
use pusch_grid_rules::check::Checked;
use pusch_grid_rules::spec::allocation::sliv;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::GrantKind;
use serde_json::{Value, json};

/// K for each codepoint where the cell has no list (TS 38.213 8.3).
const USUAL_REPETITIONS: &[i32] = &[1, 2, 3, 4];

pub fn write(checked: &Checked, bwp: &mut Value, remarks: &mut Remarks) {
    match checked.plan.kind {
        GrantKind::Rar | GrantKind::TcRnti => msg3(checked, bwp, remarks),
        GrantKind::MsgA => {
            bwp["msgA-ConfigCommon-r16 setup :"]["msgA-PUSCH-Config-r16"]["msgA-PUSCH-ResourceGroupA-r16"] =
                msg_a(checked);
        }
        GrantKind::Dynamic | GrantKind::Configured => {}
    }
}

fn msg3(checked: &Checked, bwp: &mut Value, remarks: &mut Remarks) {
    let plan = &checked.plan;
    bwp["pusch-ConfigCommon setup :"]["pusch-TimeDomainAllocationList"] = rows::plain(checked, remarks);
    let msg3 = checked.settings.grant.msg3.as_ref();
    if msg3.is_none() || plan.kind == GrantKind::TcRnti {
        remarks.carry(path!("grant.kind"), &plan.kind.into());
    }
    let Some(msg3) = msg3 else { return remarks.carry(path!("pusch.K"), &plan.k.into()) };
    let list = if msg3.repetitions_list.is_empty() { USUAL_REPETITIONS } else { &msg3.repetitions_list };
    bwp["numberOfMsg3-RepetitionsList-r17"] = list.iter().map(|&k| named("n", k)).collect();
    remarks.carry(path!("grant.msg3.codepoint"), &msg3.codepoint.into());
}

fn msg_a(checked: &Checked) -> Value {
    let first = checked.plan.first;
    let mut resource = json!({
        "startSymbolAndLengthMsgA-PO-r16": sliv(first.start, first.length),
        "mappingTypeMsgA-PUSCH-r16": rows::mapping_type(first),
    });
    if let Some(hopping) = hopping::of(checked) {
        resource["frequencyStartMsgA-PUSCH-r16"] = hopping.rb_start.into();
        resource["nrofPRBs-PerMsgA-PO-r16"] = hopping.rb_count.into();
        resource["msgA-IntraSlotFrequencyHopping-r16"] = json!("enabled");
        resource["msgA-HoppingBits-r16"] = hopping::msg_a_bits(hopping).into();
    }
    resource
}
