//! The `grant` object as ConfiguredGrantConfig.

use super::{Remarks, has_pi2_bpsk, hopping, is_type_1, named, sbfd, srs_sets};
use pusch_grid_rules::check::Checked;
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::Scheme;
use serde_json::{Value, json};

/// The periods in slots that `periodicity` has names for; the extended prefix lacks 1024 and 5120.
const NAMED_PERIODS: [i32; 22] =
    [1, 2, 4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 128, 160, 256, 320, 512, 640, 1024, 1280, 2560, 5120];

/// The most slots that cg-nrofSlots-r16 can give.
const MOST_SLOTS_R16: i32 = 40;

/// ConfiguredGrantConfig, with its fields in the order of TS 38.331.
pub fn write(checked: &Checked, remarks: &mut Remarks) -> Value {
    let plan = &checked.plan;
    let grant = &checked.settings.grant;
    let numerology = checked.cell.numerology;
    let rep_k = if path!("grant.repK").numbers().allow(plan.k) { plan.k } else { 1 };
    if rep_k != plan.k && is_type_1(plan) && plan.scheme == Scheme::TypeA {
        remarks
            .say(&format!("K {} has no RRC form in a Type 1 grant of Type A, where repK sets it.", plan.k));
    }
    let mut config = Value::Null;
    if let Some(hopping) = hopping::of(checked) {
        config["frequencyHopping"] = (plan.scheme != Scheme::TypeB).then_some(hopping.mode).into();
        config["resourceAllocation"] = json!("resourceAllocationType1");
    }
    if has_pi2_bpsk(checked) {
        config["transformPrecoder"] = json!("enabled");
    }
    config["repK"] = named("n", rep_k.min(8));
    if let Some(sequence) = grant.rep_k_rv {
        config["repK-RV"] = Value::String(format!("s{}-{}", sequence as usize + 1, sequence.name()));
    }
    let (name, slots) = periodicity(plan.period_symbols(), numerology, remarks);
    config["periodicity"] = Value::String(name);
    if is_type_1(plan) {
        config["rrc-ConfiguredUplinkGrant"] = uplink_grant(checked, remarks);
    }
    let optional = |number: Option<i32>| number.map_or(Value::Null, Value::from);
    if grant.retransmission_timer {
        remarks.say("The scenario only says that cg-RetransmissionTimer is set; 1 stands in for its length.");
        config["cg-RetransmissionTimer-r16"] = json!(1);
    }
    config["cg-nrofPUSCH-InSlot-r16"] = optional(grant.nrof_pusch_in_slot);
    config["cg-nrofSlots-r16"] = optional(grant.nrof_slots.filter(|&slots| slots <= MOST_SLOTS_R16));
    config["periodicityExt-r16"] = optional(slots.filter(|&slots| slots <= 5120));
    if checked.document.has(path!("grant.startingFromRV0")) {
        config["startingFromRV0-r16"] = json!(if grant.starting_from_rv0 { "on" } else { "off" });
    }
    srs_sets(checked, &mut config);
    config["periodicityExt-r17"] = optional(slots.filter(|&slots| slots > 5120));
    if rep_k > 8 {
        config["repK-v1710"] = named("n", rep_k);
    }
    config["cg-nrofSlots-r17"] = optional(grant.nrof_slots.filter(|&slots| slots > MOST_SLOTS_R16));
    config
}

/// `periodicity`, and the `periodicityExt` that overrides it where one is needed.
fn periodicity(symbols: Option<i32>, numerology: Numerology, remarks: &mut Remarks) -> (String, Option<i32>) {
    let slot = numerology.symbols_per_slot();
    let longest = format!("sym640x{slot}");
    let is_named =
        |slots| NAMED_PERIODS.contains(&slots) && !(numerology.extended && [1024, 5120].contains(&slots));
    match symbols {
        Some(symbols) if symbols == 2 || symbols == slot / 2 => (format!("sym{symbols}"), None),
        Some(symbols) if symbols % slot == 0 && is_named(symbols / slot) => {
            (format!("sym{}x{slot}", symbols / slot), None)
        }
        Some(symbols) if symbols % slot == 0 && symbols / slot <= 40_960 => (longest, Some(symbols / slot)),
        _ => {
            remarks.say(&format!(
                "RRC has no such period as the scenario's, or lack of one; {longest} stands in."
            ));
            (longest, None)
        }
    }
}

fn uplink_grant(checked: &Checked, remarks: &mut Remarks) -> Value {
    let plan = &checked.plan;
    let half_cycle = 5120 * checked.cell.numerology.slots_per_ms();
    let offset = plan.first.slot.0 % half_cycle;
    let mut fields = json!({"timeDomainOffset": offset.min(5119), "timeDomainAllocation": 0});
    let hopping = hopping::of(checked);
    fields["frequencyDomainAllocation"] =
        checked.settings.pusch.hopping.as_ref().map(hopping::allocation).into();
    fields["frequencyHoppingOffset"] = hopping.map(|hopping| hopping.rb_offset).into();
    if plan.scheme == Scheme::TypeB {
        fields["pusch-RepTypeIndicator-r16"] = json!("pusch-RepTypeB");
        fields["frequencyHoppingPUSCH-RepTypeB-r16"] = hopping.map(|hopping| hopping.mode).into();
    }
    if plan.first.slot.0 / half_cycle % 2 == 1 {
        fields["timeReferenceSFN-r16"] = json!("sfn512");
    }
    if offset > 5119 {
        fields["timeDomainOffset-r17"] = json!(offset.min(40_959));
    }
    sbfd::write_type_1(checked, &mut fields);
    if let Some(occ) = &checked.settings.pusch.occ {
        fields[format!("occ-LengthAndSequenceIndex-r19 length{} :", occ.length)] = occ.index.into();
    }
    if offset > 40_959 || plan.first.slot.0 >= 2 * half_cycle {
        remarks.say(&format!("pusch.slot {} is past what timeDomainOffset can give.", plan.first.slot));
    }
    fields
}
