//! The kinds of value that a field can hold. Each knows what it allows, for errors, forms and the schema.

use crate::limits;
use crate::text::{decimal, essence, join};
use serde::de::{self, Deserialize, Deserializer, Visitor};
use std::fmt;
use std::ops::Deref;

/// Accepts a number, which the reader hands over in thousandths.
#[derive(Clone, Copy)]
pub(super) enum Numbers {
    Between(i32, i32),
    Whole(&'static [i32]),
    Thousandths(&'static [i32]),
}

impl Visitor<'_> for Numbers {
    type Value = i32;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (values, scale) = match *self {
            Self::Between(low, high) => return write!(f, "a whole number from {low} to {high}"),
            Self::Whole(values) => (values, 1000),
            Self::Thousandths(values) => (values, 1),
        };
        let values: Vec<_> = values.iter().map(|&value| decimal(i64::from(value) * scale)).collect();
        f.write_str(&join(&values, "or"))
    }

    fn visit_i64<E: de::Error>(self, thousandths: i64) -> Result<i32, E> {
        let whole = i32::try_from(thousandths / 1000).ok().filter(|_| thousandths % 1000 == 0);
        let accepted = match self {
            Self::Between(low, high) => whole.filter(|value| (low..=high).contains(value)),
            Self::Whole(values) => whole.filter(|value| values.contains(value)),
            Self::Thousandths(values) => {
                i32::try_from(thousandths).ok().filter(|value| values.contains(value))
            }
        };
        accepted.ok_or_else(|| E::invalid_value(de::Unexpected::Unit, &self))
    }
}

/// Accepts one of some names, in any letter case, and gives its index.
pub(crate) struct Names(pub &'static [&'static str]);

impl Visitor<'_> for Names {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&join(&self.0.iter().map(|name| format!("\"{name}\"")).collect::<Vec<_>>(), "or"))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<usize, E> {
        position_of(self.0, text).ok_or_else(|| E::invalid_value(de::Unexpected::Unit, &self))
    }
}

pub(crate) fn position_of(names: &[&str], text: &str) -> Option<usize> {
    names.iter().position(|name| essence(name) == essence(text))
}

/// Accepts the strings that `read` can make something of.
pub(super) struct Strings<T> {
    pub allowed: &'static dyn fmt::Display,
    pub read: fn(&str) -> Option<T>,
}

impl<T> Visitor<'_> for Strings<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.allowed.fmt(f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.read)(text).ok_or_else(|| E::invalid_value(de::Unexpected::Unit, &self))
    }
}

/// Gives a type its JSON Schema.
macro_rules! schema {
    ([$($generics:tt)*] $type:ty, $schema:tt) => {
        #[cfg(feature = "cli")]
        impl<$($generics)*> schemars::JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }
            fn schema_name() -> std::borrow::Cow<'static, str> {
                std::any::type_name::<Self>().into()
            }
            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schemars::json_schema!($schema)
            }
        }
    };
}

/// Declares a number that takes only the listed values: `Whole` ones, or `Thousandths` for decimals.
macro_rules! one_of {
    ($(#[$doc:meta])* $name:ident: $kind:ident $values:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct $name(pub i32);

        impl $name {
            pub const ALL: &[i32] = &$values;
        }

        impl std::ops::Deref for $name {
            type Target = i32;
            fn deref(&self) -> &i32 {
                &self.0
            }
        }

        impl<'a> serde::Deserialize<'a> for $name {
            fn deserialize<D: serde::Deserializer<'a>>(reader: D) -> Result<Self, D::Error> {
                reader.deserialize_i64($crate::scenario::values::Numbers::$kind(Self::ALL)).map(Self)
            }
        }

        $crate::scenario::values::schema!([] $name, { "type": "number", "enum": $crate::scenario::values::Numbers::$kind(Self::ALL).listed() });
    };
}

/// Declares an enum that is written as one of the listed names. The first is its default.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $text:literal),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($(#[$variant_doc])* $variant),+
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),+];
            pub const NAMES: &[&str] = &[$($text),+];

            pub fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }

            pub fn named(text: &str) -> Option<Self> {
                $crate::scenario::values::position_of(Self::NAMES, text).map(|index| Self::ALL[index])
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self::ALL[0]
            }
        }

        impl<'a> serde::Deserialize<'a> for $name {
            fn deserialize<D: serde::Deserializer<'a>>(reader: D) -> Result<Self, D::Error> {
                reader.deserialize_str($crate::scenario::values::Names(Self::NAMES)).map(|index| Self::ALL[index])
            }
        }

        $crate::scenario::values::schema!([] $name, { "type": "string", "enum": Self::NAMES });
    };
}

pub(crate) use {choice, one_of, schema};

#[cfg(feature = "cli")]
impl Numbers {
    pub(super) fn listed(self) -> Vec<serde_json::Value> {
        let number = |value: &i32| decimal(i64::from(*value)).parse().unwrap_or_default();
        match self {
            Self::Between(low, high) => (low..=high).map(Into::into).collect(),
            Self::Whole(values) => values.iter().map(|&value| value.into()).collect(),
            Self::Thousandths(values) => values.iter().map(number).collect(),
        }
    }
}

/// A whole number from `LOW` to `HIGH`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Int<const LOW: i32, const HIGH: i32>(pub i32);

pub type SlotNumber = Int<0, { limits::LAST_SLOT }>;
pub type SymbolIndex = Int<0, 13>;
pub type SymbolCount = Int<1, 14>;

impl<const LOW: i32, const HIGH: i32> Deref for Int<LOW, HIGH> {
    type Target = i32;
    fn deref(&self) -> &i32 {
        &self.0
    }
}

impl<'a, const LOW: i32, const HIGH: i32> Deserialize<'a> for Int<LOW, HIGH> {
    fn deserialize<D: Deserializer<'a>>(reader: D) -> Result<Self, D::Error> {
        reader.deserialize_i64(Numbers::Between(LOW, HIGH)).map(Self)
    }
}

schema!([const LOW: i32, const HIGH: i32] Int<LOW, HIGH>, { "type": "integer", "minimum": LOW, "maximum": HIGH });

/// Reads an optional number of any of the kinds above.
pub trait OptionalNumber {
    fn number(&self) -> Option<i32>;

    fn or_default(&self, default: i32) -> i32 {
        self.number().unwrap_or(default)
    }
}

impl<T: Deref<Target = i32>> OptionalNumber for Option<T> {
    fn number(&self) -> Option<i32> {
        self.as_deref().copied()
    }
}

/// A bitmap, written as a string of 0 and 1; the leftmost is bit 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bits(pub Vec<bool>);

impl<'a> Deserialize<'a> for Bits {
    fn deserialize<D: Deserializer<'a>>(reader: D) -> Result<Self, D::Error> {
        let read = |text: &str| {
            let digits = text.chars().filter(|&c| c != ' ').map(|c| c.to_digit(2).map(|bit| bit == 1));
            digits.collect::<Option<_>>().map(Self)
        };
        reader.deserialize_str(Strings { allowed: &"a string of 0 and 1", read })
    }
}

schema!([] Bits, { "type": "string", "pattern": "^[01 ]+$" });

/// Words of the user's own: a title, caption, label or note.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Words(pub String);

impl<'a> Deserialize<'a> for Words {
    fn deserialize<D: Deserializer<'a>>(reader: D) -> Result<Self, D::Error> {
        const _: () = assert!(limits::TEXT_CHARS == 1000, "the message below states the limit");
        let read = |text: &str| (text.chars().count() <= limits::TEXT_CHARS).then(|| Self(text.to_owned()));
        reader.deserialize_str(Strings { allowed: &"text of at most 1000 characters", read })
    }
}

schema!([] Words, { "type": "string", "maxLength": limits::TEXT_CHARS });
