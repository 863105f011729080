//! Reads the ways in which people write a TDD pattern: `DDDSU 10:2:2`, `7D1S2U 6-4-4`, `DDDSU (10D:2G:2U)`.

use std::fmt::{self, Display};

/// More slots than any two patterns have.
const MOST_SLOTS: usize = 640;

/// The symbols of a special slot that are not flexible.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Split {
    pub downlink: i32,
    pub uplink: i32,
}

/// What some text says, before it is known whether a cell can have it.
#[derive(Debug, Default, PartialEq)]
pub struct Written {
    /// One of D, S, F, U and X for each slot.
    pub letters: String,
    /// The splits of the special slots, in order.
    pub splits: Vec<Split>,
}

impl Display for Written {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.letters)?;
        for Split { downlink, uplink } in &self.splits {
            write!(f, " {downlink}:{}:{uplink}", 14 - downlink - uplink)?;
        }
        Ok(())
    }
}

/// Why some text is no pattern.
pub struct Refusal {
    /// Words that follow the quoted text.
    pub reason: String,
    pub allowed: String,
}

impl Refusal {
    pub fn new(reason: impl Into<String>, allowed: impl Into<String>) -> Self {
        Self { reason: reason.into(), allowed: allowed.into() }
    }
}

const SPLIT_FORM: &str = "a split such as 10:2:2, of downlink, flexible and uplink symbols that add up to 14";

pub fn read(text: &str) -> Result<Written, Refusal> {
    // The S of `S = 10:2:2` is a caption, not a slot.
    let text = text.to_ascii_uppercase().replace("S =", " ").replace("S=", " ").replace(" S:", " ");
    let mut rest = text.trim_start_matches(is_separator);
    let mut written = Written::default();
    while !rest.is_empty() {
        if let Some((counts, after)) = three_counts(rest) {
            written.splits.push(split_of(counts)?);
            rest = after;
        } else {
            let (count, after) = number(rest).unwrap_or((1, rest));
            let mut after = after.trim_start().chars();
            let letter = slot_letter(after.next())?;
            if written.letters.len().saturating_add(count) > MOST_SLOTS {
                return Err(Refusal::new("which is too long", format!("at most {MOST_SLOTS} slots")));
            }
            written.letters.extend(std::iter::repeat_n(letter, count));
            rest = after.as_str();
        }
        rest = rest.trim_start_matches(is_separator);
    }
    Ok(written)
}

fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || ":：,，;+|/-–()[]".contains(letter)
}

fn slot_letter(letter: Option<char>) -> Result<char, Refusal> {
    const LETTERS: &str = "the letters D, S, F, U and X for SBFD, such as DDDSU or 7D1S2U";
    match letter {
        Some(letter) if "DSFUX".contains(letter) => Ok(letter),
        Some(other) if !is_separator(other) && !other.is_ascii_digit() => {
            Err(Refusal::new(format!("in which “{other}” is no kind of slot"), LETTERS))
        }
        _ => Err(Refusal::new("with a number that has no letter and is no whole split", SPLIT_FORM)),
    }
}

/// The number that some text starts with, and the rest of the text.
fn number(text: &str) -> Option<(usize, &str)> {
    let rest = text.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let digits = &text[..text.len() - rest.len()];
    (!digits.is_empty()).then(|| (digits.parse().unwrap_or(usize::MAX), rest))
}

/// The three counts of a split at the start of some text, bare or as in `10D:2G:2U`, and the rest of the
/// text.
fn three_counts(text: &str) -> Option<([usize; 3], &str)> {
    const UNITS: [&[&str]; 3] = [&["DL", "D"], &["GP", "G", "F"], &["UL", "U"]];
    let (_, after_first) = number(text)?;
    let has_units = after_first.starts_with('D');
    let mut counts = [0; 3];
    let mut rest = text;
    for (count, units) in counts.iter_mut().zip(UNITS) {
        (*count, rest) = number(rest.trim_start_matches(is_separator))?;
        if has_units {
            rest = units.iter().find_map(|unit| rest.strip_prefix(unit))?;
        }
    }
    // `3D1F1U` counts slots. No pattern has 14 of those, so `10D2F2U` counts symbols.
    let counts_slots = has_units && !text[..text.len() - rest.len()].contains('G') && total(counts) != 14;
    (!counts_slots).then_some((counts, rest))
}

fn total(counts: [usize; 3]) -> usize {
    counts.into_iter().fold(0, usize::saturating_add)
}

fn split_of(counts: [usize; 3]) -> Result<Split, Refusal> {
    let [downlink, _, uplink] = counts;
    if total(counts) != 14 {
        return Err(Refusal::new(format!("whose split has {} symbols", total(counts)), SPLIT_FORM));
    }
    if counts.contains(&14) {
        return Err(Refusal::new("whose special slot is all of one kind", "D, F or U for such a slot"));
    }
    Ok(Split { downlink: downlink as i32, uplink: uplink as i32 })
}
