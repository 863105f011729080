//! The two macros that declare a scenario's objects and its sets of names.

/// Declares objects. Each field is its doc comment, its Rust name and type, and its [`Field`](super::Field).
macro_rules! record {
    ($(
        #[doc = $meaning:literal]
        $name:ident { $(#[doc = $field_meaning:literal] $field:ident: $type:ty = $declared:expr,)+ }
    )+) => {$(
        #[doc = $meaning]
        #[derive(Clone, Debug, PartialEq)]
        pub struct $name {$(
            #[doc = $field_meaning]
            pub $field: $type,
        )+}

        impl $name {
            /// Its declaration.
            pub const RECORD: &$crate::field::Record = &$crate::field::Record {
                name: stringify!($name),
                meaning: $crate::field::for_schema($meaning),
                fields: &[$($declared.holding::<$type>($field_meaning)),+],
            };

            /// Reads it field by field.
            ///
            /// # Errors
            /// Names the first field within it that is unknown, missing or out of range.
            pub fn from_value(value: &$crate::Value) -> $crate::Result<Self> {
                let mut reader = $crate::field::FieldReader::new(value, Self::RECORD)?;
                Ok(Self { $($field: reader.read_next()?),+ })
            }
        }

        impl $crate::field::Read for $name {
            const SHAPE: $crate::field::ValueKind = $crate::field::ValueKind::Object(Self::RECORD);

            fn read(value: &$crate::Value, _: &$crate::field::Field) -> $crate::Result<Self> {
                Self::from_value(value)
            }
        }
    )+};
}

pub(crate) use record;

/// Declares an enum that is written as one of some names: `Variant = "name in JSON" => "name for users"`.
#[macro_export]
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $text:literal => $label:literal),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum $name {
            $(#[doc = $label] $variant),+
        }

        impl $name {
            /// Every one, in the declared order.
            pub const ALL: &[Self] = &[$(Self::$variant),+];
            /// Their names in JSON.
            pub const NAMES: &[&str] = &[$($text),+];
            const CHOICES: &[$crate::field::Name] =
                &[$($crate::field::Name { name: $text, label: $label }),+];

            /// Its name in JSON.
            pub fn name(self) -> &'static str {
                Self::CHOICES[self as usize].name
            }

            /// Its name for users.
            pub fn label(self) -> &'static str {
                Self::CHOICES[self as usize].label
            }

            /// The one that a value names, in any letter case.
            pub fn named(value: &$crate::Value) -> Option<Self> {
                if value.is_null() {
                    return None;
                }
                $crate::field::read_choice(value, Self::CHOICES).ok().map(|index| Self::ALL[index])
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self::ALL[0]
            }
        }

        impl From<$name> for $crate::Value {
            fn from(choice: $name) -> Self {
                choice.name().into()
            }
        }

        impl $crate::field::Read for $name {
            const SHAPE: $crate::field::ValueKind = $crate::field::ValueKind::Choice(Self::CHOICES);

            fn read(value: &$crate::Value, _: &$crate::field::Field) -> $crate::Result<Self> {
                Ok(Self::ALL[$crate::field::read_choice(value, Self::CHOICES)?])
            }
        }
    };
}
