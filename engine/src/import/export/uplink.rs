//! The `pusch` and `grant` objects as BWP-UplinkDedicated.

use super::{Remarks, bit_string, named};
use crate::check::{Allocation, Checked, KSource, Plan};
use crate::scenario::{GrantKind, InvalidSymbolPattern, OptionalNumber, RepK, Scheme};
use crate::spec::allocation::{j, sliv};
use crate::spec::time::Numerology;
use crate::text::Json;

/// The periods in slots that `periodicity` has names for; the extended prefix lacks 1024 and 5120.
const NAMED_PERIODS: [i32; 22] =
    [1, 2, 4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 128, 160, 256, 320, 512, 640, 1024, 1280, 2560, 5120];

pub fn write(checked: &Checked, remarks: &mut Remarks) -> Json {
    let plan = &checked.plan;
    let mut bwp = Json::object([("pusch-Config setup :", pusch_config(checked, remarks))]);
    if plan.kind == GrantKind::Configured {
        bwp.set("configuredGrantConfig setup :", configured_grant(checked, remarks));
    } else if plan.kind.is_random_access() {
        remarks.say(&format!(
            "grant.kind {} has no RRC form; its allocation is written as a row.",
            plan.kind.name()
        ));
    }
    if !is_type_1(plan) {
        remarks.carry("pusch.slot", &plan.first.slot.into());
    }
    bwp
}

fn is_type_1(plan: &Plan) -> bool {
    plan.configured.is_some_and(|configured| configured.is_type_1)
}

/// In the order of TS 38.331.
fn pusch_config(checked: &Checked, remarks: &mut Remarks) -> Json {
    let Checked { plan, settings, cell, .. } = checked;
    let (first, is_type_b) = (plan.first, plan.scheme == Scheme::TypeB);
    let mut config = Json::Null;
    let rows = |puschs| Json::List(vec![Json::object([("puschAllocationList-r16", Json::List(puschs))])]);
    // A Type 1 grant of Type A takes its row as DCI 0_0 does, from the Release 15 list (TS 38.214 6.1.2.3).
    if plan.k_source == KSource::AggregationFactor || is_type_1(plan) && !is_type_b {
        config.set("pusch-TimeDomainAllocationList setup :", Json::List(vec![within_slot(first, "")]));
        if !is_type_1(plan) {
            config.set("pusch-AggregationFactor", named("n", plan.k));
        }
    } else if plan.multi_pusch.is_empty() {
        config.set("pusch-TimeDomainAllocationListDCI-0-1-r16 setup :", rows(vec![repeated(plan)]));
    }
    if let Some(bit) = settings.grant.invalid_symbol_pattern_indicator.number() {
        config.set("invalidSymbolPatternIndicatorDCI-0-1-r16", "enabled");
        remarks.say(&format!("The invalid symbol pattern indicator, here {bit}, is set by each DCI."));
    }
    if is_type_b {
        config.set("pusch-RepTypeIndicatorDCI-0-1-r16", "pusch-RepTypeB");
    }
    if let Some(pattern) = &settings.cell.invalid_symbol_pattern {
        config.set("invalidSymbolPattern-r16", invalid_pattern(pattern, remarks));
    }
    if !plan.multi_pusch.is_empty() {
        let entry = |pusch: &Allocation| {
            let mut entry = within_slot(*pusch, "-r16");
            entry.set(
                "extendedK2-r17",
                (j(cell.numerology).min(128 - last_offset(plan)) + pusch.slot - first.slot).max(0),
            );
            entry
        };
        let puschs = plan.multi_pusch.iter().map(entry).collect();
        config.set("pusch-TimeDomainAllocationListForMultiPUSCH-r16 setup :", rows(puschs));
    }
    if cell.switching_gap > 0 {
        config.set("numberOfInvalidSymbolsForDL-UL-Switching-r16", cell.switching_gap);
    }
    if settings.pusch.available_slot_counting {
        config.set("availableSlotCounting-r17", "enabled");
    }
    config
}

fn last_offset(plan: &Plan) -> i32 {
    plan.multi_pusch.last().map_or(0, |last| last.slot - plan.first.slot)
}

fn within_slot(allocation: Allocation, release: &str) -> Json {
    Json::object([
        (&["mappingType", release].concat(), Json::Text(["type", allocation.mapping.name()].concat())),
        (&["startSymbolAndLength", release].concat(), sliv(allocation.start, allocation.length).into()),
    ])
}

fn repeated(plan: &Plan) -> Json {
    let mut row = match plan.scheme {
        Scheme::TypeB => Json::object([
            ("startSymbol-r16", plan.first.start.into()),
            ("length-r16", plan.first.length.into()),
        ]),
        _ => within_slot(plan.first, "-r16"),
    };
    if plan.k > 16 || plan.scheme == Scheme::Tboms {
        row.set("numberOfRepetitionsExt-r17", named("n", plan.k));
    } else {
        row.set("numberOfRepetitions-r16", named("n", plan.k));
    }
    if plan.scheme == Scheme::Tboms {
        row.set("numberOfSlotsTBoMS-r17", named("n", plan.n));
    }
    row
}

fn invalid_pattern(pattern: &InvalidSymbolPattern, remarks: &mut Remarks) -> Json {
    let (form, size) = if pattern.symbols.0.len() > 14 { ("twoSlots", 28) } else { ("oneSlot", 14) };
    let mut fields = Json::object([(&format!("symbols-r16 {form} :"), bit_string(&pattern.symbols.0, size))]);
    match pattern.periodicity_and_pattern.as_ref().map(|units| &units.0[..]) {
        None | Some([true]) => {}
        Some([false]) => remarks.carry("cell.invalidSymbolPattern.periodicityAndPattern", &"0".into()),
        Some(units) => fields
            .set(&format!("periodicityAndPattern-r16 n{} :", units.len()), bit_string(units, units.len())),
    }
    fields
}

fn configured_grant(checked: &Checked, remarks: &mut Remarks) -> Json {
    let (plan, grant, numerology) = (&checked.plan, &checked.settings.grant, checked.cell.numerology);
    let rep_k = if RepK::ALL.contains(&plan.k) { plan.k } else { 1 };
    if rep_k != plan.k && is_type_1(plan) && plan.scheme == Scheme::TypeA {
        remarks
            .say(&format!("K {} has no RRC form in a Type 1 grant of Type A, where repK sets it.", plan.k));
    }
    let mut config = Json::object([("repK", named("n", rep_k.min(8)))]);
    if let Some(sequence) = grant.rep_k_rv {
        config.set("repK-RV", Json::Text(format!("s{}-{}", sequence as usize + 1, sequence.name())));
    }
    let (name, slots) = periodicity(plan.period_symbols(), numerology, remarks);
    config.set("periodicity", Json::Text(name));
    if is_type_1(plan) {
        config.set("rrc-ConfiguredUplinkGrant", uplink_grant(plan, numerology, remarks));
    }
    let optional = |number: Option<i32>| number.map_or(Json::Null, Json::from);
    if grant.retransmission_timer {
        remarks.say("The scenario only says that cg-RetransmissionTimer is set; 1 stands in for its length.");
        config.set("cg-RetransmissionTimer-r16", 1);
    }
    config.set("cg-nrofPUSCH-InSlot-r16", optional(grant.nrof_pusch_in_slot.number()));
    config.set("cg-nrofSlots-r16", optional(grant.nrof_slots.number()));
    config.set("periodicityExt-r16", optional(slots.filter(|&slots| slots <= 5120)));
    if let Some(is_on) = grant.starting_from_rv0 {
        config.set("startingFromRV0-r16", if is_on { "on" } else { "off" });
    }
    config.set("periodicityExt-r17", optional(slots.filter(|&slots| slots > 5120)));
    if rep_k > 8 {
        config.set("repK-v1710", named("n", rep_k));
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

fn uplink_grant(plan: &Plan, numerology: Numerology, remarks: &mut Remarks) -> Json {
    let half_cycle = 5120 * numerology.slots_per_ms();
    let offset = plan.first.slot % half_cycle;
    let mut fields =
        Json::object([("timeDomainOffset", offset.min(5119).into()), ("timeDomainAllocation", 0.into())]);
    if plan.scheme == Scheme::TypeB {
        fields.set("pusch-RepTypeIndicator-r16", "pusch-RepTypeB");
    }
    if plan.first.slot / half_cycle % 2 == 1 {
        fields.set("timeReferenceSFN-r16", "sfn512");
    }
    if offset > 5119 {
        fields.set("timeDomainOffset-r17", offset.min(40_959));
    }
    if offset > 40_959 || plan.first.slot >= 2 * half_cycle {
        remarks.say(&format!("pusch.slot {} is past what timeDomainOffset can give.", plan.first.slot));
    }
    fields
}
