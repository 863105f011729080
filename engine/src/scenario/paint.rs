//! The `paint` object: marks that lie over the cell's configuration.

use super::values::{choice, schema};
use crate::error::Result;
use crate::limits;
use crate::text::{Json, Read};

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
    for (index, letter) in text.trim().replace('…', "...").chars().enumerate() {
        *symbols.get_mut(index)? = if letter == '.' { None } else { Some(Brush::from_letter(letter)?) };
    }
    Some(symbols)
}

impl Read for Paint {
    fn read(&mut self, value: &Json) -> Result<()> {
        if !matches!(value, Json::Object(_) | Json::Null) {
            return Err(value.refused(&"an object such as {\"4\": \"....XX\"}"));
        }
        for (key, letters) in value.fields() {
            // One spelling for each slot, so that no two keys name the same one.
            let slot = key
                .parse()
                .ok()
                .filter(|slot: &i32| (0..=limits::LAST_SLOT).contains(slot) && slot.to_string() == *key);
            let Some(slot) = slot else {
                let allowed = format!("slot numbers from 0 to {}, with no leading zero", limits::LAST_SLOT);
                return Err(Json::from(key.as_str()).refused(&allowed));
            };
            let symbols = letters.text().and_then(read_symbols);
            let symbols = symbols
                .ok_or_else(|| letters.refused(&"at most 14 of the characters . D U F S X").within(key))?;
            self.0.insert(self.0.partition_point(|entry| entry.0 < slot), (slot, symbols));
        }
        Ok(())
    }
}

schema!([] Paint, {
    "type": "object",
    "propertyNames": { "pattern": "^(0|[1-9][0-9]*)$" },
    "additionalProperties": { "type": "string", "pattern": "^[.DUFSX]{0,14}$" }
});
