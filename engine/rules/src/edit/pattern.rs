//! TDD patterns as engineers write them: `DDDSU`, with the special slot's split such as `10:2:2`.

use crate::spec::tdd::slots_in;
use crate::spec::time::Numerology;
use pusch_grid_scenario::settings::{TDD_PERIODS_US, Tdd, TddPattern};
use pusch_grid_scenario::spell::any_of;
use pusch_grid_scenario::{Document, Error, Lenient, Path, Result, Value, decimal_value, path};
use serde_json::json;

/// Patterns in wide use, with their usual special slots.
pub const COMMON_PATTERNS: [&str; 6] = [
    "DDDSU 10:2:2",
    "DDDDDDDSUU 6:4:4",
    "DDDSUDDSUU 10:2:2",
    "DDDSUUDDDD 6:4:4",
    "DDSU 10:2:2",
    "DSUUU 10:2:2",
];

const FORM: &str = "one or two patterns such as DDDSU, each D slots, then S or F, then U slots, and then a split such as 10:2:2";

/// The symbols of a special slot that are not flexible.
#[derive(Clone, Copy, Default, PartialEq)]
struct Split {
    downlink: i32,
    uplink: i32,
}

impl Split {
    const USUAL: Self = Self { downlink: 10, uplink: 2 };

    /// Reads `10:2:2`.
    fn read(word: &str) -> Option<Self> {
        let counts: Option<Vec<i32>> =
            word.split(':').map(|count| count.parse().ok().filter(|count| (0..14).contains(count))).collect();
        match counts?[..] {
            [downlink, flexible, uplink] if downlink + flexible + uplink == 14 => {
                Some(Self { downlink, uplink })
            }
            _ => None,
        }
    }
}

/// The reference spacing of the TDD object at `tdd`, even in a document that is not valid.
fn reference_spacing(document: &Document, tdd: &Path) -> Numerology {
    let scs = path!("cell.scs");
    let given = [&tdd.join(path!(Tdd, "referenceScs")), scs]
        .into_iter()
        .find_map(|field| scs.numbers().number_in(document.get(field)));
    let default = || scs.field()?.default_value().whole_number();
    Numerology::normal(given.or_else(default).unwrap_or(15))
}

/// The common patterns of the TDD object at `tdd` as letters, one for each reference slot, and then each special
/// slot's split. Empty if it has none that can be read.
pub fn pattern_text(document: &Document, tdd: &Path) -> String {
    let reference = reference_spacing(document, tdd);
    let Ok(tdd) = Tdd::from_value(document.get(tdd)) else { return String::new() };
    let mut letters = String::new();
    let mut splits = Vec::new();
    for pattern in [tdd.pattern1, tdd.pattern2].into_iter().flatten() {
        let slots = slots_in(pattern.period_us, reference).unwrap_or(0);
        let downlink_end = pattern.dl_slots * 14 + pattern.dl_symbols;
        let uplink_start = (slots - pattern.ul_slots) * 14 - pattern.ul_symbols;
        for first in (0..slots).map(|slot| slot * 14) {
            let downlink = (downlink_end - first).clamp(0, 14);
            let uplink = (first + 14 - uplink_start).clamp(0, 14);
            letters.push(match (downlink, uplink) {
                (14, _) => 'D',
                (_, 14) => 'U',
                (0, 0) => 'F',
                _ => {
                    splits.push(format!("{downlink}:{}:{uplink}", 14 - downlink - uplink));
                    'S'
                }
            });
        }
    }
    splits.dedup();
    [letters].into_iter().chain(splits).collect::<Vec<_>>().join(" ")
}

/// Sets `pattern1` and `pattern2` of the TDD object at `tdd` from such text. A special slot with no split keeps
/// the one that it had, or else gets 10:2:2.
///
/// # Errors
/// If the text is no pattern, or its length is no period at this spacing.
pub fn set_pattern_text(document: &mut Document, tdd: &Path, text: &str) -> Result<()> {
    let old = |field: &Path| document.get(&tdd.join(field)).whole_number().unwrap_or(0);
    let had = Split {
        downlink: old(path!(Tdd, "pattern1.dlSymbols")),
        uplink: old(path!(Tdd, "pattern1.ulSymbols")),
    };
    let kept = if had == Split::default() { Split::USUAL } else { had };
    let patterns = read_patterns(text, kept, reference_spacing(document, tdd))
        .map_err(|allowed| Error::new(tdd, Value::from(text).quoted(), allowed))?;
    if patterns.is_empty() {
        super::set(document, tdd, Value::Null);
        return Ok(());
    }
    let mut patterns = patterns.into_iter();
    for field in [path!(Tdd, "pattern1"), path!(Tdd, "pattern2")] {
        let pattern = tdd.join(field);
        let run = pattern.join(path!(TddPattern, "sbfd"));
        let kept_run = document.get(&run).clone();
        document.set(&pattern, patterns.next());
        if document.has(&pattern) {
            document.set(&run, kept_run);
        }
    }
    Ok(())
}

/// The patterns in some text, or what is allowed in its place.
fn read_patterns(text: &str, kept: Split, reference: Numerology) -> std::result::Result<Vec<Value>, String> {
    let words = text.split([' ', ',', '+', '|', '(', ')', '/']).filter(|word| !word.is_empty());
    let (splits, letters): (Vec<&str>, Vec<&str>) = words.partition(|word| word.contains(':'));
    let letters = letters.concat().replace('-', "").to_ascii_uppercase();
    let splits: Option<Vec<_>> = splits.into_iter().map(Split::read).collect();
    let splits = splits.ok_or("a split of downlink, flexible and uplink symbols that add up to 14")?;
    // The last split that is given serves every later special slot.
    let last = splits.last().copied().unwrap_or(kept);
    let mut splits = splits.into_iter();
    let mut next_split = || splits.next().unwrap_or(last);

    let mut patterns = Vec::new();
    let mut rest = letters.as_str();
    while !rest.is_empty() {
        let downlink = take_run(&mut rest, &['D']);
        let middle = take_run(&mut rest, &['S', 'F']);
        let uplink = take_run(&mut rest, &['U']);
        let slots = (downlink.len() + middle.len() + uplink.len()) as i32;
        let has_inner_special = middle.len() > 2 && middle[1..middle.len() - 1].contains('S');
        if slots == 0 || has_inner_special || patterns.len() == 2 {
            return Err(FORM.to_owned());
        }
        let first = if middle.starts_with('S') { next_split() } else { Split::default() };
        let last = match middle.len() {
            2.. if middle.ends_with('S') => next_split(),
            2.. => Split::default(),
            _ => first,
        };
        patterns.push(json!({
            "periodMs": decimal_value(period_us(slots, reference)?),
            "dlSlots": downlink.len(),
            "dlSymbols": first.downlink,
            "ulSlots": uplink.len(),
            "ulSymbols": last.uplink,
        }));
    }
    Ok(patterns)
}

/// Takes some letters off the front of `rest`.
fn take_run<'a>(rest: &mut &'a str, letters: &[char]) -> &'a str {
    let (run, after) = rest.split_at(rest.len() - rest.trim_start_matches(letters).len());
    *rest = after;
    run
}

fn period_us(slots: i32, reference: Numerology) -> std::result::Result<i32, String> {
    TDD_PERIODS_US.iter().copied().find(|&period| slots_in(period, reference) == Some(slots)).ok_or_else(
        || {
            let lengths = TDD_PERIODS_US.iter().filter_map(|&period| slots_in(period, reference));
            format!("patterns of {} slots at {} kHz", any_of(lengths), reference.scs_khz())
        },
    )
}
