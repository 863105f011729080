//! JSON values as people write them: a number may be in quotes, and a bitmap may have lost its own.

use crate::spell::clipped;
use crate::{Error, Path};
use serde_json::Value;
use std::borrow::Cow;
use std::fmt::Display;

/// Reads a value for what it means, whatever its JSON type.
pub trait Lenient {
    /// A string, number or truth value as a form would show it; empty for anything else.
    fn spelling(&self) -> Cow<'_, str>;

    /// A number in thousandths; none if that would lose digits.
    fn thousandths(&self) -> Option<i64>;

    /// A whole number.
    fn whole_number(&self) -> Option<i32> {
        i32::try_from(self.thousandths().filter(|value| value % 1000 == 0)? / 1000).ok()
    }

    /// True or false, in any letter case.
    fn truth(&self) -> Option<bool> {
        self.spelling().trim().to_ascii_lowercase().parse().ok()
    }

    /// The entries of a list; none for any other value.
    fn items(&self) -> &[Value];

    /// The value as an error message quotes it.
    fn quoted(&self) -> String;

    /// The error for finding this value. Whoever holds it adds the field, by [`Error::within`].
    fn refused(&self, allowed: impl Display) -> Error {
        Error::new(Path::ROOT, self.quoted(), allowed)
    }
}

impl Lenient for Value {
    fn spelling(&self) -> Cow<'_, str> {
        match self {
            Self::String(text) => text.into(),
            Self::Number(_) | Self::Bool(_) => self.to_string().into(),
            _ => "".into(),
        }
    }

    fn thousandths(&self) -> Option<i64> {
        match self.as_i64() {
            Some(whole) => whole.checked_mul(1000),
            None => thousandths_in(self.spelling().trim()),
        }
    }

    fn items(&self) -> &[Value] {
        self.as_array().map_or(&[], Vec::as_slice)
    }

    fn quoted(&self) -> String {
        match self {
            Self::Null => "nothing".to_owned(),
            Self::Array(_) => "a list".to_owned(),
            Self::Object(_) => "an object".to_owned(),
            _ => clipped(&self.to_string()),
        }
    }
}

fn thousandths_in(text: &str) -> Option<i64> {
    // "1,000" is a thousand to some and one to others.
    let mantissa = text.split(['e', 'E']).next()?;
    if mantissa.split_once(',').is_some_and(|(whole, fraction)| whole != "0" && fraction.len() == 3) {
        return None;
    }
    let number: f64 = text.replace(',', ".").parse().ok()?;
    let thousandths = (number * 1000.0).round();
    (thousandths.abs() < 1e15 && thousandths / 1000.0 == number).then_some(thousandths as i64)
}

/// Thousandths as a JSON number, with no point if it is whole.
pub fn decimal_value(thousandths: impl Into<i64>) -> Value {
    let thousandths = thousandths.into();
    if thousandths % 1000 == 0 { (thousandths / 1000).into() } else { (thousandths as f64 / 1000.0).into() }
}
