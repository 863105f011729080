//! Makes a scenario computable by changing the fields that its errors name, each as little as will do.
//!
//! It holds no rule of its own: it tries values, and the checks say whether they help. So a new check needs
//! nothing here, unless a field other than the one that it names should give way.

use super::grant::set_allocation;
use super::{is_optional, new_object, set};
use crate::check::Checked;
use crate::occasions::{Solved, solve};
use pusch_grid_scenario::field::{Field, Numbers, ValueKind};
use pusch_grid_scenario::settings::{Brush, Context, CyclicPrefix, Duplex, Scheme};
use pusch_grid_scenario::{Document, Error, Lenient, Path, Result, SymbolIndex, Value, path};
use std::sync::Arc;

/// Scenarios to try before giving up, which bounds the time that a hopeless one takes.
const MOST_TRIES: usize = 4000;
/// Numbers to try on each side of a field's value.
const REACH: usize = 320;
/// After a value that only leads to the next error, this many more are tried for one that leaves none.
const LOOK_AHEAD: usize = 8;
/// Of the values that lead to the next error, this many are followed up.
const MOST_STEPS: usize = 2;
const LONGEST_BITMAP: usize = 64;

/// For the end of an error's path: the fields that may give way, in order, from the object that holds it.
/// `..` steps out of an object. Any other error is mended at its own field.
const GIVING_WAY: [(&str, &[&str]); 24] = [
    ("pattern1", &["pattern1", "pattern2", "dedicated"]),
    ("pattern2.periodMs", &["periodMs", "../pattern1/periodMs"]),
    ("ulSlots", &["dlSlots", "ulSlots"]),
    ("dlSymbols", &["dlSlots", "dlSymbols"]),
    ("ulSymbols", &["dlSlots", "ulSymbols", "dlSymbols"]),
    ("endSlot", &["endSlot", "startSlot"]),
    ("endSymbol", &["endSymbol", "startSymbol"]),
    ("offsetMs", &["offsetMs", "periodMs"]),
    ("coreset0.symbols", &["symbols", "controlResourceSetZero"]),
    ("periodicityAndPattern", &["periodicityAndPattern", "symbols"]),
    ("ulSubband.rbStart", &["rbStart", "../../pusch/hopping/bwpSize"]),
    ("hopping.rbStart", &["rbStart", "bwpSize"]),
    ("hopping.rbCount", &["rbCount", "rbStart", "bwpSize"]),
    ("pusch.scheme", &["scheme", "../grant/kind"]),
    ("grant.type", &["type", "../pusch/scheme"]),
    ("csi.transportBlock", &["transportBlock", "../scheme"]),
    ("occ.index", &["index", "length"]),
    ("occ.length", &["../K", "length"]),
    ("length", &["length", "start"]),
    ("transport.prbs", &["prbs", "../hopping/rbCount"]),
    ("dmrsAdditionalPosition", &["dmrsAdditionalPosition", "dmrsLength"]),
    ("dmrsCdmGroups", &["dmrsCdmGroups", "dmrsType"]),
    ("transformPrecoding", &["transformPrecoding", "dmrsCdmGroups", "dmrsType"]),
    ("lastSlot", &["lastSlot", "firstSlot"]),
];

/// Scenarios that each differ from another in the same few fields, the nearest first.
type Candidates<'a> = Box<dyn Iterator<Item = Document> + 'a>;

/// Why a scenario cannot be computed.
#[derive(Clone)]
struct Fault {
    error: Error,
    /// Its fields agree, but no occasions can be found for them.
    is_past_checks: bool,
}

impl Fault {
    /// Whether mending `earlier` has led on to this one, and not in a circle or back to an earlier stage.
    fn is_beyond(&self, earlier: &Self) -> bool {
        if self.is_past_checks == earlier.is_past_checks {
            return self.error.field() != earlier.error.field();
        }
        self.is_past_checks
    }
}

fn compute(document: &Document) -> std::result::Result<Solved, Fault> {
    let checked = Checked::new(document.clone()).map_err(|error| Fault { error, is_past_checks: false })?;
    solve(Arc::new(checked)).map_err(|error| Fault { error, is_past_checks: true })
}

/// Gives the nearest computable scenario in which `chosen` is as it is, with its result. `last` is the last
/// result that could be computed, from which missing numbers are taken.
///
/// # Errors
/// The scenario's own error, if none is found.
pub(super) fn repair(document: Document, last: &Solved, chosen: Option<&Path>) -> Result<(Document, Solved)> {
    let fault = match compute(&document) {
        Ok(solved) => return Ok((document, solved)),
        Err(fault) => fault,
    };
    let mut search = Repair { last, chosen, tries: 0, met: Vec::new() };
    let solved = search.mend(&document, fault.clone()).ok_or(fault.error)?;
    Ok((solved.checked.document.clone(), solved))
}

struct Repair<'a> {
    last: &'a Solved,
    chosen: Option<&'a Path>,
    tries: usize,
    /// The faults that have been mended on the way to the scenario at hand.
    met: Vec<Fault>,
}

impl Repair<'_> {
    /// Tries each way to mend a fault, and goes on to the next fault wherever one is left.
    fn mend(&mut self, document: &Document, fault: Fault) -> Option<Solved> {
        let ways = ways_to_mend(document, &fault, self.last);
        self.met.push(fault);
        let solved = ways.into_iter().find_map(|candidates| self.try_each(document, candidates));
        self.met.pop();
        solved
    }

    fn try_each(&mut self, document: &Document, candidates: Candidates) -> Option<Solved> {
        let mut steps_on = Vec::new();
        let mut looked_ahead = 0;
        for candidate in candidates {
            if self.tries == MOST_TRIES || looked_ahead == LOOK_AHEAD {
                break;
            }
            if candidate == *document || !self.keeps_choice(document, &candidate) {
                continue;
            }
            self.tries += 1;
            let fault = match compute(&candidate) {
                Ok(solved) => return Some(solved),
                Err(fault) => fault,
            };
            if !steps_on.is_empty() {
                looked_ahead += 1;
            }
            if self.met.iter().all(|earlier| fault.is_beyond(earlier)) {
                steps_on.push((candidate, fault));
            }
        }
        // A fault that is checked earlier can hide the one at hand, so a step may lead nowhere.
        steps_on.into_iter().take(MOST_STEPS).find_map(|(candidate, fault)| self.mend(&candidate, fault))
    }

    /// The user chose an object or a list only as a whole, so the fields inside it may still give way.
    fn keeps_choice(&self, document: &Document, candidate: &Document) -> bool {
        let Some(chosen) = self.chosen else { return true };
        match (document.get(chosen), candidate.get(chosen)) {
            (Value::Object(_), other) => other.is_object(),
            (Value::Array(entries), other) => other.items().len() == entries.len(),
            (value, other) => value == other,
        }
    }
}

/// The gentlest way comes first, and the last is to switch off the feature at fault.
fn ways_to_mend<'a>(document: &'a Document, fault: &Fault, last: &Solved) -> Vec<Candidates<'a>> {
    let field = fault.error.field();
    let with = move |field: Path, values: Vec<Value>| -> Candidates<'a> {
        Box::new(values.into_iter().map(move |value| {
            let mut candidate = document.clone();
            set(&mut candidate, &field, value);
            candidate
        }))
    };
    let each_value = |field: &Path| with(field.clone(), other_values(document, field));
    let mut ways = Vec::new();

    // Some faults have a mend that is better than the nearest value.
    let is_of_allocation = [path!("pusch.S"), path!("pusch.L")].contains(&field);
    if is_of_allocation {
        ways.push(other_allocations(document, last));
    } else if field.is_within(path!("paint")) {
        ways.push(Box::new(std::iter::once(with_allowed_paint(document))));
    } else if field.is_within(path!("events")) && field.steps().last() == Some("kind") {
        ways.push(with(field.parent(), vec![Value::Null]));
    } else if !document.has(field) && is_optional(field) {
        ways.push(with(field.clone(), vec![new_object(document, last, field)]));
    } else if field == path!("cell.duplex") {
        ways.push(with(field.clone(), vec![Duplex::Fdd.into()]));
    } else if field == path!("pusch.transport.prbs") {
        ways.push(with(field.clone(), Vec::from_iter(last.plan.coding.map(|coding| coding.prbs.into()))));
    }

    let fields = giving_way(field);
    ways.extend(fields.iter().map(each_value));
    // Two of the others may each be in the way.
    let mut cleared = document.clone();
    fields.iter().filter(|&other| other != field).for_each(|other| cleared.remove(other));
    if fields.len() > 2 {
        ways.push(Box::new(std::iter::once(cleared)));
    }

    if [path!("pusch.sliv"), path!("pusch.row"), path!("pusch.mappingType")].contains(&field) {
        ways.push(other_allocations(document, last));
    }
    // No allocation finds an available slot, so slots must be counted as they come.
    if is_of_allocation && fault.is_past_checks {
        let counting = [path!("pusch.availableSlotCounting"), path!("pusch.scheme"), path!("grant.kind")];
        ways.extend(counting.map(each_value));
    }

    let holders = std::iter::successors(Some(field.parent()), |inner| Some(inner.parent()));
    let features = holders.take_while(|holder| holder != Path::ROOT).filter(is_optional);
    ways.extend(features.map(|feature| with(feature, vec![Value::Null])));
    ways
}

fn giving_way(field: &Path) -> Vec<Path> {
    let is_named = |end: &str| {
        field.as_str().strip_suffix(end).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
    };
    let Some((_, others)) = GIVING_WAY.iter().find(|(end, _)| is_named(end)) else {
        return vec![field.clone()];
    };
    let step = |place: Path, step: &str| if step == ".." { place.parent() } else { place.key(step) };
    let others = others.iter().map(|way| way.split('/').fold(field.parent(), step));
    others.filter(|other| other.field().is_some()).collect()
}

/// The other values that a field could have, the nearest first, and last of all none.
fn other_values(document: &Document, field: &Path) -> Vec<Value> {
    let value = document.get(field);
    let declared = field.field().filter(|declared| declared.release <= Context::of(document).release);
    let mut values = match declared.map(|declared| (declared, declared.shape)) {
        Some((declared, ValueKind::Number)) => other_numbers(declared, value),
        Some((declared, ValueKind::Choice(choices))) => {
            // A default goes back to being left out.
            let names = choices.iter().map(|choice| Value::from(choice.name));
            names.map(|name| if name == declared.default_value() { Value::Null } else { name }).collect()
        }
        Some((_, ValueKind::Flag)) => vec![Value::Null, Value::Bool(value.truth() != Some(true))],
        Some((_, ValueKind::Bits)) => other_lengths(&value.spelling().replace(' ', "")),
        _ => Vec::new(),
    };
    values.push(Value::Null);
    values
}

/// Lower numbers come first, since most faults are a number that is too large.
fn other_numbers(declared: &Field, value: &Value) -> Vec<Value> {
    let numbers = declared.numbers;
    let (low, high) = numbers.bounds();
    let value = if value.is_null() { &declared.default_value() } else { value };
    let now = numbers.number_in(value).or(value.whole_number()).unwrap_or(low).clamp(low, high);
    let near = match numbers {
        Numbers::Between(..) => Numbers::Between(low.max(now - REACH as i32), high.min(now + REACH as i32)),
        listed => listed,
    };
    let (lower, higher): (Vec<_>, Vec<_>) = near.all().into_iter().partition(|&number| number <= now);
    lower.into_iter().rev().chain(higher).map(|number| numbers.value_of(number)).collect()
}

/// A bitmap cut short, or padded with zeros.
fn other_lengths(bits: &str) -> Vec<Value> {
    let mut lengths: Vec<_> = (1..=LONGEST_BITMAP).collect();
    lengths.sort_by_cached_key(|length| length.abs_diff(bits.len()));
    let padded = || bits.chars().chain(std::iter::repeat('0'));
    lengths.into_iter().map(|length| String::from_iter(padded().take(length)).into()).collect()
}

/// Every S and L that the scheme allows. L is kept for as long as moving S helps.
fn other_allocations<'a>(document: &'a Document, last: &Solved) -> Candidates<'a> {
    let number = |field: &Path| document.get(field).whole_number();
    let own_start = number(path!("pusch.S")).unwrap_or(last.plan.first.start.0);
    let own_length = number(path!("pusch.L")).unwrap_or(last.plan.first.length);
    let symbols = symbols_per_slot(document) as i32;
    let crosses_slots = Context::of(document).scheme == Scheme::TypeB;
    let mut pairs = Vec::new();
    for length in 1..=symbols {
        let latest = if crosses_slots { symbols - 1 } else { symbols - length };
        pairs.extend((0..=latest).map(|start| (start, length)));
    }
    pairs.sort_by_cached_key(|&(start, length)| (length.abs_diff(own_length), start.abs_diff(own_start)));
    Box::new(pairs.into_iter().map(move |(start, length)| {
        let mut candidate = document.clone();
        set_allocation(&mut candidate, SymbolIndex(start), length);
        candidate
    }))
}

fn symbols_per_slot(document: &Document) -> usize {
    let prefix = CyclicPrefix::named(document.get(path!("cell.cyclicPrefix")));
    if prefix == Some(CyclicPrefix::Extended) { 12 } else { 14 }
}

/// Erases paint past the end of a slot, and SBFD paint in a release that has no SBFD.
fn with_allowed_paint(document: &Document) -> Document {
    let paint = document.get(path!("paint"));
    let has_sbfd = Context::of(document).allows_at(path!("paint"), paint.clone());
    let is_erased = |letter: char| !has_sbfd && Brush::from_letter(letter) == Some(Brush::Sbfd);
    let mut allowed = document.clone();
    for (slot, letters) in paint.as_object().into_iter().flatten() {
        let letters: String =
            letters.spelling().replace(is_erased, ".").chars().take(symbols_per_slot(document)).collect();
        let is_blank = letters.chars().all(|letter| letter == '.');
        set(&mut allowed, &path!("paint").key(slot), if is_blank { Value::Null } else { letters.into() });
    }
    allowed
}

#[cfg(test)]
mod tests {
    use super::*;
    use pusch_grid_scenario::settings::Settings;

    #[test]
    fn every_field_that_gives_way_is_declared() {
        let fields = Settings::RECORD.all_fields();
        for (end, others) in GIVING_WAY {
            let is_whole =
                |field: &Path| field.as_str().ends_with(end) && giving_way(field).len() == others.len();
            assert!(fields.iter().any(|(field, _)| is_whole(field)), "{end}");
        }
    }
}
