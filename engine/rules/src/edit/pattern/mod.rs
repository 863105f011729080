//! TDD patterns as engineers write them, such as `DDDSU 10:2:2`, to and from their RRC fields.

mod text;

use crate::spec::sbfd;
use crate::spec::tdd::{CYCLE_US, slots_in};
use crate::spec::time::Numerology;
use pusch_grid_scenario::settings::{TDD_PERIODS_US, Tdd, TddPattern};
use pusch_grid_scenario::spell::{any_of, count, decimal};
use pusch_grid_scenario::{Document, Error, Lenient, Path, Result, Value, decimal_value, path};
use serde_json::json;
use text::{Refusal, Split, Written};

/// Patterns in wide use, with their usual special slots.
pub const COMMON_PATTERNS: [&str; 6] = [
    "DDDSU 10:2:2",
    "DDDDDDDSUU 6:4:4",
    "DDDSUDDSUU 10:2:2",
    "DDDSUUDDDD 6:4:4",
    "DDSU 10:2:2",
    "DSUUU 10:2:2",
];

const USUAL_SPLIT: Split = Split { downlink: 10, uplink: 2 };
const PATTERNS: [&Path; 2] = [path!(Tdd, "pattern1"), path!(Tdd, "pattern2")];

/// The reference spacing of the TDD object at `tdd`, even in a document that is not valid.
pub(super) fn reference_spacing(document: &Document, tdd: &Path) -> Numerology {
    let scs = path!("cell.scs");
    let given = [&tdd.join(path!(Tdd, "referenceScs")), scs]
        .into_iter()
        .find_map(|field| scs.numbers().number_in(document.get(field)));
    let default = || scs.field()?.default_value().whole_number();
    Numerology::normal(given.or_else(default).unwrap_or(15))
}

/// The period in µs of a pattern with this many slots, if RRC has it.
pub(super) fn period_of(slots: i32, reference: Numerology) -> Option<i32> {
    TDD_PERIODS_US.iter().copied().find(|&period| slots_in(period, reference) == Some(slots))
}

/// The patterns of the TDD object at `tdd`: a letter for each reference slot, and then each special slot's
/// split. X is a slot that is SBFD throughout. Empty if there is no pattern that can be read.
pub fn pattern_text(document: &Document, tdd: &Path) -> String {
    let Written { letters, mut splits } = written(document, tdd);
    // One split stands for all the later special slots that have it too.
    while let [.., before, last] = splits[..]
        && before == last
    {
        splits.pop();
    }
    Written { letters, splits }.to_string()
}

fn written(document: &Document, tdd: &Path) -> Written {
    let reference = reference_spacing(document, tdd);
    let mut written = Written::default();
    let Ok(tdd) = Tdd::from_value(document.get(tdd)) else { return written };
    for pattern in [tdd.pattern1, tdd.pattern2].into_iter().flatten() {
        add_slots(&mut written, &pattern, reference);
    }
    written
}

fn add_slots(written: &mut Written, pattern: &TddPattern, reference: Numerology) {
    let slots = slots_in(pattern.period_us, reference).unwrap_or(0);
    let downlink_end = pattern.dl_slots * 14 + pattern.dl_symbols;
    let uplink_start = (slots - pattern.ul_slots) * 14 - pattern.ul_symbols;
    let run = pattern.sbfd.as_ref().map(sbfd::covered);
    let is_in_run = |symbol: i32| run.as_ref().is_some_and(|run| run.contains(&(symbol as usize)));
    for first in (0..slots).map(|slot| slot * 14) {
        let downlink = (downlink_end - first).clamp(0, 14);
        let uplink = (first + 14 - uplink_start).clamp(0, 14);
        written.letters.push(match (downlink, uplink) {
            (14 | 0, 0) if is_in_run(first) && is_in_run(first + 13) => 'X',
            (14, _) => 'D',
            (_, 14) => 'U',
            (0, 0) => 'F',
            _ => {
                written.splits.push(Split { downlink, uplink });
                'S'
            }
        });
    }
}

/// Sets `pattern1` and `pattern2` of the TDD object at `tdd` from such text, or removes it for blank text.
///
/// A split alone keeps the letters. Letters alone keep the split, or else get 10:2:2.
///
/// # Errors
/// If the text is no pattern, or RRC cannot express it at this spacing.
pub fn set_pattern_text(document: &mut Document, tdd: &Path, text: &str) -> Result<()> {
    if text.trim().is_empty() {
        super::set(document, tdd, Value::Null);
        return Ok(());
    }
    let reference = reference_spacing(document, tdd);
    let patterns = patterns_in(text, written(document, tdd), reference).map_err(|refusal| {
        Error::new(tdd, format!("{}, {}", Value::from(text).quoted(), refusal.reason), refusal.allowed)
    })?;
    let mut patterns = patterns.into_iter();
    for field in PATTERNS.map(|pattern| tdd.join(pattern)) {
        let mut pattern = patterns.next().unwrap_or_default();
        keep_sbfd_run(document.get(&field), &mut pattern, reference);
        document.set(&field, pattern);
    }
    Ok(())
}

/// A run may start or end inside a slot, which letters cannot say. So it stays while the Xs are the same.
fn keep_sbfd_run(old: &Value, new: &mut Value, reference: Numerology) {
    let places_of_x = |pattern: &Value| {
        let mut written = Written::default();
        add_slots(&mut written, &TddPattern::from_value(pattern).ok()?, reference);
        Some(Vec::from_iter(written.letters.match_indices('X').map(|(place, _)| place)))
    };
    if new.is_object() && old["sbfd"].is_object() && places_of_x(old) == places_of_x(new) {
        new["sbfd"] = old["sbfd"].clone();
    }
}

/// The RRC patterns for some text. What it leaves out is taken from the pattern that was there, `old`.
fn patterns_in(text: &str, old: Written, reference: Numerology) -> std::result::Result<Vec<Value>, Refusal> {
    let Written { letters, splits } = text::read(text)?;
    if letters.is_empty() && splits.is_empty() {
        return Err(Refusal::new("which has no slots", "a pattern such as DDDSU 10:2:2"));
    }
    let letters = if letters.is_empty() { &old.letters } else { shortest_cycle(&letters) };
    if !splits.is_empty() && !letters.contains(['S', 'X']) {
        let allowed = "a split after a pattern that has an S, such as DDDSU 10:2:2";
        return Err(Refusal::new("a split with no special slot to give it to", allowed));
    }
    let parts = divide(letters, reference)?;

    // The last split serves every later special slot.
    let last = splits.last().or(old.splits.first()).copied().unwrap_or(USUAL_SPLIT);
    let last_x_is_special = !splits.is_empty() && !letters.contains('S');
    let mut splits = splits.into_iter();
    let mut next_split = || splits.next().unwrap_or(last);
    parts.into_iter().map(|part| pattern(part, last_x_is_special, reference, &mut next_split)).collect()
}

/// Letters that need more than two patterns may be a shorter cycle, written out several times.
fn shortest_cycle(letters: &str) -> &str {
    if runs(letters).len() <= 2 {
        return letters;
    }
    let repeats = |&length: &usize| letters[..length].repeat(letters.len() / length) == letters;
    &letters[..(1..letters.len()).find(repeats).unwrap_or(letters.len())]
}

/// Cuts letters into the fewest runs that each go from downlink through special or flexible slots to uplink.
fn runs(mut letters: &str) -> Vec<&str> {
    let mut runs = Vec::new();
    while !letters.is_empty() {
        let after_downlink = letters.trim_start_matches(['D', 'X']);
        // Only the first and the last slot between downlink and uplink can be special.
        let after_first = after_downlink.strip_prefix('S').unwrap_or(after_downlink);
        let after_flexible = after_first.trim_start_matches(['F', 'X']);
        let rest = after_flexible.strip_prefix('S').unwrap_or(after_flexible).trim_start_matches('U');
        runs.push(&letters[..letters.len() - rest.len()]);
        letters = rest;
    }
    runs
}

/// The letters of one pattern, or of two, each as long as some period.
fn divide(letters: &str, reference: Numerology) -> std::result::Result<Vec<&str>, Refusal> {
    let khz = reference.scs_khz();
    let lengths: Vec<_> = TDD_PERIODS_US.iter().filter_map(|&period| slots_in(period, reference)).collect();
    let cycle = CYCLE_US / 1000 * reference.slots_per_ms();
    let slots = letters.len() as i32;
    if cycle % slots != 0 {
        let is_two = |total: i32| lengths.iter().any(|first| lengths.contains(&(total - first)));
        let totals =
            (1..=cycle).filter(|&total| cycle % total == 0 && (lengths.contains(&total) || is_two(total)));
        let allowed = format!("{} slots at {khz} kHz, since the cycle must divide 20 ms", any_of(totals));
        return Err(Refusal::new(format!("which has {}", count(slots, "slot")), allowed));
    }
    let is_pattern = |part: &&str| runs(part).len() == 1 && lengths.contains(&(part.len() as i32));
    if is_pattern(&letters) {
        return Ok(vec![letters]);
    }
    let mut halves = (1..letters.len()).rev().map(|cut| vec![&letters[..cut], &letters[cut..]]);
    if let Some(two) = halves.find(|two| two.iter().all(is_pattern)) {
        return Ok(two);
    }
    let runs = runs(letters);
    let Some(odd) = runs.iter().find(|run| !is_pattern(run)).filter(|_| runs.len() <= 2) else {
        let reason = format!("which goes from downlink to uplink in {} separate runs", runs.len());
        return Err(Refusal::new(reason, "one or two such runs, as in DDDSU or DDDSUDDSUU"));
    };
    let lasts = decimal(odd.len() as i32 * 1000 / reference.slots_per_ms());
    let reason = match runs[..] {
        [first, second] => {
            format!("which is the patterns {first} and {second}, of which {odd} lasts {lasts} ms")
        }
        _ => format!("which lasts {lasts} ms"),
    };
    Err(Refusal::new(reason, format!("patterns of {} slots at {khz} kHz", any_of(&lengths))))
}

/// The same cycle as some refused text, begun at another slot so that RRC can express it.
pub fn rotated_pattern(document: &Document, tdd: &Path, text: &str) -> Option<String> {
    let Written { letters, splits } = text::read(text).ok()?;
    let reference = reference_spacing(document, tdd);
    let mut rotations = (1..letters.len()).map(|cut| [&letters[cut..], &letters[..cut]].concat());
    let rotated = rotations.find(|rotated| divide(rotated, reference).is_ok_and(|parts| parts.len() == 1))?;
    Some(Written { letters: rotated, splits }.to_string())
}

/// One TDD-UL-DL-Pattern. An X before any S or F is a downlink slot, and a later one is flexible.
fn pattern(
    letters: &str,
    last_x_is_special: bool,
    reference: Numerology,
    next_split: &mut impl FnMut() -> Split,
) -> std::result::Result<Value, Refusal> {
    let before_uplink = letters.trim_end_matches('U');
    let mut plain = before_uplink.to_owned();
    if last_x_is_special && plain.ends_with('X') {
        plain.replace_range(plain.len() - 1.., "S");
    }
    let middle = plain.trim_start_matches(['D', 'X']);
    let first = if middle.starts_with('S') { next_split() } else { Split::default() };
    let last = match middle.len() {
        0 | 1 => first,
        _ if middle.ends_with('S') => next_split(),
        _ => Split::default(),
    };
    let mut pattern = json!({
        "periodMs": period_of(letters.len() as i32, reference).map(decimal_value),
        "dlSlots": plain.len() - middle.len(),
        "dlSymbols": first.downlink,
        "ulSlots": letters.len() - before_uplink.len(),
        "ulSymbols": last.uplink,
    });
    if let Some((start, end)) = letters.find('X').zip(letters.rfind('X')) {
        if letters[start..end].contains(['D', 'F']) {
            return Err(Refusal::new("whose X slots lie apart", "one run of SBFD slots in each pattern"));
        }
        pattern["sbfd"] = json!({"startSlot": start, "startSymbol": 0, "endSlot": end, "endSymbol": 13});
    }
    Ok(pattern)
}
