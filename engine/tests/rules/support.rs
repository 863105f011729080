//! Solves scenarios, and puts results in a form that reads well in an assertion.

use pusch_grid::report::{Occasion, Report};
use pusch_grid::{Error, Scenario};
use pusch_grid_rules::study::Study;
use pusch_grid_rules::symbols::{Cause, SlotState};
use pusch_grid_scenario::Slot;
use serde_json::{Value, json};

fn try_solve(scenario: &Value) -> Result<Report, Error> {
    pusch_grid::solve(&Scenario::parse(&scenario.to_string())?)
}

#[track_caller]
pub fn solve(scenario: &Value) -> Report {
    try_solve(scenario).unwrap()
}

#[track_caller]
pub fn refusal(scenario: &Value) -> Error {
    try_solve(scenario).map(|report| report.totals).unwrap_err()
}

#[track_caller]
pub fn study(scenario: &Value) -> Study {
    Study::from_document(scenario.clone().into()).unwrap()
}

/// `base` with `changes` merged in, object by object.
pub fn with(base: &Value, changes: Value) -> Value {
    let (Value::Object(fields), Value::Object(changed)) = (base, &changes) else { return changes };
    let mut merged = fields.clone();
    for (name, value) in changed {
        merged.insert(name.clone(), with(&base[name], value.clone()));
    }
    merged.into()
}

/// At 30 kHz: three downlink slots, one of 6 downlink, 6 flexible and 2 uplink symbols, and an uplink slot.
pub fn dddsu() -> Value {
    json!({"pattern1": {"periodMs": 2.5, "dlSlots": 3, "dlSymbols": 6, "ulSlots": 1, "ulSymbols": 2}})
}

/// SSB 0 of case A: at 15 kHz, symbols 2 to 5 of slot 0.
pub fn first_ssb() -> Value {
    json!({"case": "A", "positionsInBurst": "1000"})
}

/// Something of each occasion.
#[track_caller]
pub fn each<T>(scenario: &Value, of: impl Fn(&Occasion) -> T) -> Vec<T> {
    solve(scenario).occasions.iter().map(of).collect()
}

/// `SLOT:START:LENGTH RV` for each occasion, and its reason if it is omitted.
#[track_caller]
pub fn occasions(scenario: &Value) -> String {
    let text = |o: &Occasion| {
        assert_eq!(o.status, if o.reason.is_some() { "omitted" } else { "sent" });
        let rv = o.rv.map_or("?".to_owned(), |rv| rv.to_string());
        format!("{}:{}:{} RV{rv} {}", o.slot, o.start, o.length, o.reason.unwrap_or("")).trim().to_owned()
    };
    each(scenario, text).join(", ")
}

/// Each occasion's reason, or `sent`.
#[track_caller]
pub fn fates(scenario: &Value) -> String {
    each(scenario, |occasion| occasion.reason.unwrap_or("sent")).join(" ")
}

/// A digit for each occasion.
#[track_caller]
pub fn digits(scenario: &Value, of: impl Fn(&Occasion) -> Option<i32>) -> String {
    each(scenario, |occasion| of(occasion).unwrap().to_string()).concat()
}

/// `y` for each occasion where a block may start.
#[track_caller]
pub fn starts(scenario: &Value) -> String {
    each(scenario, |occasion| if occasion.may_start.unwrap() { "y" } else { "." }).concat()
}

/// `LEVEL FIELD` for each finding.
#[track_caller]
pub fn findings(scenario: &Value) -> Vec<String> {
    solve(scenario).findings.iter().map(|finding| format!("{} {}", finding.level, finding.field)).collect()
}

/// The slots of a scenario's cell; it needs no `pusch`.
#[track_caller]
pub fn grid(scenario: &Value) -> impl Fn(i32) -> SlotState + use<> {
    let scenario = with(scenario, json!({"pusch": {"S": 0, "L": 2}}));
    let study = study(&scenario);
    move |slot| study.base().grid().slot(Slot(slot))
}

#[track_caller]
pub fn directions(cell: &Value, slot: i32) -> String {
    grid(&json!({"cell": cell}))(slot).states().iter().map(|symbol| symbol.direction.letter()).collect()
}

/// `x` for each symbol of a slot that has a cause.
#[track_caller]
pub fn marks(scenario: &Value, slot: i32, cause: Cause) -> String {
    let slot = grid(scenario)(slot);
    slot.states().iter().map(|symbol| if symbol.causes.has(cause) { 'x' } else { '.' }).collect()
}

/// The symbols of a cell's first slots that have a cause, numbered through.
#[track_caller]
pub fn marked(cell: &Value, slots: i32, cause: Cause) -> Vec<i32> {
    let grid = grid(&json!({"cell": cell}));
    let symbols = (0..slots).flat_map(|slot| grid(slot).states().to_vec());
    (0..).zip(symbols).filter(|(_, symbol)| symbol.causes.has(cause)).map(|(number, _)| number).collect()
}

/// A 64-bit ssb-PositionsInBurst.
pub fn long_bitmap(indices: &[usize]) -> String {
    (0..64).map(|index| if indices.contains(&index) { '1' } else { '0' }).collect()
}

/// At 30 kHz: DDDSU with a special slot of 10:2:2, whose downlink is SBFD from slot 1 on. Type A takes whole
/// slots.
pub fn in_sbfd_cell(pusch: Value) -> Value {
    let run = json!({"startSlot": 1, "startSymbol": 0, "endSlot": 3, "endSymbol": 9});
    let tdd = with(&dddsu(), json!({"pattern1": {"dlSymbols": 10, "sbfd": run}}));
    json!({"cell": {"tdd": tdd}, "pusch": with(&json!({"scheme": "typeA", "S": 0, "L": 14}), pusch)})
}

/// Type A over whole slots in FDD, with some more of `pusch`.
pub fn whole_slots_in_fdd(pusch: Value) -> Value {
    json!({"cell": {"duplex": "fdd"}, "pusch": with(&json!({"scheme": "typeA", "S": 0, "L": 14}), pusch)})
}

/// Inter-slot hopping between PRBs 4 and 30.
pub fn inter_slot_hopping() -> Value {
    json!({"mode": "interSlot", "bwpSize": 52, "rbStart": 4, "rbCount": 12, "rbOffset": 26})
}

/// The first resource block of each occasion.
#[track_caller]
pub fn first_prbs(scenario: &Value) -> Vec<i32> {
    each(scenario, |occasion| occasion.rb_start.unwrap())
}
