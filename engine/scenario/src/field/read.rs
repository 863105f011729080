//! Fills the scenario's types from a document.
//!
//! This is not serde's `Deserialize`, because it goes by the declarations: they give it each range and
//! default, and the words for what is allowed.

use super::nearest::{nearest, normalised};
use super::{Absent, Bits, Field, Name, Numbers, Record, ValueKind};
use crate::spell::{any_of, clipped};
use crate::{Error, Lenient, Path, Result, Slot, SymbolIndex, limits};
use serde_json::Value;
use std::borrow::Cow;

/// A type that a field can have.
pub trait Read: Sized {
    /// How it is written.
    const SHAPE: ValueKind;
    /// Its numbers, unless the field names its own.
    const NUMBERS: Numbers = Numbers::None;
    /// What holds while it is left out, unless the field says.
    const ABSENT: Absent = Absent::Required;

    /// Reads a value; an absent one is null.
    ///
    /// # Errors
    /// Names the first field within `value` that is unknown, missing or out of range.
    fn read(value: &Value, field: &Field) -> Result<Self>;
}

/// Reads the fields of one object, in their declared order.
pub(crate) struct FieldReader<'a> {
    object: &'a Value,
    fields: std::slice::Iter<'static, Field>,
}

impl<'a> FieldReader<'a> {
    pub fn new(object: &'a Value, record: &Record) -> Result<Self> {
        let keys = || record.fields.iter().map(|field| field.key);
        let allowed = || any_of(keys().filter(|key| !key.starts_with('$')));
        if !object.is_object() && !object.is_null() {
            return Err(object.refused(format!("an object in {{ }} with {}", allowed())));
        }
        let mut given = object.as_object().into_iter().flat_map(|fields| fields.keys());
        if let Some(unknown) = given.find(|&given| keys().all(|key| key != given)) {
            let hint =
                nearest(unknown, keys()).map_or(String::new(), |key| format!(" (did you mean \"{key}\"?)"));
            let name = clipped(if unknown.is_empty() { "\"\"" } else { unknown });
            return Err(Error::about(&name, format!("an unknown field{hint}"), allowed()));
        }
        Ok(Self { object, fields: record.fields.iter() })
    }

    pub fn read_next<T: Read>(&mut self) -> Result<T> {
        let field = self.fields.next().expect("`record!` reads each of its fields once");
        let value = match &self.object[field.key] {
            Value::Null => &field.default_value(),
            given => given,
        };
        T::read(value, field).map_err(|error| error.within(&Path::ROOT.key(field.key)))
    }
}

/// Reads one of some names, in any letter case, and gives its index.
///
/// # Errors
/// Lists the names.
pub fn read_choice(value: &Value, choices: &[Name]) -> Result<usize> {
    let typed = value.spelling();
    let exact = choices.iter().position(|choice| choice.name == typed);
    exact
        .or_else(|| choices.iter().position(|choice| normalised(choice.name) == normalised(&typed)))
        .ok_or_else(|| value.refused(any_of(choices.iter().map(|choice| format!("\"{}\"", choice.name)))))
}

/// A string, or a number that has lost its quotes, as a bitmap may.
pub(crate) fn text_of(value: &Value) -> Option<Cow<'_, str>> {
    (value.is_string() || value.is_number()).then(|| value.spelling())
}

impl Read for i32 {
    const SHAPE: ValueKind = ValueKind::Number;

    fn read(value: &Value, field: &Field) -> Result<Self> {
        field.numbers.number_in(value).ok_or_else(|| value.refused(field.numbers.in_words()))
    }
}

impl Read for Slot {
    const SHAPE: ValueKind = ValueKind::Number;
    const NUMBERS: Numbers = Numbers::Between(0, limits::LAST_SLOT);

    fn read(value: &Value, field: &Field) -> Result<Self> {
        i32::read(value, field).map(Self)
    }
}

impl Read for SymbolIndex {
    const SHAPE: ValueKind = ValueKind::Number;
    const NUMBERS: Numbers = Numbers::Between(0, 13);

    fn read(value: &Value, field: &Field) -> Result<Self> {
        i32::read(value, field).map(Self)
    }
}

impl Read for bool {
    const SHAPE: ValueKind = ValueKind::Flag;
    const ABSENT: Absent = Absent::Flag(false);

    fn read(value: &Value, _: &Field) -> Result<Self> {
        value.truth().ok_or_else(|| value.refused("true or false"))
    }
}

impl Read for String {
    const SHAPE: ValueKind = ValueKind::Text;

    fn read(value: &Value, _: &Field) -> Result<Self> {
        let text = text_of(value).filter(|text| text.chars().count() <= limits::TEXT_CHARS);
        let refusal = || value.refused(format!("text of at most {} characters", limits::TEXT_CHARS));
        text.map(Cow::into_owned).ok_or_else(refusal)
    }
}

impl Read for Bits {
    const SHAPE: ValueKind = ValueKind::Bits;

    fn read(value: &Value, _: &Field) -> Result<Self> {
        let digits = text_of(value).filter(|text| text.chars().all(|digit| "01 ".contains(digit)));
        let digits = digits.ok_or_else(|| value.refused("a string of 0 and 1"))?;
        Ok(Self(digits.chars().filter(|&digit| digit != ' ').map(|digit| digit == '1').collect()))
    }
}

impl<T: Read> Read for Option<T> {
    const SHAPE: ValueKind = T::SHAPE;
    const NUMBERS: Numbers = T::NUMBERS;
    const ABSENT: Absent = Absent::Means("none");

    fn read(value: &Value, field: &Field) -> Result<Self> {
        if value.is_null() { Ok(None) } else { T::read(value, field).map(Some) }
    }
}

impl<T: Read> Read for Vec<T> {
    const SHAPE: ValueKind = ValueKind::List(&T::SHAPE);
    const NUMBERS: Numbers = T::NUMBERS;
    const ABSENT: Absent = Absent::Means("none");

    fn read(value: &Value, field: &Field) -> Result<Self> {
        if !value.is_array() && !value.is_null() {
            return Err(value.refused("a list in [ ]"));
        }
        let entry = |(index, item)| T::read(item, field).map_err(|error| error.within(&Path::ROOT.at(index)));
        value.items().iter().enumerate().map(entry).collect()
    }
}
