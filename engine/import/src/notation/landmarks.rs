//! Finds the notation from the punctuation around well-known field names.

use super::{ASN1, JSON, LOG_ENTRY, OUTLINE, Passage, XER, indentation, is_name_byte};
use crate::progress::Progress;
use crate::tree::{same_name, stem};
use std::ops::Range;

/// Names that always hold other fields and stand near the top of a message. A new notation may start at one.
const OUTER: [&str; 9] = [
    "servingCellConfigCommon",
    "spCellConfig",
    "spCellConfigCommon",
    "sCellToAddModList",
    "pdcch-ConfigSIB1",
    "tdd-UL-DL-ConfigurationCommon",
    "TDD-UL-DL-ConfigCommon",
    "cell_cfg",
    "gNBs",
];

/// Names that tell the notation of a fragment that has none of `OUTER`.
const INNER: [&str; 24] = [
    "measGapConfig",
    "ntn-Config",
    "pattern1",
    "nrofDownlinkSlots",
    "slotSpecificConfigurationsToAddModList",
    "ssb-PositionsInBurst",
    "frequencyInfoDL",
    "genericParameters",
    "pusch-Config",
    "pusch-ConfigCommon",
    "pusch-TimeDomainAllocationList",
    "puschAllocationList",
    "startSymbolAndLength",
    "invalidSymbolPattern",
    "numberOfInvalidSymbolsForDL-UL-Switching",
    "configuredGrantConfig",
    "repK",
    "dl_frequencyBand",
    "ssb_PositionsInBurst_Bitmap",
    "tdd_ul_dl_cfg",
    "dl_ul_tx_period",
    "common_scs",
    "dl_arfcn",
    "cells",
];

/// For each first character, a bit for each last character that some landmark has. It rules out most words.
const ENDS: [u32; 32] = {
    let (mut ends, mut index) = ([0; 32], 0);
    while index < OUTER.len() + INNER.len() {
        let name = if index < OUTER.len() { OUTER[index] } else { INNER[index - OUTER.len()] }.as_bytes();
        ends[name[0] as usize % 32] |= 1 << (name[name.len() - 1] % 32);
        index += 1;
    }
    ends
};

/// Each well-known name in a line, and whether it is an outer one.
pub fn landmarks(line: &str) -> impl Iterator<Item = (Range<usize>, bool)> {
    let (bytes, mut end) = (line.as_bytes(), 0);
    std::iter::from_fn(move || {
        loop {
            let start = end + bytes[end..].iter().position(u8::is_ascii_alphabetic)?;
            end = start + bytes[start..].iter().take_while(|&&byte| is_name_byte(byte)).count();
            let word = stem(&line[start..end]).as_bytes();
            let among = |names: &[&str]| names.iter().any(|name| same_name(word, name.as_bytes()));
            let [first, .., last] = *word else { continue };
            if ENDS[usize::from(first % 32)] >> (last % 32) & 1 == 1 && (among(&OUTER) || among(&INNER)) {
                return Some((start..end, among(&OUTER)));
            }
        }
    })
}

/// Splits the text where its notation changes, as it does in a log that starts with its gNB file.
pub fn passages<'a>(text: &'a str, progress: &mut Progress) -> Vec<(&'static str, Passage<'a>)> {
    let mut passages = Vec::new();
    let mut current = Passage { text, offset: 0, line: 1 };
    let (mut notation, mut of_fragment) = (None, None);
    // The last of the least indented lines since the last outer landmark: where a new message would begin.
    let mut boundary = (usize::MAX, current);
    let mut offset = 0;
    for (index, line) in text.split_inclusive('\n').enumerate() {
        progress.at(offset);
        if indentation(line) <= boundary.0 && !line.trim_ascii().is_empty() {
            boundary = (indentation(line), Passage { text: &text[offset..], offset, line: index + 1 });
        }
        let is_comment = ["#", "//", "--"].iter().any(|start| line.trim_ascii_start().starts_with(start));
        for (name, is_outer) in landmarks(line).take_while(|_| !is_comment) {
            let Some(found) = notation_at(&line[..name.start], &text[offset + name.end..]) else { continue };
            of_fragment.get_or_insert(found);
            if !is_outer {
                continue;
            }
            // The notation has changed, so the passage before ends where this message begins.
            if let Some(before) = notation.replace(found).filter(|&before| before != found) {
                passages
                    .push((before, Passage { text: &text[current.offset..boundary.1.offset], ..current }));
                current = boundary.1;
            }
            boundary.0 = usize::MAX;
            break;
        }
        offset += line.len();
    }
    passages.push((notation.or(of_fragment).unwrap_or(ASN1), current));
    passages
}

/// The notation that the text on both sides of a name shows. None for a name that a sentence merely mentions.
fn notation_at(before: &str, after: &str) -> Option<&'static str> {
    const NEAR: usize = 400;
    let after = &after.as_bytes()[..after.len().min(NEAR)];
    match before.as_bytes().last() {
        Some(b'<') => return Some(XER),
        Some(b'"' | b'\'') => return after.iter().take(4).any(|&byte| byte == b':').then_some(JSON),
        _ => {}
    }
    // The rest of a tag that a log entry has cut.
    if matches!(after, [b'>', ..] | [b'/', b'>', ..]) {
        return None;
    }
    let (rest, below) = after.split_at(after.iter().position(|&byte| byte == b'\n').unwrap_or(after.len()));
    // YAML's remarks hold any punctuation.
    let rest = rest.split(|&byte| byte == b'#').next().unwrap_or_default().trim_ascii();
    // Brackets, commas and semicolons belong to ASN.1 and to libconfig, which are read alike.
    let opens_below = below.iter().find(|byte| **byte > b' ').is_some_and(|byte| b"{(".contains(byte));
    if opens_below || rest.iter().any(|byte| b"{};".contains(byte)) || rest.ends_with(b"(") {
        return Some(ASN1);
    }
    if rest.ends_with(b",") || rest.ends_with(b"[") {
        return Some(ASN1);
    }
    // In an indented tree, only the margin stands before a name.
    let is_margin = |byte: u8| !byte.is_ascii_alphabetic() || byte == LOG_ENTRY;
    (before.len() < NEAR && before.bytes().all(is_margin) && !before.contains('/')).then_some(OUTLINE)
}
