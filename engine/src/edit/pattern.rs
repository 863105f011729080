//! TDD patterns as engineers write them: `DDDSU`, with the special slot's split such as `10:2:2`.

use crate::error::{Error, Result};
use crate::scenario::{OptionalNumber, SsbCase, Tdd, TddPattern, TddPeriod};
use crate::spec::tdd::slots_in;
use crate::spec::time::Numerology;
use crate::text::{Json, decimal};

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

/// The common patterns as letters, one for each reference slot, and then each special slot's split.
pub fn pattern_text(tdd: &Tdd, cell_khz: i32) -> String {
    let reference = Numerology::normal(tdd.reference_scs.or_default(cell_khz));
    let (mut letters, mut splits) = (String::new(), Vec::new());
    for pattern in [&tdd.pattern1, &tdd.pattern2].into_iter().flatten() {
        let TddPattern { period_ms, dl_slots, dl_symbols, ul_slots, ul_symbols } = pattern;
        let slots = slots_in(**period_ms, reference).unwrap_or(0);
        let downlink_end = dl_slots.or_default(0) * 14 + dl_symbols.or_default(0);
        let uplink_start = (slots - ul_slots.or_default(0)) * 14 - ul_symbols.or_default(0);
        for first in (0..slots).map(|slot| slot * 14) {
            let (downlink, uplink) =
                ((downlink_end - first).clamp(0, 14), (first + 14 - uplink_start).clamp(0, 14));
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

/// Sets `pattern1` and `pattern2` of the TDD object at `path` from such text. A special slot with no
/// split keeps the one that it had, or else gets 10:2:2.
///
/// # Errors
/// If the text is no pattern, or its length is no period at this spacing.
pub fn set_pattern_text(document: &mut Json, path: &str, text: &str, cell_khz: i32) -> Result<()> {
    let refuse = |allowed: &str| Error::new(path, Json::from(text).brief(), allowed);
    let words: Vec<_> =
        text.split([' ', ',', '+', '|', '(', ')', '/']).filter(|word| !word.is_empty()).collect();
    let (given, letters): (Vec<&str>, Vec<&str>) = words.iter().partition(|word| word.contains(':'));
    let letters = letters.concat().replace('-', "").to_ascii_uppercase();
    let old = |field: &str| document.get(&format!("{path}.pattern1.{field}")).as_int().unwrap_or(0);
    let kept = Some((old("dlSymbols"), old("ulSymbols"))).filter(|&split| split != (0, 0)).unwrap_or((10, 2));
    let splits: Option<Vec<_>> = given.iter().map(|word| split(word)).collect();
    let splits =
        splits.ok_or_else(|| refuse("a split of downlink, flexible and uplink symbols that add up to 14"))?;
    let mut splits = splits.iter().chain(std::iter::repeat(splits.last().unwrap_or(&kept))).copied();

    let reference = Numerology::normal(
        document
            .get(&format!("{path}.referenceScs"))
            .as_int()
            .filter(|&khz| (15..=960).contains(&khz))
            .unwrap_or(cell_khz),
    );
    let mut patterns = Vec::new();
    let mut rest = letters.as_str();
    while !rest.is_empty() && patterns.len() < 2 {
        let mut take = |wanted: &[char]| {
            let (run, after) = rest.split_at(rest.len() - rest.trim_start_matches(wanted).len());
            rest = after;
            run
        };
        let (downlink, middle, uplink) = (take(&['D']).len(), take(&['S', 'F']), take(&['U']).len());
        let slots = (downlink + middle.len() + uplink) as i32;
        if slots == 0 || middle.get(1..middle.len().max(2) - 1).is_some_and(|inner| inner.contains('S')) {
            return Err(refuse(FORM));
        }
        let Some(&period) = TddPeriod::ALL.iter().find(|&&period| slots_in(period, reference) == Some(slots))
        else {
            let lengths: Vec<_> =
                TddPeriod::ALL.iter().filter_map(|&period| slots_in(period, reference)).collect();
            return Err(refuse(&format!(
                "patterns of {} slots at {} kHz",
                crate::text::any_of(&lengths),
                reference.scs_khz()
            )));
        };
        let first = middle.starts_with('S').then(|| splits.next()).flatten();
        let last =
            if middle.len() > 1 { middle.ends_with('S').then(|| splits.next()).flatten() } else { first };
        patterns.push(Json::object([
            ("periodMs", Json::Number(decimal(period.into()))),
            ("dlSlots", (downlink as i32).into()),
            ("dlSymbols", first.map_or(0, |(downlink, _)| downlink).into()),
            ("ulSlots", (uplink as i32).into()),
            ("ulSymbols", last.map_or(0, |(_, uplink)| uplink).into()),
        ]));
    }
    if !rest.is_empty() {
        return Err(refuse(FORM));
    }
    if patterns.is_empty() {
        super::set(document, path, Json::Null);
        return Ok(());
    }
    let mut patterns = patterns.into_iter();
    for field in ["pattern1", "pattern2"] {
        document.set(&format!("{path}.{field}"), patterns.next().unwrap_or_default());
    }
    Ok(())
}

/// The downlink and uplink symbols of `10:2:2`.
fn split(word: &str) -> Option<(i32, i32)> {
    let counts: Option<Vec<u8>> =
        word.split(':').map(|count| count.parse().ok().filter(|&count| count < 14)).collect();
    match counts?[..] {
        [downlink, flexible, uplink] if downlink + flexible + uplink == 14 => {
            Some((downlink.into(), uplink.into()))
        }
        _ => None,
    }
}

/// Pads or cuts the bitmap of the SSB object at `path` to a length that its case has.
pub(super) fn fit_bitmap_to_case(document: &mut Json, path: &str) {
    let Some(case) = SsbCase::named(document.get(&format!("{path}.case")).as_str()) else { return };
    let field = format!("{path}.positionsInBurst");
    let (bits, lengths) = (document.get(&field).as_str().replace(' ', ""), case.bitmap_lengths());
    if !lengths.contains(&(bits.len() as i32)) {
        let fitted: String =
            bits.chars().chain(std::iter::repeat('0')).take(lengths[lengths.len() - 1] as usize).collect();
        document.set(&field, fitted.as_str());
    }
}
