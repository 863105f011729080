//! The `pusch` and `grant` objects as BWP-UplinkDedicated.

use super::{Remarks, bit_string, named};
use pusch_grid_rules::check::{Allocation, Checked, KSource, Plan};
use pusch_grid_rules::spec::allocation::{j, sliv};
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{GrantKind, InvalidSymbolPattern, Scheme};
use serde_json::{Value, json};

/// The periods in slots that `periodicity` has names for; the extended prefix lacks 1024 and 5120.
const NAMED_PERIODS: [i32; 22] =
    [1, 2, 4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 128, 160, 256, 320, 512, 640, 1024, 1280, 2560, 5120];

pub fn write(checked: &Checked, remarks: &mut Remarks) -> Value {
    let plan = &checked.plan;
    let mut bwp = json!({"pusch-Config setup :": pusch_config(checked, remarks)});
    if plan.kind == GrantKind::Configured {
        bwp["configuredGrantConfig setup :"] = configured_grant(checked, remarks);
    } else if plan.kind.is_random_access() {
        remarks.say(&format!(
            "grant.kind {} has no RRC form; its allocation is written as a row.",
            plan.kind.name()
        ));
    }
    if !is_type_1(plan) {
        remarks.carry(path!("pusch.slot"), &plan.first.slot.into());
    }
    bwp
}

fn is_type_1(plan: &Plan) -> bool {
    plan.configured.is_some_and(|configured| configured.is_type_1)
}

/// In the order of TS 38.331.
fn pusch_config(checked: &Checked, remarks: &mut Remarks) -> Value {
    let Checked { plan, settings, cell, .. } = checked;
    let first = plan.first;
    let is_type_b = plan.scheme == Scheme::TypeB;
    let mut config = Value::Null;
    let rows = |puschs| json!([json!({"puschAllocationList-r16": Value::Array(puschs)})]);
    // A Type 1 grant of Type A takes its row as DCI 0_0 does, from the Release 15 list (TS 38.214 6.1.2.3).
    if plan.k_source == KSource::AggregationFactor || is_type_1(plan) && !is_type_b {
        config["pusch-TimeDomainAllocationList setup :"] = json!([within_slot(first, "")]);
        if !is_type_1(plan) {
            config["pusch-AggregationFactor"] = named("n", plan.k);
        }
    } else if plan.multi_pusch.is_empty() {
        config["pusch-TimeDomainAllocationListDCI-0-1-r16 setup :"] = rows(vec![repeated(plan)]);
    }
    if let Some(bit) = settings.grant.invalid_symbol_pattern_indicator {
        config["invalidSymbolPatternIndicatorDCI-0-1-r16"] = json!("enabled");
        remarks.say(&format!("The invalid symbol pattern indicator, here {bit}, is set by each DCI."));
    }
    if is_type_b {
        config["pusch-RepTypeIndicatorDCI-0-1-r16"] = json!("pusch-RepTypeB");
    }
    if let Some(pattern) = &settings.cell.invalid_symbol_pattern {
        config["invalidSymbolPattern-r16"] = invalid_pattern(pattern, remarks);
    }
    if !plan.multi_pusch.is_empty() {
        let entry = |pusch: &Allocation| {
            let mut entry = within_slot(*pusch, "-r16");
            entry["extendedK2-r17"] =
                json!((j(cell.numerology).min(128 - last_offset(plan)) + (pusch.slot - first.slot)).max(0));
            entry
        };
        let puschs = plan.multi_pusch.iter().map(entry).collect();
        config["pusch-TimeDomainAllocationListForMultiPUSCH-r16 setup :"] = rows(puschs);
    }
    if cell.switching_gap.is_some() {
        config["numberOfInvalidSymbolsForDL-UL-Switching-r16"] = json!(cell.switching_gap);
    }
    if settings.pusch.available_slot_counting {
        config["availableSlotCounting-r17"] = json!("enabled");
    }
    config
}

fn last_offset(plan: &Plan) -> i32 {
    plan.multi_pusch.last().map_or(0, |last| last.slot - plan.first.slot)
}

fn within_slot(allocation: Allocation, release: &str) -> Value {
    json!({["mappingType", release].concat(): Value::String(["type", allocation.mapping.name()].concat()), ["startSymbolAndLength", release].concat(): sliv(allocation.start, allocation.length)})
}

fn repeated(plan: &Plan) -> Value {
    let mut row = match plan.scheme {
        Scheme::TypeB => json!({"startSymbol-r16": plan.first.start.0, "length-r16": plan.first.length}),
        _ => within_slot(plan.first, "-r16"),
    };
    if plan.k > 16 || plan.scheme == Scheme::Tboms {
        row["numberOfRepetitionsExt-r17"] = named("n", plan.k);
    } else {
        row["numberOfRepetitions-r16"] = named("n", plan.k);
    }
    if plan.scheme == Scheme::Tboms {
        row["numberOfSlotsTBoMS-r17"] = named("n", plan.n);
    }
    row
}

fn invalid_pattern(pattern: &InvalidSymbolPattern, remarks: &mut Remarks) -> Value {
    let (form, size) = if pattern.symbols.0.len() > 14 { ("twoSlots", 28) } else { ("oneSlot", 14) };
    let mut fields = json!({format!("symbols-r16 {form} :"): bit_string(&pattern.symbols.0, size)});
    match pattern.periodicity_and_pattern.as_ref().map(|units| &units.0[..]) {
        None | Some([true]) => {}
        Some([false]) => remarks.carry(path!("cell.invalidSymbolPattern.periodicityAndPattern"), &"0".into()),
        Some(units) => {
            fields[format!("periodicityAndPattern-r16 n{} :", units.len())] = bit_string(units, units.len())
        }
    }
    fields
}

fn configured_grant(checked: &Checked, remarks: &mut Remarks) -> Value {
    let plan = &checked.plan;
    let grant = &checked.settings.grant;
    let numerology = checked.cell.numerology;
    let rep_k = if path!("grant.repK").numbers().allow(plan.k) { plan.k } else { 1 };
    if rep_k != plan.k && is_type_1(plan) && plan.scheme == Scheme::TypeA {
        remarks
            .say(&format!("K {} has no RRC form in a Type 1 grant of Type A, where repK sets it.", plan.k));
    }
    let mut config = json!({"repK": named("n", rep_k.min(8))});
    if let Some(sequence) = grant.rep_k_rv {
        config["repK-RV"] = Value::String(format!("s{}-{}", sequence as usize + 1, sequence.name()));
    }
    let (name, slots) = periodicity(plan.period_symbols(), numerology, remarks);
    config["periodicity"] = Value::String(name);
    if is_type_1(plan) {
        config["rrc-ConfiguredUplinkGrant"] = uplink_grant(plan, numerology, remarks);
    }
    let optional = |number: Option<i32>| number.map_or(Value::Null, Value::from);
    if grant.retransmission_timer {
        remarks.say("The scenario only says that cg-RetransmissionTimer is set; 1 stands in for its length.");
        config["cg-RetransmissionTimer-r16"] = json!(1);
    }
    config["cg-nrofPUSCH-InSlot-r16"] = optional(grant.nrof_pusch_in_slot);
    config["cg-nrofSlots-r16"] = optional(grant.nrof_slots);
    config["periodicityExt-r16"] = optional(slots.filter(|&slots| slots <= 5120));
    if checked.document.has(path!("grant.startingFromRV0")) {
        config["startingFromRV0-r16"] = json!(if grant.starting_from_rv0 { "on" } else { "off" });
    }
    config["periodicityExt-r17"] = optional(slots.filter(|&slots| slots > 5120));
    if rep_k > 8 {
        config["repK-v1710"] = named("n", rep_k);
    }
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

fn uplink_grant(plan: &Plan, numerology: Numerology, remarks: &mut Remarks) -> Value {
    let half_cycle = 5120 * numerology.slots_per_ms();
    let offset = plan.first.slot.0 % half_cycle;
    let mut fields = json!({"timeDomainOffset": offset.min(5119), "timeDomainAllocation": 0});
    if plan.scheme == Scheme::TypeB {
        fields["pusch-RepTypeIndicator-r16"] = json!("pusch-RepTypeB");
    }
    if plan.first.slot.0 / half_cycle % 2 == 1 {
        fields["timeReferenceSFN-r16"] = json!("sfn512");
    }
    if offset > 5119 {
        fields["timeDomainOffset-r17"] = json!(offset.min(40_959));
    }
    if offset > 40_959 || plan.first.slot.0 >= 2 * half_cycle {
        remarks.say(&format!("pusch.slot {} is past what timeDomainOffset can give.", plan.first.slot));
    }
    fields
}
