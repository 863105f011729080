//! The kinds of value that a field can hold.

use super::Record;
use crate::spell::{any_of, decimal};
use crate::{Lenient, decimal_value};
use serde_json::Value;

/// What kind of value a field holds.
#[derive(Clone, Copy, Debug)]
pub enum ValueKind {
    /// True or false.
    Flag,
    /// One of its [`Numbers`].
    Number,
    /// One of some names.
    Choice(&'static [Name]),
    /// Words of the user's own.
    Text,
    /// A bitmap.
    Bits,
    /// Slot numbers, each with a letter for each symbol.
    Paint,
    /// Any fields of a scenario.
    Overrides,
    /// An object with these fields.
    Object(&'static Record),
    /// A list of these.
    List(&'static ValueKind),
}

impl ValueKind {
    /// The shape of an entry, if it is a list; else itself.
    pub const fn entry(self) -> Self {
        if let Self::List(entry) = self { *entry } else { self }
    }
}

/// One of the names that a field allows.
#[derive(Clone, Copy, Debug)]
pub struct Name {
    /// In JSON.
    pub name: &'static str,
    /// For users.
    pub label: &'static str,
}

/// The numbers that a field allows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Numbers {
    /// The field does not hold a number.
    None,
    /// Whole numbers from the first to the second.
    Between(i32, i32),
    /// These whole numbers.
    Listed(&'static [i32]),
    /// Decimals. They are declared and read in thousandths, so that 2.5 ms is 2500.
    Thousandths(&'static [i32]),
}

impl Numbers {
    /// The least and the greatest.
    pub fn bounds(self) -> (i32, i32) {
        match self {
            Self::Between(low, high) => (low, high),
            Self::Listed(&[low, .., high]) | Self::Thousandths(&[low, .., high]) => (low, high),
            _ => (0, 0),
        }
    }

    /// Each of them, in rising order.
    pub fn all(self) -> Vec<i32> {
        match self {
            Self::None => Vec::new(),
            Self::Between(low, high) => (low..=high).collect(),
            Self::Listed(numbers) | Self::Thousandths(numbers) => numbers.to_vec(),
        }
    }

    /// Whether a number, in the declared unit, is one of them.
    pub fn allow(self, number: i32) -> bool {
        match self {
            Self::None => false,
            Self::Between(low, high) => (low..=high).contains(&number),
            Self::Listed(numbers) | Self::Thousandths(numbers) => numbers.contains(&number),
        }
    }

    /// The number that a document's value stands for, if it is allowed.
    pub fn number_in(self, value: &Value) -> Option<i32> {
        let number = match self {
            Self::Thousandths(_) => i32::try_from(value.thousandths()?).ok()?,
            _ => value.whole_number()?,
        };
        self.allow(number).then_some(number)
    }

    /// A number as a document has it.
    pub fn value_of(self, number: i32) -> Value {
        if let Self::Thousandths(_) = self { decimal_value(number) } else { number.into() }
    }

    /// The numbers, as an error message lists them.
    pub fn in_words(self) -> String {
        match self {
            Self::None => "no number".to_owned(),
            Self::Between(low, high) => format!("a whole number from {low} to {high}"),
            Self::Listed(numbers) => any_of(numbers),
            Self::Thousandths(numbers) => any_of(numbers.iter().map(|&number| decimal(number))),
        }
    }
}

/// What holds while a field is left out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Absent {
    /// The declaration leaves it to the field's type.
    Unstated,
    /// It may not be left out.
    Required,
    /// It has no value, which means this.
    Means(&'static str),
    /// It is read as this number.
    Number(i32),
    /// It is read as this truth value.
    Flag(bool),
    /// It is read as the first of its names.
    FirstChoice,
}

/// A bitmap, written as a string of 0 and 1; the leftmost is bit 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bits(pub Vec<bool>);
