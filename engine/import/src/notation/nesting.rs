//! Restores the nesting of text that has lost its indentation, as it does when copied from a web page.
//! A known key goes to the field that holds it; any other stays where it stands.

use super::holders::{HOLDERS, Holder, Kind, OUTERMOST};
use super::is_unset;
use super::lines::OutlineLine;
use crate::tree::{same_name, stem};

fn is_named(line: &OutlineLine, name: &str) -> bool {
    same_name(stem(line.name).as_bytes(), name.as_bytes())
}

fn position_among(keys: &str, line: &OutlineLine) -> Option<usize> {
    keys.split(' ').position(|key| is_named(line, key))
}

/// The holder that a line opens. A CHOICE or a list may show its alternative or its length as a value.
fn holder_at(line: &OutlineLine) -> Option<&'static Holder> {
    let is_number = line.value.starts_with(|c: char| c.is_ascii_digit()) && !line.value.contains("item");
    if is_number || line.value.starts_with("item") || is_unset(line.name, line.value) {
        return None;
    }
    HOLDERS.iter().find(|holder| holder.names.iter().any(|name| is_named(line, name)))
}

/// Whether lines of one indentation have a field, and after it a value that belongs inside it.
pub fn is_lost(run: &[OutlineLine]) -> bool {
    let mut seen: Vec<&Holder> = Vec::new();
    for (index, line) in run.iter().enumerate() {
        let is_plain_value = line.dashes == 0 && !line.value.is_empty();
        if is_plain_value && seen.iter().any(|holder| position_among(holder.keys, line).is_some()) {
            return true;
        }
        // In YAML, a blank pattern2 may well stand before the first pattern's keys.
        if index + 1 < run.len()
            && let Some(holder) = holder_at(line)
            && (line.name != "pattern2" || parts_two_periods(run, index))
            && !seen.iter().any(|known| std::ptr::eq(*known, holder))
        {
            seen.push(holder);
        }
    }
    false
}

/// Whether the first pattern's period stands just before this line, and another just after it.
fn parts_two_periods(run: &[OutlineLine], index: usize) -> bool {
    const PATTERN_KEYS: usize = 5;
    let is_period = |line: &OutlineLine| is_named(line, "dl_ul_tx_period");
    run[..index].iter().rev().take(PATTERN_KEYS).any(is_period)
        && run[index + 1..].iter().take(PATTERN_KEYS).any(is_period)
}

/// Where a line belongs.
pub struct Place {
    pub depth: usize,
    /// It is the first of an entry in the list that holds it.
    pub starts_entry: bool,
}

struct Open<'a> {
    holder: &'static Holder,
    /// The keys that it has, or that its last entry has.
    keys: Vec<&'a str>,
}

/// The fields that are open, the outermost first.
#[derive(Default)]
pub struct Holders<'a>(Vec<Open<'a>>);

impl<'a> Holders<'a> {
    /// Where a line belongs. None for a line that only heads a list entry, or names the
    /// alternative of a SetupRelease.
    pub fn place(&mut self, line: &OutlineLine<'a>) -> Option<Place> {
        if ["Item", "setup", "release"].contains(&line.name) && line.dashes == 0 {
            return None;
        }
        // The list is open already, and its keys show where this entry starts.
        if line.entry > Some(0) && line.value.is_empty() {
            return None;
        }
        let holder = holder_at(line);
        let found = self.0.iter().rposition(|open| open.takes(line));
        let mut starts_entry = false;
        if let Some(index) = found {
            self.0.truncate(index + 1);
            starts_entry = self.0[index].add(line);
        } else if holder.is_some_and(|holder| !is_inner_group(holder, line)) || stands_alone(line) {
            self.0.clear();
        }
        let depth = self.0.len();
        self.0.extend(holder.map(|holder| Open { holder, keys: Vec::new() }));
        Some(Place { depth, starts_entry })
    }
}

/// Whether a holder is a group that belongs in another. Found elsewhere, it only has the same name.
fn is_inner_group(holder: &Holder, line: &OutlineLine) -> bool {
    holder.kind == Kind::Group && HOLDERS.iter().any(|outer| position_among(outer.keys, line).is_some())
}

/// Whether a key ends every field that is open, since it lies at the top of a message or a section.
fn stands_alone(line: &OutlineLine) -> bool {
    let mut sections = HOLDERS.iter().filter(|holder| holder.kind == Kind::Section);
    position_among(OUTERMOST, line).is_some()
        || sections.any(|section| position_among(section.keys, line).is_some())
}

impl<'a> Open<'a> {
    /// Whether the line's key belongs in this field.
    fn takes(&self, line: &OutlineLine) -> bool {
        // Wireshark names an entry of a list of numbers after the list.
        if line.value.starts_with("item") {
            return true;
        }
        // A cell's own identity comes first; a later one is a neighbour's.
        let is_neighbour = is_named(line, "physCellId") && !self.keys.is_empty();
        let has_room = self.holder.kind == Kind::List || !self.keys.contains(&line.name) && !is_neighbour;
        has_room && position_among(self.holder.keys, line).is_some()
    }

    /// Records a key, and says whether it starts a new entry of a list.
    fn add(&mut self, line: &OutlineLine<'a>) -> bool {
        let is_first = line.dashes > 0 || position_among(self.holder.keys, line) == Some(0);
        let is_new = self.keys.is_empty() || is_first || self.keys.contains(&line.name);
        let starts_entry = self.holder.kind == Kind::List && is_new;
        if starts_entry {
            self.keys.clear();
        }
        if !self.keys.contains(&line.name) {
            self.keys.push(line.name);
        }
        starts_entry
    }
}
