//! What a form offers beyond the declarations: which fields, which values, and what a new object starts as.

use super::adapt::RIVALS;
use super::pattern::reference_spacing;
use crate::check::{KSource, Plan, SymbolPattern, allocation_table};
use crate::occasions::Solved;
use crate::spec::allocation::sliv;
use crate::spec::ssb::CaseRules;
use crate::spec::tdd::{CYCLE_US, slots_in};
use crate::spec::time::Symbol;
use pusch_grid_scenario::field::{Absent, Numbers, ValueKind};
use pusch_grid_scenario::settings::*;
use pusch_grid_scenario::{Document, Lenient, Path, Span, SymbolIndex, Value, decimal_value, limits, path};
use serde_json::json;

/// A small allocation, as coverage-limited uplink has.
const USUAL_PRBS: i32 = 10;

/// A range of up to this many numbers is picked from a list, not typed.
const LISTED_NUMBERS: i32 = 4;

/// Whether a field would be used once it is set.
pub fn is_offered(document: &Document, context: &Context, field: &Path) -> bool {
    // What a later release brought shows only to be taken away.
    if !context.has(field) {
        return document.has(field);
    }
    // A mode that the scheme lacks must stay within reach, to be changed.
    if field == path!("pusch.hopping") || field == path!("pusch.hopping.mode") || context.uses(field) {
        return true;
    }
    // A field that is unused only because there is a K can be set, since K then gives way.
    if !RIVALS.contains(&(field, path!("pusch.K"))) {
        return false;
    }
    let mut without = document.clone();
    without.remove(path!("pusch.K"));
    Context::of(&without).uses(field)
}

/// The values to list for a field, with null where it may be left out; none for a field that is typed.
pub fn listed_values(context: &Context, solved: &Solved, field: &Path) -> Option<Vec<Value>> {
    let declared = field.field()?;
    let mut values: Vec<Value> = if field == path!("pusch.hopping.mode") {
        hopping_modes(context).map(Value::from).collect()
    } else if field == path!("pusch.row") {
        let rows = allocation_table(&solved.settings().pusch, solved.numerology());
        (1..=rows.len()).map(Value::from).collect()
    } else {
        match (declared.shape, declared.numbers) {
            (ValueKind::Choice(choices), _) => choices.iter().map(|choice| choice.name.into()).collect(),
            (ValueKind::Number, Numbers::Between(low, high)) if high - low >= LISTED_NUMBERS => return None,
            (ValueKind::Number, numbers) => {
                numbers.all().into_iter().map(|each| numbers.value_of(each)).collect()
            }
            _ => return None,
        }
    };
    if matches!(declared.absent, Absent::Means(_)) {
        values.insert(0, Value::Null);
    }
    values.retain(|value| context.allows(declared, value));
    Some(values)
}

/// A sentence that says why a field is not offered.
pub fn why_not_offered(document: &Document, field: &Path) -> String {
    let context = Context::of(document);
    if !context.has(field) {
        return format!("Release {} does not have it.", context.release);
    }
    let unused = context.unused().find(|unused| field.is_within(&unused.path));
    unused.map_or(String::new(), |unused| format!("Used only {}.", unused.condition.when))
}

/// The hopping modes that the scheme has.
fn hopping_modes(context: &Context) -> impl Iterator<Item = HoppingMode> {
    HoppingMode::ALL.iter().copied().filter(|&mode| context.hops(mode))
}

/// The lengths that the bitmap at `field` may have, with 0 if it may be left out.
pub fn bitmap_lengths(document: &Document, solved: &Solved, field: &Path) -> Vec<usize> {
    let object = field.parent();
    if field == path!("cell.invalidSymbolPattern.symbols") {
        SymbolPattern::RRC_LENGTHS.to_vec()
    } else if field == path!("cell.invalidSymbolPattern.periodicityAndPattern") {
        [0].into_iter().chain(SymbolPattern::RRC_UNIT_COUNTS).collect()
    } else if *field == object.join(path!(Ssb, "positionsInBurst")) {
        let case = SsbCase::named(document.get(&object.join(path!(Ssb, "case"))));
        case.unwrap_or_default().bitmap_lengths().to_vec()
    } else {
        (0..=2).map(|slots| slots * solved.numerology().symbols_per_slot() as usize).collect()
    }
}

/// A number of the grant, with the values next to it that keep the scenario computable.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stepped {
    /// Its field.
    pub field: &'static Path,
    /// What it is now, whichever field gives it.
    pub value: i32,
    /// The next value down.
    pub below: Option<i32>,
    /// The next value up.
    pub above: Option<i32>,
}

impl Stepped {
    fn between(field: &'static Path, value: i32, low: i32, high: i32) -> Self {
        Self {
            field,
            value,
            below: (value > low).then_some(value - 1),
            above: (value < high).then_some(value + 1),
        }
    }

    fn among(field: &'static Path, value: i32, values: &[i32]) -> Self {
        let below = values.iter().copied().rfind(|&other| other < value);
        let above = values.iter().copied().find(|&other| other > value);
        Self { field, value, below, above }
    }
}

/// Slot, S, L, K, N and the first RV.
pub fn main_numbers(solved: &Solved) -> [Stepped; 6] {
    let plan = &solved.plan;
    let pusch = &solved.settings().pusch;
    let symbols = solved.numerology().symbols_per_slot();
    let crosses_slots = plan.scheme == Scheme::TypeB;
    let latest_start = symbols - if crosses_slots { 1 } else { plan.first.length };
    let longest = if crosses_slots { symbols } else { solved.numerology().room_from(plan.first.start) };
    let k = if plan.k_source == KSource::CsiOnly { pusch.repetitions.unwrap_or(1) } else { plan.k };
    [
        Stepped::between(path!("pusch.slot"), pusch.slot.0, 0, limits::LAST_SLOT),
        Stepped::between(path!("pusch.S"), plan.first.start.0, 0, latest_start),
        Stepped::between(path!("pusch.L"), plan.first.length, 1, longest),
        Stepped::among(path!("pusch.K"), k, &solved.other_ks()),
        Stepped::among(path!("pusch.N"), plan.n, &Plan::TBOMS_SLOTS),
        Stepped::among(path!("grant.rv"), solved.rv_sequence()[0], &path!("grant.rv").numbers().all()),
    ]
}

/// The SLIV of the allocation, if it stays within its slot.
pub fn own_sliv(solved: &Solved) -> Option<i32> {
    let first = solved.plan.first;
    (first.start.0 + first.length <= 14).then(|| sliv(first.start, first.length))
}

/// A low MCS on a small allocation.
fn usual_transport(document: &Document) -> Value {
    let hops = document.has(path!("pusch.hopping")) && Context::of(document).uses(path!("pusch.hopping"));
    if hops { json!({"mcs": 4}) } else { json!({"mcs": 4, "prbs": USUAL_PRBS}) }
}

/// What the object at `field` starts as when it is switched on, or a new entry of the list there.
pub fn new_object(document: &Document, solved: &Solved, field: &Path) -> Value {
    let Some(ValueKind::Object(record)) = field.field().map(|field| field.shape.entry()) else {
        return Value::Null;
    };
    let numerology = solved.numerology();
    let first = solved.plan.first;
    let pattern = json!({"periodMs": 5, "dlSlots": 3, "ulSlots": 1});
    let other_cell = || json!({"ssb": first_burst(solved)});
    let is = |other: &pusch_grid_scenario::field::Record| record.name == other.name;
    if is(TddPattern::RECORD) {
        return second_pattern(document, &field.parent()).unwrap_or(pattern);
    }
    let on_grant = |mut mark: Value, length: i32| {
        mark["slot"] = first.slot.0.into();
        mark["start"] = first.start.0.into();
        mark["length"] = length.into();
        mark
    };
    let starts = [
        (Tdd::RECORD, json!({"pattern1": pattern})),
        (DedicatedSlot::RECORD, json!({"slot": document.get(field).items().len()})),
        (SbfdRun::RECORD, first_sbfd_run(document.get(&field.parent()))),
        (UlSubband::RECORD, first_subband(solved)),
        (Occ::RECORD, json!({"length": 2, "index": 1})),
        (Bundling::RECORD, json!({"windowSlots": 4})),
        (Ssb::RECORD, first_burst(solved)),
        (Coreset0::RECORD, json!({"searchSpaceZero": 0, "symbols": 1})),
        (InvalidSymbolPattern::RECORD, json!({"symbols": "00000000000011"})),
        (MeasurementGap::RECORD, first_gap(solved)),
        (ChannelOccupancy::RECORD, json!({"periodMs": 1})),
        (HalfDuplexCa::RECORD, json!({"cells": [other_cell()]})),
        (OtherCell::RECORD, other_cell()),
        (Instant::RECORD, json!({"slot": first.slot.0, "symbol": first.start.0})),
        (Msg3::RECORD, json!({"codepoint": Codepoint::Fourth.name()})),
        (AllocationRow::RECORD, json!({"sliv": sliv(SymbolIndex(0), numerology.symbols_per_slot())})),
        (MultiPusch::RECORD, json!({"sliv": sliv(SymbolIndex(0), numerology.symbols_per_slot())})),
        (Hopping::RECORD, first_hopping(document, solved)),
        (Transport::RECORD, usual_transport(document)),
        (Pucch::RECORD, first_pucch(solved)),
        (Event::RECORD, on_grant(json!({"kind": first_event(solved).name()}), 2)),
        (Note::RECORD, on_grant(json!({"text": "Note"}), first.length)),
    ];
    starts.into_iter().find(|(other, _)| is(other)).map_or(json!({}), |(_, start)| start)
}

/// A copy of the first pattern, or else downlink for as long as makes the two divide 20 ms (TS 38.213 11.1).
fn second_pattern(document: &Document, tdd: &Path) -> Option<Value> {
    let first = document.get(&tdd.join(path!(Tdd, "pattern1")));
    let first_us = TddPattern::from_value(first).ok()?.period_us;
    let reference = reference_spacing(document, tdd);
    let fits = |period_us: i32| CYCLE_US % (first_us + period_us) == 0;
    if fits(first_us) {
        return Some(first.clone());
    }
    TDD_PERIODS_US.iter().filter(|&&period_us| fits(period_us)).find_map(|&period_us| {
        Some(json!({"periodMs": decimal_value(period_us), "dlSlots": slots_in(period_us, reference)?}))
    })
}

/// An SBFD run over all of a pattern's downlink but its first slot, which keeps the SSBs. If the pattern has
/// no downlink, the run is its first slot.
fn first_sbfd_run(pattern: &Value) -> Value {
    let count = |key: &str| pattern[key].whole_number().unwrap_or(0);
    let downlink = count("dlSlots").saturating_mul(14).saturating_add(count("dlSymbols"));
    let last = if downlink > 0 { downlink - 1 } else { 13 };
    json!({"startSlot": (last / 14).min(1), "startSymbol": 0, "endSlot": last / 14, "endSymbol": last % 14})
}

/// An uplink subband in the middle half of the BWP.
fn first_subband(solved: &Solved) -> Value {
    let size = solved.settings().pusch.hopping.as_ref().map_or(52, |hopping| hopping.bwp_size);
    json!({"rbStart": size / 4, "rbCount": (size / 2).max(1)})
}

/// The first kind of event that the release has.
fn first_event(solved: &Solved) -> EventKind {
    solved.event_kinds().next().unwrap_or_default()
}

/// A burst with SSB 0 alone, in the case that suits the cell's spacing.
fn first_burst(solved: &Solved) -> Value {
    let mu = solved.numerology().mu;
    let case = SsbCase::ALL.iter().copied().rfind(|case| case.numerology().mu <= mu).unwrap_or_default();
    json!({"case": case.name(), "positionsInBurst": format!("{:0<1$}", 1, case.longest_bitmap())})
}

/// Hopping by half the BWP, with the PRBs that the scenario already has.
fn first_hopping(document: &Document, solved: &Solved) -> Value {
    let mode = hopping_modes(&Context::of(document)).next().unwrap_or_default();
    let count = solved.plan.coding.map_or(USUAL_PRBS, |coding| coding.prbs);
    let (_, widest) = path!("pusch.hopping.bwpSize").numbers().bounds();
    let size = (count * 2).clamp(52, widest);
    json!({"mode": mode.name(), "bwpSize": size, "rbStart": 0, "rbCount": count, "rbOffset": size / 2})
}

/// The shortest gap of Release 15, in the millisecond in which the grant ends, so that its effect shows.
fn first_gap(solved: &Solved) -> Value {
    const PERIOD_MS: i32 = 40;
    let last = solved.occasions.last().map_or(solved.bundle_start(0), |occasion| occasion.symbols.last());
    let offset = solved.numerology().start(last).whole_ms() % PERIOD_MS;
    json!({"periodMs": PERIOD_MS, "lengthMs": 1.5, "offsetMs": offset})
}

/// A short PUCCH at the start of the first repetition that has none yet, or else after the last PUCCH.
fn first_pucch(solved: &Solved) -> Value {
    let numerology = solved.numerology();
    let is_free =
        |symbols: &Span<Symbol>| solved.pucchs.iter().all(|pucch| !pucch.symbols.overlaps(*symbols));
    let free = solved.sent().map(|occasion| occasion.symbols).find(is_free).map(|symbols| symbols.start);
    let after_others = solved.pucchs.iter().map(|pucch| pucch.symbols.end).max();
    let symbol = free.or(after_others).unwrap_or(solved.bundle_start(0));
    let start = numerology.index_of(symbol);
    let length = solved.plan.first.length.min(2).min(numerology.room_from(start));
    json!({"slot": numerology.slot_of(symbol).0, "start": start.0, "length": length})
}
