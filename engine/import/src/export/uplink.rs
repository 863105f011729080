//! The `pusch` and `grant` objects as BWP-UplinkDedicated.

use super::{Remarks, bit_string, configured, has_pi2_bpsk, hopping, is_type_1, named, rows, sbfd, srs_sets};
use pusch_grid_rules::check::{Checked, KSource};
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{GrantKind, InvalidSymbolPattern, Scheme, SrsIndicator};
use serde_json::{Value, json};

pub fn write(checked: &Checked, remarks: &mut Remarks) -> Value {
    let plan = &checked.plan;
    let mut bwp = json!({"pusch-Config setup :": pusch_config(checked, remarks)});
    if plan.kind == GrantKind::Configured {
        bwp["configuredGrantConfig setup :"] = configured::write(checked, remarks);
    }
    if let Some(sets) = &checked.settings.pusch.srs_sets {
        let list = [0, 1].map(|id| json!({"srs-ResourceSetId": id, "usage": "codebook"}));
        bwp["srs-Config setup :"] = json!({"srs-ResourceSetToAddModList": list});
        if sets.indicator != SrsIndicator::default() {
            remarks.carry(path!("pusch.srsSets.indicator"), &sets.indicator.into());
        }
    }
    sbfd::write_bwp(checked, &mut bwp, remarks);
    hopping::carry_rest(checked, remarks);
    if !is_type_1(plan) {
        remarks.carry(path!("pusch.slot"), &plan.first.slot.into());
    }
    bwp
}

/// PUSCH-Config, with its fields in the order of TS 38.331.
fn pusch_config(checked: &Checked, remarks: &mut Remarks) -> Value {
    let Checked { plan, settings, cell, .. } = checked;
    let is_type_b = plan.scheme == Scheme::TypeB;
    let is_dynamic = plan.kind == GrantKind::Dynamic;
    let has_row = !plan.kind.is_random_access() && plan.multi_pusch.is_empty();
    let hopping = if plan.kind.is_random_access() { None } else { hopping::of(checked) };
    let hopping_by_dci = if is_type_1(plan) { None } else { hopping };
    let mode = hopping_by_dci.map(|hopping| hopping.mode);
    let mut config = Value::Null;
    if is_dynamic && !is_type_b {
        config["frequencyHopping"] = mode.into();
    }
    config["frequencyHoppingOffsetLists"] = hopping_by_dci.map(|hopping| vec![hopping.rb_offset]).into();
    // A Type 1 grant of Type A takes its row as DCI 0_0 does, from the Release 15 list (TS 38.214 6.1.2.3).
    if plan.k_source == KSource::AggregationFactor && settings.pusch.occ.is_none()
        || is_type_1(plan) && !is_type_b
    {
        config["pusch-TimeDomainAllocationList setup :"] = rows::plain(checked, remarks);
        config["pusch-AggregationFactor"] = is_dynamic.then(|| named("n", plan.k)).into();
    } else if has_row {
        config["pusch-TimeDomainAllocationListDCI-0-1-r16 setup :"] = rows::repeated(checked, remarks);
    }
    if has_pi2_bpsk(checked) {
        config["transformPrecoder"] = json!("enabled");
        config["tp-pi2BPSK"] = json!("enabled");
        remarks.carry(path!("pusch.transport"), checked.document.get(path!("pusch.transport")));
    }
    if let Some(bit) = settings.grant.invalid_symbol_pattern_indicator {
        config["invalidSymbolPatternIndicatorDCI-0-1-r16"] = json!("enabled");
        remarks.say(&format!("The invalid symbol pattern indicator, here {bit}, is set by each DCI."));
    }
    if is_type_b {
        config["pusch-RepTypeIndicatorDCI-0-1-r16"] = json!("pusch-RepTypeB");
        config["frequencyHoppingDCI-0-1-r16"] = mode.into();
    }
    if let Some(pattern) = &settings.cell.invalid_symbol_pattern {
        config["invalidSymbolPattern-r16"] = invalid_pattern(pattern, remarks);
    }
    if !plan.multi_pusch.is_empty() {
        config["pusch-TimeDomainAllocationListForMultiPUSCH-r16 setup :"] = rows::multiple(checked, remarks);
    }
    config["numberOfInvalidSymbolsForDL-UL-Switching-r16"] = json!(cell.switching_gap);
    if is_dynamic {
        srs_sets(checked, &mut config);
    }
    config["availableSlotCounting-r17"] = settings.pusch.available_slot_counting.then_some("enabled").into();
    config["dmrs-BundlingPUSCH-Config-r17 setup :"] = bundling(checked, remarks);
    config["frequencyHoppingOffsetLists-SBFD-r19"] = sbfd::hop_offsets(checked);
    config
}

/// DMRS-BundlingPUSCH-Config. What the UE is able to do travels in comments.
fn bundling(checked: &Checked, remarks: &mut Remarks) -> Value {
    let bundling = checked.settings.pusch.bundling.as_ref();
    let interval = hopping::of(checked).and_then(|hopping| hopping.interval);
    if bundling.is_none() && interval.is_none() {
        return Value::Null;
    }
    if bundling.is_none() {
        // RRC has the interval only with bundling, whose windows this scenario does not draw.
        remarks.carry(path!("pusch.bundling"), &Value::Null);
    }
    for capability in [path!("pusch.bundling.maxSlots"), path!("pusch.bundling.nonBackToBack")] {
        if bundling.is_some() && checked.document.has(capability) {
            remarks.carry(capability, checked.document.get(capability));
        }
    }
    json!({
        "pusch-DMRS-Bundling-r17": "enabled",
        "pusch-TimeDomainWindowLength-r17": bundling.and_then(|bundling| bundling.window_slots),
        "pusch-WindowRestart-r17": bundling.filter(|bundling| bundling.restart).map(|_| "enabled"),
        "pusch-FrequencyHoppingInterval-r17": interval.map(|slots| named("s", slots)),
    })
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
