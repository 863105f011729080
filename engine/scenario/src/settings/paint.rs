//! The `paint` object: marks that lie over the cell's configuration.

use crate::field::{Field, Read, ValueKind, text_of};
use crate::{Lenient, Path, Result, Slot, Value, choice, limits};
use std::collections::BTreeMap;

choice!(
    /// What a symbol can be painted as.
    Brush {
        Downlink = "downlink" => "Downlink",
        Uplink = "uplink" => "Uplink",
        Flexible = "flexible" => "Flexible",
        Ssb = "ssb" => "SSB",
        Invalid = "invalid" => "Invalid",
        Sbfd = "sbfd" => "SBFD",
    }
);

impl Brush {
    /// Its character in a document.
    pub fn letter(self) -> char {
        match self {
            Self::Downlink => 'D',
            Self::Uplink => 'U',
            Self::Flexible => 'F',
            Self::Ssb => 'S',
            Self::Invalid => 'X',
            Self::Sbfd => 'B',
        }
    }

    /// The brush of a character, in either case.
    pub fn from_letter(letter: char) -> Option<Self> {
        Self::ALL.iter().copied().find(|brush| brush.letter() == letter.to_ascii_uppercase())
    }

    /// Whether a document's `paint`, valid or not, has its character.
    pub fn is_in(self, paint: &Value) -> bool {
        let mut slots = paint.as_object().into_iter().flat_map(|slots| slots.values());
        slots.any(|letters| letters.spelling().chars().any(|letter| Self::from_letter(letter) == Some(self)))
    }

    /// Whether it sets the direction, and so clears SBFD, SSB, CORESET#0 and pattern marks.
    pub fn sets_direction(self) -> bool {
        matches!(self, Self::Downlink | Self::Uplink | Self::Flexible)
    }
}

/// The paint on one slot's symbols.
pub type SlotPaint = [Option<Brush>; 14];

/// The painted slots.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Paint(BTreeMap<Slot, SlotPaint>);

impl Paint {
    /// The paint on one slot.
    pub fn on(&self, slot: Slot) -> SlotPaint {
        self.0.get(&slot).copied().unwrap_or_default()
    }

    /// Each painted slot, in rising order.
    pub fn slots(&self) -> impl Iterator<Item = (Slot, &SlotPaint)> {
        self.0.iter().map(|(slot, symbols)| (*slot, symbols))
    }

    /// Whether any symbol is painted with a brush.
    pub fn uses(&self, brush: Brush) -> bool {
        self.0.values().any(|symbols| symbols.contains(&Some(brush)))
    }

    /// The first painted slot from `slot` on.
    pub fn first_from(&self, slot: Slot) -> Option<Slot> {
        self.0.range(slot..).next().map(|(slot, _)| *slot)
    }

    /// Reads the characters of one slot; none if there are too many, or one is no brush.
    pub fn read_slot(letters: &Value) -> Option<SlotPaint> {
        let mut symbols = SlotPaint::default();
        // A word processor turns three full stops into an ellipsis.
        for (index, letter) in text_of(letters)?.trim().replace('…', "...").chars().enumerate() {
            *symbols.get_mut(index)? = if letter == '.' { None } else { Some(Brush::from_letter(letter)?) };
        }
        Some(symbols)
    }

    /// The characters of one slot, as a regular expression.
    pub(crate) fn pattern() -> String {
        format!("^[.{}]{{0,14}}$", Brush::ALL.iter().map(|brush| brush.letter()).collect::<String>())
    }
}

/// A slot has one spelling, so that no two keys name the same one.
fn slot_named(key: &str) -> Option<Slot> {
    let number: i32 = key.parse().ok()?;
    (Slot::NUMBERS.allow(number) && number.to_string() == key).then_some(Slot(number))
}

impl Read for Paint {
    const SHAPE: ValueKind = ValueKind::Paint;

    fn read(value: &Value, _: &Field) -> Result<Self> {
        if !value.is_object() && !value.is_null() {
            return Err(value.refused("an object such as {\"4\": \"....XX\"}"));
        }
        let mut paint = Self::default();
        for (key, letters) in value.as_object().into_iter().flatten() {
            let Some(slot) = slot_named(key) else {
                let allowed = format!("slot numbers from 0 to {}, with no leading zero", limits::LAST_SLOT);
                return Err(Value::from(key.as_str()).refused(allowed));
            };
            let Some(symbols) = Self::read_slot(letters) else {
                let brushes: String = Brush::ALL.iter().flat_map(|brush| [' ', brush.letter()]).collect();
                let error = letters.refused(format!("at most 14 of the characters .{brushes}"));
                return Err(error.within(&Path::ROOT.key(key)));
            };
            paint.0.insert(slot, symbols);
        }
        Ok(paint)
    }
}
