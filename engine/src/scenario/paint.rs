//! The `paint` object: marks that lie over the cell's configuration.

use super::values::{Strings, choice, schema};
use crate::limits;
use serde::de::{self, Deserialize, Deserializer, MapAccess, Visitor};
use std::fmt;

choice!(Brush { Downlink = "downlink", Uplink = "uplink", Flexible = "flexible", Ssb = "ssb", Invalid = "invalid" });

impl Brush {
    pub fn letter(self) -> char {
        ['D', 'U', 'F', 'S', 'X'][self as usize]
    }

    pub fn from_letter(letter: char) -> Option<Self> {
        Self::ALL.iter().copied().find(|brush| brush.letter() == letter.to_ascii_uppercase())
    }

    /// Whether it sets the direction, and so clears SSB, CORESET#0 and pattern marks.
    pub fn sets_direction(self) -> bool {
        matches!(self, Self::Downlink | Self::Uplink | Self::Flexible)
    }
}

/// The paint on one slot's symbols.
pub type SlotPaint = [Option<Brush>; 14];

/// Painted slots, in rising order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Paint(pub Vec<(i32, SlotPaint)>);

impl Paint {
    pub fn slot(&self, slot: i32) -> SlotPaint {
        self.0.binary_search_by_key(&slot, |entry| entry.0).map_or([None; 14], |index| self.0[index].1)
    }

    pub fn uses(&self, brush: Brush) -> bool {
        self.0.iter().any(|(_, symbols)| symbols.contains(&Some(brush)))
    }

    /// The first painted slot after `slot`.
    pub fn next_after(&self, slot: i32) -> Option<i32> {
        self.0.get(self.0.partition_point(|entry| entry.0 <= slot)).map(|entry| entry.0)
    }
}

fn read_symbols(text: &str) -> Option<SlotPaint> {
    let mut symbols = [None; 14];
    // A word processor turns three full stops into an ellipsis.
    let letters = text.trim().chars().flat_map(|c| if c == '…' { vec!['.'; 3] } else { vec![c] });
    for (index, letter) in letters.enumerate() {
        *symbols.get_mut(index)? = if letter == '.' { None } else { Some(Brush::from_letter(letter)?) };
    }
    Some(symbols)
}

impl<'a, T> de::DeserializeSeed<'a> for Strings<T> {
    type Value = T;

    fn deserialize<D: Deserializer<'a>>(self, reader: D) -> Result<T, D::Error> {
        reader.deserialize_str(self)
    }
}

impl<'a> Visitor<'a> for Paint {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object such as {\"4\": \"....XX\"}")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut entries: A) -> Result<Self, A::Error> {
        const _: () = assert!(limits::LAST_SLOT == 655_359, "the message below states the limit");
        // One spelling for each slot, so that no two keys name the same one.
        let read_slot = |key: &str| {
            key.parse()
                .ok()
                .filter(|slot: &i32| (0..=limits::LAST_SLOT).contains(slot) && slot.to_string() == key)
        };
        while let Some(slot) = entries.next_key_seed(Strings {
            allowed: &"a slot number from 0 to 655359, with no leading zero",
            read: read_slot,
        })? {
            let symbols = entries.next_value_seed(Strings {
                allowed: &"at most 14 of the characters . D U F S X",
                read: read_symbols,
            })?;
            self.0.insert(self.0.partition_point(|entry| entry.0 < slot), (slot, symbols));
        }
        Ok(self)
    }
}

impl<'a> Deserialize<'a> for Paint {
    fn deserialize<D: Deserializer<'a>>(reader: D) -> Result<Self, D::Error> {
        reader.deserialize_map(Self::default())
    }
}

schema!([] Paint, {
    "type": "object",
    "propertyNames": { "pattern": "^(0|[1-9][0-9]*)$" },
    "additionalProperties": { "type": "string", "pattern": "^[.DUFSX]{0,14}$" }
});
