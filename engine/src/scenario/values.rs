//! The kinds of value that a field can hold. Each knows what it allows, for errors, forms and the schema.

use crate::error::Result;
use crate::limits;
use crate::text::{Json, Read, decimal, essence, join};
use std::ops::Deref;

/// Reads one of some numbers, each of which stands for `scale` thousandths.
pub(crate) fn read_listed(value: &Json, listed: &[i32], scale: i64) -> Result<i32> {
    let found = listed.iter().find(|&&number| Some(i64::from(number) * scale) == value.thousandths());
    found.copied().ok_or_else(|| value.refused(&join(&spelt(listed, scale), "or")))
}

pub(crate) fn spelt(listed: &[i32], scale: i64) -> Vec<String> {
    listed.iter().map(|&number| decimal(i64::from(number) * scale)).collect()
}

/// Reads one of some names, in any letter case, and gives its index.
pub(crate) fn read_name(value: &Json, names: &[&str]) -> Result<usize> {
    let quoted = || names.iter().map(|name| format!("\"{name}\"")).collect::<Vec<_>>();
    position_of(names, value.as_str()).ok_or_else(|| value.refused(&join(&quoted(), "or")))
}

pub(crate) fn position_of(names: &[&str], text: &str) -> Option<usize> {
    names
        .iter()
        .position(|name| *name == text)
        .or_else(|| names.iter().position(|name| essence(name) == essence(text)))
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
    (@scale Whole) => { 1000 };
    (@scale Thousandths) => { 1 };
    ($(#[$doc:meta])* $name:ident: $kind:ident $values:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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

        impl $crate::text::Read for $name {
            fn read(&mut self, value: &$crate::text::Json) -> $crate::error::Result<()> {
                self.0 = $crate::scenario::values::read_listed(value, Self::ALL, one_of!(@scale $kind))?;
                Ok(())
            }
        }

        $crate::scenario::values::schema!([] $name, {
            "type": "number",
            "enum": $crate::scenario::values::spelt(Self::ALL, one_of!(@scale $kind))
                .iter()
                .flat_map(|number| number.parse())
                .collect::<Vec<serde_json::Value>>()
        });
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

        impl $crate::text::Read for $name {
            fn read(&mut self, value: &$crate::text::Json) -> $crate::error::Result<()> {
                *self = Self::ALL[$crate::scenario::values::read_name(value, Self::NAMES)?];
                Ok(())
            }
        }

        $crate::scenario::values::schema!([] $name, { "type": "string", "enum": Self::NAMES });
    };
}

pub(crate) use {choice, one_of, schema};

/// A whole number from `LOW` to `HIGH`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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

fn read_between(number: &mut i32, value: &Json, low: i32, high: i32) -> Result<()> {
    let found = value.as_int().filter(|number| (low..=high).contains(number));
    *number = found.ok_or_else(|| value.refused(&format!("a whole number from {low} to {high}")))?;
    Ok(())
}

impl<const LOW: i32, const HIGH: i32> Read for Int<LOW, HIGH> {
    fn read(&mut self, value: &Json) -> Result<()> {
        read_between(&mut self.0, value, LOW, HIGH)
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
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bits(pub Vec<bool>);

impl Read for Bits {
    fn read(&mut self, value: &Json) -> Result<()> {
        let digits = value.text().filter(|text| text.bytes().all(|byte| b"01 ".contains(&byte)));
        let digits = digits.ok_or_else(|| value.refused(&"a string of 0 and 1"))?;
        self.0 = digits.bytes().filter(|&byte| byte != b' ').map(|byte| byte == b'1').collect();
        Ok(())
    }
}

schema!([] Bits, { "type": "string", "pattern": "^[01 ]+$" });

/// Words of the user's own: a title, caption, label or note.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Words(pub String);

impl Read for Words {
    fn read(&mut self, value: &Json) -> Result<()> {
        let text = value.text().filter(|text| text.chars().count() <= limits::TEXT_CHARS);
        self.0 = text
            .ok_or_else(|| value.refused(&format!("text of at most {} characters", limits::TEXT_CHARS)))?
            .to_owned();
        Ok(())
    }
}

schema!([] Words, { "type": "string", "maxLength": limits::TEXT_CHARS });
